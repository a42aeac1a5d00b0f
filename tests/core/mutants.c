/* The verifier must catch each of the faulty rules that tests/mutants/make-mutant.py writes. */
#include "core/geometry/generate.h"
#include "core/verify/counterexample.h"
#include "core/verify/proof.h"
#include "core/verify/verify.h"
#include "tests/support.h"

extern const GfAlgorithm blind_slider, blind_walker, head_shut_out, hasty_again, always_bids, restless_weave,
    restless_oblivious, tailgater, pusher_compass;

enum {
    MOST_STATES = 3000000,
};

static const GfVerifyOptions DEFAULTS = {.shard = {0, 1}};

/* The quick search must never clear a start that the exact one fails, although it shares what it has proved
 * among the starts of one target. Returns the number of those that fail. */
static guint compare_searches(const GfAlgorithm *mutant, const GPtrArray *starts, const GfPattern *target,
                              guint *cleared)
{
    GfProblem problem = gf_problem_of_forming(mutant->model, gf_pattern_count(target), target);
    g_autoptr(GfStateSpace) space = gf_state_space_new(mutant, &problem, (GfSchedules){0});
    g_autoptr(GfProof) proof = gf_proof_new(space, MOST_STATES, NULL);
    guint failures = 0;
    for (guint i = 0; i < starts->len; i++) {
        GfProofResult quick = gf_proof_check(proof, starts->pdata[i]);
        GfFinding exact = gf_counterexample_find(space, starts->pdata[i], MOST_STATES, NULL, NULL);
        g_assert_cmpuint(exact.outcome, !=, GF_OUTCOME_INCOMPLETE);
        g_assert_cmpuint(quick, ==, exact.outcome == GF_OUTCOME_FORMED ? quick : GF_PROOF_IN_DOUBT);
        *cleared += quick == GF_PROOF_HOLDS;
        failures += exact.schedule != NULL;
        g_clear_pointer(&exact.schedule, gf_schedule_unref);
    }
    return failures;
}

static GfOutcome find_failure(const GfAlgorithm *mutant, guint robots, guint box)
{
    g_auto(GfVerdict) verdict = {0};
    g_assert_true(gf_verify_box(mutant, robots, box, DEFAULTS, &verdict, NULL));
    g_assert_cmpuint(verdict.failures, >, 0);
    g_assert_cmpuint(verdict.failures, <, verdict.checked);
    assert_replays(&verdict);

    g_autoptr(GPtrArray) shapes = gf_classes_list(robots, box, GF_SHAPE_WIDE, GF_ALL_SYMMETRIES, NULL);
    guint failures = 0;
    guint cleared = 0;
    for (guint i = 0; i < shapes->len; i++)
        failures += compare_searches(mutant, shapes, shapes->pdata[i], &cleared);
    g_assert_cmpuint(failures, ==, verdict.failures);
    g_assert_cmpuint(cleared, >, 0);
    return verdict.outcome;
}

TEST(mutants, sliding_without_looking_collides)
{
    g_assert_cmpuint(find_failure(&blind_slider, 5, 3), ==, GF_OUTCOME_COLLISION);
}

TEST(mutants, walking_to_an_errand_that_is_not_open_collides)
{
    g_assert_cmpuint(find_failure(&blind_walker, 4, 3), ==, GF_OUTCOME_COLLISION);
}

TEST(mutants, a_placement_that_shuts_the_head_out_goes_round_for_ever)
{
    g_assert_cmpuint(find_failure(&head_shut_out, 3, 4), ==, GF_OUTCOME_LIVELOCK);
}

TEST(mutants, turning_again_off_too_soon_fails)
{
    g_assert_true(gf_outcome_is_failure(find_failure(&hasty_again, 3, 4)));
}

TEST(mutants, candidates_that_always_bid_are_a_livelock)
{
    g_assert_cmpuint(find_failure(&always_bids, 3, 3), ==, GF_OUTCOME_LIVELOCK);
}

TEST(mutants, following_the_plan_without_looking_at_the_next_point_collides)
{
    g_assert_cmpuint(find_failure(&tailgater, 4, 3), ==, GF_OUTCOME_COLLISION);
}

TEST(mutants, streams_that_do_not_give_way_collide)
{
    g_autoptr(GfScenario) scenario = load_case("flow/crossing.yaml");
    gf_algorithm_hold(&scenario->algorithm, &gf_flow_compass);
    g_auto(GfVerdict) of_rules = gf_verify_scenario(scenario, DEFAULTS);
    g_assert_cmpuint(of_rules.outcome, ==, GF_OUTCOME_FORMED);
    gf_algorithm_hold(&scenario->algorithm, &pusher_compass);
    g_auto(GfVerdict) verdict = gf_verify_scenario(scenario, DEFAULTS);
    g_assert_cmpuint(verdict.outcome, ==, GF_OUTCOME_COLLISION);
    assert_replays(&verdict);
}

TEST(mutants, rules_that_go_on_from_the_target_have_not_formed_it)
{
    const GfAlgorithm *const restless[] = {&restless_weave, &restless_oblivious};
    const char *const starts[] = {"##.#", "##..#"};
    for (guint i = 0; i < 4; i++) {
        g_autoptr(GfScenario) scenario = scenario_of(restless[i / 2], starts[i % 2], "##.#");
        g_auto(GfVerdict) verdict = gf_verify_scenario(scenario, DEFAULTS);
        g_assert_cmpuint(verdict.outcome, ==, GF_OUTCOME_LIVELOCK);
        for (GfEngine engine = GF_ENGINE_FAST; engine <= GF_ENGINE_LITERAL; engine++) {
            g_autoptr(GfSim) sim = gf_sim_new(scenario, engine);
            g_assert_cmpuint(gf_sim_run(sim), ==, GF_OUTCOME_RUNAWAY);
        }
    }
}
