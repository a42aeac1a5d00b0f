/* One run of a scenario. */
#pragma once

#include "core/base/monitor.h"
#include "core/sim/outcome.h"

/* Both give the same run. */
typedef enum {
    GF_ENGINE_FAST,    /* one survey shared by all robots; robots with nothing to do are passed over */
    GF_ENGINE_LITERAL, /* each look builds the robot's own view and surveys it afresh */
} GfEngine;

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

typedef enum {
    GF_EVENT_START,
    GF_EVENT_LOOK,
    GF_EVENT_LIGHT,
    GF_EVENT_DEPART,
    GF_EVENT_ARRIVE,
    GF_EVENT_REST,
} GfEventKind;

typedef struct {
    guint64 time;
    guint robot;
    GfEventKind kind;
    GfPoint at; /* in grid points */
    GfLight light;
    guint phase;
    GfSymmetry axes; /* of a Look: from the world's to the robot's own */
} GfEvent;

typedef void (*GfEventFunc)(const GfEvent *event, gpointer user_data);

typedef struct {
    GfPoint at;      /* the grid point that it stands on or has just left */
    GfStep heading;  /* GF_STAY unless it is on an edge */
    double progress; /* along that edge, between 0 and 1 */
    GfLight light;
    guint moves;
    GfStage stage;
    GfStep intent; /* the step that it has decided on, until it has arrived */
    GfSymmetry own_axes;
} GfRobotStatus;

/* A point at which a robot set off in a new direction. */
typedef struct {
    guint robot;
    guint moves; /* before that step */
    GfPoint at;
} GfCorner;

/* The scenario must pass gf_scenario_check. */
GfSim *gf_sim_new(const GfScenario *scenario, GfEngine engine);

/* Reports where each robot stands at once, as its start. */
void gf_sim_observe(GfSim *sim, GfEventFunc observer, gpointer user_data, gboolean with_idle_cycles);
/* Call before the first tick. Appends GfCorners to the array, which must outlive the run. */
void gf_sim_record_corners(GfSim *sim, GArray *corners);
/* The monitor counts moves against an estimate. It must outlive the run. */
void gf_sim_set_monitor(GfSim *sim, GfMonitor *monitor);

/* A rough count of the moves that a run will take, at far less cost than the run. */
guint64 gf_sim_estimate_moves(const GfScenario *scenario);

guint64 gf_sim_ticks(const GfSim *sim);
const GfCounters *gf_sim_counters(const GfSim *sim);
/* The phase of the latest decision that was acted on. */
guint gf_sim_phase(const GfSim *sim);
GfRobotStatus gf_sim_robot(const GfSim *sim, guint robot);
/* Whether the robot is in a cycle, or would have something to do if it looked now. */
gboolean gf_sim_is_busy(GfSim *sim, guint robot);
/* What anyone who looked now would see, by robot and in the world's axes. */
void gf_sim_fill_sightings(const GfSim *sim, GfSighting *sightings);
/* A new pattern of the points that the robots stand on or have just left. */
GfPattern *gf_sim_positions(const GfSim *sim);
/* After a collision the two robots that met; after a runaway the one that ran, twice. */
const guint *gf_sim_culprits(const GfSim *sim);

/* A checkpoint is one block for g_free. It restores into any sim of the same scenario. */
typedef struct GfCheckpoint GfCheckpoint;
GfCheckpoint *gf_sim_save(const GfSim *sim);
void gf_sim_restore(GfSim *sim, const GfCheckpoint *checkpoint);
gsize gf_sim_checkpoint_size(const GfSim *sim);
guint64 gf_checkpoint_tick(const GfCheckpoint *checkpoint);
