/* The search as the public header offers it, with its options and its verdict behind pointers. */
#include "core/verify/verify.h"

struct GfVerifier {
    GfVerifyOptions options;
    GfMonitor monitor;
};

GfVerifier *gf_verifier_new(void)
{
    GfVerifier *verifier = g_new0(GfVerifier, 1);
    verifier->options = (GfVerifyOptions){.shard = GF_WHOLE, .monitor = &verifier->monitor};
    return verifier;
}

void gf_verifier_free(GfVerifier *verifier)
{
    g_free(verifier);
}

void gf_verifier_set_state_limit(GfVerifier *verifier, guint states)
{
    verifier->options.state_limit = states;
}

void gf_verifier_set_threads(GfVerifier *verifier, guint threads)
{
    verifier->options.threads = threads;
}

void gf_verifier_set_shard(GfVerifier *verifier, guint index, guint count)
{
    g_return_if_fail(count > 0 && index <= count);
    verifier->options.shard = (GfShard){index, count};
}

void gf_verifier_set_scheduler(GfVerifier *verifier, GfScheduler scheduler)
{
    g_return_if_fail(scheduler <= GF_SCHEDULER_FSYNC);
    verifier->options.names_scheduler = TRUE;
    verifier->options.schedules.scheduler = scheduler;
}

void gf_verifier_set_fixed_axes(GfVerifier *verifier, gboolean are_fixed)
{
    verifier->options.schedules.has_fixed_axes = are_fixed != FALSE;
}

GfVerdict *gf_verifier_check(GfVerifier *verifier, const GfScenario *scenario, GError **error)
{
    if (!gf_verify_can_check(scenario, error))
        return NULL;
    GfVerdict verdict = gf_verify_scenario(scenario, verifier->options);
    return g_memdup2(&verdict, sizeof verdict);
}

GfVerdict *gf_verifier_check_box(GfVerifier *verifier, const GfAlgorithm *algorithm, guint robots, guint box,
                                 GError **error)
{
    GfVerdict verdict = {0};
    if (!gf_verify_box(algorithm, robots, box, verifier->options, &verdict, error))
        return NULL;
    return g_memdup2(&verdict, sizeof verdict);
}

GfVerdict *gf_verifier_check_starts(GfVerifier *verifier, const GfScenario *scenario, guint box,
                                    GError **error)
{
    GfVerdict verdict = {0};
    if (!gf_verify_starts(scenario, box, verifier->options, &verdict, error))
        return NULL;
    return g_memdup2(&verdict, sizeof verdict);
}

GfVerdict *gf_verifier_check_rooms(GfVerifier *verifier, const GfScenario *scenario, guint shortest,
                                   guint longest, GError **error)
{
    GfVerdict verdict = {0};
    if (!gf_verify_rooms(scenario, shortest, longest, verifier->options, &verdict, error))
        return NULL;
    return g_memdup2(&verdict, sizeof verdict);
}

void gf_verifier_cancel(GfVerifier *verifier)
{
    gf_monitor_cancel(&verifier->monitor);
}

double gf_verifier_progress(GfVerifier *verifier)
{
    return gf_monitor_fraction(&verifier->monitor);
}

void gf_verdict_free(GfVerdict *verdict)
{
    gf_verdict_clear(verdict);
    g_free(verdict);
}

GfOutcome gf_verdict_outcome(const GfVerdict *verdict)
{
    return verdict->outcome;
}

const char *gf_verdict_error_message(const GfVerdict *verdict)
{
    return verdict->error ? verdict->error->message : NULL;
}

guint64 gf_verdict_pairs(const GfVerdict *verdict)
{
    return verdict->checked;
}

guint64 gf_verdict_failures(const GfVerdict *verdict)
{
    return verdict->failures;
}

guint64 gf_verdict_states(const GfVerdict *verdict)
{
    return verdict->states;
}

gboolean gf_verdict_worst_moves(const GfVerdict *verdict, guint64 *moves)
{
    if (verdict->worst_moves != GF_UNBOUNDED)
        *moves = verdict->worst_moves;
    return verdict->worst_moves != GF_UNBOUNDED;
}

const char *gf_verdict_violation(const GfVerdict *verdict)
{
    return verdict->outcome == GF_OUTCOME_VIOLATED ? verdict->violation : NULL;
}

gboolean gf_verdict_needs_changing_axes(const GfVerdict *verdict)
{
    return verdict->blame == GF_NEEDS_CHANGING_AXES;
}

const GfScenario *gf_verdict_counterexample(const GfVerdict *verdict)
{
    return verdict->counterexample;
}
