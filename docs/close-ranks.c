/* A new algorithm, simulated and verified. library.md walks through it. */
#include <gridform.h>

/* Robots on a row close up: each steps toward the side with more robots, if the way is clear. */
static void close_ranks(const GfView *view, GfDecision *decision)
{
    /* In its own axes a robot sees the row along x or along y. The view lists it from end to end. */
    guint self = gf_view_self(view);
    guint ahead = gf_view_count(view) - 1 - self;
    if (ahead == self)
        return;
    GfPoint next = gf_view_position(view, ahead > self ? self + 1 : self - 1);
    if (ABS(next.x + next.y) <= GF_UNIT + 1)
        return;
    if (next.x != 0)
        gf_decision_set_step(decision, next.x > 0 ? GF_STEP_RIGHT : GF_STEP_LEFT);
    else
        gf_decision_set_step(decision, next.y > 0 ? GF_STEP_UP : GF_STEP_DOWN);
}

static gboolean study(const GfAlgorithm *algorithm, guint robots, GError **error)
{
    const GfPoint loose[] = {{0, 0}, {1, 0}, {5, 0}, {7, 0}, {10, 0}};
    const GfPoint closed[] = {{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}};
    g_autoptr(GfPattern) start = gf_pattern_new(loose, robots);
    g_autoptr(GfPattern) target = gf_pattern_new(closed, robots);
    g_autoptr(GfScenario) scenario = gf_scenario_new_for(algorithm, start, target);

    gf_scenario_set_scheduler(scenario, GF_POLICY_ROUND_ROBIN, 1);
    g_autoptr(GfSim) sim = gf_sim_begin(scenario, error);
    if (!sim)
        return FALSE;
    GfOutcome outcome = gf_sim_run(sim);
    g_print("%u robots, in turn: %s after %u moves\n", robots, gf_outcome_name(outcome),
            (guint)gf_sim_moves(sim));

    g_autoptr(GfVerifier) verifier = gf_verifier_new();
    g_autoptr(GfVerdict) verdict = gf_verifier_check(verifier, scenario, error);
    if (!verdict)
        return FALSE;
    g_print("%u robots, every schedule: %s\n", robots, gf_outcome_name(gf_verdict_outcome(verdict)));

    const GfScenario *failure = gf_verdict_counterexample(verdict);
    if (!failure)
        return TRUE;
    g_autoptr(GfSim) replay = gf_sim_begin(failure, error);
    return replay && gf_sim_run_traced(replay, "failure.csv", error) &&
           gf_scenario_save(failure, "failure.yaml", error);
}

int main(void)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GfAlgorithm) algorithm = gf_algorithm_new("close-ranks", close_ranks, &error);
    if (algorithm && study(algorithm, 5, &error) && study(algorithm, 4, &error))
        return 0;
    g_printerr("%s\n", error->message);
    return 1;
}
