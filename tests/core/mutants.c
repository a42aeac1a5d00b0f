/* The verifier must catch each of the faulty rules that tests/mutants/make-mutant.py writes. */
#include "core/verify/verify.h"
#include "tests/support.h"

extern const GfAlgorithm blind_slider, blind_walker, head_shut_out, hasty_again, always_bids, restless_weave,
    restless_oblivious;

static const GfVerifyOptions DEFAULTS = {.shard = {0, 1}};

static GfOutcome find_failure(const GfAlgorithm *mutant, guint robots, guint box)
{
    g_auto(GfVerdict) verdict = {0};
    g_assert_true(gf_verify_box(mutant, robots, box, DEFAULTS, &verdict, NULL));
    g_assert_cmpuint(verdict.failures, >, 0);
    g_assert_cmpuint(verdict.failures, <, verdict.checked);
    assert_replays(&verdict);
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
