#include "core/engine/sequence.h"
#include "core/verify/sweep.h"
#include "core/verify/verify.h"

#include <math.h>

enum {
    AFFORDABLE_MOVES = 40000000,
    /* Both in moves. Rules that measure their stage solve something on it. */
    COST_OF_A_CALL = 40,
    COST_OF_A_STAGE_POINT = 40,
    FEWEST_SEEDS = 2,
    MOST_SEEDS = 500,
};

typedef struct {
    const GfScenario *scenario;
    guint policies;
    GfMonitor *monitor;
    GfOutcome *outcomes;
    GfFirstError first;
} Sample;

/* The policies are in order of hardness. */
guint gf_verify_sampled_policies(GfScheduler scheduler)
{
    return scheduler == GF_SCHEDULER_ASYNC ? GF_POLICY_COUNT : gf_scheduler_policy(scheduler) + 1;
}

static GfScenario *variant(const GfScenario *scenario, guint run, guint policies)
{
    GfScenario *copy = gf_scenario_copy(scenario);
    g_clear_pointer(&copy->schedule, gf_schedule_unref);
    gf_scenario_set_scheduler(copy, run % policies, run / policies + 1);
    return copy;
}

static void run_one(guint run, gpointer user_data)
{
    Sample *sample = user_data;
    GfMonitor moves = {.parent = &sample->first.monitor};
    g_autoptr(GfScenario) scenario = variant(sample->scenario, run, sample->policies);
    g_autoptr(GfSequence) sequence = gf_sequence_new(scenario, GF_ENGINE_FAST, &moves);
    while (gf_sequence_next(sequence))
        sample->outcomes[run] = gf_sim_run(sequence->sim);
    gf_first_error_note(&sample->first, sequence->sim);
    gf_monitor_advance(sample->monitor, 1);
}

GfVerdict gf_verify_by_sampling(const GfScenario *scenario, guint seeds, GfVerifyOptions options)
{
    GfSchedules schedules = {gf_verify_schedules(options, scenario->algorithm).scheduler, TRUE};
    guint policies = gf_verify_sampled_policies(schedules.scheduler);
    guint runs = seeds * policies;
    g_autofree GfOutcome *outcomes = g_new0(GfOutcome, runs);
    gf_monitor_report(options.monitor, 0, runs);
    Sample sample = {scenario, policies, options.monitor, outcomes, {{.parent = options.monitor}}};
    gf_parallel_for(runs, GF_WHOLE, options.threads, &sample.first.monitor, run_one, &sample);
    if (sample.first.error)
        return (GfVerdict){GF_OUTCOME_ERROR, .error = sample.first.error};

    GfVerdict verdict = {.starts = 1, .targets = 1, .schedules = schedules, .worst_moves = GF_UNBOUNDED};
    for (guint run = 0; run < runs; run++) {
        gboolean has_failed = gf_outcome_is_failure(outcomes[run]);
        GfVerdict part = {outcomes[run],
                          .checked = has_failed || gf_outcome_is_success(outcomes[run]),
                          .failures = (guint)has_failed,
                          .incomplete = outcomes[run] == GF_OUTCOME_UNFINISHED,
                          .counterexample = has_failed ? variant(scenario, run, policies) : NULL,
                          .index = run};
        gf_verdict_merge(&verdict, &part, 0);
    }
    gf_verdict_conclude(&verdict, runs, scenario->algorithm);
    return verdict;
}

guint gf_verify_affordable_seeds(const GfScenario *scenario)
{
    /* A plain function is asked for every robot, and reads all the others. */
    guint64 robots = gf_pattern_count(scenario->initial);
    guint64 cost = gf_algorithm_has_survey(scenario->algorithm) ? 1 : robots * (robots + COST_OF_A_CALL) / 4;
    guint64 moves = gf_scenario_estimate_moves(scenario);
    guint64 side = gf_scenario_sizes(scenario).d;
    if (scenario->algorithm->measure_stage)
        moves +=
            COST_OF_A_STAGE_POINT * MIN(side, robots) * MIN(side, robots) * gf_scenario_leg_count(scenario);
    guint64 seeds = AFFORDABLE_MOVES / (GF_POLICY_COUNT * moves) / cost;
    return (guint)CLAMP(seeds, FEWEST_SEEDS, MOST_SEEDS);
}

/* In a round each robot that steps is in one of three states, and each that changes its light in one of two,
 * whatever the others do. A search must visit every such mixture, of every round. */
gboolean gf_verify_is_plainly_too_large(const GfScenario *scenario, GfVerifyOptions options)
{
    GfProblem problem = gf_scenario_problem(scenario);
    /* Other goals may go round in circles, which a search sees at once. */
    if (gf_verify_schedules(options, scenario->algorithm).scheduler != GF_SCHEDULER_ASYNC ||
        !gf_problem_has_runaways(&problem))
        return FALSE;
    guint state_limit = gf_verify_state_limit(options, &problem);
    GfMonitor moves = {.parent = options.monitor};
    g_autoptr(GfScenario) in_rounds = variant(scenario, GF_POLICY_FSYNC, GF_POLICY_COUNT);
    g_autoptr(GfSim) sim = gf_sim_new(in_rounds, GF_ENGINE_FAST);
    gf_sim_set_monitor(sim, &moves, 0, 0);
    const GfCounters *now = gf_sim_counters(sim);
    double states = 0;
    for (GfCounters before = *now; states <= state_limit && gf_sim_tick(sim); before = *now)
        states += pow(problem.model.has_instant_moves ? 2 : 3, (double)(now->moves - before.moves)) *
                  pow(2, (double)(now->light_changes - before.light_changes));
    return states > state_limit;
}
