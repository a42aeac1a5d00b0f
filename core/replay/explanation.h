/* Why one robot does what it does at one moment of a run, which takes a replay to answer. */
#pragma once

#include "core/replay/timeline.h"

/* The view and the decision are in the robot's own axes, with the robot at the origin. */
typedef struct {
    const GfAlgorithm *algorithm;
    GfRobotStatus status;
    /* A robot in the middle of a cycle acts on what it saw at its Look. For one at rest, the view and the
     * decision are those of a Look now. */
    guint64 changes_since_look;
    guint count;
    GfSighting *view; /* the robots that it can see, in scan order */
    GfLight light_at_look;
    GfDecision decision;
    GfStep world_step, world_side; /* the decision's, in the world's axes */
    char *reason;                  /* a plain function's own, or why it failed; may be NULL */
    gboolean is_after_collision;   /* then no robot looks again */
    GfFault *slip;                 /* the first that the reason tells of, or NULL */
    gboolean *is_many;             /* optional: for each entry of the view */
    GfPattern *walls;              /* optional: those in its sight, in grid points */
    guint others_in_sight;         /* robots, however few entries a stack has */
    GfSymmetry rule_turn;          /* lays the decision's rule, if it has one, on the world */
} GfExplanation;

/* If the optional monitor cancels it, the answer is wrong. */
GfExplanation gf_explain(const GfTimeline *timeline, guint64 tick, guint robot, GfMonitor *monitor);
/* The same at the end of a run without checkpoints. For a robot in the middle of a cycle, that is run again.
 */
GfExplanation gf_explain_end(GfSim *ended, guint robot, GfMonitor *monitor);

/* Explains many robots at many ticks in one replay. Its memory grows with the square of their number. */
typedef struct GfExplainer GfExplainer;

GfExplainer *gf_explainer_new(const GfTimeline *timeline, GfMonitor *monitor);
void gf_explainer_free(GfExplainer *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfExplainer, gf_explainer_free)
/* The ticks must not go back. The answer is enough for a sentence, and says nothing of the view. */
GfExplanation gf_explainer_ask(GfExplainer *self, guint64 tick, guint robot);

/* One translated sentence: what the robot does next and what decided that, or what it waits for. Directions
 * are those of a picture with this turn. Free it. */
char *gf_explanation_describe(const GfExplanation *explanation, GfSymmetry turn);

void gf_explanation_clear(GfExplanation *explanation);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfExplanation, gf_explanation_clear)
