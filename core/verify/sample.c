#include "core/sim/sim.h"
#include "core/verify/verify.h"

enum {
    AFFORDABLE_MOVES = 40000000,
    FEWEST_SEEDS = 2,
    MOST_SEEDS = 500,
};

typedef struct {
    const GfScenario *scenario;
    GfMonitor *monitor;
    GfOutcome *outcomes;
} Sample;

static GfScenario *variant(const GfScenario *scenario, guint run)
{
    GfScenario *copy = gf_scenario_copy(scenario);
    g_clear_pointer(&copy->schedule, gf_schedule_unref);
    copy->policy = run % GF_POLICY_COUNT;
    copy->seed = run / GF_POLICY_COUNT + 1;
    return copy;
}

static void run_one(guint run, gpointer user_data)
{
    Sample *sample = user_data;
    GfMonitor moves = {.parent = sample->monitor};
    g_autoptr(GfScenario) scenario = variant(sample->scenario, run);
    g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
    gf_sim_set_monitor(sim, &moves);
    sample->outcomes[run] = gf_sim_run(sim);
    gf_monitor_advance(sample->monitor, 1);
}

GfVerdict gf_verify_by_sampling(const GfScenario *scenario, guint seeds, GfVerifyOptions options)
{
    guint runs = seeds * GF_POLICY_COUNT;
    g_autofree GfOutcome *outcomes = g_new0(GfOutcome, runs);
    gf_monitor_report(options.monitor, 0, runs);
    gf_parallel_for(runs, GF_WHOLE, options.threads, options.monitor, run_one,
                    &(Sample){scenario, options.monitor, outcomes});

    GfVerdict verdict = {.starts = 1, .targets = 1};
    for (guint run = 0; run < runs; run++) {
        gboolean failed = gf_outcome_is_failure(outcomes[run]);
        verdict.checked += failed || outcomes[run] == GF_OUTCOME_FORMED;
        if (failed && verdict.failures++ == 0) {
            verdict.outcome = outcomes[run];
            verdict.counterexample = variant(scenario, run);
        }
    }
    if (verdict.failures == 0)
        verdict.outcome = verdict.checked == runs ? GF_OUTCOME_FORMED : GF_OUTCOME_CANCELLED;
    return verdict;
}

guint gf_verify_affordable_seeds(const GfScenario *scenario)
{
    guint64 seeds = AFFORDABLE_MOVES / (GF_POLICY_COUNT * gf_sim_estimate_moves(scenario));
    return (guint)CLAMP(seeds, FEWEST_SEEDS, MOST_SEEDS);
}
