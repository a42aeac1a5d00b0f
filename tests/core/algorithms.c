#include "core/algorithms/eyes.h"
#include "core/io/scenario-file.h"
#include "tests/support.h"

static GfCounters run_to_formation(const GfScenario *scenario, GfEngine engine)
{
    g_assert_true(gf_scenario_check(scenario, NULL));
    g_autoptr(GfSim) sim = gf_sim_new(scenario, engine);
    g_assert_cmpstr(gf_outcome_name(gf_sim_run(sim)), ==, "formed");
    g_autoptr(GfPattern) formed = gf_sim_positions(sim);
    g_assert_true(gf_pattern_congruent(formed, scenario->target, NULL));
    return *gf_sim_counters(sim);
}

static void check_case(char **cells)
{
    g_autofree char *name = g_strconcat(cells[0], ".yaml", NULL);
    g_autoptr(GfScenario) scenario =
        gf_scenario_load(g_test_get_filename(G_TEST_DIST, "cases", name, NULL), NULL);
    g_assert_nonnull(scenario);
    g_test_message("%s, %s", cells[0], cells[1]);
    scenario->algorithm = gf_algorithm_find(cells[1], NULL);
    for (guint run = 0; run < 2 * GF_POLICY_COUNT; run++) {
        scenario->policy = run % GF_POLICY_COUNT;
        scenario->seed = run;
        gboolean is_literal = run >= GF_POLICY_COUNT && gf_pattern_count(scenario->initial) <= 10;
        GfCounters counters = run_to_formation(scenario, is_literal ? GF_ENGINE_LITERAL : GF_ENGINE_FAST);
        g_assert_cmpuint(counters.moves, ==, g_ascii_strtoull(cells[2], NULL, 10));
        g_assert_cmpuint(counters.max_robot_moves, ==, g_ascii_strtoull(cells[3], NULL, 10));
        if (scenario->policy == GF_POLICY_FSYNC)
            g_assert_cmpuint(counters.epochs, ==, g_ascii_strtoull(cells[4], NULL, 10));
    }
}

TEST(algorithms, every_case_gives_its_expected_counts)
{
    g_autofree char *table = NULL;
    g_assert_true(g_file_get_contents(g_test_get_filename(G_TEST_DIST, "cases", "expected.csv", NULL), &table,
                                      NULL, NULL));
    g_auto(GStrv) rows = g_strsplit(g_strchomp(table), "\n", -1);
    g_assert_cmpuint(g_strv_length(rows), ==, 27);
    for (guint i = 1; rows[i]; i++) {
        g_auto(GStrv) cells = g_strsplit(rows[i], ",", -1);
        check_case(cells);
    }
}

static void displace(GfPattern **pattern, GfRandom *random)
{
    GfPoint corner = {(int)gf_random_below(random, 2000) - 1000, 0};
    corner.y = (int)gf_random_below(random, 2000) - 1000;
    gf_pattern_replace(pattern,
                       gf_pattern_place(*pattern, gf_random_below(random, GF_SYMMETRY_COUNT), corner));
}

/* The seed picks the robots' own axes. The literal engine is the one that really builds views in them. */
TEST(algorithms, turning_shifting_and_own_axes_change_no_count_of_moves)
{
    GfRandom random = {3};
    for (guint i = 0; i < 400; i++) {
        g_autoptr(GfScenario) scenario = random_scenario(&random, gf_algorithms[i % 2], i % 4 < 2 ? 8 : 20);
        scenario->policy = GF_POLICY_FSYNC;
        GfCounters expected = run_to_formation(scenario, GF_ENGINE_FAST);
        for (int change = 0; change < 3; change++) {
            if (change == 2)
                scenario->seed = gf_random_next(&random);
            else
                displace(change == 0 ? &scenario->initial : &scenario->target, &random);
            GfCounters counters = run_to_formation(scenario, i % 4 < 2 ? GF_ENGINE_LITERAL : GF_ENGINE_FAST);
            assert_same_counters(&counters, &expected);
        }
    }
}

TEST(algorithms, each_robot_moves_a_few_times_d_prime_under_every_policy)
{
    GfRandom random = {4};
    for (guint i = 0; i < 1200; i++) {
        g_autoptr(GfScenario) scenario = random_scenario(&random, gf_algorithms[i % 2], 30);
        scenario->policy = i / 2 % GF_POLICY_COUNT;
        GfCounters counters = run_to_formation(scenario, GF_ENGINE_FAST);
        guint64 d_prime = gf_scenario_d_prime(scenario);
        g_assert_cmpuint(counters.max_robot_moves, <=, 7 * d_prime);
        if (scenario->algorithm == &gf_luminous)
            g_assert_cmpuint(counters.epochs, <=, 8 * d_prime + 8);
        else
            g_assert_cmpuint(counters.light_changes, ==, 0);
    }
}

TEST(algorithms, a_start_that_is_the_target_takes_no_moves)
{
    const char *const pairs[][2] = {
        {"#", ".#"}, {"#.#", "#/./#"}, {"##/##", "##/##"}, {"#./##/#.", "###/.#."}};
    for (gsize i = 0; i < 2 * G_N_ELEMENTS(pairs); i++) {
        g_autoptr(GfScenario) scenario = scenario_of(gf_algorithms[i % 2], pairs[i / 2][0], pairs[i / 2][1]);
        GfCounters counters = run_to_formation(scenario, GF_ENGINE_FAST);
        assert_same_counters(&counters, &(GfCounters){0});
    }
}

TEST(algorithms, a_decision_names_the_conditions_behind_it)
{
    g_autoptr(GfPattern) target = picture("###");
    g_autoptr(GfEyes) eyes = gf_eyes_new(&gf_oblivious, target);
    GfSighting world[] = {{{0, 0}}, {{2, 0}}, {{0, 4}}};
    GfDecision tail = gf_eyes_look(eyes, world, 2, GF_SWAP_AXES);
    g_assert_cmpuint(tail.phase, ==, 1);
    g_assert_cmpuint(tail.step, ==, GF_STEP_UP);
    g_assert_cmphex(tail.conditions_read, ==, 1 << 0 | 1 << 1 | 1 << 3);
    g_assert_cmphex(tail.conditions_held, ==, 0);
    g_assert_cmpuint(gf_eyes_look(eyes, world, 1, GF_IDENTITY).step, ==, GF_STAY);

    world[1].at.x = 3;
    g_assert_cmpuint(gf_eyes_look(eyes, world, 2, GF_IDENTITY).step, ==, GF_STAY);
}

static void inspect_view(const GfView *view, GfDecision *decision)
{
    const GfSighting expected[] = {
        {{-2, -6}, GF_LIGHT_LINE}, {{0, 0}, GF_LIGHT_HEAD}, {{0, 3}, GF_LIGHT_OFF}};
    assert_same_bytes(view->robots, view->count * sizeof(GfSighting), expected, sizeof expected);
    g_assert_cmpuint(view->self, ==, 1);
    g_assert_cmpuint(decision->light, ==, GF_LIGHT_HEAD);
    gf_decision_set_step(decision, GF_STEP_UP);
}

TEST(algorithms, a_view_is_in_the_robots_own_axes_and_hides_who_is_who)
{
    g_autoptr(GfPattern) target = picture("###");
    GfAlgorithm spy = {.name = "spy", .decide = inspect_view};
    g_autoptr(GfEyes) eyes = gf_eyes_new(&spy, target);
    const GfSighting world[] = {{{103, 50}}, {{94, 52}, GF_LIGHT_LINE}, {{100, 50}, GF_LIGHT_HEAD}};
    g_assert_cmpuint(gf_eyes_look(eyes, world, 2, GF_SWAP_AXES | GF_FLIP_X).step, ==, GF_STEP_RIGHT);
}
