/* Patterns with stacks, and Flow forming them. */
#include "core/geometry/generate.h"
#include "core/replay/playhead.h"
#include "core/scenario/refusal.h"
#include "core/verify/verify.h"
#include "tests/support.h"

TEST(stacks, only_their_own_constructor_keeps_them_and_their_heights_count_in_a_shape)
{
    const GfPoint points[] = {{2, 0}, {0, 0}, {2, 0}, {0, 0}, {0, 0}};
    g_autoptr(GfPattern) merged = gf_pattern_new(points, 5);
    g_autoptr(GfPattern) stacked = gf_pattern_new_with_stacks(points, 5);
    g_autoptr(GfPattern) mirrored = gf_pattern_place(stacked, GF_FLIP_X, (GfPoint){0, 0});
    g_assert_cmpuint(gf_pattern_count(merged), ==, 2);
    g_assert_cmpuint(gf_pattern_count_at(stacked, (GfPoint){0, 0}), ==, 3);
    g_assert_cmpuint(gf_pattern_count_at(mirrored, (GfPoint){0, 0}), ==, 2);
    g_assert_true(gf_pattern_congruent(stacked, mirrored, GF_ROTATIONS, NULL));
    g_assert_false(gf_pattern_congruent(stacked, mirrored, GF_ONLY_IDENTITY, NULL));
    g_assert_cmpuint(gf_pattern_find_symmetry(stacked, GF_ALL_SYMMETRIES), ==, GF_IDENTITY);
}

static gboolean is_new_class(const GPtrArray *classes, const GfPattern *pattern, GfSymmetries orientations)
{
    for (guint i = 0; i < classes->len; i++)
        if (gf_pattern_congruent(pattern, classes->pdata[i], orientations, NULL))
            return FALSE;
    return TRUE;
}

TEST(stacks, flow_forms_every_such_target_of_four_robots_in_a_box_of_three)
{
    const GfAlgorithm *const variants[] = {&gf_flow, &gf_flow_compass};
    /* One point, pairs of points and triples, each in as many ways as its symmetries leave of three. */
    const guint expected[] = {1 + 5 * 2 + 7 * 2 + 3 * 3, 1 + 12 * 3 + 48 * 3};
    for (gsize i = 0; i < G_N_ELEMENTS(variants); i++) {
        g_autoptr(GPtrArray) classes = g_ptr_array_new_with_free_func((GDestroyNotify)gf_pattern_unref);
        for (int code = 0; code < 9 * 9 * 9; code++) {
            const int cells[] = {code % 9, code % 9, code / 9 % 9, code / 81};
            GfPoint points[4];
            for (int n = 0; n < 4; n++)
                points[n] = (GfPoint){cells[n] % 3, cells[n] / 3};
            g_autoptr(GfPattern) target = gf_pattern_new_with_stacks(points, 4);
            if (!is_new_class(classes, target, gf_model_orientations(variants[i]->model)))
                continue;
            g_ptr_array_add(classes, gf_pattern_ref(target));
            g_autoptr(GfScenario) scenario = gf_scenario_new_for(variants[i], target, target);
            g_auto(GfVerdict) verdict = {0};
            g_assert_true(
                gf_verify_starts(scenario, 3, (GfVerifyOptions){.shard = GF_WHOLE}, &verdict, NULL));
            g_assert_cmpstr(gf_outcome_name(verdict.outcome), ==, "formed");
            g_assert_cmpuint(verdict.checked, ==, i == 0 ? 20 : 97);
        }
        g_assert_cmpuint(classes->len, ==, expected[i]);
    }
}

static GfScenario *random_stacked(GfRandom *random, const GfAlgorithm *algorithm)
{
    g_autoptr(GfScenario) plain = random_scenario(random, algorithm, 14);
    guint count = gf_pattern_count(plain->initial);
    g_autofree GfPoint *points =
        g_memdup2(gf_pattern_points(gf_scenario_target(plain)), count * sizeof(GfPoint));
    for (guint n = gf_random_below(random, count); n < count; n++) {
        guint from = gf_random_below(random, count);
        points[(from + 1 + gf_random_below(random, count - 1)) % count] = points[from];
    }
    g_autoptr(GfPattern) target = gf_pattern_new_with_stacks(points, count);
    return gf_scenario_new_for(algorithm, plain->initial, target);
}

TEST(stacks, both_engines_and_a_replay_form_larger_ones_alike)
{
    GfRandom random = {7};
    for (guint i = 0; i < 120; i++) {
        g_autoptr(GfScenario) scenario = random_stacked(&random, i % 2 ? &gf_flow : &gf_flow_compass);
        g_assert_true(gf_pattern_has_stacks(gf_scenario_target(scenario)));
        gf_scenario_set_scheduler(scenario, i / 2 % GF_POLICY_COUNT, i);
        GfCounters fast = run_to_formation(scenario, GF_ENGINE_FAST);
        GfCounters literal = run_to_formation(scenario, GF_ENGINE_LITERAL);
        assert_same_counters(&fast, &literal);
        g_assert_cmpuint(fast.moves, >=, gf_scenario_moves_floor(scenario));

        g_autoptr(GfTimeline) timeline = timeline_of(scenario, (GfTimelineBudget){0, 1 << 20});
        g_autoptr(GfPlayhead) playhead = gf_playhead_new(timeline, NULL);
        for (guint64 tick = 0; tick < timeline->length; tick += 5) {
            g_autoptr(GfMoment) moment = gf_playhead_capture(playhead, tick);
            g_autoptr(GfSim) sim = gf_timeline_replay(timeline, tick, NULL);
            g_assert_cmpuint(gf_sim_moves(sim), ==, moment->counters.moves);
            g_assert_cmpuint(gf_sim_run(sim), ==, GF_OUTCOME_FORMED);
            assert_same_counters(gf_sim_counters(sim), &fast);
        }
    }
}

TEST(stacks, flow_starts_from_one_only_if_it_is_the_target)
{
    g_autoptr(GfScenario) scenario = load_case("flow/stacks.yaml");
    g_autoptr(GfPattern) target = gf_leg_drawing(gf_scenario_leg(scenario, 0));
    g_autoptr(GfScenario) done = gf_scenario_new_for(&gf_flow, target, target);
    g_autoptr(GfScenario) back = gf_scenario_new_for(&gf_flow, target, scenario->initial);
    g_assert_cmpuint(run_to_formation(done, GF_ENGINE_FAST).moves, ==, 0);
    g_assert_cmpuint(gf_scenario_find_refusal(back, NULL), ==, GF_REFUSAL_STACKED_START);

    g_autoptr(GArray) legs = gf_legs_copy(scenario->legs);
    GfLeg leg = gf_leg_new("", scenario->initial, NULL);
    gf_scenario_set_legs(scenario, g_array_append_val(legs, leg));
    gf_scenario_set_algorithm(scenario, &gf_flow);
    g_assert_cmpuint(gf_scenario_find_refusal(scenario, NULL), ==, GF_REFUSAL_STACKED_LEG);
}

TEST(stacks, flow_may_share_a_point_only_for_such_a_target)
{
    g_autoptr(GfScenario) plain = scenario_of(&gf_flow, "#.##", "###");
    g_autoptr(GfScenario) stacked = load_case("flow/one-point.yaml");
    gf_scenario_set_algorithm(stacked, &gf_flow);
    g_assert_cmpuint(gf_scenario_problem(plain).model.stacks, ==, GF_STACKS_NONE);
    g_assert_cmpuint(gf_scenario_problem(stacked).model.stacks, ==, GF_STACKS_COUNTED);
    g_assert_false(gf_scenario_problem(stacked).model.swaps);
}
