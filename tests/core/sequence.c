#include "core/engine/sequence.h"
#include "core/io/files/text-file.h"
#include "core/io/scenario/scenario-file.h"
#include "core/scenario/refusal.h"
#include "tests/support.h"

TEST(sequence, version_2_opens_whole_and_is_written_the_same)
{
    const char *path = g_test_get_filename(G_TEST_DIST, "formats", "version-2-sequence.yaml", NULL);
    g_autoptr(GfScenario) scenario = gf_scenario_load(path, NULL);
    const char *const titles[] = {"A bar", "A cross: +", ""};
    const guint spares[] = {1, 0, 2};
    g_assert_cmpuint(gf_scenario_leg_count(scenario), ==, 3);
    for (guint i = 0; i < 3; i++) {
        GfLeg leg = gf_scenario_leg(scenario, i);
        g_assert_cmpstr(leg.title, ==, titles[i]);
        g_assert_cmpuint(gf_pattern_count(leg.target), ==, 5);
        g_assert_cmpuint(leg.spare ? gf_pattern_count(leg.spare) : 0, ==, spares[i]);
    }
    g_assert_true(gf_pattern_contains(gf_scenario_leg(scenario, 2).spare, (GfPoint){1, -2}));

    g_autofree char *original = gf_text_file_read(path, GF_MAX_FILE_SIZE, GF_WORDS_ARE_KEPT, NULL);
    g_autofree char *written = gf_scenario_format(scenario);
    g_assert_cmpstr(written, ==, original);
}

TEST(sequence, a_bad_then_or_spare_gets_its_line_and_cause)
{
    static const char *const cases[][3] = {
        {"target: '#'\nthen: soon\n", "2:", "must be a list of legs"},
        {"target: '#'\nthen:\n  target: '#'\n", "3:", "must be a list of legs"},
        {"target: '#'\nthen:\n  - target: '#'\n  - title: x\n", "4:", "needs a target"},
        {"target: '#'\nthen:\n  - '#'\n", "3:", "needs a target"},
        {"target: '#'\nthen:\n  - target: '#'\n    spear: '#'\n", "4:", "spear"},
        {"target: '#'\nthen:\n  - target: '#'\n  - target: [[0, x]]\n", "4:", "x"},
        {"target: '##'\nspare: [[1, 0]]\n", "2:", "(1, 0) is a point of the target too"},
        {"target: '#'\nthen:\n  - target: '#'\n    spare: |\n      .#\n      .q\n", "6:", "q"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(gf_scenario_parse(cases[i][0], NULL, &error));
        if (!g_str_has_prefix(error->message, cases[i][1]) || !strstr(error->message, cases[i][2]))
            g_error("case %zu: %s", i, error->message);
    }
}

TEST(sequence, a_thousand_legs_are_the_most)
{
    g_autoptr(GString) text = g_string_new("target: '#'\nthen:\n");
    for (int i = 1; i < GF_MAX_LEGS; i++)
        g_string_append(text, "  - target: '#'\n");
    g_autoptr(GfScenario) most = gf_scenario_parse(text->str, NULL, NULL);
    g_assert_cmpuint(gf_scenario_leg_count(most), ==, 1000);
    g_autoptr(GError) error = NULL;
    g_assert_null(gf_scenario_parse(g_string_append(text, "  - target: '#'\n")->str, NULL, &error));
    g_assert_true(g_str_has_prefix(error->message, "1002:") && strstr(error->message, "1,000 legs"));
}

TEST(sequence, a_refusal_names_its_leg)
{
    static const char *const cases[][2] = {
        {"  - target: '#.##'\n  - {title: Two, target: '##'}\n",
         "leg 3 (“Two”) has 2 points, but the first has 3"},
        {"  - target: []\n", "the target of leg 2 is empty"},
        {"  - target: '###'\n  - target: '#.##'\n", "leg 3 would start from a symmetric result"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = g_strconcat("initial: '##.#'\ntarget: '##..#'\nthen:\n", cases[i][0], NULL);
        g_autoptr(GfScenario) scenario = gf_scenario_parse(text, NULL, NULL);
        g_autofree char *cause = NULL;
        GfRefusal refusal = gf_scenario_find_refusal(scenario, &cause);
        g_assert_true(g_str_has_prefix(cause, cases[i][1]));
        gf_algorithm_hold(&scenario->algorithm, &gf_weave);
        g_assert_true((gf_scenario_find_refusal(scenario, NULL) == GF_REFUSAL_NONE) ==
                      gf_refusal_is_symmetry(refusal));
    }
}

TEST_EACH_ALGORITHM(sequence, each_leg_moves_as_the_same_pair_does_alone)
{
    GfRandom random = {31};
    for (guint i = 0; i < 12; i++) {
        g_autoptr(GfScenario) scenario = random_sequence(&random, algorithm, 5 + i, 3);
        scenario->policy = i % GF_POLICY_COUNT;
        g_autoptr(GfSequence) run = gf_sequence_new(scenario, GF_ENGINE_FAST, NULL);
        g_autoptr(GfPattern) start = gf_pattern_ref(scenario->initial);
        guint64 moves = 0;
        while (gf_sequence_next(run)) {
            g_assert_cmpuint(gf_sim_run(run->sim), ==, GF_OUTCOME_FORMED);
            g_autoptr(GfScenario) pair =
                gf_scenario_new_for(algorithm, start, gf_scenario_leg(scenario, run->legs_begun - 1).target);
            gf_scenario_set_scheduler(pair, scenario->policy, scenario->seed);
            GfCounters alone = run_to_formation(pair, GF_ENGINE_LITERAL);
            assert_same_counters(gf_sim_counters(run->sim), &alone);
            moves += alone.moves;
            gf_pattern_replace(&start, gf_sim_positions(run->sim));
        }
        g_assert_cmpuint(run->legs_begun, ==, 3);
        g_assert_cmpuint(run->totals.moves, ==, moves);
    }
}
