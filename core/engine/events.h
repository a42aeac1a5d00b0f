/* What a run reports of itself: counters, events, corners, and what its robots see and would do. */
#pragma once

#include "core/model/cycle.h"

typedef struct {
    guint64 moves;
    guint64 epochs; /* an epoch belongs to the phase of its first move or change of light */
} GfPhaseCounters;

typedef struct {
    guint64 moves;
    guint64 max_robot_moves;
    guint64 light_changes;
    guint64 epochs;
    guint64 activations;
    GfPhaseCounters phases[GF_MAX_PHASES + 1]; /* by phase number */
} GfCounters;

/* The most moves by one robot become the larger of the two, as counters do not say whose they are. */
static inline void gf_counters_add(GfCounters *sum, const GfCounters *more)
{
    sum->moves += more->moves;
    sum->max_robot_moves = MAX(sum->max_robot_moves, more->max_robot_moves);
    sum->light_changes += more->light_changes;
    sum->epochs += more->epochs;
    sum->activations += more->activations;
    for (guint phase = 0; phase <= GF_MAX_PHASES; phase++) {
        sum->phases[phase].moves += more->phases[phase].moves;
        sum->phases[phase].epochs += more->phases[phase].epochs;
    }
}

typedef struct {
    guint64 time;
    guint robot;
    GfEventKind kind;
    GfPoint at; /* in grid points */
    GfLight light;
    guint phase;
    GfSymmetry axes; /* of a Look: from the world's to the robot's own */
    GfTosses tosses; /* of a Look */
} GfEvent;

typedef void (*GfEventFunc)(const GfEvent *event, gpointer user_data);

/* A point at which a robot set off in a new direction. */
typedef struct {
    guint robot;
    guint moves; /* before that step */
    GfPoint at;
} GfCorner;

/* A robot has stood on a point for the first time in a lap. A lap of a patrol ends once each point of the
 * room has been stood on; any other run has one lap. */
typedef struct {
    guint64 tick; /* the first in which it has happened */
    GfPoint at;
    guint lap; /* from 0 */
} GfVisit;

/* Past this many, visits are no longer recorded, and on the open grid no longer counted. */
#define GF_MOST_VISITS 4000000

/* What the robot would decide if it looked now, with its step in the world's axes. `fixed` overrides its
 * coins. */
GfDecision gf_sim_foresee(GfSim *sim, guint robot, GfSymmetry own_axes, GfTosses fixed);
/* What anyone who looked now would see, by robot and in the world's axes. */
void gf_sim_fill_sightings(const GfSim *sim, GfSighting *sightings);
