/* The inside of a run, shared by the files that drive it. */
#pragma once

#include "core/algorithms/eyes.h"
#include "core/algorithms/survey.h"
#include "core/base/random.h"
#include "core/geometry/moments.h"
#include "core/sim/occupancy.h"
#include "core/sim/sim.h"
#include "core/sim/turn-order.h"

/* Packed, as a timeline keeps hundreds of copies of every robot. */
typedef struct {
    GfPoint at; /* in half-steps */
    guint moves;
    guint8 stage;
    guint8 light;
    guint8 next_light : 4;
    guint8 phase : 4;
    guint8 step;
    guint8 epoch_of_look; /* its low bits, as a cycle spans two epochs at most */
    guint8 wait;          /* turns to sit out before the next stage */
    guint8 delay;         /* turns that the stage takes in all, or that a Look has been put off */
    guint8 is_watched;    /* see turns.c */
} GfRobot;

/* All that changes during a run, apart from the robots and `owing`. Plain values only. */
typedef struct {
    GfOutcome outcome;
    guint culprits[2];
    GfCounters counters;
    guint phase;
    guint64 ticks;
    guint64 time;
    GfRandom random;

    guint busy; /* robots between their Look and their rest */
    guint on_edges;
    guint lit;
    GfMoments moments;

    guint64 closed_epochs;
    guint debtors; /* watched robots whose bit in `owing` is set */
    guint watched_count;

    guint scheduled; /* steps of the written schedule that are done */
    guint64 loop_fingerprint;

    guint rounds_in_epoch;

    guint64 beat;
    guint turn;
    guint64 epoch_start, all_had_a_turn; /* counted in turns */
} GfSimState;

struct GfSim {
    GfScenario *scenario;
    guint count;
    GfRunawayLimits limits;
    guint64 target_spread;
    guint8 *own_axes;
    GfTurnOrders turn_orders;

    GfSimState state;
    GfRobot *robots;
    guint64 *owing; /* a bit for each robot that has yet to complete a cycle begun in this epoch */

    /* These follow from the robots, and are rebuilt after a restore. */
    GfOccupancy occupancy;
    GfSurvey *shared_survey; /* the fast engine has this, */
    GfEyes *eyes;            /* and the literal one these */
    GfSighting *sightings;
    guint *watched, *place_in_watched;

    guint64 *members; /* of the current round */
    guint *acting;

    GfEventFunc observer;
    gpointer observer_data;
    gboolean reports_idle_cycles;
    GfSymmetry latest_axes;
    GArray *corners;
    guint8 *last_steps;
    GfMonitor *monitor;
    guint64 estimated_moves;
};

static inline gsize gf_sim_bitset_words(const GfSim *sim)
{
    return ((gsize)sim->count + 63) / 64;
}

static inline gboolean gf_bitset_has(const guint64 *bits, guint index)
{
    return (bits[index / 64] >> (index % 64) & 1) != 0;
}

static inline gboolean gf_sim_is_running(const GfSim *sim)
{
    return sim->state.outcome == GF_OUTCOME_RUNNING;
}

/* Whether every robot outside `actors` is known to be idle, and may be passed over. */
static inline gboolean gf_sim_list_actors(GfSim *sim, GfActors *actors)
{
    return sim->shared_survey && !sim->reports_idle_cycles &&
           gf_survey_list_actors(sim->shared_survey, actors);
}

void gf_sim_rebuild_indexes(GfSim *sim);

/* The three ways to drive a run. Each call is one tick. */
void gf_replay_tick(GfSim *sim);
void gf_rounds_tick(GfSim *sim);
void gf_turns_tick(GfSim *sim);
