/* All runs of a problem under ASYNC, as a graph. A state holds every robot's position, light and unfinished
 * decision. A transition is one event of one robot's cycle. */
#pragma once

#include "core/base/monitor.h"
#include "core/decide/look.h"
#include "core/model/cycle.h"
#include "core/scenario/schedule.h"

/* One robot. A state is an array of these, which compare as numbers in scan order. */
typedef guint64 GfPacked;

typedef struct {
    GfScheduleStep step;
    GfPacked becomes; /* unchanged for a cycle in which the robot does nothing */
    gboolean collides;
} GfTransition;

typedef struct {
    guint count;                     /* 0 if the goal is reached */
    const GfTransition *transitions; /* valid until the next expansion */
    gboolean may_deadlock; /* all are at rest, and each has axes in which it does nothing, whatever its coins
                              show */
} GfExpansion;

/* The scheduler picks the robot and its axes, but not its coins. Steps that differ only in those follow each
 * other. */
static inline gboolean gf_steps_are_one_look(GfScheduleStep a, GfScheduleStep b)
{
    return a.robot == b.robot && a.axes == b.axes;
}

typedef struct GfStateSpace GfStateSpace;

GfStateSpace *gf_state_space_new(const GfAlgorithm *algorithm, const GfProblem *problem);
void gf_state_space_free(GfStateSpace *space);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfStateSpace, gf_state_space_free)

/* Lets it stop a long decision. No expansion after that means anything. */
void gf_state_space_set_monitor(GfStateSpace *space, GfMonitor *monitor);
const GfProblem *gf_state_space_problem(const GfStateSpace *space);
/* That of the first decision that failed, or NULL. No expansion after it means anything. */
GfLookError *gf_state_space_error(const GfStateSpace *space);

/* Lists every transition, with one for each different decision that a robot's own axes or coins
 * can lead to. */
GfExpansion gf_state_space_expand(GfStateSpace *space, const GfPacked *state);

GfPacked gf_robot_pack(GfRobot robot);
void gf_state_from_pattern(GfPacked *state, const GfPattern *pattern);
/* In half-steps. */
GfPoint gf_packed_position(GfPacked robot);
/* Sorts the robots and shifts them to the origin, which merges states that no robot can tell apart. Returns
 * the longer side of their box, in half-steps. */
int gf_state_normalise(GfPacked *state, guint robots);
