/* What an algorithm's rules see of a survey, and what they fill in. Robots appear by rank only, and
 * positions are in half-steps from the origin of the agreed frame. */
#pragma once

#include "core/algorithms/goal.h"
#include "core/algorithms/survey.h"

#define GF_NOBODY G_MAXUINT
#define GF_ANY_INNER_ROBOT (G_MAXUINT - 1)

/* The ranks for which a "for all" condition is not known to hold: those from `low` to `high`. Keeping them
 * between surveys means that only robots that changed are tested again. A fresh survey doubts them all. */
typedef struct {
    guint low, high;
} GfDoubt;

typedef struct {
    GfPoint from;      /* where the robot was */
    GfDoubt ranks;     /* the ranks that now stand for another robot, position or light */
    gboolean sideways; /* the robot moved along its row */
} GfChange;

struct GfRules {
    GfShape shape;
    /* The frames that a robot may use, all with the same list of points; none if every robot waits. */
    GfFrames (*choose_frames)(GfSurvey *survey);
    /* Sets `actor` and `verdict`. */
    void (*assess)(GfSurvey *survey);
    /* Adjusts the verdict for one inner robot. Called only when the actor is GF_ANY_INNER_ROBOT. */
    void (*decide_inner)(const GfSurvey *survey, guint rank, GfDecision *decision);
    /* Widens `own_doubt` to whatever the change may have spoilt. */
    void (*notice)(GfSurvey *survey, const GfChange *change);

    /* For pictures only. The first returns FALSE once the tail is on its way back; the second is optional. */
    gboolean (*find_parking)(GfSurvey *survey, GfPoint *parking);
    gboolean (*is_on_saturated_row)(const GfSurvey *survey, guint rank);
};

struct GfSurvey {
    const GfRules *rules;
    GfGoal goal;
    GfLayout layout;
    guint tail; /* its rank, k − 1 */
    guint on_edges;
    guint showing[GF_NAMED_LIGHTS];
    guint lit_head_label;

    gboolean is_current;
    GfBox box;
    GfFrames frames; /* once chosen, the layout is turned so that these include the identity */
    GfDoubt misplaced;
    GfDoubt own_doubt;

    guint actor; /* a rank, GF_NOBODY or GF_ANY_INNER_ROBOT */
    GfDecision verdict;
};

static inline GfPoint gf_survey_at(const GfSurvey *survey, guint rank)
{
    return gf_point_subtract(survey->layout.spots[rank].at, survey->box.low);
}

static inline GfLight gf_survey_light(const GfSurvey *survey, guint rank)
{
    return survey->layout.spots[rank].light;
}

static inline GfPoint gf_survey_target(const GfSurvey *survey, guint rank)
{
    return survey->goal.points[rank].at;
}

static inline gboolean gf_survey_is_placed(const GfSurvey *survey, guint rank)
{
    return gf_point_equal(gf_survey_at(survey, rank), gf_survey_target(survey, rank));
}

static inline gboolean gf_survey_head_is_at_origin(const GfSurvey *survey)
{
    return gf_survey_at(survey, 0).x == 0;
}

/* The largest x of any robot but the tail. */
static inline int gf_survey_right_of_rest(GfSurvey *survey)
{
    return gf_layout_right_of_rest(&survey->layout) - survey->box.low.x;
}

static inline void gf_doubt_widen(GfDoubt *doubt, GfDoubt more)
{
    *doubt = (GfDoubt){MIN(doubt->low, more.low), MAX(doubt->high, more.high)};
}

/* Whether `holds` is true of every inner rank. If not, `doubt->high` is the highest rank where it fails. */
static inline gboolean gf_survey_all_inner(const GfSurvey *survey, GfDoubt *doubt,
                                           gboolean (*holds)(const GfSurvey *, guint))
{
    guint low = MAX(doubt->low, 1);
    for (guint above = MIN(doubt->high + 1, survey->tail); above > low; above--) {
        if (!holds(survey, above - 1)) {
            doubt->high = above - 1;
            return FALSE;
        }
    }
    *doubt = (GfDoubt){G_MAXUINT, 0};
    return TRUE;
}

/* The inner robots are T[1..k−2]. */
static inline gboolean gf_survey_inner_are_placed(GfSurvey *survey)
{
    return gf_survey_all_inner(survey, &survey->misplaced, gf_survey_is_placed);
}

static inline gboolean gf_survey_all_are_placed(GfSurvey *survey)
{
    return gf_survey_is_placed(survey, 0) && gf_survey_is_placed(survey, survey->tail) &&
           gf_survey_inner_are_placed(survey);
}

/* Passes `holds` through, and records that the decision rests on the paper's condition of this number. */
static inline gboolean gf_survey_note(GfSurvey *survey, guint condition, gboolean holds)
{
    survey->verdict.conditions_read |= (guint16)(1U << condition);
    survey->verdict.conditions_held |= (guint16)((holds ? 1U : 0U) << condition);
    return holds;
}

static inline void gf_survey_order_step(GfSurvey *survey, guint phase, guint rank, GfStep step)
{
    survey->actor = rank;
    survey->verdict.phase = (guint8)phase;
    survey->verdict.step = (guint8)step;
    survey->verdict.light = (guint8)gf_survey_light(survey, rank);
}

static inline void gf_survey_order_light(GfSurvey *survey, guint phase, guint rank, GfLight light)
{
    gf_survey_order_step(survey, phase, rank, GF_STAY);
    survey->verdict.light = (guint8)light;
}
