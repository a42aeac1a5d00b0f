#include "core/replay/reasons.h"

#include "core/base/words.h"
#include "core/replay/explanation.h"

#include <glib/gi18n-lib.h>

enum {
    MOST_ASKED = 200,
    MOST_REASONS = 4,
    MOST_LINES = 20,
};

typedef struct {
    char *text;
    GfFault *slip;
    guint robot, count; /* the first that gives it, and how many do */
} Reason;

static void clear_reason(gpointer reason)
{
    g_free(((Reason *)reason)->text);
    g_clear_pointer(&((Reason *)reason)->slip, gf_fault_unref);
}

static void ask(GfSim *ended, guint robot, GArray *reasons, GfMonitor *monitor)
{
    g_auto(GfExplanation) explanation = gf_explain_end(ended, robot, monitor);
    if (!explanation.reason)
        return;
    for (guint i = 0; i < reasons->len; i++) {
        Reason *known = &g_array_index(reasons, Reason, i);
        if (g_str_equal(known->text, explanation.reason)) {
            known->count++;
            return;
        }
    }
    g_array_append_vals(
        reasons,
        &(Reason){g_steal_pointer(&explanation.reason), g_steal_pointer(&explanation.slip), robot, 1}, 1);
}

static void append_reason(GString *text, const Reason *reason, GfSim *ended, const guint *numbers)
{
    GfPoint at = gf_sim_robot(ended, reason->robot).at;
    guint number = numbers ? numbers[reason->robot] : reason->robot;
    if (reason->count == 1)
        g_string_append_printf(text, _("Robot %u, at (%d, %d):"), number, at.x, at.y);
    else
        g_string_append_printf(text, _("Robot %u, at (%d, %d), and %u more:"), number, at.x, at.y,
                               reason->count - 1);
    g_auto(GStrv) lines = g_strsplit(reason->text, "\n", -1);
    guint count = g_strv_length(lines);
    /* The slips come last, and must not be crowded out by what was printed. */
    for (guint i = 0; i < count; i++) {
        g_autofree char *line = gf_printable(lines[i]);
        if (i < MOST_LINES / 2 || i + MOST_LINES / 2 >= count)
            g_string_append_printf(text, "\n  %s", line);
        else if (i == MOST_LINES / 2)
            g_string_append(text, "\n  …");
    }
    g_string_append_c(text, '\n');
}

/* So that the rare reason, which tells the most, is among those that are shown. */
static int compare_lengths(gconstpointer a, gconstpointer b)
{
    return (int)strlen(((const Reason *)b)->text) - (int)strlen(((const Reason *)a)->text);
}

static GArray *list_reasons(GfSim *ended, GfMonitor *monitor)
{
    GfOutcome outcome = gf_sim_outcome(ended);
    GArray *reasons = g_array_new(FALSE, FALSE, sizeof(Reason));
    g_array_set_clear_func(reasons, clear_reason);
    if (!gf_outcome_is_failure(outcome) || outcome == GF_OUTCOME_VIOLATED ||
        gf_algorithm_has_conditions(gf_sim_scenario(ended)->algorithm))
        return reasons;
    const guint *culprits = gf_sim_culprits(ended);
    gboolean has_culprits = outcome == GF_OUTCOME_COLLISION || outcome == GF_OUTCOME_RUNAWAY;
    guint asked =
        has_culprits ? 1 + (culprits[0] != culprits[1]) : MIN(gf_sim_robot_count(ended), MOST_ASKED);
    for (guint i = 0; i < asked && !gf_monitor_is_cancelled(monitor); i++) {
        guint robot = has_culprits ? culprits[i] : i;
        /* One that was only run into has decided nothing, and asking all that are busy would take a run each.
         */
        if ((gf_sim_robot(ended, robot).next != GF_EVENT_LOOK) == (outcome == GF_OUTCOME_COLLISION) ||
            outcome == GF_OUTCOME_RUNAWAY || (!has_culprits && i < MOST_REASONS))
            ask(ended, robot, reasons, monitor);
    }
    if (reasons->len > MOST_REASONS)
        g_array_sort(reasons, compare_lengths);
    return g_array_set_size(reasons, gf_monitor_is_cancelled(monitor) ? 0 : MIN(reasons->len, MOST_REASONS));
}

char *gf_reasons_of_run(GfSim *ended, const guint *numbers, GfMonitor *monitor)
{
    g_autoptr(GArray) reasons = list_reasons(ended, monitor);
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < reasons->len; i++)
        append_reason(text, &g_array_index(reasons, Reason, i), ended, numbers);
    return g_string_free(text, FALSE);
}

char *gf_reasons_of_scenario(const GfScenario *scenario, GfMonitor *monitor)
{
    if (gf_algorithm_has_conditions(scenario->algorithm))
        return g_strdup("");
    g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
    gf_sim_set_monitor(sim, monitor, 0, 0);
    gf_sim_run(sim);
    return gf_reasons_of_run(sim, NULL, monitor);
}

char *gf_reasons_of_recording(const GfRecording *recording, GfMonitor *monitor)
{
    const GfRecordedLeg *leg = gf_recording_last_leg(recording);
    if (!gf_outcome_is_failure(gf_recording_outcome(recording)))
        return g_strdup("");
    g_autoptr(GfSim) sim = gf_timeline_replay(leg->timeline, leg->timeline->length, monitor);
    return gf_reasons_of_run(sim, leg->numbers, monitor);
}

GfFault *gf_reasons_find_slip(const GfTimeline *timeline, GfMonitor *monitor)
{
    g_autoptr(GfSim) sim = gf_timeline_replay(timeline, timeline->length, monitor);
    g_autoptr(GArray) reasons = list_reasons(sim, monitor);
    for (guint i = 0; i < reasons->len; i++)
        if (g_array_index(reasons, Reason, i).slip)
            return gf_fault_ref(g_array_index(reasons, Reason, i).slip);
    return NULL;
}
