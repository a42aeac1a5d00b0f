/* The search of one start on several threads. */
#include "core/verify/verify.h"
#include "tests/support.h"

typedef struct {
    GThread *searcher;
    guint seed;
    gboolean may_fail;
    atomic_uint calls, calls_elsewhere;
} Tally;

/* Sleeping makes it slow, and lets the other threads in even on one core. */
static void ponder(const GfView *view, GfDecision *decision)
{
    Tally *tally = gf_view_user_data(view);
    tally->calls++;
    tally->calls_elsewhere += g_thread_self() != tally->searcher;
    g_usleep(20);
    guint hash = tally->seed + gf_view_self(view);
    for (guint i = 0; i < gf_view_count(view); i++)
        hash = hash * 31 + (guint)(gf_view_position(view, i).x * 7 + gf_view_position(view, i).y) +
               gf_view_light(view, i);
    if (gf_view_light(view, gf_view_self(view)) != GF_LIGHT_OFF)
        return;
    if (tally->may_fail && hash % 41 == 0)
        gf_decision_fail(decision, "lost");
    gf_decision_set_light(decision, 1);
    if (hash / 5 % 2 == 0 && gf_decision_toss(decision, 2))
        gf_decision_set_step(decision, hash % GF_STEP_COUNT);
}

static gboolean is_anything(const GfView *world, GfDecision *ruling)
{
    return TRUE;
}

static GfVerdict check(Tally *tally, const char *start, guint threads)
{
    g_autoptr(GfAlgorithm) algorithm = gf_algorithm_new("ponder", ponder, NULL);
    gf_algorithm_set_user_data(algorithm, tally, NULL);
    gf_algorithm_set_has_coins(algorithm, TRUE);
    gf_algorithm_set_axes(algorithm, tally->seed % 3);
    gf_algorithm_set_instant_moves(algorithm, TRUE);
    gf_algorithm_set_scheduler(algorithm, tally->seed / 3 % 3);
    gf_algorithm_set_goal_function(algorithm, is_anything);
    algorithm->is_slow = TRUE;
    g_autoptr(GfScenario) scenario = scenario_of(algorithm, start, "###");
    return gf_verify_scenario(scenario, (GfVerifyOptions){400, .threads = threads,
                                                          .schedules.has_fixed_axes = tally->seed % 2 == 1});
}

TEST(look_ahead, threads_share_the_looks_and_change_no_verdict)
{
    guint seen[GF_OUTCOME_COUNT] = {0};
    guint calls_alone = 0;
    guint calls_together = 0;
    guint calls_elsewhere = 0;
    for (guint seed = 0; seed < 24; seed++) {
        const char *start = seed % 4 == 0 ? "##/#." : "#..#/..../#...";
        Tally alone = {g_thread_self(), seed, seed % 5 == 0};
        Tally together = {g_thread_self(), seed, alone.may_fail};
        g_auto(GfVerdict) expected = check(&alone, start, 1);
        g_auto(GfVerdict) verdict = check(&together, start, 3);
        g_assert_cmpuint(verdict.outcome, ==, expected.outcome);
        g_assert_cmpuint(verdict.states, ==, expected.states);
        if (expected.counterexample)
            g_assert_cmpuint(verdict.counterexample->schedule->length, ==,
                             expected.counterexample->schedule->length);
        if (expected.error)
            assert_same_bytes(verdict.error->view, verdict.error->count * sizeof(GfSighting),
                              expected.error->view, expected.error->count * sizeof(GfSighting));
        g_assert_cmpuint(alone.calls_elsewhere, ==, 0);
        seen[expected.outcome]++;
        calls_alone += alone.calls;
        calls_together += together.calls;
        calls_elsewhere += together.calls_elsewhere;
    }
    g_assert_true(seen[GF_OUTCOME_REACHED] && seen[GF_OUTCOME_COLLISION] && seen[GF_OUTCOME_ERROR]);
    g_assert_cmpuint(calls_elsewhere, >, 0);
    /* The search uses what the others have found, and does not ask again. */
    g_assert_cmpuint(calls_together, <, calls_alone + calls_alone / 2);
}
