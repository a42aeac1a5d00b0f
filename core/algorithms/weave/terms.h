/* The lights, phases, roles and conditions of Weave, and the measures that all its parts use. */
#pragma once

#include "core/algorithms/rules.h"

/* The order of the first three settles ties between errands. */
enum {
    OFF = GF_LIGHT_OFF,
    HEAD,
    TAIL,
    ROWS,
    COLUMNS,
    BID,
    PASS,
    AGAIN,
};

enum {
    PHASE_ELECT = 1,
    PHASE_HEAD_TO_POST,
    PHASE_TAIL_TO_POST,
    PHASE_SPREAD,
    PHASE_COLUMNS,
    PHASE_PLACE,
    PHASE_TAIL_HOME,
    PHASE_HEAD_HOME,
};

enum {
    ROLE_HEAD,
    ROLE_TAIL,
    ROLE_CANDIDATE,
};

/* In the order in which the rules ask, as explanations list them so. */
enum {
    HEAD_SHOWS,
    IS_FORMED,
    PASS_SHOWS,
    SELF_SHOWS_PASS,
    IS_SWEEPING,
    TAIL_SHOWS_COLUMNS,
    ROWS_MATCH,
    ALL_ON_SLOTS,
    SELF_ON_SLOT,
    SELF_IS_BLOCKED,
    ON_EDGE,
    TAIL_EXISTS,
    TAIL_HAS_HOME,
    TAIL_ON_POST,
    HEAD_HAS_HOME,
    HEAD_ON_POST,
    WALKER_IS_HOME,
    SELF_IS_CANDIDATE,
    SOLE_CANDIDATE,
    AGAIN_SHOWS,
    ANSWER_SHOWS,
    CANDIDATE_IS_OFF,
    COIN_SAYS_BID,
    SOLE_BID,
    SELF_SHOWS_BID,
    CONDITION_COUNT,
};

/* What one survey works out for each robot's decision, for pictures, and in the case of the slots for the
 * surveys that follow. */
typedef struct {
    guint candidate_count;
    guint candidates[GF_SYMMETRY_COUNT]; /* their ranks */
    GfPoint errand;                      /* the point that the head or the tail is walking to */
    guint sweep; /* the phase that the slots are for, or GF_NO_PHASE if there are none */
    GfRanks maybe_off_slot;
    GfPoint slots[]; /* by rank */
} WeaveCache;

static inline WeaveCache *weave_cache(const GfSurvey *survey)
{
    return gf_survey_cache(survey);
}

static inline gboolean weave_has_compass(const GfSurvey *survey)
{
    return !gf_frames_rest(gf_survey_orientations(survey));
}

/* How many grid points a box that reaches from the origin to `span` has along each side. */
static inline GfPoint weave_size(GfPoint span)
{
    return gf_point_add(gf_point_to_grid(span), (GfPoint){1, 1});
}

/* The way, in half-steps, from the head at a stage's corner to the corner of a box in the middle of that
 * stage. */
static inline GfPoint weave_margin(GfPoint stage, GfPoint size)
{
    return gf_point_to_half_steps((GfPoint){1 + (stage.x - size.x) / 2, 1 + (stage.y - size.y) / 2});
}

/* The allowed frame with the head at its origin. There is one from the head's arrival on its post until the
 * tail starts home. */
static inline GfFrames weave_agreed_frame(const GfSurvey *survey)
{
    GfBox box = gf_survey_box(survey);
    GfPoint head = gf_survey_at(survey, gf_survey_find_light(survey, HEAD));
    GfFrames agreed = 0;
    for (GfFrames left = gf_survey_allowed_frames(survey, box); left; left = gf_frames_rest(left))
        if (gf_point_equal(gf_frame_enter(gf_frames_first(left), box, head), (GfPoint){0, 0}))
            agreed |= GF_FRAME(gf_frames_first(left));
    return gf_frames_rest(agreed) ? 0 : agreed;
}
