/* What each event of a Look-Compute-Move cycle does to its robot. The engine and the verifier both use these,
 * and add only their own bookkeeping. */
#pragma once

#include "core/model/decision.h"
#include "core/model/problem.h"

/* The events of a cycle, in order. A cycle may lack the light, or the departure and the arrival. */
typedef enum {
    GF_EVENT_LOOK,
    GF_EVENT_LIGHT,
    GF_EVENT_DEPART,
    GF_EVENT_ARRIVE,
    GF_EVENT_REST,
    GF_EVENT_START, /* of a run, and in no cycle */
} GfEventKind;

/* All that a robot's future depends on. A field is zero while it does not matter, so that the verifier finds
 * equal situations equal. */
typedef struct {
    GfPoint at; /* in half-steps */
    guint8 light;
    guint8 next;             /* a GfEventKind */
    guint8 next_light, step; /* what it has decided on */
} GfRobot;

static inline GfSighting gf_robot_sighting(GfRobot robot)
{
    return (GfSighting){robot.at, robot.light};
}

static inline GfEventKind gf_cycle_next_after_light(const GfRobot *robot)
{
    return robot->step == GF_STAY ? GF_EVENT_REST : GF_EVENT_DEPART;
}

/* The step is in the world's axes. */
static inline void gf_cycle_look(GfRobot *robot, GfStep step, GfLight light)
{
    robot->step = (guint8)step;
    robot->next_light = (guint8)(light == robot->light ? 0 : light);
    robot->next = (guint8)(light == robot->light ? gf_cycle_next_after_light(robot) : GF_EVENT_LIGHT);
}

static inline void gf_cycle_light(GfRobot *robot)
{
    robot->light = robot->next_light;
    robot->next_light = 0;
    robot->next = (guint8)gf_cycle_next_after_light(robot);
}

/* A departure or an arrival. */
static inline void gf_cycle_half_step(GfRobot *robot)
{
    robot->at = gf_point_add(robot->at, gf_step_offset(robot->step));
    robot->next = robot->next == GF_EVENT_DEPART ? GF_EVENT_ARRIVE : GF_EVENT_REST;
}

static inline void gf_cycle_rest(GfRobot *robot)
{
    robot->step = GF_STAY;
    robot->next = GF_EVENT_LOOK;
}
