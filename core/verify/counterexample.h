/* The exact half of verifying: a breadth-first search with numbered robots at their real places, so that what
 * it finds is a shortest schedule that a run can replay. */
#pragma once

#include "core/base/monitor.h"
#include "core/verify/graph.h"
#include "core/verify/state-space.h"

typedef struct {
    GfOutcome outcome;    /* a success if every fair schedule reaches the goal */
    GfSchedule *schedule; /* for a failure; the caller owns it, */
    char *violation;      /* and this too */
    guint64 states;
    guint64 worst_moves; /* for a success; may be GF_UNBOUNDED */
} GfFinding;

/* The monitor advances by one for each state. `patrolling` is only for a patrol, and optional. It has states
 * from which nothing fails, where the search need not go on. A success adds its own. */
GfFinding gf_counterexample_find(GfStateSpace *space, const GfPattern *start, guint state_limit,
                                 GfStateSet *patrolling, GfMonitor *monitor);
