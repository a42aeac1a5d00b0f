#include "ui/widgets/check-dialog.h"

#include "core/verify/state-set.h"
#include "core/verify/verify.h"
#include "ui/widgets/access.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/job.h"
#include "ui/widgets/parts.h"

#include <glib/gi18n.h>

/* Filling this takes a few seconds, which is as long as anyone should wait to hear "too large". */
#define SEARCH_MEMORY ((guint64)384 << 20)

enum {
    RESPONSE_REPLAY = 1,
};

typedef struct {
    GfScenario *scenario;
    guint seeds; /* 0 for the exhaustive search */
    GfVerdict verdict;
} Check;

struct _GfCheckDialog {
    GtkDialog parent;
    GfDocument *document;
    GfJob *job;
    gboolean is_sampling;
    GfScenario *counterexample;
    GtkWidget *heading, *detail, *progress, *close, *replay;
};

G_DEFINE_FINAL_TYPE(GfCheckDialog, gf_check_dialog, GTK_TYPE_DIALOG)

static void dispose(GObject *object)
{
    GfCheckDialog *self = GF_CHECK_DIALOG(object);
    g_clear_pointer(&self->job, gf_job_drop);
    g_clear_pointer(&self->counterexample, gf_scenario_free);
    G_OBJECT_CLASS(gf_check_dialog_parent_class)->dispose(object);
}

static void gf_check_dialog_class_init(GfCheckDialogClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void gf_check_dialog_init(GfCheckDialog *self)
{
}

static void check_free(gpointer data)
{
    Check *check = data;
    gf_scenario_free(check->scenario);
    gf_verdict_clear(&check->verdict);
    g_free(check);
}

static void run_check(gpointer data, GfMonitor *monitor)
{
    Check *check = data;
    GfVerifyOptions options = {
        gf_state_limit_for_memory(gf_pattern_count(check->scenario->initial), SEARCH_MEMORY), GF_WHOLE, 0,
        monitor};
    check->verdict = check->seeds > 0 ? gf_verify_by_sampling(check->scenario, check->seeds, options)
                                      : gf_verify_scenario(check->scenario, options);
}

static void on_progress(gpointer owner, GfMonitor *monitor)
{
    GfCheckDialog *self = owner;
    g_autofree char *text =
        g_strdup_printf(self->is_sampling ? _("Runs so far: %'llu") : _("States so far: %'llu"),
                        (unsigned long long)gf_monitor_done(monitor));
    g_object_set(self->progress, "fraction", gf_monitor_fraction(monitor), "text", text, NULL);
}

static char *describe_success(const Check *check)
{
    if (check->seeds == 0)
        return g_strdup_printf(
            _("No order of looks, lights and steps leads to a collision, a deadlock, a livelock "
              "or a runaway. States explored: %'llu."),
            (unsigned long long)check->verdict.states);
    return g_strdup_printf(
        _("This is sampling, not proof: the scenario has too many schedules to try them all. "
          "Seeds 1 to %'u formed the target under each of the six schedulers."),
        check->seeds);
}

static char *describe_failure(const Check *check)
{
    const GfScenario *found = check->verdict.counterexample;
    const char *what = gf_outcome_description(check->verdict.outcome);
    if (found->schedule)
        return g_strdup_printf(ngettext("%s The shortest such schedule has %'u step.",
                                        "%s The shortest such schedule has %'u steps.",
                                        found->schedule->length),
                               what, found->schedule->length);
    return g_strdup_printf(_("%s Sampling met this under “%s” with seed %llu."), what,
                           gf_policy_title(found->policy), (unsigned long long)found->seed);
}

static void show_verdict(GfCheckDialog *self, Check *check)
{
    gboolean has_failed = check->verdict.failures > 0;
    g_autofree char *detail = has_failed ? describe_failure(check) : describe_success(check);
    const char *success =
        self->is_sampling ? _("No failure in a sample") : _("Every schedule forms the target");
    gf_label_update(self->heading, has_failed ? _("A schedule fails") : success);
    gf_set_css_class(self->heading, has_failed ? "bad" : "good", has_failed || !self->is_sampling);
    gf_label_update(self->detail, detail);
    gtk_widget_set_visible(self->progress, FALSE);
    gtk_widget_set_visible(self->replay, has_failed);
    gtk_button_set_label(GTK_BUTTON(self->close), _("_Close"));
    gf_access_mend_mnemonics(self);
    self->counterexample = g_steal_pointer(&check->verdict.counterexample);
}

static void start(GfCheckDialog *self, guint seeds);

static void on_checked(gpointer owner, gpointer data)
{
    GfCheckDialog *self = owner;
    Check *check = data;
    g_clear_pointer(&self->job, gf_job_drop);
    if (check->verdict.outcome == GF_OUTCOME_INCOMPLETE)
        start(self, gf_verify_affordable_seeds(check->scenario));
    else
        show_verdict(self, check);
}

static void start(GfCheckDialog *self, guint seeds)
{
    static const GfJobKind kind = {run_check, on_checked, on_progress, check_free};
    Check check = {gf_scenario_copy(gf_document_scenario(self->document)), seeds};
    self->is_sampling = seeds > 0;
    gf_label_update(self->heading, self->is_sampling ? _("Sampling schedules") : _("Trying every schedule"));
    gf_label_update(self->detail,
                    self->is_sampling
                        ? _("This scenario has too many schedules to try them all, so many seeds of "
                            "every scheduler are being run instead.")
                        : _("Every order of looks, lights and steps is being explored, with robots "
                            "seen on edges and every choice among tied frames."));
    g_object_set(self->progress, "fraction", 0.0, "text", "", NULL);
    self->job = gf_job_start(&kind, self, g_memdup2(&check, sizeof check));
}

static void on_response(GfCheckDialog *self, int response)
{
    const GfScenario *found = self->counterexample;
    g_clear_pointer(&self->job, gf_job_drop);
    if (response != RESPONSE_REPLAY)
        return;
    gf_document_set_run(self->document, found->algorithm, found->policy, found->seed);
    gf_document_set_schedule(self->document, found->schedule);
    gtk_widget_activate_action(GTK_WIDGET(gtk_window_get_transient_for(GTK_WINDOW(self))), "win.play", NULL);
}

void gf_check_dialog_show(GtkWidget *parent_widget, GfDocument *document)
{
    GtkWidget *content = NULL;
    GfCheckDialog *self =
        gf_dialog_new(GF_TYPE_CHECK_DIALOG, parent_widget, _("Check All Schedules"), &content);
    gtk_window_set_default_size(GTK_WINDOW(self), 480, -1);
    self->document = document;
    self->close = gtk_dialog_add_button(GTK_DIALOG(self), _("_Cancel"), GTK_RESPONSE_CANCEL);
    self->replay = gtk_dialog_add_button(GTK_DIALOG(self), _("_Replay"), RESPONSE_REPLAY);
    gtk_widget_set_visible(self->replay, FALSE);
    self->heading = gf_append(content, gf_label_new("", "pane-title"));
    self->detail = gf_append(content, gf_wrapping_label_new("", NULL, 54));
    self->progress = gf_append(content, gf_progress_bar_new());
    g_signal_connect(self, "response", G_CALLBACK(on_response), NULL);
    start(self, 0);
    gtk_window_present(GTK_WINDOW(self));
}
