/* What is verified is what runs: every run of the engine is a path in the verifier's graph. */
#include "core/engine/world.h"
#include "core/verify/state-space.h"
#include "tests/core/broken.h"
#include "tests/support.h"

enum {
    MOST_TICKS = 400,
};

typedef struct {
    const GfSim *sim;
    GfStateSpace *space;
    GfPacked *state;
    gboolean has_collided;
} Follower;

static GfPacked settled(GfRobot robot)
{
    if (robot.next == GF_EVENT_REST)
        gf_cycle_rest(&robot);
    return gf_robot_pack(robot);
}

/* A Look must be one of those that the verifier lists. Any other event has just one transition. */
static void follow(const GfEvent *event, gpointer data)
{
    Follower *self = data;
    if (event->kind == GF_EVENT_START || event->kind == GF_EVENT_REST)
        return;
    GfPacked in_engine = settled(self->sim->robots[event->robot].body);
    GfExpansion expansion = gf_state_space_expand(self->space, self->state);
    const GfTransition *taken = NULL;
    for (guint i = 0; i < expansion.count; i++) {
        const GfTransition *transition = &expansion.transitions[i];
        /* A departure is reported before it happens, so the arrival shows whether it was right. */
        if (transition->step.robot == event->robot &&
            (event->kind == GF_EVENT_DEPART ? self->state[event->robot] : transition->becomes) == in_engine)
            taken = transition;
    }
    g_assert_false(self->has_collided);
    g_assert_nonnull(taken);
    self->state[event->robot] = taken->becomes;
    self->has_collided = taken->collides;
}

static GfOutcome assert_is_path(const GfScenario *scenario, GfEngine engine)
{
    GfProblem problem = gf_scenario_problem(scenario);
    g_autoptr(GfSim) sim = gf_sim_new(scenario, engine);
    g_autoptr(GfStateSpace) space = gf_state_space_new(scenario->algorithm, &problem, (GfSchedules){0});
    g_autofree GfPacked *state = g_new(GfPacked, problem.robots);
    Follower follower = {sim, space, state};
    gf_state_space_begin(space, scenario->initial, state);
    gf_sim_observe(sim, follow, &follower, TRUE);
    gf_sim_run_until(sim, MOST_TICKS);

    GfOutcome outcome = gf_sim_outcome(sim);
    for (guint robot = 0; robot < problem.robots; robot++)
        g_assert_cmphex(state[robot], ==, settled(sim->robots[robot].body));
    g_assert_cmpint(follower.has_collided, ==, outcome == GF_OUTCOME_COLLISION);
    if (follower.has_collided)
        return outcome;
    GfExpansion last = gf_state_space_expand(space, state);
    g_assert_cmpint(last.count == 0, ==, outcome == GF_OUTCOME_FORMED);
    g_assert_true(last.fault == GF_OUTCOME_DEADLOCK || outcome != GF_OUTCOME_DEADLOCK);
    return outcome;
}

/* Returns a bit for each outcome that occurred. */
static guint assert_runs_are_paths(GfScenario *scenario, GfRandom *random)
{
    guint outcomes = 0;
    for (guint run = 0; run < 2 * GF_POLICY_COUNT; run++) {
        gf_scenario_set_scheduler(scenario, run % GF_POLICY_COUNT, gf_random_next(random));
        g_clear_pointer(&scenario->schedule, gf_schedule_unref);
        if (run >= GF_POLICY_COUNT)
            add_random_schedule(scenario, random);
        outcomes |= 1U << assert_is_path(scenario, gf_random_below(random, 2));
    }
    return outcomes;
}

TEST_EACH_ALGORITHM(paths, every_run_is_a_path_to_the_goal)
{
    GfRandom random = {31};
    for (guint i = 0; i < 12; i++) {
        g_autoptr(GfScenario) scenario = random_scenario(&random, algorithm, 6);
        g_assert_true(assert_runs_are_paths(scenario, &random) >> GF_OUTCOME_FORMED & 1);
    }
}

/* Its step and light depend on all that it sees, and on a coin. */
static void stagger(const GfView *view, GfDecision *decision)
{
    guint hash = (guint)gf_decision_toss(decision, 2);
    for (guint i = 0; i < gf_view_count(view); i++)
        hash = hash * 31 + (guint)gf_point_key(gf_view_position(view, i)) + gf_view_light(view, i);
    gf_decision_set_step(decision, hash % GF_STEP_COUNT);
    gf_decision_set_light(decision, hash / GF_STEP_COUNT % 3);
}

TEST(paths, so_is_every_run_that_fails_under_any_model)
{
    const GfAlgorithm *const broken[] = {&reckless, &quitter, &one_handed, &pacer,
                                         &deserter, &fidget,  &lit_stepper};
    GfRandom random = {32};
    guint outcomes = 0;
    for (gsize i = 0; i < G_N_ELEMENTS(broken); i++) {
        g_autoptr(GfScenario) scenario = scenario_of(broken[i], "##....#", "##.#");
        outcomes |= assert_runs_are_paths(scenario, &random);
    }
    for (guint i = 0; i < 12; i++) {
        GfAlgorithm drunk = {.name = "drunk", .model = {i % 3, i % 4, .has_coins = TRUE}, .decide = stagger};
        g_autoptr(GfScenario) scenario = random_scenario(&random, &drunk, 5);
        outcomes |= assert_runs_are_paths(scenario, &random);
    }
    for (GfOutcome outcome = GF_OUTCOME_RUNNING; outcome <= GF_OUTCOME_RUNAWAY; outcome++)
        g_assert_true(outcomes >> outcome & 1 || outcome == GF_OUTCOME_LIVELOCK);
}
