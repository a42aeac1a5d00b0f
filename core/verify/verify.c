#include "core/verify/verify.h"

#include "core/geometry/generate.h"
#include "core/verify/counterexample.h"
#include "core/verify/proof.h"
#include "core/verify/state-set.h"

#include <glib/gi18n-lib.h>

void gf_verdict_clear(GfVerdict *verdict)
{
    g_clear_pointer(&verdict->counterexample, gf_scenario_free);
    g_clear_pointer(&verdict->error, gf_look_error_unref);
}

/* The earlier of two equally short failures stays, so the order of merging decides and not the threads. */
static void merge(GfVerdict *whole, GfVerdict *part)
{
    whole->checked += part->checked;
    whole->states += part->states;
    whole->failures += part->failures;
    whole->incomplete += part->incomplete;
    if (part->counterexample && (!whole->counterexample || part->counterexample->schedule->length <
                                                               whole->counterexample->schedule->length)) {
        g_clear_pointer(&whole->counterexample, gf_scenario_free);
        whole->counterexample = g_steal_pointer(&part->counterexample);
        whole->outcome = part->outcome;
    }
    if (!whole->error)
        whole->error = g_steal_pointer(&part->error);
    gf_verdict_clear(part);
}

static void conclude(GfVerdict *verdict, guint64 expected)
{
    if (verdict->error) {
        g_clear_pointer(&verdict->counterexample, gf_scenario_free);
        verdict->outcome = GF_OUTCOME_ERROR;
    }
    if (verdict->error || verdict->failures > 0)
        return;
    if (verdict->checked + verdict->incomplete < expected)
        verdict->outcome = GF_OUTCOME_CANCELLED;
    else
        verdict->outcome = verdict->incomplete > 0 ? GF_OUTCOME_INCOMPLETE : GF_OUTCOME_FORMED;
}

/* The state space is that of the scenario's problem, and the start may be another than the scenario's. */
static GfVerdict check_pair(GfStateSpace *space, GfProof *proof, const GfScenario *scenario, GfPattern *start,
                            GfVerifyOptions options)
{
    guint64 states_before = gf_proof_states_explored(proof);
    GfProofResult result = gf_proof_check(proof, start);

    GfFinding finding = {result == GF_PROOF_HOLDS ? GF_OUTCOME_FORMED : GF_OUTCOME_INCOMPLETE, NULL, 0};
    if (result == GF_PROOF_IN_DOUBT)
        finding = gf_counterexample_find(space, start, options.state_limit, options.monitor);

    GfVerdict verdict = {finding.outcome,
                         .states = gf_proof_states_explored(proof) - states_before + finding.states};
    if (gf_state_space_error(space)) {
        g_clear_pointer(&finding.schedule, gf_schedule_unref);
        verdict.error = gf_look_error_ref(gf_state_space_error(space));
        return verdict;
    }
    if (finding.schedule) {
        verdict.failures = 1;
        verdict.counterexample = gf_scenario_new_leg(scenario, 0, start);
        g_clear_pointer(&verdict.counterexample->schedule, gf_schedule_unref);
        verdict.counterexample->schedule = finding.schedule;
    }
    verdict.checked = finding.schedule || finding.outcome == GF_OUTCOME_FORMED;
    verdict.incomplete = !verdict.checked && !gf_monitor_is_cancelled(options.monitor);
    return verdict;
}

static guint state_limit(GfVerifyOptions options, guint robots)
{
    return options.state_limit ? options.state_limit
                               : gf_state_limit_for_memory(robots, GF_DEFAULT_SEARCH_MEMORY);
}

static GfVerdict check_leg(const GfScenario *scenario, guint index, GfVerifyOptions options)
{
    gf_monitor_report(options.monitor, 0, options.state_limit);
    g_autoptr(GfScenario) leg = gf_scenario_new_leg_as_drawn(scenario, index);
    GfProblem problem = gf_scenario_problem(leg);
    g_autoptr(GfStateSpace) space = gf_state_space_new(leg->algorithm, &problem);
    g_autoptr(GfProof) proof = gf_proof_new(space, options.state_limit, options.monitor);
    gf_state_space_set_monitor(space, options.monitor);
    GfVerdict verdict = check_pair(space, proof, leg, leg->initial, options);
    if (verdict.error || !gf_monitor_is_cancelled(options.monitor))
        return verdict;
    /* A decision that was cut short looks like a robot at rest, so nothing has been found. */
    g_auto(GfVerdict) spoilt = verdict;
    return (GfVerdict){.states = spoilt.states};
}

/* However a result is shifted or turned, robots that cannot tell have the same runs from it as from its
 * drawing. */
GfVerdict gf_verify_scenario(const GfScenario *scenario, GfVerifyOptions options)
{
    guint legs = gf_scenario_leg_count(scenario);
    GfVerdict verdict = {.starts = legs, .targets = legs};
    options.state_limit = state_limit(options, gf_pattern_count(scenario->initial));
    for (guint leg = 0;
         leg < legs && verdict.failures == 0 && !verdict.error && !gf_monitor_is_cancelled(options.monitor);
         leg++) {
        GfVerdict part = check_leg(scenario, leg, options);
        verdict.leg = leg;
        merge(&verdict, &part);
    }
    conclude(&verdict, legs);
    return verdict;
}

typedef struct {
    const GfAlgorithm *algorithm;
    GfVerifyOptions options;
    GPtrArray *starts, *targets;
    GfVerdict *by_target;
    GfMonitor *pairs; /* the caller's; that of the options is its child, which an error cancels */
} BoxCheck;

static void check_target(guint index, gpointer user_data)
{
    BoxCheck *check = user_data;
    g_autoptr(GfScenario) scenario =
        gf_scenario_new_for(check->algorithm, check->starts->pdata[0], check->targets->pdata[index]);
    GfProblem problem = gf_scenario_problem(scenario);
    GfMonitor states = {.parent = check->options.monitor};
    g_autoptr(GfStateSpace) space = gf_state_space_new(check->algorithm, &problem);
    g_autoptr(GfProof) proof = gf_proof_new(space, check->options.state_limit, &states);
    for (guint i = 0; i < check->starts->len && !gf_monitor_is_cancelled(&states); i++) {
        GfVerdict verdict = check_pair(space, proof, scenario, check->starts->pdata[i], check->options);
        if (verdict.error)
            gf_monitor_cancel(check->options.monitor);
        merge(&check->by_target[index], &verdict);
        gf_monitor_advance(check->pairs, 1);
    }
}

gboolean gf_verify_box(const GfAlgorithm *algorithm, guint robots, guint box, GfVerifyOptions options,
                       GfVerdict *verdict, GError **error)
{
    /* Starts that lie as the algorithm will see them soon run into each other's states. */
    GfShape shape = gf_algorithm_shape(algorithm);
    GfSymmetries orientations = gf_model_orientations(algorithm->model);
    g_autoptr(GPtrArray) targets = gf_classes_list(robots, box, shape, orientations, error);
    if (!targets)
        return FALSE;
    g_autoptr(GPtrArray) starts = g_ptr_array_new();
    *verdict = (GfVerdict){0};
    for (guint i = 0; i < targets->len; i++) {
        if (algorithm->starts == GF_STARTS_ANY ||
            gf_pattern_find_symmetry(targets->pdata[i], orientations) == GF_IDENTITY)
            g_ptr_array_add(starts, targets->pdata[i]);
        verdict->targets += (guint64)gf_shard_owns(options.shard, i);
    }
    verdict->starts = starts->len;
    if (starts->len == 0) {
        gf_fail(error, GF_ERROR_UNRUNNABLE,
                _("every start of %u robots in a %u×%u box is symmetric, so there is nothing to check"),
                robots, box, box);
        return FALSE;
    }

    options.state_limit = state_limit(options, robots);
    g_autofree GfVerdict *by_target = g_new0(GfVerdict, targets->len);
    GfMonitor until_error = {.parent = options.monitor};
    BoxCheck check = {algorithm, options, starts, targets, by_target, options.monitor};
    check.options.monitor = &until_error;
    gf_monitor_report(options.monitor, 0, verdict->starts * verdict->targets);
    gf_parallel_for(targets->len, options.shard, options.threads, &until_error, check_target, &check);
    for (guint i = 0; i < targets->len; i++)
        merge(verdict, &by_target[i]);
    conclude(verdict, verdict->starts * verdict->targets);
    return TRUE;
}
