/* A run as the public header offers it: its input is checked first, and its structs stay hidden. */
#include "core/engine/sim.h"
#include "core/engine/world.h"
#include "core/io/results/trace.h"
#include "core/scenario/refusal.h"

GfSim *gf_sim_begin(const GfScenario *scenario, GError **error)
{
    return gf_scenario_check(scenario, error) ? gf_sim_new(scenario, GF_ENGINE_FAST) : NULL;
}

void gf_sim_set_move_limit(GfSim *sim, guint moves)
{
    sim->limits.moves_for_each_robot = moves;
}

void gf_sim_set_epoch_limit(GfSim *sim, guint64 epochs)
{
    sim->limits.epochs = epochs;
}

gboolean gf_sim_run_traced(GfSim *sim, const char *path, GError **error)
{
    g_return_val_if_fail(gf_sim_ticks(sim) == 0, FALSE);
    GfMonitor disk_full = {0};
    g_autoptr(GfTrace) trace = gf_trace_open(path, sim, sim->scenario->algorithm, FALSE, &disk_full, error);
    if (!trace)
        return FALSE;
    sim->monitor = &disk_full;
    gf_sim_run(sim);
    sim->monitor = NULL;
    sim->observer = NULL;
    return gf_trace_commit(trace, error);
}

const char *gf_sim_error_message(const GfSim *sim)
{
    return gf_sim_error(sim) ? gf_sim_error(sim)->message : NULL;
}

guint64 gf_sim_moves(const GfSim *sim)
{
    return gf_sim_counters(sim)->moves;
}

guint64 gf_sim_moves_floor(const GfSim *sim)
{
    return gf_scenario_moves_floor(sim->scenario);
}

guint64 gf_sim_phase_moves(const GfSim *sim, guint phase)
{
    g_return_val_if_fail(phase <= GF_MAX_PHASES, 0);
    return gf_sim_counters(sim)->phases[phase].moves;
}

guint64 gf_sim_epochs(const GfSim *sim)
{
    return gf_sim_counters(sim)->epochs;
}

guint64 gf_sim_activations(const GfSim *sim)
{
    return gf_sim_counters(sim)->activations;
}

static GfRobotStatus status_of(const GfSim *sim, guint robot)
{
    g_return_val_if_fail(robot < sim->count, (GfRobotStatus){0});
    return gf_sim_robot(sim, robot);
}

GfPoint gf_sim_robot_position(const GfSim *sim, guint robot)
{
    return status_of(sim, robot).at;
}

GfLight gf_sim_robot_light(const GfSim *sim, guint robot)
{
    return status_of(sim, robot).light;
}

guint64 gf_sim_robot_moves(const GfSim *sim, guint robot)
{
    return status_of(sim, robot).moves;
}
