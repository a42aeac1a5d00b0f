/* The inside of a run: the robots, and the indexes over them. play.c, the schedulers and sim.c build on
 * this. */
#pragma once

#include "core/base/monitor.h"
#include "core/decide/choices.h"
#include "core/decide/decider.h"
#include "core/decide/judge.h"
#include "core/engine/events.h"
#include "core/engine/occupancy.h"
#include "core/engine/schedulers/poll-order.h"
#include "core/engine/visits.h"
#include "core/model/problem.h"
#include "core/scenario/scenario.h"

/* A robot with what the engine keeps of it. Packed, as a timeline has hundreds of copies of each. */
typedef struct {
    GfRobot body;
    guint moves;
    guint8 phase : 4;
    guint8 is_busy : 1;    /* it is in a cycle that does something */
    guint8 is_watched : 1; /* see beats.c */
    guint8 epoch_of_look;  /* its low bits, as a cycle spans two epochs at most */
    guint8 wait;           /* polls to sit out before the next event */
    guint8 delay;          /* polls that the event takes in all, or that a Look has been put off */
} GfSimRobot;

/* All that changes during a run, apart from the arrays in checkpoint.c. Plain values only. */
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
    GfTally tally; /* of the robots that are on points */

    guint64 closed_epochs;
    guint64 last_epoch_with_a_chance; /* in which a robot stayed idle only because of its coins */
    guint unfinished_count;           /* watched robots whose bit in `unfinished` is set */
    guint watched_count;

    guint scheduled;                                   /* steps of the written schedule that are done */
    guint64 loop_fingerprint, loop_time, loop_changes; /* as its loop began */

    GfVisitCounts visits;
    guint laps_to_cover;
    guint64 period;

    guint rounds_in_epoch;

    guint64 beat;
    guint poll;
    guint64 epoch_start, all_were_polled; /* counted in polls */
} GfSimState;

struct GfSim {
    GfScenario *scenario;
    guint count;
    GfLimits limits;

    guint8 *own_axes;
    GfPollOrders poll_orders;

    GfSimState state;
    GfSimRobot *robots;
    guint64 *unfinished;  /* a bit for each robot that has yet to complete a cycle begun in this epoch */
    guint *tossing_looks; /* how many each robot has had; NULL if the algorithm has no coins */
    guint16 *rules;       /* that of each robot's last Look; NULL unless the algorithm is a rule table */

    /* These follow from the robots, and are rebuilt after a restore. */
    GfOccupancy occupancy;
    GfDecider decider;
    GfSighting *sightings;
    guint *watched, *index_in_watched;

    guint64 *members; /* of the current round */
    guint *acting;

    GfVisits *visits; /* NULL unless the goal is to visit points */
    GfJudge *judge;
    GfChoices *choices; /* made when the goal first seems to be met */
    GfLookError *error; /* that ended the run */
    char *violation;

    GfEventFunc observer;
    gpointer observer_data;
    gboolean reports_idle_cycles;
    GfSymmetry latest_axes; /* these two are those of the last decision, for the observer */
    GfTosses latest_tosses;
    GArray *corners;
    guint8 *last_steps;
    GfMonitor *monitor;
    guint64 moves_before, estimated_moves;
};

static inline gsize gf_world_bitset_words(const GfSim *sim)
{
    return ((gsize)sim->count + 63) / 64;
}

static inline gboolean gf_bitset_has(const guint64 *bits, guint index)
{
    return (bits[index / 64] >> (index % 64) & 1) != 0;
}

static inline gboolean gf_world_is_running(const GfSim *sim)
{
    return sim->state.outcome == GF_OUTCOME_RUNNING;
}

/* The first end counts. */
static inline void gf_world_end(GfSim *sim, GfOutcome outcome, guint robot, guint other)
{
    if (!gf_world_is_running(sim))
        return;
    sim->state.outcome = outcome;
    sim->state.culprits[0] = robot;
    sim->state.culprits[1] = other;
}

static inline gboolean gf_world_follows_written_steps(const GfSim *sim)
{
    return sim->scenario->schedule && sim->state.scheduled < sim->scenario->schedule->length;
}

static inline guint64 gf_world_changes(const GfSim *sim)
{
    return sim->state.counters.moves + sim->state.counters.light_changes;
}

/* Whether every robot outside `actors` is known to be idle, and may be passed over. */
static inline gboolean gf_world_list_actors(GfSim *sim, GfActors *actors)
{
    return !sim->reports_idle_cycles && gf_decider_list_actors(&sim->decider, actors);
}

/* With everyone on the start. gf_sim_free frees it. */
GfSim *gf_world_new(const GfScenario *scenario, GfEngine engine);
void gf_world_rebuild_indexes(GfSim *sim);
/* The coins of the robot's next Look. They follow from the seed, the robot, and how many of its Looks have
 * tossed. */
GfCoins gf_world_coins(const GfSim *sim, guint robot, GfTosses fixed);

/* ---- An epoch ends once every robot has completed a cycle that began in it; ending.h closes it ---- */

static inline void gf_epochs_note_finished(GfSim *sim, guint robot)
{
    sim->state.unfinished_count -= (guint)gf_bitset_has(sim->unfinished, robot);
    sim->unfinished[robot / 64] &= ~(G_GUINT64_CONSTANT(1) << (robot % 64));
}

static inline void gf_epochs_open(GfSim *sim)
{
    memset(sim->unfinished, 0xff, gf_world_bitset_words(sim) * sizeof(guint64));
    sim->state.unfinished_count = sim->state.watched_count;
    sim->state.rounds_in_epoch = 0;
}

/* A run ends with its last change, so an epoch counts from its first. */
static inline void gf_epochs_note_change(GfSim *sim, guint phase)
{
    GfCounters *counters = &sim->state.counters;
    if (counters->epochs <= sim->state.closed_epochs) {
        counters->epochs = sim->state.closed_epochs + 1;
        counters->phases[phase].epochs++;
    }
}
