/* What the two algorithms of Ghosh, Goswami, Sharma and Sau share. In both, the first robot of the adopted
 * frame is the head, the last is the tail, and the others are inner robots. */
#pragma once

#include "core/algorithms/rules.h"

enum {
    GF_PAPER_HEAD,
    GF_PAPER_TAIL,
    GF_PAPER_ROLE_COUNT,
};

extern const GfRole gf_paper_roles[GF_PAPER_ROLE_COUNT];
extern const GfOverlay gf_paper_parking;

static inline gboolean gf_paper_head_is_at_origin(const GfSurvey *survey)
{
    return gf_survey_at(survey, 0).x == 0;
}

static inline gboolean gf_paper_all_are_placed(GfSurvey *survey)
{
    return gf_survey_is_placed(survey, 0) && gf_survey_is_placed(survey, gf_survey_last(survey)) &&
           gf_survey_inner_are_placed(survey);
}

/* Returns FALSE, and shows nothing, if no frame was adopted. */
gboolean gf_paper_mark_roles(GfSurvey *survey);
/* The nearest point at which the tail leaves the others enough room. */
void gf_paper_mark_parking(GfSurvey *survey, GfPoint parking);

guint64 gf_paper_estimate_moves(const GfProblem *problem, const GfPattern *start);
