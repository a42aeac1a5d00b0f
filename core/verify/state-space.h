/* All runs of a problem under one scheduler, as a graph. A state holds every robot's position, light and
 * unfinished decision, and when exploring the points that have been visited. */
#pragma once

#include "core/base/monitor.h"
#include "core/decide/look.h"
#include "core/verify/transitions.h"

/* What the scheduler may do. A zeroed one is the most. */
typedef struct {
    GfScheduler scheduler;
    /* Otherwise it picks a robot's axes anew at each Look. With this it picks them once, at the first Look in
     * which they matter, which comes to the same as trying every assignment. */
    gboolean has_fixed_axes;
} GfSchedules;

typedef struct {
    guint count;                     /* 0 if the goal is reached */
    const GfTransition *transitions; /* valid until the next expansion; each takes up its `size` */
    /* GF_OUTCOME_RUNNING, or what is wrong with the state itself. It is a deadlock if all are at rest short
     * of the goal, and each has axes in which it does nothing. It is incomplete if it has too many rounds. */
    GfOutcome fault;
} GfExpansion;

typedef struct GfStateSpace GfStateSpace;

GfStateSpace *gf_state_space_new(const GfAlgorithm *algorithm, const GfProblem *problem,
                                 GfSchedules schedules);
void gf_state_space_free(GfStateSpace *space);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfStateSpace, gf_state_space_free)

/* Optional, and only once. `threads` is as in look-ahead.h. The monitor can stop a long decision, and no
 * expansion after that means anything. */
void gf_state_space_equip(GfStateSpace *space, guint threads, GfMonitor *monitor);
const GfProblem *gf_state_space_problem(const GfStateSpace *space);
/* That of the first decision or ruling that failed, or NULL. No expansion after it means anything. */
GfLookError *gf_state_space_error(const GfStateSpace *space);

/* Of each state. */
guint gf_state_words(const GfProblem *problem);
void gf_state_space_begin(const GfStateSpace *space, const GfPattern *start, GfPacked *state);

/* Lists every transition, with one for each different decision that a robot's own axes or coins
 * can lead to. */
GfExpansion gf_state_space_expand(GfStateSpace *space, const GfPacked *state);
/* Changes the state by a transition that does not collide. Returns FALSE if that leaves it as it was. */
gboolean gf_state_space_take(const GfStateSpace *space, const GfTransition *transition, GfPacked *state);

/* Both are for the state that was expanded last. After a deadlock, appends a Look of each robot in which it
 * does nothing, unless all its Looks are so anyway. */
void gf_state_space_append_idle_looks(const GfStateSpace *space, GArray *steps);
/* After a violation. Free it. */
char *gf_state_space_explain_violation(GfStateSpace *space);
