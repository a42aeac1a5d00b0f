/* Questions about a moment of a run that take a replay to answer. */
#pragma once

#include "core/sim/timeline.h"

/* Why one robot does what it does. All of it is in the robot's own axes, with the robot at the origin. */
typedef struct {
    GfRobotStatus status;
    /* A robot in the middle of a cycle acts on what it saw at its Look. For one at rest, the view and the
     * decision are those of a Look now. */
    guint64 changes_since_look;
    guint count;
    GfSighting *view; /* by robot */
    GfLight light_at_look;
    GfDecision decision;
} GfExplanation;

GfExplanation gf_explain(const GfTimeline *timeline, guint64 tick, guint robot);
void gf_explanation_clear(GfExplanation *explanation);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfExplanation, gf_explanation_clear)

/* The run up to `tick` as a written schedule, with one more step for `robot`. NULL if that is too long. */
GfSchedule *gf_transcribe(const GfTimeline *timeline, guint64 tick, guint robot);
