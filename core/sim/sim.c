#include "core/algorithms/goal.h"
#include "core/sim/cycle.h"
#include "core/sim/epochs.h"

/* Separate streams, so that a change of policy leaves the robots' axes as they are. */
enum {
    STREAM_AXES,
    STREAM_TURN_ORDER,
    STREAM_SCHEDULER,
};

void gf_sim_rebuild_indexes(GfSim *sim)
{
    guint watched = 0;
    gf_occupancy_vacate_all(&sim->occupancy);
    for (guint i = 0; i < sim->count; i++) {
        const GfRobot *robot = &sim->robots[i];
        gf_occupancy_enter(&sim->occupancy, i, robot->at);

        if (robot->is_watched) {
            sim->place_in_watched[i] = watched;
            sim->watched[watched++] = i;
        }
    }
    gf_sim_fill_sightings(sim, sim->sightings);
    if (sim->shared_survey)
        gf_survey_load(sim->shared_survey, sim->sightings);
}

static void allocate(GfSim *sim, GfEngine engine)
{
    const GfScenario *scenario = sim->scenario;
    sim->own_axes = g_new(guint8, sim->count);
    sim->robots = g_new0(GfRobot, sim->count);
    sim->owing = g_new(guint64, gf_sim_bitset_words(sim));
    sim->members = g_new(guint64, gf_sim_bitset_words(sim));
    sim->sightings = g_new(GfSighting, sim->count);
    sim->watched = g_new(guint, sim->count);
    sim->place_in_watched = g_new(guint, sim->count);
    sim->acting = g_new(guint, sim->count);
    gf_occupancy_init(&sim->occupancy, sim->count);
    gf_turn_orders_init(&sim->turn_orders, sim->count, scenario->policy >= GF_POLICY_ASYNC,
                        gf_random_stream(scenario->seed, STREAM_TURN_ORDER).state);
    if (engine == GF_ENGINE_FAST && scenario->algorithm->rules)
        sim->shared_survey = gf_survey_new(scenario->algorithm->rules, scenario->target);
    else
        sim->eyes = gf_eyes_new(scenario->algorithm, scenario->target);
}

GfSim *gf_sim_new(const GfScenario *scenario, GfEngine engine)
{
    guint count = gf_pattern_count(scenario->initial);
    g_return_val_if_fail(count > 0 && count == gf_pattern_count(scenario->target), NULL);

    GfSim *sim = g_new0(GfSim, 1);
    sim->scenario = gf_scenario_copy(scenario);
    sim->count = count;
    sim->limits = gf_runaway_limits(scenario);
    allocate(sim, engine);

    GfRandom axes = gf_random_stream(scenario->seed, STREAM_AXES);
    for (guint i = 0; i < count; i++) {
        sim->own_axes[i] = (guint8)gf_random_below(&axes, GF_SYMMETRY_COUNT);
        sim->robots[i].at = gf_point_to_half_steps(gf_pattern_points(scenario->initial)[i]);
        sim->robots[i].is_watched = TRUE;
    }
    sim->state.random = gf_random_stream(scenario->seed, STREAM_SCHEDULER);
    sim->state.watched_count = count;
    gf_epochs_open(sim);
    gf_sim_rebuild_indexes(sim);
    gf_cycle_prepare(sim);
    return sim;
}

void gf_sim_free(GfSim *sim)
{
    g_clear_pointer(&sim->shared_survey, gf_survey_free);
    g_clear_pointer(&sim->eyes, gf_eyes_free);
    gf_turn_orders_clear(&sim->turn_orders);
    gf_occupancy_clear(&sim->occupancy);
    g_free(sim->last_steps);
    g_free(sim->acting);
    g_free(sim->place_in_watched);
    g_free(sim->watched);
    g_free(sim->sightings);
    g_free(sim->members);
    g_free(sim->owing);
    g_free(sim->robots);
    g_free(sim->own_axes);
    gf_scenario_free(sim->scenario);
    g_free(sim);
}

void gf_sim_observe(GfSim *sim, GfEventFunc observer, gpointer user_data, gboolean with_idle_cycles)
{
    sim->observer = observer;
    sim->observer_data = user_data;
    sim->reports_idle_cycles = with_idle_cycles;
    for (guint robot = 0; robot < sim->count; robot++)
        gf_cycle_report(sim, robot, GF_EVENT_START);
}

void gf_sim_record_corners(GfSim *sim, GArray *corners)
{
    sim->corners = corners;
    sim->last_steps = g_new0(guint8, sim->count);
}

void gf_sim_fill_sightings(const GfSim *sim, GfSighting *sightings)
{
    for (guint i = 0; i < sim->count; i++)
        sightings[i] = (GfSighting){sim->robots[i].at, sim->robots[i].light};
}

/* In both algorithms nearly all moves take robot i out to column i and back to the target. */
guint64 gf_sim_estimate_moves(const GfScenario *scenario)
{
    GfGoal start;
    GfGoal target;
    gf_goal_init(&start, scenario->initial, GF_SHAPE_WIDE);
    gf_goal_init(&target, scenario->target, GF_SHAPE_WIDE);
    guint64 half_steps = 0;
    for (guint rank = 0; rank < start.count; rank++) {
        GfPoint from = start.points[rank].at;
        GfPoint to = target.points[rank].at;
        int column = (int)rank * GF_UNIT;
        half_steps += (guint64)(ABS(from.x - column) + ABS(to.x - column) + MAX(from.y, to.y));
    }
    gf_goal_clear(&start);
    gf_goal_clear(&target);
    return half_steps / GF_UNIT + (guint64)2 * gf_scenario_d_prime(scenario);
}

void gf_sim_set_monitor(GfSim *sim, GfMonitor *monitor)
{
    sim->monitor = monitor;
    sim->estimated_moves = gf_sim_estimate_moves(sim->scenario);
}

gboolean gf_sim_tick(GfSim *sim)
{
    GfSimState *state = &sim->state;
    if (gf_sim_is_running(sim) && gf_monitor_is_cancelled(sim->monitor))
        state->outcome = GF_OUTCOME_CANCELLED;
    if (!gf_sim_is_running(sim))
        return FALSE;

    if (sim->scenario->schedule && state->scheduled < sim->scenario->schedule->length)
        gf_replay_tick(sim);
    else if (gf_policy_has_rounds(sim->scenario->policy))
        gf_rounds_tick(sim);
    else
        gf_turns_tick(sim);
    state->ticks++;
    gf_monitor_report(sim->monitor, state->counters.moves, sim->estimated_moves);
    return TRUE;
}

GfOutcome gf_sim_run(GfSim *sim)
{
    while (gf_sim_tick(sim))
        continue;
    return sim->state.outcome;
}

GfOutcome gf_sim_outcome(const GfSim *sim)
{
    return sim->state.outcome;
}

guint64 gf_sim_ticks(const GfSim *sim)
{
    return sim->state.ticks;
}

const GfCounters *gf_sim_counters(const GfSim *sim)
{
    return &sim->state.counters;
}

guint gf_sim_phase(const GfSim *sim)
{
    return sim->state.phase;
}

guint gf_sim_robot_count(const GfSim *sim)
{
    return sim->count;
}

const guint *gf_sim_culprits(const GfSim *sim)
{
    return sim->state.culprits;
}

GfRobotStatus gf_sim_robot(const GfSim *sim, guint robot)
{
    const GfRobot *self = &sim->robots[robot];
    GfRobotStatus status = {
        .light = self->light, .moves = self->moves, .stage = self->stage, .own_axes = sim->own_axes[robot]};
    status.intent = self->stage == GF_STAGE_LOOK ? GF_STAY : self->step;
    if (self->stage == GF_STAGE_ARRIVE) {
        /* Spreading the crossing over all its beats makes the robot glide at a steady speed. */
        int turns = MAX(self->delay, 1);
        status.heading = self->step;
        status.progress = (double)(turns - self->wait) / (turns + 1);
    }
    status.at = gf_point_to_grid(gf_point_subtract(self->at, gf_step_offset(status.heading)));
    return status;
}

gboolean gf_sim_is_busy(GfSim *sim, guint robot)
{
    const GfRobot *self = &sim->robots[robot];
    return gf_sim_is_running(sim) &&
           (self->stage != GF_STAGE_LOOK ||
            !gf_decision_is_idle(gf_cycle_foresee(sim, robot, sim->own_axes[robot]), self->light));
}

GfPattern *gf_sim_positions(const GfSim *sim)
{
    g_autofree GfPoint *points = g_new(GfPoint, sim->count);
    for (guint robot = 0; robot < sim->count; robot++)
        points[robot] = gf_sim_robot(sim, robot).at;
    return gf_pattern_new(points, sim->count);
}
