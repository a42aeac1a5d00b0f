#include "core/algorithms/paper/paper.h"

#include <glib/gi18n-lib.h>

const GfRole gf_paper_roles[GF_PAPER_ROLE_COUNT] = {
    [GF_PAPER_HEAD] = {N_("the head"), GF_OUTLINE_DIAMOND, 'H'},
    [GF_PAPER_TAIL] = {N_("the tail"), GF_OUTLINE_SQUARE, 'T'},
};

const GfOverlay gf_paper_parking = {"parking", N_("The Tail’s _Parking Place"), GF_OVERLAY_STYLE_SPOT,
                                    GF_HUE_PURPLE};

gboolean gf_paper_mark_roles(GfSurvey *survey)
{
    if (!gf_survey_adopted(survey))
        return FALSE;
    gf_survey_mark_role(survey, 0, GF_PAPER_HEAD);
    gf_survey_mark_role(survey, gf_survey_last(survey), GF_PAPER_TAIL);
    return TRUE;
}

void gf_paper_mark_parking(GfSurvey *survey, GfPoint parking)
{
    if (gf_survey_last(survey) >= 2)
        gf_survey_mark_box(survey, &gf_paper_parking, (GfBox){parking, parking}, N_("parking"));
}

/* Nearly all moves take robot i out to column i and back to the target. */
guint64 gf_paper_estimate_moves(const GfProblem *problem, const GfPattern *start)
{
    GfFramedTarget source;
    GfFramedTarget target;
    gf_framed_target_init(&source, start, GF_SHAPE_WIDE, GF_ALL_SYMMETRIES);
    gf_framed_target_init(&target, problem->target, GF_SHAPE_WIDE, GF_ALL_SYMMETRIES);
    guint64 half_steps = 0;
    for (guint rank = 0; rank < source.count; rank++) {
        GfPoint from = source.points[rank].at;
        GfPoint to = target.points[rank].at;
        int column = (int)rank * GF_UNIT;
        half_steps += (guint64)(ABS(from.x - column) + ABS(to.x - column) + MAX(from.y, to.y));
    }
    gf_framed_target_clear(&source);
    gf_framed_target_clear(&target);
    return half_steps / GF_UNIT + (guint64)2 * gf_problem_sizes(problem, start).d_prime;
}
