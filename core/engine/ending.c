#include "core/engine/ending.h"

#include "core/model/coverage.h"

enum {
    /* A patrol that need never repeat itself passes after this many laps. */
    LAPS = 3,
};

static const GfProblem *problem_of(const GfSim *sim)
{
    return &sim->decider.problem;
}

static const GfSighting *world_of(GfSim *sim)
{
    gf_sim_fill_sightings(sim, sim->sightings);
    return sim->sightings;
}

static void end(GfSim *sim, GfOutcome outcome)
{
    gf_world_end(sim, outcome, 0, 0);
}

void gf_ending_by_error(GfSim *sim, GfLookError *error)
{
    if (!error || !gf_world_is_running(sim))
        return;
    g_clear_pointer(&sim->error, gf_look_error_unref);
    sim->error = gf_look_error_ref(error);
    end(sim, GF_OUTCOME_ERROR);
}

/* ---- Goals at which the robots come to rest ---- */

static gboolean is_goal_met(GfSim *sim)
{
    gboolean is_met = gf_judge_is_goal_met(sim->judge, world_of(sim), sim->visits ? sim->visits->lap : NULL);
    gf_ending_by_error(sim, gf_judge_error(sim->judge));
    return is_met;
}

/* A pattern is formed only if no robot would act with any axes. For other goals its own count, except while a
 * written schedule may still give it others. */
static gboolean would_none_act(GfSim *sim)
{
    gboolean tries_all_axes =
        problem_of(sim)->aim.kind == GF_GOAL_FORM || gf_world_follows_written_steps(sim);
    if (!sim->choices)
        sim->choices = gf_choices_new(sim->scenario->algorithm, problem_of(sim));
    gf_choices_load(sim->choices, world_of(sim));
    gboolean would_none = gf_choices_are_only_to_rest(sim->choices, tries_all_axes ? NULL : sim->own_axes);
    gf_ending_by_error(sim, gf_choices_error(sim->choices));
    return would_none;
}

void gf_ending_at_rest(GfSim *sim)
{
    GfGoalKind goal = problem_of(sim)->aim.kind;
    if (!gf_problem_may_be_met(problem_of(sim), sim->state.tally) || !gf_world_is_running(sim) ||
        goal == GF_GOAL_PATROL ||
        (goal == GF_GOAL_EXPLORE && sim->state.visits.points != sim->visits->points))
        return;
    /* A goal function may take for granted that the robots have finished. */
    if (goal == GF_GOAL_FUNCTION ? would_none_act(sim) && is_goal_met(sim)
                                 : is_goal_met(sim) && would_none_act(sim))
        end(sim, gf_outcome_of_success(goal));
}

void gf_ending_check_always(GfSim *sim)
{
    if (!problem_of(sim)->aim.always || !gf_world_is_running(sim))
        return;
    if (gf_judge_is_violated(sim->judge, world_of(sim))) {
        g_free(sim->violation);
        sim->violation = gf_judge_explain_violation(sim->judge, sim->sightings);
        end(sim, GF_OUTCOME_VIOLATED);
    }
    gf_ending_by_error(sim, gf_judge_error(sim->judge));
}

/* ---- Patrols ---- */

static gboolean ends_by_repeating(const GfSim *sim)
{
    return sim->visits->arrivals && sim->scenario->policy == GF_POLICY_FSYNC &&
           !problem_of(sim)->model.has_coins;
}

static void add_standing_robots(GfSim *sim, guint64 tick)
{
    for (guint robot = 0; robot < sim->count; robot++)
        if (!gf_point_is_on_edge(sim->robots[robot].body.at))
            gf_visits_add(sim->visits, &sim->state.visits, sim->robots[robot].body.at, tick);
}

/* A point counts for a new lap when a robot comes to it again, or if one stands there still as that lap ends.
 */
static gboolean is_lap_whole(const GfSim *sim)
{
    guint missing = sim->visits->points - sim->state.visits.points;
    if (!sim->visits->arrivals || missing > sim->count)
        return FALSE;
    for (guint robot = 0; robot < sim->count; robot++) {
        GfPoint at = sim->robots[robot].body.at;
        missing -= !gf_point_is_on_edge(at) && gf_occupancy_find(&sim->occupancy, at) == robot &&
                   !gf_coverage_has(problem_of(sim), sim->visits->lap, at);
    }
    return missing == 0;
}

/* Robots that fill the room make any number of laps at once. */
static void turn_laps(GfSim *sim, guint64 tick)
{
    for (guint lap = 0; lap < LAPS && is_lap_whole(sim); lap++) {
        add_standing_robots(sim, tick);
        gf_visits_begin_lap(sim->visits, &sim->state.visits);
    }
}

void gf_ending_at_arrival(GfSim *sim, guint robot)
{
    if (!gf_world_is_running(sim))
        return;
    gf_visits_add(sim->visits, &sim->state.visits, sim->robots[robot].body.at, sim->state.ticks + 1);
    gf_visits_note_arrival(sim->visits, sim->robots[robot].body.at, sim->state.time);
    turn_laps(sim, sim->state.ticks + 1);
}

/* The laps count only after a written schedule, as that may lead to a failure however many it has. */
void gf_ending_after_visits(GfSim *sim)
{
    if (sim->state.visits.laps >= sim->state.laps_to_cover && !ends_by_repeating(sim))
        end(sim, GF_OUTCOME_REACHED);
}

void gf_ending_between_rounds(GfSim *sim, gboolean has_changed)
{
    if (!ends_by_repeating(sim) || !gf_world_is_running(sim) || sim->state.time < sim->visits->next_picture)
        return;
    guint64 first_seen = gf_visits_find_picture(sim->visits, world_of(sim), sim->state.time);
    sim->state.period = sim->state.time - first_seen;
    if (sim->state.period == 0)
        return;
    if (gf_visits_cover_room_since(sim->visits, sim->sightings, first_seen))
        end(sim, GF_OUTCOME_REACHED);
    end(sim, has_changed ? GF_OUTCOME_LIVELOCK : GF_OUTCOME_DEADLOCK);
}

/* ---- The start, written loops and epochs ---- */

static void end_at_epoch_limit(GfSim *sim)
{
    if (sim->state.closed_epochs >= sim->limits.epochs)
        end(sim, GF_OUTCOME_UNFINISHED);
}

void gf_ending_at_start(GfSim *sim)
{
    sim->state.laps_to_cover = gf_world_follows_written_steps(sim) ? G_MAXUINT : LAPS;
    gf_ending_check_always(sim);
    if (sim->visits) {
        add_standing_robots(sim, 0);
        turn_laps(sim, 0);
        gf_ending_after_visits(sim);
    }
    gf_ending_at_rest(sim);
    end_at_epoch_limit(sim);
}

void gf_ending_after_written_steps(GfSim *sim, gboolean has_looped)
{
    GfSimState *state = &sim->state;
    state->laps_to_cover = state->visits.laps + LAPS;
    GfGoalKind goal = problem_of(sim)->aim.kind;
    /* A loop in which nothing changes may be at the goal, and otherwise ends as a deadlock. */
    gboolean is_lively = has_looped && (goal == GF_GOAL_FORM || gf_world_changes(sim) > state->loop_changes);
    if (is_lively &&
        (goal != GF_GOAL_PATROL || !gf_visits_cover_room_since(sim->visits, world_of(sim), state->loop_time)))
        end(sim, GF_OUTCOME_LIVELOCK);
    if (state->busy == 0 && goal != GF_GOAL_FORM)
        gf_ending_at_rest(sim);
}

/* Every robot has seen this very configuration and done nothing, unless its decision was cut short. */
static void end_after_quiet_epoch(GfSim *sim)
{
    GfGoalKind goal = problem_of(sim)->aim.kind;
    if (gf_monitor_is_cancelled(sim->monitor))
        end(sim, GF_OUTCOME_CANCELLED);
    else if (goal == GF_GOAL_FORM || !is_goal_met(sim))
        end(sim, GF_OUTCOME_DEADLOCK);
    else if (goal == GF_GOAL_PATROL && !gf_world_follows_written_steps(sim))
        end(sim, GF_OUTCOME_REACHED);
    gf_ending_at_rest(sim);
}

void gf_epochs_close(GfSim *sim)
{
    GfSimState *state = &sim->state;
    if (MAX(state->counters.epochs, state->last_epoch_with_a_chance) <= state->closed_epochs &&
        state->busy == 0 && gf_world_is_running(sim))
        end_after_quiet_epoch(sim);
    state->closed_epochs++;
    end_at_epoch_limit(sim);
    gf_epochs_open(sim);
}
