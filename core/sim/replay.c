/* Following a written schedule. */
#include "core/sim/cycle.h"
#include "core/sim/epochs.h"

/* A hash of all that the robots' future depends on. */
static guint64 fingerprint(const GfSim *sim)
{
    guint64 hash = 0;
    for (guint i = 0; i < sim->count; i++) {
        const GfRobot *robot = &sim->robots[i];
        guint64 step = robot->stage == GF_STAGE_LOOK ? GF_STAY : robot->step;
        guint64 next_light = robot->stage == GF_STAGE_LIGHT ? robot->next_light : robot->light;
        hash = gf_random_stream(hash, (guint64)gf_point_key(robot->at)).state;
        hash = gf_random_stream(hash, step << 24 | next_light << 16 | (guint)robot->light << 8 | robot->stage)
                   .state;
    }
    return hash;
}

/* A loop that leaves a robot out is the scheduler's fault, not the algorithm's. */
static gboolean loop_is_fair(const GfSim *sim)
{
    const GfSchedule *schedule = sim->scenario->schedule;
    g_autofree gboolean *takes_part = g_new0(gboolean, sim->count);
    guint taking_part = 0;
    for (guint i = schedule->loop_from; i < schedule->length; i++) {
        taking_part += !takes_part[schedule->steps[i].robot];
        takes_part[schedule->steps[i].robot] = TRUE;
    }
    return taking_part == sim->count;
}

static void play_step(GfSim *sim, GfScheduleStep step)
{
    GfRobot *robot = &sim->robots[step.robot];
    if (robot->stage != GF_STAGE_LOOK) {
        gf_cycle_advance(sim, step.robot);
        return;
    }
    GfSymmetry axes = step.axes == GF_OWN_AXES ? sim->own_axes[step.robot] : step.axes;
    gf_cycle_look(sim, step.robot, gf_cycle_foresee(sim, step.robot, axes));
    if (robot->stage == GF_STAGE_REST)
        gf_cycle_rest(sim, step.robot);
}

void gf_replay_tick(GfSim *sim)
{
    const GfSchedule *schedule = sim->scenario->schedule;
    GfSimState *state = &sim->state;
    if (state->scheduled == schedule->loop_from)
        state->loop_fingerprint = fingerprint(sim);

    state->time++;
    play_step(sim, schedule->steps[state->scheduled++]);
    if (state->debtors == 0)
        gf_epochs_close(sim);

    if (state->scheduled == schedule->length && schedule->loop_from < schedule->length &&
        gf_sim_is_running(sim) && fingerprint(sim) == state->loop_fingerprint && loop_is_fair(sim))
        state->outcome = GF_OUTCOME_LIVELOCK;
}
