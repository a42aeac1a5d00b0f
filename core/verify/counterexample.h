/* The exact half of verifying: a breadth-first search with numbered robots at their real places, so that what
 * it finds is a shortest schedule that a run can replay. */
#pragma once

#include "core/base/monitor.h"
#include "core/verify/state-space.h"

typedef struct {
    GfOutcome outcome;    /* GF_OUTCOME_FORMED if every fair schedule forms the target */
    GfSchedule *schedule; /* for a failure; the caller owns it */
    guint64 states;
} GfFinding;

GfFinding gf_counterexample_find(GfStateSpace *space, const GfPattern *start, guint state_limit,
                                 GfMonitor *monitor);
