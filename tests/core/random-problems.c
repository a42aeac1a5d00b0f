/* Random algorithms with random models and goals, in tiny rooms: the verifier against a plain search, its
 * verdicts against runs, and the two engines against each other. */
#include "core/scenario/refusal.h"
#include "core/verify/verify.h"
#include "tests/core/plain-search.h"
#include "tests/support.h"

enum {
    LIGHTS = 3,
};

/* Wholly random rules nearly always fail at once, so most have some good habits. */
typedef struct {
    guint64 seed;
    guint laziness; /* in 8 */
    gboolean avoids_walls;
    gboolean avoids_robots;
    gboolean tires; /* each step takes it to a higher light, and at the last it stops */
} Habits;

static GfRandom dice_of(const PlainView *view, guint64 seed)
{
    const int *numbers = (const int *)view;
    for (gsize i = 0; i < sizeof *view / sizeof(int); i++)
        seed = seed * 1000003 + (guint)numbers[i];
    return gf_random_stream(seed, 0);
}

static gboolean is_blocked(const PlainView *view, GfStep step, const Habits *habits)
{
    GfPoint next = gf_point_to_half_steps(gf_step_offset(step));
    gboolean blocked = habits->avoids_walls && gf_points_contain(view->walls, (guint)view->wall_count, next);
    for (int i = 0; i < view->count && habits->avoids_robots; i++)
        blocked |= ABS(view->robots[i].x - next.x) + ABS(view->robots[i].y - next.y) < GF_UNIT;
    return blocked;
}

static PlainAction decide_plainly(const PlainView *view, gboolean coin, gconstpointer data)
{
    const Habits *habits = data;
    GfRandom dice = dice_of(view, habits->seed + (guint)coin);
    PlainAction action = {GF_STAY, view->robots[view->self].light};
    if (gf_random_below(&dice, 8) < habits->laziness || (habits->tires && action.light == LIGHTS - 1))
        return action;
    for (int tries = 0; tries < 8 && action.step == GF_STAY; tries++) {
        GfStep step = 1 + gf_random_below(&dice, 4);
        action.step = is_blocked(view, step, habits) ? GF_STAY : step;
    }
    if (habits->tires)
        action.light++;
    else if (gf_random_below(&dice, 3) == 0)
        action.light = (int)gf_random_below(&dice, LIGHTS);
    return action;
}

static gboolean is_goal_plainly(const PlainView *world, gconstpointer habits)
{
    GfRandom dice = dice_of(world, ((const Habits *)habits)->seed + 2);
    return gf_random_below(&dice, 12) > 0;
}

static gboolean holds_plainly(const PlainView *world, gconstpointer habits)
{
    GfRandom dice = dice_of(world, ((const Habits *)habits)->seed + 3);
    return gf_random_below(&dice, 25) > 0;
}

static PlainView copy_of(const GfView *view)
{
    guint walls = 0;
    const GfPoint *points = gf_view_walls(view, &walls);
    PlainView plain = {(int)gf_view_count(view), (int)gf_view_self(view), (int)walls};
    for (guint i = 0; i < gf_view_count(view); i++) {
        plain.robots[i].x = gf_view_position(view, i).x;
        plain.robots[i].y = gf_view_positions(view)[i].y;
        plain.robots[i].light = (int)gf_view_light(view, i);
        plain.robots[i].many = gf_view_is_many(view, i);
    }
    for (guint i = 0; i < walls; i++)
        plain.walls[i] = points[i];
    return plain;
}

static void take(GfDecision *decision, const GfView *view, gboolean coin)
{
    PlainView plain = copy_of(view);
    PlainAction action = decide_plainly(&plain, coin, gf_view_user_data(view));
    gf_decision_set_step(decision, action.step);
    gf_decision_set_light(decision, (GfLight)action.light);
}

static void decide(const GfView *view, GfDecision *decision)
{
    take(decision, view, FALSE);
}

static void decide_by_coin(const GfView *view, GfDecision *decision)
{
    take(decision, view, gf_decision_toss(decision, 2));
}

static gboolean is_goal(const GfView *world, GfDecision *ruling)
{
    PlainView plain = copy_of(world);
    return is_goal_plainly(&plain, gf_view_user_data(world));
}

static gboolean holds(const GfView *world, GfDecision *ruling)
{
    PlainView plain = copy_of(world);
    return holds_plainly(&plain, gf_view_user_data(world));
}

static gboolean one_in(GfRandom *random, guint n)
{
    return gf_random_below(random, n) == 0;
}

static GfAlgorithm *random_algorithm(GfRandom *random, GfGoalKind goal)
{
    Habits habits = {gf_random_next(random)};
    habits.laziness = goal == GF_GOAL_PATROL ? gf_random_below(random, 2) : gf_random_below(random, 8);
    habits.avoids_walls = !one_in(random, 8);
    habits.avoids_robots = one_in(random, 2);
    habits.tires = goal != GF_GOAL_PATROL && one_in(random, 2);
    gboolean has_coins = one_in(random, 3);
    GfAlgorithm *algorithm = gf_algorithm_new("random", has_coins ? decide_by_coin : decide, NULL);
    gf_algorithm_set_user_data(algorithm, g_memdup2(&habits, sizeof habits), g_free);
    gf_algorithm_set_has_coins(algorithm, has_coins);
    gf_algorithm_set_axes(algorithm, gf_random_below(random, 3));
    gf_algorithm_set_visibility(algorithm, gf_random_below(random, 3));
    gf_algorithm_set_stacks(algorithm, gf_random_below(random, 4));
    gf_algorithm_set_swaps(algorithm, one_in(random, 2));
    gf_algorithm_set_instant_moves(algorithm, one_in(random, 2));
    gf_algorithm_set_opaque(algorithm, one_in(random, 2));
    gf_algorithm_set_scheduler(algorithm, gf_random_below(random, 3));
    gf_algorithm_set_always(algorithm, one_in(random, 4) ? holds : NULL);
    if (goal == GF_GOAL_FUNCTION)
        gf_algorithm_set_goal_function(algorithm, is_goal);
    else
        gf_algorithm_set_goal(algorithm, goal);
    algorithm->is_slow = one_in(random, 2);
    return algorithm;
}

static GfPattern *random_points(GfRandom *random, guint count, GfPoint room)
{
    GfPoint points[PLAIN_MOST_ROBOTS];
    for (guint i = 0; i < count; i++) {
        points[i].x = (int)gf_random_below(random, (guint)room.x);
        points[i].y = (int)gf_random_below(random, (guint)room.y);
    }
    return gf_pattern_new_with_stacks(points, count);
}

static GfScenario *random_instance(GfRandom *random, const GfAlgorithm *algorithm)
{
    static const GfPoint rooms[] = {{2, 1}, {3, 1}, {4, 1}, {2, 2}, {3, 2}, {3, 3}};
    for (;;) {
        GfPoint room = rooms[gf_random_below(random, G_N_ELEMENTS(rooms))];
        guint robots = 1 + gf_random_below(random, PLAIN_MOST_ROBOTS);
        g_autoptr(GfPattern) start = random_points(random, robots, room);
        g_autoptr(GfPattern) target = random_points(random, robots, room);
        g_autoptr(GfPattern) walls = random_points(random, (guint)one_in(random, 4), room);
        g_autoptr(GfScenario) scenario = gf_scenario_new_for(algorithm, start, target);
        const char *lights[PLAIN_MOST_ROBOTS] = {0};
        lights[gf_random_below(random, robots)] = one_in(random, 3) ? "head" : NULL;
        gf_scenario_set_first_lights(scenario, lights);
        gf_scenario_set_room(scenario, (guint)room.x, (guint)room.y, NULL);
        gf_scenario_set_walls(scenario, walls);
        if (gf_scenario_check(scenario, NULL))
            return g_steal_pointer(&scenario);
    }
}

static gboolean is_schedule_of(GfPolicy policy, GfSchedules schedules, const GfAlgorithm *algorithm)
{
    /* A round in which two robots share an edge is no order of instant steps. */
    if (schedules.scheduler == GF_SCHEDULER_ASYNC)
        return !gf_policy_has_rounds(policy) || !algorithm->model.has_instant_moves;
    return policy < gf_verify_sampled_policies(schedules.scheduler);
}

static void assert_runs_succeed(GfScenario *scenario, const GfVerdict *verdict)
{
    const GfAlgorithm *algorithm = scenario->algorithm;
    for (guint run = 0; run < 3 * GF_POLICY_COUNT; run++) {
        gf_scenario_set_scheduler(scenario, run % GF_POLICY_COUNT, run);
        /* A picture can repeat with robots of other axes in its places, and then go on differently. */
        gboolean is_blind_to_axes = verdict->schedules.has_fixed_axes &&
                                    scenario->policy == GF_POLICY_FSYNC &&
                                    algorithm->aim.kind == GF_GOAL_PATROL;
        if (!is_schedule_of(scenario->policy, verdict->schedules, algorithm) || is_blind_to_axes)
            continue;
        g_autoptr(GfSim) sim = gf_sim_begin(scenario, NULL);
        g_assert_cmpstr(gf_outcome_name(gf_sim_run(sim)), ==, gf_outcome_name(verdict->outcome));
        g_assert_cmpuint(gf_sim_moves(sim), <=, verdict->worst_moves);
    }
}

static void check_goal(GfGoalKind goal)
{
    GfRandom random = {22 + goal};
    guint seen[GF_SCHEDULER_FSYNC + 1] = {0};
    guint passes_with_moves = 0;
    for (guint i = 0; i < (g_test_thorough() ? 5000 : 300); i++) {
        g_autoptr(GfAlgorithm) algorithm = random_algorithm(&random, goal);
        g_autoptr(GfScenario) scenario = random_instance(&random, algorithm);
        GfSchedules schedules = {algorithm->scheduler, one_in(&random, 3)};
        PlainRules rules = {decide_plainly, is_goal_plainly, algorithm->aim.always ? holds_plainly : NULL,
                            algorithm->user_data};
        PlainFinding plain = plain_search(scenario, rules, schedules);
        if (plain.is_too_large)
            continue;
        g_test_message("case %u", i);
        g_auto(GfVerdict) verdict = gf_verify_scenario(scenario, (GfVerifyOptions){.schedules = schedules});
        seen[schedules.scheduler] |= 1U << verdict.outcome;
        if (plain.failures) {
            g_assert_true(plain.failures >> verdict.outcome & 1);
            assert_replays(&verdict);
            continue;
        }
        g_assert_cmpuint(verdict.outcome, ==, gf_outcome_of_success(goal));
        g_assert_cmpuint(verdict.worst_moves, ==, plain.worst_moves);
        assert_runs_succeed(scenario, &verdict);
        passes_with_moves += verdict.worst_moves > 0;
    }
    guint all = 1U << gf_outcome_of_success(goal) | 1U << GF_OUTCOME_COLLISION | 1U << GF_OUTCOME_DEADLOCK |
                1U << GF_OUTCOME_LIVELOCK | 1U << GF_OUTCOME_VIOLATED;
    for (GfScheduler scheduler = 0; scheduler <= GF_SCHEDULER_FSYNC; scheduler++)
        g_assert_cmphex(seen[scheduler], ==, all);
    g_assert_cmpuint(passes_with_moves, >=, 5);
}

TEST(random_problems, forming_between_walls_is_verified_as_a_plain_search_has_it)
{
    check_goal(GF_GOAL_FORM);
}

TEST(random_problems, so_is_gathering)
{
    check_goal(GF_GOAL_GATHER);
}

TEST(random_problems, so_is_exploring)
{
    check_goal(GF_GOAL_EXPLORE);
}

TEST(random_problems, so_is_patrolling)
{
    check_goal(GF_GOAL_PATROL);
}

TEST(random_problems, so_is_a_goal_function)
{
    check_goal(GF_GOAL_FUNCTION);
}

/* Here states that differ by a shift are one, and robots may drift. */
TEST(random_problems, on_the_open_grid_each_verdict_on_gathering_agrees_with_runs)
{
    GfRandom random = {24};
    guint seen = 0;
    for (guint i = 0; i < 600; i++) {
        g_autoptr(GfAlgorithm) algorithm = random_algorithm(&random, GF_GOAL_GATHER);
        g_autoptr(GfScenario) scenario = random_instance(&random, algorithm);
        gf_scenario_set_room(scenario, 0, 0, NULL);
        gf_scenario_set_walls(scenario, NULL);
        g_auto(GfVerdict) verdict = gf_verify_scenario(scenario, (GfVerifyOptions){900});
        seen |= 1U << verdict.outcome;
        if (verdict.counterexample)
            assert_replays(&verdict);
        else if (verdict.outcome != GF_OUTCOME_INCOMPLETE)
            assert_runs_succeed(scenario, &verdict);
    }
    g_assert_true(seen >> GF_OUTCOME_REACHED & seen >> GF_OUTCOME_LIVELOCK & seen >> GF_OUTCOME_INCOMPLETE &
                  1);
}

/* Only the fast engine has a memo, so this also holds that against the function itself, coins and all. */
TEST(random_problems, both_engines_play_the_same_events)
{
    GfRandom random = {23};
    guint events = 0;
    for (guint i = 0; i < 900; i++) {
        g_autoptr(GfAlgorithm) algorithm = random_algorithm(&random, i % (GF_GOAL_FUNCTION + 1));
        g_autoptr(GfScenario) scenario = random_instance(&random, algorithm);
        gf_scenario_set_scheduler(scenario, i % GF_POLICY_COUNT, i);
        scenario->epoch_limit = 30;
        g_autoptr(GfSim) fast = gf_sim_new(scenario, GF_ENGINE_FAST);
        g_autoptr(GfSim) literal = gf_sim_new(scenario, GF_ENGINE_LITERAL);
        g_autoptr(GArray) of_fast = record_events(fast, TRUE);
        g_autoptr(GArray) of_literal = record_events(literal, TRUE);
        g_assert_cmpuint(gf_sim_outcome(fast), ==, gf_sim_outcome(literal));
        g_assert_cmpuint(of_fast->len, ==, of_literal->len);
        for (guint n = 0; n < of_fast->len; n++)
            assert_same_bytes(
                &g_array_index(of_fast, GfEvent, n), offsetof(GfEvent, tosses) + sizeof(GfTosses),
                &g_array_index(of_literal, GfEvent, n), offsetof(GfEvent, tosses) + sizeof(GfTosses));
        events += of_fast->len;
    }
    g_assert_cmpuint(events, >, 20000);
}
