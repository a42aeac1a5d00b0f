#include "core/engine/sim.h"

#include "core/engine/schedulers/schedulers.h"

#include <glib/gi18n-lib.h>

GfSim *gf_sim_new(const GfScenario *scenario, GfEngine engine)
{
    guint count = gf_pattern_count(scenario->initial);
    g_return_val_if_fail(count > 0, NULL);
    g_return_val_if_fail(
        !gf_scenario_has_target(scenario) || count == gf_pattern_count(gf_scenario_target(scenario)), NULL);
    GfSim *sim = gf_world_new(scenario, engine);
    gf_play_prepare(sim);
    return sim;
}

void gf_sim_observe(GfSim *sim, GfEventFunc observer, gpointer user_data, gboolean with_idle_cycles)
{
    sim->observer = observer;
    sim->observer_data = user_data;
    sim->reports_idle_cycles = with_idle_cycles;
    for (guint robot = 0; robot < sim->count; robot++)
        gf_play_report(sim, robot, GF_EVENT_START);
}

void gf_sim_record_corners(GfSim *sim, GArray *corners)
{
    sim->corners = corners;
    sim->last_steps = g_new0(guint8, sim->count);
}

void gf_sim_record_visits(GfSim *sim, GArray *visits)
{
    if (!sim->visits)
        return;
    g_autoptr(GfPattern) points = gf_pattern_plain(sim->scenario->initial);
    for (guint i = 0; i < gf_pattern_count(points); i++)
        g_array_append_vals(visits, &(GfVisit){0, gf_pattern_points(points)[i], sim->state.visits.laps}, 1);
    sim->visits->log = visits;
}

void gf_sim_fill_sightings_on_points(const GfSim *sim, GfSighting *sightings)
{
    gf_sim_fill_sightings(sim, sightings);
    for (guint robot = 0; robot < sim->count; robot++) {
        const GfSimRobot *self = &sim->robots[robot];
        GfPoint left = gf_point_subtract(self->body.at, gf_step_offset(self->body.step));
        if (self->body.next == GF_EVENT_ARRIVE && gf_occupancy_find(&sim->occupancy, left) == GF_VACANT)
            sightings[robot].at = left;
    }
}

void gf_sim_set_monitor(GfSim *sim, GfMonitor *monitor, guint64 moves_before, guint64 estimated_moves)
{
    sim->monitor = monitor;
    sim->moves_before = moves_before;
    sim->estimated_moves = estimated_moves;
    gf_decider_set_monitor(&sim->decider, monitor);
}

GBytes *gf_sim_hint(const GfSim *sim)
{
    return gf_decider_hint(&sim->decider);
}

void gf_sim_set_hint(GfSim *sim, GBytes *hint)
{
    gf_decider_set_hint(&sim->decider, hint);
}

const GfScenario *gf_sim_scenario(const GfSim *sim)
{
    return sim->scenario;
}

gboolean gf_sim_tick(GfSim *sim)
{
    GfSimState *state = &sim->state;
    if (gf_world_is_running(sim) && gf_monitor_is_cancelled(sim->monitor))
        state->outcome = GF_OUTCOME_CANCELLED;
    if (!gf_world_is_running(sim))
        return FALSE;

    if (gf_world_follows_written_steps(sim))
        gf_written_steps_tick(sim);
    else if (gf_policy_has_rounds(sim->scenario->policy))
        gf_rounds_tick(sim);
    else
        gf_beats_tick(sim);
    state->ticks++;
    gf_monitor_report(sim->monitor, sim->moves_before + state->counters.moves, sim->estimated_moves);
    return TRUE;
}

gboolean gf_sim_plays_rounds_next(const GfSim *sim)
{
    /* The tick after a written schedule may only finish the cycles that were left open. */
    return gf_world_follows_written_steps(sim)
               ? sim->scenario->schedule->steps[sim->state.scheduled].company != GF_ALONE
               : gf_policy_has_rounds(sim->scenario->policy) && sim->state.busy == 0;
}

guint gf_sim_written_steps_done(const GfSim *sim)
{
    return sim->state.scheduled;
}

void gf_sim_run_until(GfSim *sim, guint64 tick)
{
    while (sim->state.ticks < tick && gf_sim_tick(sim))
        continue;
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

guint64 gf_sim_time(const GfSim *sim)
{
    return sim->state.time;
}

guint64 gf_sim_closed_epochs(const GfSim *sim)
{
    return sim->state.closed_epochs;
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

GfLookError *gf_sim_error(const GfSim *sim)
{
    return sim->state.outcome == GF_OUTCOME_ERROR ? sim->error : NULL;
}

const char *gf_sim_violation(const GfSim *sim)
{
    if (sim->state.outcome != GF_OUTCOME_VIOLATED)
        return NULL;
    return sim->violation ? sim->violation : "";
}

char *gf_sim_describe_end(const GfSim *sim)
{
    const GfSimState *state = &sim->state;
    GfGoalKind goal = gf_scenario_goal(sim->scenario);
    if (state->outcome == GF_OUTCOME_COLLISION && state->culprits[0] == state->culprits[1])
        return g_strdup(_("A robot stepped onto a wall."));
    if (state->outcome == GF_OUTCOME_REACHED && goal == GF_GOAL_PATROL && state->period == 0)
        return g_strdup(_("The room has been covered three times over. Only a check of every schedule, as "
                          "“verify” makes, can promise more."));
    if (state->outcome == GF_OUTCOME_VIOLATED)
        return gf_violation_describe(gf_sim_violation(sim));
    return g_strdup(gf_outcome_description(state->outcome, goal));
}

guint64 gf_sim_points_visited(const GfSim *sim)
{
    return sim->state.visits.laps > 0 ? sim->visits->points : sim->state.visits.points;
}

guint64 gf_sim_period(const GfSim *sim)
{
    return sim->state.period;
}

const guint *gf_sim_culprits(const GfSim *sim)
{
    return sim->state.culprits;
}

GfRobotStatus gf_sim_robot(const GfSim *sim, guint robot)
{
    const GfSimRobot *self = &sim->robots[robot];
    GfRobotStatus status = {.light = self->body.light,
                            .moves = self->moves,
                            .next = self->body.next,
                            .own_axes = sim->own_axes[robot]};
    status.intent = self->body.step;
    if (self->body.next == GF_EVENT_ARRIVE) {
        /* Spreading the crossing over all its beats makes the robot glide at a steady speed. */
        int polls = MAX(self->delay, 1);
        status.heading = self->body.step;
        status.progress = (double)(polls - self->wait) / (polls + 1);
    }
    status.at = gf_point_to_grid(gf_point_subtract(self->body.at, gf_step_offset(status.heading)));
    return status;
}

gboolean gf_sim_is_busy(GfSim *sim, guint robot)
{
    const GfSimRobot *self = &sim->robots[robot];
    return gf_world_is_running(sim) && (self->body.next != GF_EVENT_LOOK ||
                                        !gf_decision_is_idle(gf_play_foresee(sim, robot), self->body.light));
}

guint gf_sim_rule(GfSim *sim, guint robot)
{
    if (!sim->rules || sim->robots[robot].body.next != GF_EVENT_LOOK)
        return sim->rules ? sim->rules[robot] : 0;
    /* After a collision the decider no longer knows where the robots are. */
    return sim->state.outcome == GF_OUTCOME_COLLISION ? 0 : gf_play_foresee(sim, robot).rule;
}

GfPattern *gf_sim_positions(const GfSim *sim)
{
    g_autofree GfPoint *points = g_new(GfPoint, sim->count);
    for (guint robot = 0; robot < sim->count; robot++)
        points[robot] = gf_sim_robot(sim, robot).at;
    gboolean has_stacks = sim->decider.problem.model.stacks != GF_STACKS_NONE;
    return (has_stacks ? gf_pattern_new_with_stacks : gf_pattern_new)(points, sim->count);
}
