#include "core/verify/verify.h"
#include "core/geometry/generate.h"
#include "core/scenario/refusal.h"
#include "core/verify/counterexample.h"
#include "core/verify/sweep.h"
#include "tests/core/broken.h"
#include "tests/support.h"

static const GfVerifyOptions DEFAULTS = {.shard = {0, 1}};

TEST(verify, the_classes_match_an_independent_count)
{
    const guint rows[][4] = {
        {3, 6, 153, 187}, {4, 4, 99, 147}, {4, 5, 540, 670}, {5, 4, 339, 390}, {6, 4, 730, 837}};
    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++) {
        g_autoptr(GPtrArray) classes =
            gf_classes_list(rows[i][0], rows[i][1], GF_SHAPE_TALL, GF_ALL_SYMMETRIES, NULL);
        guint solvable = 0;
        for (guint j = 0; j < classes->len; j++)
            solvable += gf_pattern_find_symmetry(classes->pdata[j], GF_ALL_SYMMETRIES) == GF_IDENTITY;
        g_assert_cmpuint(solvable, ==, rows[i][2]);
        g_assert_cmpuint(classes->len, ==, rows[i][3]);
    }
}

TEST(verify, with_a_compass_only_shifts_merge_classes)
{
    const guint rows[][3] = {{2, 6, 60}, {3, 6, 1320}, {4, 4, 956}, {5, 3, 114}, {6, 3, 82}};
    for (gsize i = 0; i < G_N_ELEMENTS(rows); i++) {
        g_autoptr(GPtrArray) classes =
            gf_classes_list(rows[i][0], rows[i][1], GF_SHAPE_WIDE, GF_ONLY_IDENTITY, NULL);
        g_assert_cmpuint(classes->len, ==, rows[i][2]);
    }
}

TEST(verify, the_papers_algorithms_hold_under_every_schedule_in_larger_boxes)
{
    const guint rows[][3] = {{3, 6, 153 * 187}, {4, 4, 99 * 147}};
    for (guint i = 0; i < G_N_ELEMENTS(rows) * gf_algorithm_count(); i++) {
        const guint *row = rows[i / gf_algorithm_count()];
        g_auto(GfVerdict) verdict = {0};
        if (gf_algorithm_group(algorithm_for(i)) != GF_GROUP_PAPER)
            continue;
        g_assert_true(gf_verify_box(algorithm_for(i), row[0], row[1], DEFAULTS, &verdict, NULL));
        g_assert_cmpuint(verdict.outcome, ==, GF_OUTCOME_FORMED);
        g_assert_cmpuint(verdict.checked, ==, row[2]);
    }
}

TEST(verify, each_kind_of_failure_is_found_by_a_shortest_schedule_that_replays)
{
    /* A move takes three steps: look, depart and arrive. */
    const struct {
        const GfAlgorithm *algorithm;
        const char *start;
        GfOutcome outcome;
        guint length;
    } cases[] = {
        {&reckless, "##...#", GF_OUTCOME_COLLISION, 3},
        {&reckless, "#.#....#", GF_OUTCOME_COLLISION, 6},
        {&quitter, "##....#", GF_OUTCOME_DEADLOCK, 6},
        {&one_handed, "##..#", GF_OUTCOME_DEADLOCK,
         6}, /* two rounds of idle looks, with the axes that stall */
        {&pacer, "##....#", GF_OUTCOME_LIVELOCK, 3 + 6 + 2},
        {&deserter, "##..#", GF_OUTCOME_RUNAWAY, 3 * (4 * 5 + 8 + 1)},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GfScenario) scenario = scenario_of(cases[i].algorithm, cases[i].start, "##.#");
        g_auto(GfVerdict) verdict = gf_verify_scenario(scenario, DEFAULTS);
        g_assert_cmpuint(verdict.outcome, ==, cases[i].outcome);
        g_assert_cmpuint(verdict.failures, ==, 1);
        g_assert_cmpuint(verdict.counterexample->schedule->length, ==, cases[i].length);
        assert_replays(&verdict);
    }
}

TEST(verify, a_loop_that_needs_an_unfair_scheduler_is_no_failure)
{
    const GfAlgorithm *const sound[] = {&closer, &fidget, &lit_stepper};
    for (gsize i = 0; i < G_N_ELEMENTS(sound); i++) {
        g_autoptr(GfScenario) scenario = scenario_of(sound[i], "##....#", "##.#");
        g_auto(GfVerdict) verdict = gf_verify_scenario(scenario, DEFAULTS);
        g_assert_cmpuint(verdict.outcome, ==, GF_OUTCOME_FORMED);
    }

    g_autoptr(GfScenario) scenario = scenario_of(&fidget, "##....#", "##.#");
    const GfScheduleStep blinking[] = {
        {0, GF_SEEDED_AXES}, {0, GF_SEEDED_AXES}, {0, GF_SEEDED_AXES}, {0, GF_SEEDED_AXES}};
    scenario->schedule = gf_schedule_new(blinking, 4, 0);
    g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
    g_assert_cmpuint(gf_sim_run(sim), ==, GF_OUTCOME_FORMED);
}

TEST(verify, the_exact_search_agrees_with_the_quick_one)
{
    GfRandom random = {12};
    for (guint i = 0; i < 100; i++) {
        g_autoptr(GfScenario) scenario = random_scenario(&random, algorithm_for(i), 5);
        GfProblem problem = gf_scenario_problem(scenario);
        g_autoptr(GfStateSpace) space = gf_state_space_new(scenario->algorithm, &problem, (GfSchedules){0});
        GfFinding exact = gf_counterexample_find(space, scenario->initial, 3000000, NULL, NULL);
        g_auto(GfVerdict) quick = gf_verify_scenario(scenario, DEFAULTS);
        g_assert_cmpuint(exact.outcome, ==, GF_OUTCOME_FORMED);
        g_assert_cmpuint(quick.outcome, ==, GF_OUTCOME_FORMED);
        g_assert_cmpuint(exact.states, >=, quick.states);
    }
}

static GfVerdict check_box(const GfAlgorithm *algorithm, GfVerifyOptions options)
{
    GfVerdict verdict = {0};
    g_assert_true(gf_verify_box(algorithm, 3, 4, options, &verdict, NULL));
    return verdict;
}

static void do_nothing(const GfView *view, GfDecision *decision)
{
}

TEST(verify, shards_add_up_to_the_whole)
{
    static const GfAlgorithm idler = {.name = "idler", .decide = do_nothing};
    for (guint i = 0; i < 4; i++) {
        const GfAlgorithm *algorithm = i < 2 ? &gf_luminous : &idler;
        g_auto(GfVerdict) whole = check_box(algorithm, DEFAULTS);
        GfVerdict sum = {0};
        for (guint index = i % 2; index < 3 + i % 2; index++) {
            g_auto(GfVerdict) part =
                check_box(algorithm, (GfVerifyOptions){.shard = {index, 3}, .threads = index + 1});
            g_assert_cmpuint(part.targets, <, whole.targets);
            sum.targets += part.targets;
            sum.states += part.states;
            sum.failures += part.failures;
        }
        g_assert_cmpuint(sum.targets, ==, whole.targets);
        g_assert_cmpuint(sum.states, ==, whole.states);
        g_assert_cmpuint(sum.failures, ==, whole.failures);
        /* Doing nothing is right only where the start is the target. */
        g_assert_cmpuint(whole.failures, ==, i < 2 ? 0 : whole.starts * (whole.targets - 1));
    }
}

TEST(verify, a_state_limit_or_a_cancel_never_passes_for_success)
{
    g_auto(GfVerdict) cramped = check_box(&gf_oblivious, (GfVerifyOptions){10, GF_WHOLE});
    g_assert_cmpuint(cramped.outcome, ==, GF_OUTCOME_INCOMPLETE);
    g_assert_cmpuint(cramped.checked + cramped.incomplete, ==, cramped.starts * cramped.targets);

    /* Room for any one start is enough, as what earlier ones left behind can be dropped. */
    g_auto(GfVerdict) snug = check_box(&gf_oblivious, (GfVerifyOptions){120, GF_WHOLE});
    g_assert_cmpuint(snug.outcome, ==, GF_OUTCOME_FORMED);

    GfMonitor monitor = {0};
    gf_monitor_cancel(&monitor);
    g_auto(GfVerdict) stopped = check_box(&gf_oblivious, (GfVerifyOptions){0, GF_WHOLE, 0, &monitor});
    g_assert_cmpuint(stopped.outcome, ==, GF_OUTCOME_CANCELLED);
}

TEST(verify, sampling_reports_a_run_that_fails)
{
    g_autoptr(GfScenario) scenario = scenario_of(&one_handed, "##..#", "##.#");
    g_auto(GfVerdict) verdict = gf_verify_by_sampling(scenario, 20, DEFAULTS);
    g_assert_cmpuint(verdict.checked, ==, 120);
    g_assert_cmpuint(verdict.failures, >, 0);
    g_assert_cmpuint(verdict.failures, <, 120);
    g_autoptr(GfSim) sim = gf_sim_new(verdict.counterexample, GF_ENGINE_FAST);
    g_assert_cmpuint(gf_sim_run(sim), ==, GF_OUTCOME_DEADLOCK);
}

TEST(verify, every_family_of_a_sweep_can_run_at_every_size)
{
    for (guint i = 0; i < 50 * GF_FAMILY_COUNT; i++) {
        GfSweepRow row = {i % GF_FAMILY_COUNT, GF_SWEEP_FEWEST_ROBOTS + i / GF_FAMILY_COUNT, 1, &gf_luminous};
        g_autoptr(GfScenario) scenario = gf_sweep_scenario(&row);
        g_assert_true(gf_scenario_check(scenario, NULL));
        g_assert_cmpuint(gf_pattern_count(scenario->initial), ==, row.robots);
    }
    GfSweepRow block = {GF_FAMILY_BLOCK_TO_LINE, 36, 1, &gf_luminous, GF_POLICY_FSYNC};
    gf_sweep_run(&block, 1, GF_WHOLE, 1, NULL);
    g_assert_cmpuint(block.moves, ==, 630);
    g_assert_cmpuint(block.epochs, ==, 83);
    g_assert_cmpfloat(gf_sweep_lower_bound(36), ==, 15);
}

TEST(verify, only_a_scenario_beyond_the_state_limit_is_plainly_too_large)
{
    GfRandom random = {5};
    for (guint i = 0; i < 10 * gf_algorithm_count(); i++) {
        g_autoptr(GfScenario) scenario = random_scenario(&random, algorithm_for(i), 4);
        GfVerdict verdict = gf_verify_scenario(scenario, (GfVerifyOptions){1000000, GF_WHOLE, 1});
        g_assert_false(
            gf_verify_is_plainly_too_large(scenario, (GfVerifyOptions){(guint)verdict.states * 2 + 10}));
        gf_verdict_clear(&verdict);
    }
    g_autoptr(GfScenario) large =
        gf_sweep_scenario(&(GfSweepRow){GF_FAMILY_DENSE, 60, 1, &gf_luminous, GF_POLICY_ASYNC});
    g_assert_true(gf_verify_is_plainly_too_large(large, (GfVerifyOptions){10000000}));
}
