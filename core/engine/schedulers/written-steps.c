#include "core/engine/schedulers/schedulers.h"

/* A hash of all that the robots' future depends on. */
static guint64 fingerprint(const GfSim *sim)
{
    guint64 hash = 0;
    for (guint i = 0; i < sim->count; i++) {
        GfRobot robot = sim->robots[i].body;
        guint rest = (guint)(robot.step << 24 | robot.next_light << 16 | robot.light << 8 | robot.next);
        hash = gf_random_stream(gf_random_stream(hash, (guint64)gf_point_key(robot.at)).state, rest).state;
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

static GfSymmetry axes_of(const GfSim *sim, GfScheduleStep step)
{
    return step.axes == GF_SEEDED_AXES ? sim->own_axes[step.robot] : step.axes;
}

static void play_step(GfSim *sim, GfScheduleStep step)
{
    GfSimRobot *robot = &sim->robots[step.robot];
    if (robot->body.next != GF_EVENT_LOOK) {
        gf_play_advance(sim, step.robot);
        return;
    }
    gf_play_look(sim, step.robot, gf_sim_foresee(sim, step.robot, axes_of(sim, step), step.coins));
    if (robot->body.next == GF_EVENT_REST)
        gf_play_rest(sim, step.robot);
}

/* One robot's Look in one state. */
typedef struct {
    guint64 key;
    guint64 actions_not_taken;
} Look;

static void note_look(GHashTable *looks, GfSim *sim, GfScheduleStep step)
{
    GfSymmetry axes = axes_of(sim, step);
    guint64 key = gf_random_stream(fingerprint(sim), (guint64)step.robot * GF_SYMMETRY_COUNT + axes).state;
    Look *look = g_hash_table_lookup(looks, &key);
    if (!look) {
        look = g_memdup2(&(Look){key, gf_play_possible_actions(sim, step.robot, axes)}, sizeof(Look));
        g_hash_table_add(looks, look);
    }
    GfDecision taken = gf_sim_foresee(sim, step.robot, axes, step.coins);
    look->actions_not_taken &= ~(G_GUINT64_CONSTANT(1) << gf_decision_action(taken));
}

static gboolean has_way_out(gpointer look, gpointer same_look, gpointer unused)
{
    return ((Look *)look)->actions_not_taken != 0;
}

/* A scheduler cannot choose coins. So a loop shows a livelock only if, for each Look in it, it also goes
 * every other way that the coins of that Look can fall. The schedule is played again for this, as checkpoints
 * hold no history. */
static gboolean loop_holds_whatever_coins_show(const GfScenario *scenario)
{
    const GfSchedule *schedule = scenario->schedule;
    g_autoptr(GHashTable) looks = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    g_autoptr(GfSim) sim = gf_world_new(scenario, GF_ENGINE_FAST);
    gf_play_prepare(sim);
    for (guint i = 0; i < schedule->length; i++) {
        if (i >= schedule->loop_from && sim->robots[schedule->steps[i].robot].body.next == GF_EVENT_LOOK)
            note_look(looks, sim, schedule->steps[i]);
        play_step(sim, schedule->steps[i]);
    }
    return !g_hash_table_find(looks, has_way_out, NULL);
}

void gf_written_steps_tick(GfSim *sim)
{
    const GfSchedule *schedule = sim->scenario->schedule;
    GfSimState *state = &sim->state;
    if (state->scheduled == schedule->loop_from)
        state->loop_fingerprint = fingerprint(sim);

    state->time++;
    play_step(sim, schedule->steps[state->scheduled++]);
    if (state->unfinished_count == 0)
        gf_epochs_close(sim);

    if (state->scheduled == schedule->length && schedule->loop_from < schedule->length &&
        gf_world_is_running(sim) && fingerprint(sim) == state->loop_fingerprint && loop_is_fair(sim) &&
        (!sim->tossing_looks || loop_holds_whatever_coins_show(sim->scenario)))
        state->outcome = GF_OUTCOME_LIVELOCK;
}
