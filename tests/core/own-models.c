/* What a program can say of its algorithm's model, and the views that follow from that. */
#include "core/replay/explanation.h"
#include "tests/support.h"

/* Depends on all of the view and on its order, so that two engines agree only if their views do. */
static void wander(const GfView *view, GfDecision *decision)
{
    guint hash = gf_view_self(view) + *(const guint *)gf_view_user_data(view);
    for (guint i = 0; i < gf_view_count(view); i++) {
        GfPoint at = hash % 2 ? gf_view_position(view, i) : gf_view_positions(view)[i];
        hash = hash * 31 + (guint)(at.x * 7 + at.y) + gf_view_light(view, i);
    }
    gf_decision_set_light(decision, hash / 7 % 3);
    if (gf_decision_toss(decision, 3))
        gf_decision_set_step(decision, hash % GF_STEP_COUNT);
}

TEST(own_models, both_engines_give_the_same_views)
{
    GfRandom random = {14};
    guint events = 0;
    for (guint i = 0; i < 360; i++) {
        g_autoptr(GfAlgorithm) algorithm = gf_algorithm_new("wander", wander, NULL);
        gf_algorithm_set_user_data(algorithm, g_memdup2(&i, sizeof i), g_free);
        gf_algorithm_set_has_coins(algorithm, TRUE);
        gf_algorithm_set_axes(algorithm, i / GF_POLICY_COUNT % 3);
        gf_algorithm_set_visibility(algorithm, i % 5);
        g_autoptr(GfScenario) scenario = random_scenario(&random, algorithm, 9);
        gf_scenario_set_scheduler(scenario, i % GF_POLICY_COUNT, i);
        g_autoptr(GfSim) fast = gf_sim_new(scenario, GF_ENGINE_FAST);
        g_autoptr(GfSim) literal = gf_sim_new(scenario, GF_ENGINE_LITERAL);
        gf_sim_set_move_limit(fast, 100);
        gf_sim_set_move_limit(literal, 100);
        g_assert_cmpuint(gf_sim_run(fast), ==, gf_sim_run(literal));
        assert_same_counters(gf_sim_counters(fast), gf_sim_counters(literal));
        for (guint robot = 0; robot < gf_sim_robot_count(fast); robot++)
            g_assert_true(gf_point_equal(gf_sim_robot(fast, robot).at, gf_sim_robot(literal, robot).at));
        events += (guint)gf_sim_moves(fast);
    }
    g_assert_cmpuint(events, >, 2000);
}

static void rest(const GfView *view, GfDecision *decision)
{
    gf_decision_set_reason(decision, gf_view_count(view) == 1 ? "alone" : "in company");
}

TEST(own_models, the_axes_say_in_which_orientations_the_target_forms)
{
    const char *const starts[] = {"#./#./##", "###/#..", ".#/.#/##"}; /* as drawn, turned and mirrored */
    for (GfAxesKind axes = GF_AXES_OWN; axes <= GF_AXES_COMPASS; axes++) {
        g_autoptr(GfAlgorithm) algorithm = gf_algorithm_new("rest", rest, NULL);
        gf_algorithm_set_axes(algorithm, axes);
        for (guint i = 0; i < G_N_ELEMENTS(starts); i++) {
            g_autoptr(GfScenario) scenario = scenario_of(algorithm, starts[i], starts[0]);
            g_autoptr(GfSim) sim = gf_sim_begin(scenario, NULL);
            g_assert_cmpuint(gf_sim_run(sim), ==, i + axes < 3 ? GF_OUTCOME_FORMED : GF_OUTCOME_DEADLOCK);
        }
    }
}

TEST(own_models, an_explanation_has_the_reason_and_only_what_is_in_sight)
{
    g_autoptr(GfAlgorithm) algorithm = gf_algorithm_new("rest", rest, NULL);
    gf_algorithm_set_visibility(algorithm, 2);
    g_autoptr(GfScenario) scenario = scenario_of(algorithm, "#.#..#", "###");
    g_autoptr(GfTimeline) timeline = timeline_of(scenario, GF_DEFAULT_TIMELINE_BUDGET);
    for (guint robot = 0; robot < 3; robot++) {
        g_auto(GfExplanation) why = gf_explain(timeline, 0, robot, NULL);
        g_assert_cmpuint(why.count, ==, robot < 2 ? 2 : 1);
        g_assert_cmpstr(why.reason, ==, robot < 2 ? "in company" : "alone");
    }
}

static void misbehave(const GfView *view, GfDecision *decision)
{
    const char *how = gf_view_user_data(view);
    if (g_str_equal(how, "coins"))
        gf_decision_toss(decision, 2);
    else if (g_str_equal(how, "light"))
        gf_decision_set_light(decision, 2);
    else if (g_str_equal(how, "phase"))
        gf_decision_set_phase(decision, 2);
    else
        gf_decision_fail(decision, how);
}

TEST(own_models, a_failed_decision_ends_a_run_and_a_check_with_its_message)
{
    const char *const faults[] = {"coins", "light", "phase", "its own words"};
    for (gsize i = 0; i < G_N_ELEMENTS(faults); i++) {
        g_autoptr(GfAlgorithm) algorithm = gf_algorithm_new("bad", misbehave, NULL);
        gf_algorithm_set_user_data(algorithm, g_strdup(faults[i]), g_free);
        g_assert_true(gf_algorithm_set_lights(algorithm, (const char *[]){"red", NULL}, NULL));
        g_assert_true(gf_algorithm_set_phases(algorithm, (const char *[]){"only", NULL}, NULL));
        g_assert_false(gf_algorithm_set_lights(algorithm, (const char *[]){"red", "RED", NULL}, NULL));
        g_autoptr(GfScenario) scenario = scenario_of(algorithm, "#.##", "###");
        g_autoptr(GfSim) sim = gf_sim_begin(scenario, NULL);
        g_assert_cmpuint(gf_sim_run(sim), ==, GF_OUTCOME_ERROR);
        g_assert_nonnull(strstr(gf_sim_error_message(sim), faults[i]));
        g_autoptr(GfVerifier) verifier = gf_verifier_new();
        g_autoptr(GfVerdict) verdict = gf_verifier_check(verifier, scenario, NULL);
        g_assert_cmpuint(gf_verdict_outcome(verdict), ==, GF_OUTCOME_ERROR);
        g_assert_cmpstr(gf_verdict_error_message(verdict), ==, gf_sim_error_message(sim));
    }
}
