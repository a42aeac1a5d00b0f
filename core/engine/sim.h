/* One run of a scenario. */
#pragma once

#include "core/base/monitor.h"
#include "core/decide/decider.h"
#include "core/engine/events.h"
#include "core/model/problem.h"
#include "core/scenario/scenario.h"

typedef struct {
    GfPoint at;      /* the grid point that it stands on or has just left */
    GfStep heading;  /* GF_STAY unless it is on an edge */
    double progress; /* along that edge, between 0 and 1 */
    GfLight light;
    guint moves;
    GfEventKind next;
    GfStep intent; /* the step that it has decided on, until it has arrived */
    GfSymmetry own_axes;
} GfRobotStatus;

/* The scenario must pass gf_scenario_check. */
GfSim *gf_sim_new(const GfScenario *scenario, GfEngine engine);

/* Reports where each robot stands at once, as its start. */
void gf_sim_observe(GfSim *sim, GfEventFunc observer, gpointer user_data, gboolean with_idle_cycles);
/* Call before the first tick. Appends GfCorners to the array, which must outlive the run. */
void gf_sim_record_corners(GfSim *sim, GArray *corners);
/* Likewise for GfVisits, if the goal is to explore or to patrol. */
void gf_sim_record_visits(GfSim *sim, GArray *visits);
/* The monitor, which must outlive the run, may cancel it. It counts the moves, after those of earlier legs
 * and against an estimate for all; both may be 0. */
void gf_sim_set_monitor(GfSim *sim, GfMonitor *monitor, guint64 moves_before, guint64 estimated_moves);

/* See hint.h. Give one only to a new run. */
GBytes *gf_sim_hint(const GfSim *sim);
void gf_sim_set_hint(GfSim *sim, GBytes *hint);

/* Stops sooner if the run ends. */
void gf_sim_run_until(GfSim *sim, guint64 tick);

const GfScenario *gf_sim_scenario(const GfSim *sim);
guint64 gf_sim_ticks(const GfSim *sim);
/* As in a trace. */
guint64 gf_sim_time(const GfSim *sim);
guint64 gf_sim_closed_epochs(const GfSim *sim);
/* Whether the next tick is made of whole rounds. */
gboolean gf_sim_plays_rounds_next(const GfSim *sim);
guint gf_sim_written_steps_done(const GfSim *sim);
const GfCounters *gf_sim_counters(const GfSim *sim);
/* The phase of the latest decision that was acted on. */
guint gf_sim_phase(const GfSim *sim);
GfRobotStatus gf_sim_robot(const GfSim *sim, guint robot);
/* Whether the robot is in a cycle, or would have something to do if it looked now. */
gboolean gf_sim_is_busy(GfSim *sim, guint robot);
/* The number, from 1, of the table's rule that the robot is following, or would follow if it looked now. 0 if
 * there is none. */
guint gf_sim_rule(GfSim *sim, guint robot);
/* As gf_sim_fill_sightings, but with robots on edges put back on the points that they left, where those are
 * still free. */
void gf_sim_fill_sightings_on_points(const GfSim *sim, GfSighting *sightings);
/* A new pattern of the points that the robots stand on or have just left. */
GfPattern *gf_sim_positions(const GfSim *sim);
/* How the run has ended, in one or two translated sentences. Free it. */
char *gf_sim_describe_end(const GfSim *sim);
/* NULL unless a decision has failed. */
GfLookError *gf_sim_error(const GfSim *sim);
/* After a collision the two robots that met. One that ran away or into a wall is named twice. */
const guint *gf_sim_culprits(const GfSim *sim);

/* A run's whole state at one tick. It is one block for g_free, and restores into any sim of the same
 * scenario. A sim that has been restored may go on past the end of a patrol, and counts no visits on the open
 * grid, as both take the whole history. */
typedef struct GfCheckpoint GfCheckpoint;

GfCheckpoint *gf_sim_save(const GfSim *sim);
void gf_sim_restore(GfSim *sim, const GfCheckpoint *checkpoint);
gsize gf_sim_checkpoint_size(const GfSim *sim);
guint64 gf_checkpoint_tick(const GfCheckpoint *checkpoint);
