#include "core/verify/verdict.h"

#include <glib/gi18n-lib.h>

GfSchedules gf_verify_schedules(GfVerifyOptions options, const GfAlgorithm *algorithm)
{
    return (GfSchedules){options.names_scheduler ? options.schedules.scheduler : algorithm->scheduler,
                         options.schedules.has_fixed_axes};
}

guint gf_verify_state_limit(GfVerifyOptions options, const GfProblem *problem)
{
    if (options.state_limit > 0)
        return options.state_limit;
    return gf_state_limit_for_memory(gf_state_words(problem),
                                     options.memory > 0 ? options.memory : GF_DEFAULT_SEARCH_MEMORY);
}

const char *gf_failure_description(GfOutcome outcome, const GfScenario *scenario)
{
    return outcome == GF_OUTCOME_COLLISION && scenario->all_walls
               ? _("A robot met another, or stepped onto a wall.")
               : gf_outcome_description(outcome, gf_scenario_goal(scenario));
}

void gf_verdict_clear(GfVerdict *verdict)
{
    g_clear_pointer(&verdict->counterexample, gf_scenario_free);
    g_clear_pointer(&verdict->violation, g_free);
    g_clear_pointer(&verdict->kept, g_array_unref);
    g_clear_pointer(&verdict->error, gf_look_error_unref);
}

static void clear_failure(gpointer failure)
{
    gf_scenario_free(((GfFailure *)failure)->scenario);
}

static void keep(GfVerdict *whole, const GfVerdict *part, guint most)
{
    if (!whole->kept) {
        whole->kept = g_array_new(FALSE, FALSE, sizeof(GfFailure));
        g_array_set_clear_func(whole->kept, clear_failure);
    }
    guint place = whole->kept->len;
    while (place > 0 && g_array_index(whole->kept, GfFailure, place - 1).index > part->index)
        place--;
    g_array_insert_vals(whole->kept, place,
                        &(GfFailure){part->index, part->outcome, gf_scenario_copy(part->counterexample)}, 1);
    g_array_set_size(whole->kept, MIN(whole->kept->len, most));
}

static guint length_of(const GfVerdict *verdict)
{
    return verdict->counterexample->schedule ? verdict->counterexample->schedule->length : 0;
}

static gboolean has_better_counterexample(const GfVerdict *part, const GfVerdict *whole)
{
    if (!part->counterexample || !whole->counterexample)
        return part->counterexample != NULL;
    return length_of(part) < length_of(whole) ||
           (length_of(part) == length_of(whole) && part->index < whole->index);
}

void gf_verdict_merge(GfVerdict *whole, GfVerdict *part, guint failures_to_keep)
{
    whole->checked += part->checked;
    whole->states += part->states;
    whole->failures += part->failures;
    whole->incomplete += part->incomplete;
    whole->worst_moves = MAX(whole->worst_moves, part->worst_moves);
    if (part->counterexample)
        whole->failures_by_outcome[part->outcome]++;
    if (part->counterexample && failures_to_keep > 0)
        keep(whole, part, failures_to_keep);
    if (has_better_counterexample(part, whole)) {
        g_clear_pointer(&whole->counterexample, gf_scenario_free);
        g_free(whole->violation);
        whole->counterexample = g_steal_pointer(&part->counterexample);
        whole->violation = g_steal_pointer(&part->violation);
        whole->outcome = part->outcome;
        whole->index = part->index;
    }
    if (!whole->error)
        whole->error = g_steal_pointer(&part->error);
    gf_verdict_clear(part);
}

void gf_verdict_conclude(GfVerdict *verdict, guint64 expected, const GfAlgorithm *algorithm)
{
    if (verdict->error) {
        g_clear_pointer(&verdict->counterexample, gf_scenario_free);
        g_clear_pointer(&verdict->kept, g_array_unref);
        verdict->outcome = GF_OUTCOME_ERROR;
    } else if (verdict->failures == 0 && verdict->checked + verdict->incomplete < expected) {
        verdict->outcome = GF_OUTCOME_CANCELLED;
    } else if (verdict->failures == 0) {
        verdict->outcome =
            verdict->incomplete > 0 ? GF_OUTCOME_INCOMPLETE : gf_outcome_of_success(algorithm->aim.kind);
    }
    if (!gf_outcome_is_success(verdict->outcome) || algorithm->model.has_coins || expected == 0)
        verdict->worst_moves = GF_UNBOUNDED;
}
