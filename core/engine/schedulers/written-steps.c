#include "core/engine/schedulers/schedulers.h"

/* A hash of all that the robots' future depends on. */
static guint64 fingerprint(const GfSim *sim)
{
    GfPoint first = sim->robots[0].body.at;
    gboolean may_drift = gf_problem_lets_loops_drift(&sim->decider.problem);
    GfPoint origin = may_drift ? (GfPoint){first.x & ~1, first.y & ~1} : (GfPoint){0, 0};
    guint64 hash = 0;
    for (guint i = 0; i < sim->count; i++) {
        GfRobot robot = sim->robots[i].body;
        guint64 at = (guint64)gf_point_key(gf_point_subtract(robot.at, origin));
        guint rest = (guint)(robot.step << 24 | robot.next_light << 16 | robot.light << 8 | robot.next);
        hash = gf_random_stream(gf_random_stream(hash, at).state, rest).state;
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

static GfDecision foresee(GfSim *sim, GfScheduleStep step)
{
    return gf_sim_foresee(sim, step.robot, axes_of(sim, step), step.coins);
}

static gboolean looks_next(const GfSim *sim, GfScheduleStep step)
{
    return sim->robots[step.robot].body.next == GF_EVENT_LOOK;
}

/* A robot that comes to a round in the middle of a cycle finishes that one. */
static void play_entry(GfSim *sim, const GfScheduleStep *steps, guint count)
{
    if (steps->company == GF_ALONE && !looks_next(sim, *steps)) {
        gf_play_advance(sim, steps->robot);
        return;
    }
    for (guint i = 0; i < count && gf_world_is_running(sim); i++) {
        sim->acting[i] = steps[i].robot;
        if (looks_next(sim, steps[i]))
            gf_play_look(sim, steps[i].robot, foresee(sim, steps[i]));
    }
    if (steps->company != GF_ALONE)
        gf_play_together(sim, count);
    else if (sim->robots[steps->robot].body.next == GF_EVENT_REST)
        gf_play_rest(sim, steps->robot);
}

static guint size_of_next_entry(const GfSim *sim)
{
    const GfSchedule *schedule = sim->scenario->schedule;
    return gf_steps_in_entry(schedule->steps + sim->state.scheduled, schedule->length - sim->state.scheduled);
}

/* The Looks of one entry in one state. */
typedef struct {
    guint64 key;
    double outcomes_not_taken;
} Pick;

/* `picks` has each Pick, and with no outcomes each way that one has gone. */
static void note_pick(GHashTable *picks, GfSim *sim, const GfScheduleStep *steps, guint count)
{
    Pick pick = {fingerprint(sim), 1};
    Pick taken = {~pick.key, 0};
    for (guint i = 0; i < count; i++) {
        GfSymmetry axes = axes_of(sim, steps[i]);
        if (!looks_next(sim, steps[i]))
            continue;
        guint outcomes = gf_play_list_actions(sim, steps[i].robot, axes, &(GfActions){0});
        GfDecision decision = foresee(sim, steps[i]);
        guint64 look = (guint64)steps[i].robot * GF_SYMMETRY_COUNT + axes;
        pick = (Pick){gf_random_stream(pick.key, look).state, pick.outcomes_not_taken * outcomes};
        taken.key = gf_random_stream(taken.key,
                                     (look * GF_LIGHT_LIMIT + decision.light) * GF_STEP_COUNT + decision.step)
                        .state;
    }
    if (!g_hash_table_contains(picks, &pick))
        g_hash_table_add(picks, g_memdup2(&pick, sizeof pick));
    if (!g_hash_table_contains(picks, &taken)) {
        g_hash_table_add(picks, g_memdup2(&taken, sizeof taken));
        ((Pick *)g_hash_table_lookup(picks, &pick))->outcomes_not_taken--;
    }
}

static gboolean has_way_out(gpointer pick, gpointer same_pick, gpointer unused)
{
    return ((Pick *)pick)->outcomes_not_taken > 0;
}

/* A scheduler cannot choose coins. So a loop shows a livelock only if, for each entry in it, it also goes
 * every other way that the coins of that entry can fall. The schedule is played again for this, as
 * checkpoints hold no history. */
static gboolean loop_holds_whatever_coins_show(const GfScenario *scenario)
{
    const GfSchedule *schedule = scenario->schedule;
    g_autoptr(GHashTable) picks = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    g_autoptr(GfSim) sim = gf_world_new(scenario, GF_ENGINE_FAST);
    gf_play_prepare(sim);
    while (gf_world_follows_written_steps(sim)) {
        const GfScheduleStep *steps = schedule->steps + sim->state.scheduled;
        guint count = size_of_next_entry(sim);
        if (sim->state.scheduled >= schedule->loop_from)
            note_pick(picks, sim, steps, count);
        play_entry(sim, steps, count);
        sim->state.scheduled += count;
    }
    return !g_hash_table_find(picks, has_way_out, NULL);
}

static gboolean has_looped(const GfSim *sim)
{
    const GfSchedule *schedule = sim->scenario->schedule;
    return schedule->loop_from < schedule->length && gf_world_is_running(sim) &&
           fingerprint(sim) == sim->state.loop_fingerprint && loop_is_fair(sim) &&
           (!sim->tossing_looks || loop_holds_whatever_coins_show(sim->scenario));
}

void gf_written_steps_tick(GfSim *sim)
{
    const GfSchedule *schedule = sim->scenario->schedule;
    GfSimState *state = &sim->state;
    if (state->scheduled == schedule->loop_from) {
        state->loop_fingerprint = fingerprint(sim);
        state->loop_time = state->time;
        state->loop_changes = gf_world_changes(sim);
    }

    guint count = size_of_next_entry(sim);
    state->time++;
    play_entry(sim, schedule->steps + state->scheduled, count);
    if (state->unfinished_count == 0)
        gf_epochs_close(sim);
    state->scheduled += count;
    if (state->scheduled == schedule->length)
        gf_ending_after_written_steps(sim, has_looped(sim));
}
