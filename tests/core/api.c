/* The public interface, used as a researcher's program would use it. */
#include "tests/core/broken.h"
#include "tests/support.h"

static GfOutcome run(const GfScenario *scenario)
{
    g_autoptr(GfSim) sim = gf_sim_begin(scenario, NULL);
    return gf_sim_run(sim);
}

static GfVerdict *check(const GfScenario *scenario)
{
    g_autoptr(GfVerifier) verifier = gf_verifier_new();
    return gf_verifier_check(verifier, scenario, NULL);
}

/* Whoever has no neighbour counts through all the colours, and then steps toward the other robots. */
static void count_then_step(const GfView *view, GfDecision *decision)
{
    guint self = gf_view_self(view);
    GfPoint next = gf_view_position(view, self == 0 ? 1 : self - 1);
    GfLight light = gf_view_light(view, self);
    gboolean is_at_an_end = self == 0 || self + 1 == gf_pattern_count(gf_view_target(view));
    if (!is_at_an_end || ABS(next.x + next.y) <= GF_UNIT)
        return;
    gf_decision_set_light(decision, (light + 1) % GF_MAX_LIGHTS);
    gf_decision_set_phase(decision, light + 1);
    if (light == GF_MAX_LIGHTS - 1)
        gf_decision_set_step(decision, next.x ? gf_step_toward_x(0, next.x) : gf_step_toward_y(0, next.y));
}

TEST(api, an_own_algorithm_has_eight_lights_and_phases_and_may_start_symmetric)
{
    g_autoptr(GfAlgorithm) algorithm = gf_algorithm_new("count-8", count_then_step, NULL);
    g_autoptr(GfScenario) scenario = scenario_of(algorithm, "#..#..#", "###");
    for (GfPolicy policy = 0; policy < GF_POLICY_COUNT; policy++) {
        gf_scenario_set_scheduler(scenario, policy, policy);
        g_autoptr(GfSim) sim = gf_sim_begin(scenario, NULL);
        g_assert_cmpuint(gf_sim_run(sim), ==, GF_OUTCOME_FORMED);
        g_assert_cmpuint(gf_sim_moves(sim), ==, 4);
        g_assert_cmpuint(gf_sim_phase_moves(sim, GF_MAX_PHASES), ==, 4);
        g_assert_cmpuint(gf_sim_robot_moves(sim, 2), ==, 2);
        g_assert_cmpint(gf_sim_robot_position(sim, 2).x, ==, 4);
    }
    g_autoptr(GfVerdict) verdict = check(scenario);
    g_assert_cmpuint(gf_verdict_outcome(verdict), ==, GF_OUTCOME_FORMED);
    /* Each end takes 2 · (7 · 2 + 4) events, whatever the other does. */
    g_assert_cmpuint(gf_verdict_states(verdict), ==, 37UL * 37);
    g_assert_null(gf_verdict_counterexample(verdict));
}

TEST(api, a_run_can_be_watched_traced_and_limited)
{
    g_autoptr(GfAlgorithm) algorithm = gf_algorithm_new("count-8", count_then_step, NULL);
    g_autoptr(GfScenario) scenario = scenario_of(algorithm, "##..#", "###");
    gf_scenario_set_scheduler(scenario, GF_POLICY_FSYNC, 1);
    g_autoptr(GfSim) watched = gf_sim_begin(scenario, NULL);
    for (GfLight light = 1; light < GF_MAX_LIGHTS; light++) {
        g_assert_true(gf_sim_tick(watched));
        g_assert_cmpuint(gf_sim_robot_light(watched, 2), ==, light);
    }
    g_assert_cmpuint(gf_sim_epochs(watched), ==, 7);
    g_assert_cmpuint(gf_sim_activations(watched), ==, 21);

    g_autoptr(GfSim) traced = gf_sim_begin(scenario, NULL);
    g_autofree char *path = scratch_path("trace.csv");
    g_autofree char *trace = NULL;
    g_assert_false(gf_sim_run_traced(traced, "/", NULL));
    g_assert_true(gf_sim_run_traced(traced, path, NULL));
    g_file_get_contents(path, &trace, NULL, NULL);
    g_assert_nonnull(strstr(trace, "\n7,2,light,4,0,7,7\n"));

    gf_algorithm_hold(&scenario->algorithm, &closer);
    gf_pattern_replace(&scenario->initial, picture("##......#"));
    g_autoptr(GfSim) limited = gf_sim_begin(scenario, NULL);
    gf_sim_set_move_limit(limited, 2);
    g_assert_cmpuint(gf_sim_run(limited), ==, GF_OUTCOME_RUNAWAY);
    g_assert_cmpuint(gf_sim_moves(limited), ==, 3);
}

TEST(api, walking_through_the_target_does_not_form_it)
{
    const char *const starts[] = {"##...#", "##..#"};
    for (gsize i = 0; i < G_N_ELEMENTS(starts); i++) {
        g_autoptr(GfScenario) scenario = scenario_of(&closer, starts[i], "##..#");
        g_autoptr(GfVerdict) verdict = check(scenario);
        g_assert_cmpuint(run(scenario), ==, GF_OUTCOME_DEADLOCK);
        g_assert_cmpuint(gf_verdict_outcome(verdict), ==, GF_OUTCOME_DEADLOCK);
    }
}

TEST(api, a_saved_failure_of_an_own_algorithm_opens_and_replays)
{
    g_autoptr(GfScenario) scenario = scenario_of(&reckless, "#.#....#", "###");
    g_autoptr(GfVerdict) verdict = check(scenario);
    g_autofree char *path = scratch_path("failure.yaml");
    g_assert_true(gf_scenario_save(gf_verdict_counterexample(verdict), path, NULL));

    g_autoptr(GError) error = NULL;
    g_assert_null(gf_scenario_load(path, &error));
    g_assert_nonnull(strstr(error->message, "unknown algorithm “reckless”"));
    g_autoptr(GfScenario) loaded = gf_scenario_load_for(&reckless, path, NULL);
    g_assert_true(gf_scenario_equal(loaded, gf_verdict_counterexample(verdict)));
    g_assert_cmpuint(run(loaded), ==, GF_OUTCOME_COLLISION);
}

TEST(api, a_box_can_be_sharded_limited_and_cancelled)
{
    const GfAlgorithm *luminous = gf_algorithm_find("luminous", NULL);
    g_autoptr(GfVerifier) verifier = gf_verifier_new();
    gf_verifier_set_threads(verifier, 1);
    gf_verifier_set_shard(verifier, 1, 3);
    g_autoptr(GfVerdict) third = gf_verifier_check_box(verifier, luminous, 4, 4, NULL);
    g_assert_cmpuint(gf_verdict_pairs(third), ==, 99UL * 147 / 3);
    g_assert_cmpuint(gf_verdict_failures(third), ==, 0);
    g_assert_cmpfloat(gf_verifier_progress(verifier), >, 0.9);

    g_autoptr(GfVerdict) wrong = gf_verifier_check_box(verifier, &quitter, 3, 3, NULL);
    g_assert_cmpuint(gf_verdict_failures(wrong), >, 0);
    gf_verifier_set_state_limit(verifier, 2);
    g_autoptr(GfVerdict) cramped = gf_verifier_check_box(verifier, luminous, 3, 3, NULL);
    g_assert_cmpuint(gf_verdict_outcome(cramped), ==, GF_OUTCOME_INCOMPLETE);
    gf_verifier_cancel(verifier);
    g_autoptr(GfVerdict) stopped = gf_verifier_check_box(verifier, luminous, 3, 3, NULL);
    g_assert_cmpuint(gf_verdict_outcome(stopped), ==, GF_OUTCOME_CANCELLED);
    g_assert_null(gf_verifier_check_box(verifier, luminous, 10, 3, NULL));
}

TEST(api, names_that_would_not_survive_a_file_are_refused)
{
    const char *const names[] = {"", "2nd", "a: b", "Mine", "null", "luminous"};
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(gf_algorithm_new(names[i], count_then_step, &error));
        g_assert_error(error, GF_ERROR, GF_ERROR_INVALID);
    }
}

TEST(api, scenarios_that_cannot_run_or_be_read_back_are_refused)
{
    g_autoptr(GfScenario) unequal = scenario_of(&closer, "##.#", "##");
    g_autoptr(GfScenario) symmetric = scenario_of(&gf_oblivious, "###", "##.#");
    g_autoptr(GfPattern) far = gf_pattern_new(&(GfPoint){G_MAXINT, G_MININT}, 1);
    g_autoptr(GfScenario) huge = gf_scenario_new_for(&closer, far, far);
    const GfScenario *const scenarios[] = {unequal, symmetric, huge};
    for (gsize i = 0; i < G_N_ELEMENTS(scenarios); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(gf_sim_begin(scenarios[i], &error));
        g_assert_error(error, GF_ERROR, (scenarios[i] == huge ? GF_ERROR_LIMIT : GF_ERROR_UNRUNNABLE));
        g_assert_null(check(scenarios[i]));
    }
    g_autofree char *path = scratch_path("huge.yaml");
    g_assert_false(gf_scenario_save(huge, path, NULL));
}

/* Compiled programs hold these numbers. */
TEST(api, released_constants_keep_their_values)
{
    const int values[] = {GF_ERROR_FILE,     GF_LIGHT_LINE,         GF_STEP_RIGHT,
                          GF_STEP_DOWN,      GF_POLICY_ROUND_ROBIN, GF_POLICY_ASYNC_LAGGARD,
                          GF_OUTCOME_FORMED, GF_OUTCOME_LIVELOCK,   GF_OUTCOME_INCOMPLETE,
                          GF_UNIT,           sizeof(GfPoint)};
    const int released[] = {3, 2, 1, 4, 2, 5, 1, 4, 7, 2, 8};
    assert_same_bytes(values, sizeof values, released, sizeof released);
}

TEST(api, a_program_may_still_call_its_own_algorithm_weave_or_flow)
{
    const char *const names[] = {"weave", "flow"};
    for (gsize i = 0; i < G_N_ELEMENTS(names); i++) {
        g_autoptr(GfAlgorithm) own = gf_algorithm_new(names[i], count_then_step, NULL);
        g_assert_cmpstr(gf_algorithm_name(own), ==, names[i]);
        g_autoptr(GfScenario) scenario = scenario_of(gf_algorithm_find(names[i], NULL), "##/##", "####");
        g_autoptr(GfSim) sim = gf_sim_begin(scenario, NULL);
        g_assert_cmpuint(gf_sim_run(sim), ==, GF_OUTCOME_FORMED);
        g_assert_cmpuint(gf_sim_moves_floor(sim), ==, 4);
    }
}

static void run_to_the_wall(const GfView *view, GfDecision *decision)
{
    guint count = 0;
    const GfPoint *walls = gf_view_walls(view, &count);
    gboolean is_blocked = FALSE;
    for (guint i = 0; i < count; i++)
        is_blocked |= walls[i].x == GF_UNIT;
    if (!is_blocked && gf_view_light(view, gf_view_self(view)) == GF_LIGHT_LIMIT - 1)
        gf_decision_set_step(decision, GF_STEP_RIGHT);
}

static gboolean stays_left(const GfView *world, GfDecision *ruling)
{
    gf_decision_set_reason(ruling, "too far");
    return gf_view_position(world, 0).x < 3 * GF_UNIT;
}

TEST(api, a_program_can_state_a_problem_and_check_it_in_rooms)
{
    g_autoptr(GfAlgorithm) algorithm = gf_algorithm_new("runner", run_to_the_wall, NULL);
    gf_algorithm_set_axes(algorithm, GF_AXES_COMPASS);
    gf_algorithm_set_visibility(algorithm, 1);
    gf_algorithm_set_goal(algorithm, GF_GOAL_EXPLORE);
    gf_algorithm_set_scheduler(algorithm, GF_SCHEDULER_FSYNC);
    g_autoptr(GfPattern) start = gf_pattern_new(&(GfPoint){0, 0}, 1);
    g_autoptr(GfScenario) scenario = gf_scenario_new_for(algorithm, start, NULL);
    gf_scenario_set_first_lights(scenario, (const char *[]){"15"});
    g_assert_false(gf_scenario_set_room(scenario, 1001, 1, NULL));
    g_assert_true(gf_scenario_set_room(scenario, 5, 1, NULL));

    g_autoptr(GfSim) sim = gf_sim_begin(scenario, NULL);
    g_assert_cmpuint(gf_sim_run(sim), ==, GF_OUTCOME_REACHED);
    g_assert_cmpuint(gf_sim_points_visited(sim), ==, 5);
    g_autoptr(GfSim) hurried = gf_sim_begin(scenario, NULL);
    gf_sim_set_epoch_limit(hurried, 2);
    g_assert_cmpuint(gf_sim_run(hurried), ==, GF_OUTCOME_UNFINISHED);

    guint64 worst = 0;
    g_autoptr(GfVerifier) verifier = gf_verifier_new();
    gf_verifier_set_scheduler(verifier, GF_SCHEDULER_ASYNC);
    gf_verifier_set_fixed_axes(verifier, TRUE);
    g_autoptr(GfVerdict) passed = gf_verifier_check(verifier, scenario, NULL);
    g_assert_cmpuint(gf_verdict_outcome(passed), ==, GF_OUTCOME_REACHED);
    g_assert_true(gf_verdict_worst_moves(passed, &worst) && worst == 4);
    /* Only from the left end of a single row does it visit everything. */
    g_autoptr(GfVerdict) in_rooms = gf_verifier_check_rooms(verifier, scenario, 1, 3, NULL);
    g_assert_cmpuint(gf_verdict_pairs(in_rooms), ==, 36);
    g_assert_cmpuint(gf_verdict_failures(in_rooms), ==, 33);
    g_assert_false(gf_verdict_worst_moves(in_rooms, &worst) || gf_verdict_needs_changing_axes(in_rooms));
    g_assert_null(gf_verifier_check_starts(verifier, scenario, 3, NULL));

    gf_algorithm_set_always(algorithm, stays_left);
    g_autoptr(GfVerdict) violated = gf_verifier_check(verifier, scenario, NULL);
    g_autoptr(GfSim) replay = gf_sim_begin(gf_verdict_counterexample(violated), NULL);
    g_assert_cmpuint(gf_sim_run(replay), ==, GF_OUTCOME_VIOLATED);
    g_assert_cmpstr(gf_verdict_violation(violated), ==, "too far");
    g_assert_cmpstr(gf_sim_violation(replay), ==, "too far");
}
