#include "core/verify/state-space.h"

#include "core/decide/choices.h"
#include "core/decide/judge.h"
#include "core/geometry/pattern.h"
#include "core/model/coverage.h"
#include "core/verify/look-ahead.h"
#include "core/verify/rounds.h"

G_STATIC_ASSERT(GF_ANY_AXES == GF_SEEDED_AXES);

struct GfStateSpace {
    const GfAlgorithm *algorithm;
    GfProblem problem;
    GfSchedules schedules;
    GfChoices *choices;
    GfJudge *judge;
    GfRounds *rounds; /* NULL under ASYNC */
    GfSighting *sightings;
    gboolean is_loaded; /* the choices have them, and they have been judged */
    gboolean is_violated;
    GfTransitions events;    /* the next of each robot */
    GfLookAhead *look_ahead; /* optional */
};

GfStateSpace *gf_state_space_new(const GfAlgorithm *algorithm, const GfProblem *problem,
                                 GfSchedules schedules)
{
    GfStateSpace space = {
        algorithm,
        *problem,
        schedules,
        gf_choices_new(algorithm, problem),
        gf_judge_new(algorithm, problem),
        schedules.scheduler == GF_SCHEDULER_ASYNC ? NULL : gf_rounds_new(problem, schedules.scheduler),
        g_new0(GfSighting, problem->robots)};
    return g_memdup2(&space, sizeof space);
}

void gf_state_space_free(GfStateSpace *space)
{
    g_clear_pointer(&space->look_ahead, gf_look_ahead_free);
    g_free(space->events.items);
    g_free(space->sightings);
    g_clear_pointer(&space->rounds, gf_rounds_free);
    gf_judge_free(space->judge);
    gf_choices_free(space->choices);
    g_free(space);
}

void gf_state_space_equip(GfStateSpace *space, guint threads, GfMonitor *monitor)
{
    gf_choices_set_monitor(space->choices, monitor);
    space->look_ahead =
        gf_look_ahead_new(space->algorithm, &space->problem, space->choices, threads, monitor);
}

GfLookError *gf_state_space_error(const GfStateSpace *space)
{
    return gf_judge_error(space->judge) ? gf_judge_error(space->judge) : gf_choices_error(space->choices);
}

const GfProblem *gf_state_space_problem(const GfStateSpace *space)
{
    return &space->problem;
}

/* A patrol is judged by its loops, so its states need no memory. */
guint gf_state_words(const GfProblem *problem)
{
    return problem->robots + (problem->aim.kind == GF_GOAL_EXPLORE ? gf_coverage_words(problem) : 0);
}

static inline void note_visit(const GfStateSpace *space, GfPacked *state, GfPacked robot)
{
    if (space->problem.aim.kind == GF_GOAL_EXPLORE && !gf_point_is_on_edge(gf_packed_position(robot)))
        gf_coverage_add(&space->problem, state + space->problem.robots, gf_packed_position(robot));
}

void gf_state_space_begin(const GfStateSpace *space, const GfPattern *start, GfPacked *state)
{
    if (space->problem.aim.kind == GF_GOAL_EXPLORE)
        gf_coverage_begin(&space->problem, state + space->problem.robots);
    for (guint i = 0; i < space->problem.robots; i++) {
        int light = gf_algorithm_find_light(space->algorithm, gf_pattern_light(start, i));
        state[i] =
            gf_robot_pack((GfRobot){gf_point_to_half_steps(gf_pattern_points(start)[i]), (guint8)light});
        note_visit(space, state, state[i]);
    }
}

gboolean gf_state_space_take(const GfStateSpace *space, const GfTransition *transition, GfPacked *state)
{
    gboolean has_changed = FALSE;
    for (const GfTransition *part = transition; part < transition + transition->size; part++) {
        has_changed |= state[part->step.robot] != part->becomes;
        state[part->step.robot] = part->becomes;
        note_visit(space, state, part->becomes);
    }
    return has_changed;
}

static gboolean is_taken(const GfStateSpace *space, GfPoint at)
{
    for (guint i = 0; i < space->problem.robots; i++)
        if (gf_point_equal(space->sightings[i].at, at))
            return TRUE;
    return FALSE;
}

static inline GfTransition advance(const GfStateSpace *space, guint index, GfPacked packed)
{
    GfRobot robot = gf_robot_unpack(packed);
    GfTransition transition = {{index, GF_SEEDED_AXES}, .size = 1};
    if (robot.next == GF_EVENT_LIGHT) {
        gf_cycle_light(&robot);
    } else {
        gf_cycle_half_step(&robot);
        if (space->problem.model.has_instant_moves)
            gf_cycle_half_step(&robot);
        transition.collides = gf_problem_collides(&space->problem, robot.at, is_taken(space, robot.at));
        transition.moves = robot.next == GF_EVENT_REST;
    }
    transition.becomes = gf_robot_settle(robot, gf_packed_hold(packed));
    return transition;
}

/* Returns whether the scheduler can keep the robot idle with one of these choices. */
static inline gboolean add_choices(GfStateSpace *space, guint index, GfPacked packed, const GfChoice *choices,
                                   guint count)
{
    gboolean may_idle = FALSE;
    for (guint i = 0; i < count; i++) {
        GfRobot robot = gf_robot_unpack(packed);
        gf_cycle_look(&robot, choices[i].step, choices[i].light);
        gboolean is_surely_idle = robot.next == GF_EVENT_REST && choices[i].tosses.count == 0;
        guint hold =
            space->schedules.has_fixed_axes && choices[i].axes != GF_ANY_AXES ? choices[i].axes + 1 : 0;
        space->events.items[space->events.count++] =
            (GfTransition){{index, choices[i].axes, choices[i].tosses},
                           gf_robot_settle(robot, hold),
                           1,
                           .is_other_outcome = i > 0 && choices[i - 1].axes == choices[i].axes,
                           .is_surely_idle = is_surely_idle};
        may_idle |= is_surely_idle;
    }
    return may_idle;
}

/* Axes that lead to the same now may not later, so each of them counts. */
G_GNUC_NO_INLINE static guint list_for_fixed_axes(GfStateSpace *space, guint index, guint hold,
                                                  GfChoice *choices)
{
    if (hold > 0)
        return gf_choices_list_for_axes(space->choices, index, hold - 1, choices);
    guint count = gf_choices_list(space->choices, index, choices);
    if (choices[0].axes == GF_ANY_AXES)
        return count;
    count = 0;
    for (GfSymmetries left = gf_model_orientations(space->problem.model); left; left = gf_frames_rest(left))
        count += gf_choices_list_for_axes(space->choices, index, gf_frames_first(left), choices + count);
    return count;
}

static inline gboolean add_looks(GfStateSpace *space, guint index, GfPacked packed)
{
    GfChoice choices[GF_MOST_CHOICES];
    guint count = G_UNLIKELY(space->schedules.has_fixed_axes)
                      ? list_for_fixed_axes(space, index, gf_packed_hold(packed), choices)
                      : gf_choices_list(space->choices, index, choices);
    return add_choices(space, index, packed, choices, count);
}

/* A Look changes nothing that can be seen, so the state that follows one is often loaded already. */
static inline void load(GfStateSpace *space, const GfPacked *state)
{
    for (guint i = 0; i < space->problem.robots; i++) {
        GfSighting sighting = gf_robot_sighting(gf_robot_unpack(state[i]));
        space->is_loaded &= memcmp(&sighting, &space->sightings[i], sizeof sighting) == 0;
        space->sightings[i] = sighting;
    }
    if (space->is_loaded)
        return;
    space->is_loaded = TRUE;
    space->is_violated = gf_judge_is_violated(space->judge, space->sightings);
    gf_choices_load(space->choices, space->sightings);
}

/* For a state in which the scheduler can keep every robot idle. A pattern is formed only if none would act
 * with any axes. At any other goal, the robots may stop or go on, as the scheduler likes. */
G_GNUC_NO_INLINE static GfOutcome judge_rest(GfStateSpace *space, const GfPacked *state)
{
    GfGoalKind goal = space->problem.aim.kind;
    if (!gf_judge_is_goal_met(space->judge, space->sightings, state + space->problem.robots))
        return GF_OUTCOME_DEADLOCK;
    if (gf_choices_are_only_to_rest(space->choices, NULL))
        return gf_outcome_of_success(goal);
    return goal == GF_GOAL_FORM ? GF_OUTCOME_DEADLOCK : GF_OUTCOME_RUNNING;
}

GfExpansion gf_state_space_expand(GfStateSpace *space, const GfPacked *state)
{
    load(space, state);
    if (G_UNLIKELY(space->is_violated))
        return (GfExpansion){.fault = GF_OUTCOME_VIOLATED};

    if (space->look_ahead)
        gf_look_ahead_begin(space->look_ahead, state, space->sightings);
    guint may_idle = 0;
    space->events.count = 0;
    for (guint i = 0; i < space->problem.robots; i++) {
        gf_transitions_reserve(&space->events, GF_MOST_CHOICES);
        if (gf_packed_next(state[i]) == GF_EVENT_LOOK)
            may_idle += (guint)add_looks(space, i, state[i]);
        else
            space->events.items[space->events.count++] = advance(space, i, state[i]);
    }
    GfOutcome at_rest = may_idle == space->problem.robots ? judge_rest(space, state) : GF_OUTCOME_RUNNING;
    if (gf_outcome_is_success(at_rest))
        return (GfExpansion){0};
    const GfTransitions *list =
        space->rounds ? gf_rounds_list(space->rounds, state, &space->events) : &space->events;
    if (!list)
        return (GfExpansion){.fault = at_rest == GF_OUTCOME_DEADLOCK ? at_rest : GF_OUTCOME_INCOMPLETE};
    return (GfExpansion){list->count, list->items, at_rest};
}

void gf_state_space_append_idle_looks(const GfStateSpace *space, GArray *steps)
{
    const GfTransitions *looks = &space->events;
    gboolean do_axes_matter = FALSE;
    for (guint i = 0; i < looks->count; i++)
        do_axes_matter |= looks->items[i].step.axes != GF_SEEDED_AXES;
    for (guint i = 0, robot = 0; do_axes_matter && i < looks->count; i++) {
        GfScheduleStep step = looks->items[i].step;
        if (step.robot != robot || !looks->items[i].is_surely_idle)
            continue;
        if (space->rounds)
            step.company = robot == 0 ? GF_OPENS_ROUND : GF_JOINS_ROUND;
        g_array_append_val(steps, step);
        robot++;
    }
}

char *gf_state_space_explain_violation(GfStateSpace *space)
{
    return gf_judge_explain_violation(space->judge, space->sightings);
}
