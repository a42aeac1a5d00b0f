/* Weave and Flow both elect a head and send it and a tail to opposite corners of a stage. There the tail's
 * light sets the crowd of inner robots going, and afterwards the two walk home. This folder has all of that
 * but the crowd's part. Here are the lights, phases, roles and conditions that the two have in common. */
#pragma once

#include "core/algorithms/rules.h"

/* Their order settles ties between errands. An algorithm's own lights for the tail follow, and then BID, PASS
 * and AGAIN. */
enum {
    OFF = GF_LIGHT_OFF,
    HEAD,
    TAIL,
    FIRST_SIGNAL, /* the tail shows this one when it has reached its post */
};

/* The crowd's phases follow, and then the tail's and the head's ways home. */
enum {
    PHASE_ELECT = 1,
    PHASE_HEAD_TO_POST,
    PHASE_TAIL_TO_POST,
    FIRST_CROWD_PHASE,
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
    TAIL_SIGNALS,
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
    FIRST_CROWD_CONDITION,
};

/* The best of a walker's open errands. An errand is a point together with an orientation. */
typedef struct {
    GfFrames orientations; /* none if no errand is open */
    guint64 bill;
    int distance;
    GfPoint ways[GF_SYMMETRY_COUNT]; /* by orientation: from the walker to the point, in those axes */
} StageErrands;

/* What an algorithm has of its own. */
typedef struct {
    guint8 bid; /* the number of that light */
    guint tail_home_phase;
    /* The frames whose first robots are the candidates. `leading` are the leading allowed ones. */
    GfFrames (*find_candidates)(GfSurvey *survey, GfFrames leading);
    /* Offers each to stage_offer. */
    void (*offer_head_posts)(GfSurvey *survey, guint head, StageErrands *posts);
    /* Its least x and y. The agreed frame is adopted. */
    GfPoint (*find_tail_post)(GfSurvey *survey);
    /* While the tail signals. */
    void (*move_crowd)(GfSurvey *survey, GfSymmetry agreed_frame);
} StageRules;

/* An algorithm's cache begins with this. It is what one survey works out for each robot's decision and for
 * pictures. */
typedef struct {
    const StageRules *rules;
    guint candidate_count;
    guint candidates[GF_SYMMETRY_COUNT]; /* their ranks */
    GfPoint errand;                      /* the point that the head or the tail is walking to */
} StageCache;

static inline StageCache *stage_cache(const GfSurvey *survey)
{
    return gf_survey_cache(survey);
}

typedef struct {
    guint8 bid, pass, again;
} StageAnswers;

static inline StageAnswers stage_answers(const GfSurvey *survey)
{
    guint8 bid = stage_cache(survey)->rules->bid;
    return (StageAnswers){bid, (guint8)(bid + 1), (guint8)(bid + 2)};
}

static inline gboolean stage_has_compass(const GfSurvey *survey)
{
    return !gf_frames_rest(gf_survey_orientations(survey));
}

/* How many grid points a box that reaches from the origin to `span` has along each side. */
static inline GfPoint stage_size(GfPoint span)
{
    return gf_point_add(gf_point_to_grid(span), (GfPoint){1, 1});
}

/* The way, in half-steps, from the head at a stage's corner to the corner of a box in the middle of that
 * stage. */
static inline GfPoint stage_margin(GfPoint stage, GfPoint size)
{
    return gf_point_to_half_steps((GfPoint){1 + (stage.x - size.x) / 2, 1 + (stage.y - size.y) / 2});
}

/* The way from the target's own frame to its places in the agreed one, with the tail at its post. */
static inline GfPoint stage_shift_to_places(const GfSurvey *survey, GfPoint tail)
{
    return stage_margin(gf_point_subtract(gf_point_to_grid(tail), (GfPoint){1, 1}),
                        stage_size(gf_survey_framed_target(survey)->span));
}

/* The allowed frame with the head at its origin. There is one from the head's arrival on its post until the
 * tail starts home. */
static inline GfFrames stage_agreed_frame(const GfSurvey *survey)
{
    GfBox box = gf_survey_box(survey);
    GfPoint head = gf_survey_at(survey, gf_survey_find_light(survey, HEAD));
    GfFrames agreed = 0;
    for (GfFrames left = gf_survey_allowed_frames(survey, box); left; left = gf_frames_rest(left))
        if (gf_point_equal(gf_frame_enter(gf_frames_first(left), box, head), (GfPoint){0, 0}))
            agreed |= GF_FRAME(gf_frames_first(left));
    return gf_frames_rest(agreed) ? 0 : agreed;
}
