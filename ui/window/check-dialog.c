#include "ui/window/check-dialog.h"

#include "core/base/number-text.h"
#include "core/replay/reasons.h"
#include "core/scenario/refusal.h"
#include "core/verify/state-set.h"
#include "core/verify/verify.h"
#include "ui/model/installed.h"
#include "ui/model/job.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/error-view.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

#define SEARCH_MEMORY ((guint64)384 << 20)
/* Only a search that has filled its memory is known to be too large, and that can take a minute. So after
 * this long the user is told, and a sample is run beside it. */
#define PATIENCE_US (G_USEC_PER_SEC * 5 / 4)

typedef struct {
    GfScenario *scenario;
    guint seeds; /* 0 for the exhaustive search */
    GfVerdict verdict;
    char *reasons;   /* of the robots in a counterexample */
    GError *refusal; /* why there is no verdict */
} Check;

struct _GfCheckDialog {
    GtkDialog parent;
    GfDocument *document;
    GfJob *search, *sample;
    gboolean has_sampled; /* or begun to */
    GfScenario *counterexample;
    GtkWidget *heading, *detail, *progress, *close, *replay, *view;
};

G_DEFINE_FINAL_TYPE(GfCheckDialog, gf_check_dialog, GTK_TYPE_DIALOG)

static void stop(GfCheckDialog *self)
{
    g_clear_pointer(&self->search, gf_job_drop);
    g_clear_pointer(&self->sample, gf_job_drop);
}

static void dispose(GObject *object)
{
    GfCheckDialog *self = GF_CHECK_DIALOG(object);
    stop(self);
    g_clear_pointer(&self->counterexample, gf_scenario_free);
    G_OBJECT_CLASS(gf_check_dialog_parent_class)->dispose(object);
}

static void gf_check_dialog_class_init(GfCheckDialogClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    g_type_ensure(GF_TYPE_CANVAS);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("window/check-dialog"));
    gtk_widget_class_bind_template_child(widget_class, GfCheckDialog, heading);
    gtk_widget_class_bind_template_child(widget_class, GfCheckDialog, detail);
    gtk_widget_class_bind_template_child(widget_class, GfCheckDialog, progress);
    gtk_widget_class_bind_template_child(widget_class, GfCheckDialog, close);
    gtk_widget_class_bind_template_child(widget_class, GfCheckDialog, replay);
    gtk_widget_class_bind_template_child(widget_class, GfCheckDialog, view);
}

static void gf_check_dialog_init(GfCheckDialog *self)
{
    gf_init_template(self);
}

static void clear_check(gpointer data)
{
    Check *check = data;
    gf_scenario_free(check->scenario);
    gf_verdict_clear(&check->verdict);
    g_free(check->reasons);
    g_clear_error(&check->refusal);
}

static void search(Check *check, GfMonitor *monitor)
{
    GfVerifyOptions options = {
        gf_state_limit_for_memory(gf_pattern_count(check->scenario->initial), SEARCH_MEMORY), GF_WHOLE, 0,
        monitor};
    if (check->seeds > 0)
        check->verdict = gf_verify_by_sampling(check->scenario, check->seeds, options);
    else if (gf_verify_is_plainly_too_large(check->scenario, options))
        check->verdict.outcome = GF_OUTCOME_INCOMPLETE;
    else
        check->verdict = gf_verify_scenario(check->scenario, options);
}

/* The document keeps the last script that loaded, but a verdict must be of the text that is in the file. */
static gboolean read_script(Check *check)
{
    return (!check->scenario->algorithm->script.path ||
            gf_scenario_reload_script(check->scenario, &check->refusal)) &&
           gf_scenario_check(check->scenario, &check->refusal);
}

static void run_check(gpointer data, GfMonitor *monitor)
{
    Check *check = data;
    gboolean can_run = read_script(check);
    /* The script may be edited while it is checked. */
    const GfAlgorithm *checked = NULL;
    while (can_run && checked != check->scenario->algorithm && !gf_monitor_is_cancelled(monitor)) {
        gf_algorithm_hold(&checked, check->scenario->algorithm);
        gf_verdict_clear(&check->verdict);
        search(check, monitor);
        can_run = read_script(check);
    }
    gf_algorithm_hold(&checked, NULL);
    if (can_run && check->verdict.counterexample)
        check->reasons = gf_reasons_of_scenario(check->verdict.counterexample, monitor);
}

static char *describe_success(const Check *check)
{
    if (check->seeds == 0 && check->scenario->algorithm->model.has_coins)
        return g_strdup_printf(_("No order of looks, lights and steps leads to a collision, a deadlock or a "
                                 "runaway, whatever the coins show, "
                                 "and they end every loop with probability 1. States explored: %s."),
                               gf_count_text(check->verdict.states).text);
    if (check->seeds == 0)
        return g_strdup_printf(
            _("No order of looks, lights and steps leads to a collision, a deadlock, a livelock "
              "or a runaway. States explored: %s."),
            gf_count_text(check->verdict.states).text);
    return g_strdup_printf(
        _("This is sampling, not proof: the scenario has too many schedules to try them all quickly. "
          "Seeds 1 to %s formed the target under each of the six schedulers."),
        gf_count_text(check->seeds).text);
}

static char *describe_failure(const Check *check)
{
    const GfScenario *found = check->verdict.counterexample;
    const char *what = gf_outcome_description(check->verdict.outcome, gf_scenario_goal(check->scenario));
    if (found->schedule)
        return g_strdup_printf(ngettext("%s The shortest such schedule has %s step.",
                                        "%s The shortest such schedule has %s steps.",
                                        found->schedule->entries),
                               what, gf_count_text(found->schedule->entries).text);
    return g_strdup_printf(_("%s Sampling met this under “%s” with seed %llu."), what,
                           gf_policy_title(found->policy), (unsigned long long)found->seed);
}

static void tell_of_refusal(GfCheckDialog *self, const GError *refusal)
{
    gf_label_update(self->heading, _("Nothing was checked, as the script does not load"));
    gf_set_css_class(self->heading, "bad", TRUE);
    gf_label_update(self->detail, refusal->message);
}

static void tell_of_error(GfCheckDialog *self, GfLookError *error)
{
    g_autofree char *detail =
        g_strconcat(error->message, "\n\n", _("The picture shows what the robot saw."), NULL);
    gf_label_update(self->heading, _("The script fails"));
    gf_set_css_class(self->heading, "bad", TRUE);
    gf_label_update(self->detail, detail);
    gf_error_view_update(self->view, error);
}

static void tell_of_schedules(GfCheckDialog *self, const Check *check)
{
    gboolean has_failed = check->verdict.failures > 0;
    g_autofree char *detail = has_failed ? describe_failure(check) : describe_success(check);
    const char *success = check->seeds > 0 ? _("No failure in a sample from this start")
                                           : _("Every schedule forms the target from this start");
    g_autofree char *failure = gf_scenario_is_sequence(check->scenario)
                                   ? g_strdup_printf(_("A schedule fails in leg %u"), check->verdict.leg + 1)
                                   : g_strdup(_("A schedule fails"));
    gf_label_update(self->heading, has_failed ? failure : success);
    gf_set_css_class(self->heading, "bad", has_failed);
    gf_set_css_class(self->heading, "good", !has_failed && check->seeds == 0);
    g_autofree char *with_reasons = g_strconcat(detail, "\n\n", check->reasons, NULL);
    gf_label_update(self->detail, g_strchomp(with_reasons));
}

static void display_verdict(GfCheckDialog *self, Check *check)
{
    if (check->refusal) {
        gf_verdict_clear(&check->verdict);
        tell_of_refusal(self, check->refusal);
    } else if (check->verdict.error)
        tell_of_error(self, check->verdict.error);
    else
        tell_of_schedules(self, check);
    gtk_widget_set_visible(self->progress, self->search != NULL);
    gtk_widget_set_visible(self->replay, check->verdict.counterexample &&
                                             check->verdict.leg == 0); /* a schedule is the first leg's */
    gtk_button_set_label(GTK_BUTTON(self->close), _("_Close"));
    gf_accessible_fix_mnemonics(self);
    g_clear_pointer(&self->counterexample, gf_scenario_free);
    self->counterexample = g_steal_pointer(&check->verdict.counterexample);
}

static void on_sample_progress(gpointer owner, GfMonitor *monitor)
{
    GfCheckDialog *self = owner;
    g_autofree char *runs =
        g_strdup_printf(_("Runs so far: %s"), gf_count_text(gf_monitor_done(monitor)).text);
    g_autofree char *text = gf_job_describe_progress(self->sample, runs);
    g_object_set(self->progress, "fraction", gf_monitor_fraction(monitor), "text", text, NULL);
}

static void on_sampled(gpointer owner, gpointer check)
{
    display_verdict(owner, check);
}

static void start_sample(GfCheckDialog *self)
{
    static const GfJobKind kind = {run_check, on_sampled, on_sample_progress, clear_check};
    const GfScenario *scenario = gf_document_scenario(self->document);
    Check check = {gf_scenario_copy(scenario), gf_verify_affordable_seeds(scenario)};
    self->has_sampled = TRUE;
    gf_label_update(self->heading, _("Sampling schedules"));
    gf_label_update(self->detail, _("This scenario has too many schedules to try them all quickly, so many "
                                    "seeds of every scheduler are being run."));
    g_object_set(self->progress, "fraction", 0.0, "text", "", NULL);
    gf_job_start(&self->sample, &kind, self, &check, sizeof check);
}

/* A search does not know how many states there are, so its bar is that of its memory. */
static void on_search_progress(gpointer owner, GfMonitor *monitor)
{
    GfCheckDialog *self = owner;
    if (!self->has_sampled && gf_job_elapsed(self->search) > PATIENCE_US)
        start_sample(self);
    if (self->sample)
        return;
    g_autofree char *text = g_strdup_printf(
        self->has_sampled ? _("Still trying for a proof. States so far: %s") : _("States so far: %s"),
        gf_count_text(gf_monitor_done(monitor)).text);
    g_object_set(self->progress, "fraction", gf_monitor_fraction(monitor), "text", text, NULL);
}

/* Its verdict is worth more than the sample's, and takes that one's place. */
static void on_searched(gpointer owner, gpointer data)
{
    GfCheckDialog *self = owner;
    Check *check = data;
    if (check->verdict.outcome != GF_OUTCOME_INCOMPLETE || check->refusal) {
        stop(self);
        display_verdict(self, check);
    } else if (self->has_sampled) {
        gtk_widget_set_visible(self->progress, self->sample != NULL);
    } else {
        start_sample(self);
    }
}

static void start_search(GfCheckDialog *self)
{
    static const GfJobKind kind = {run_check, on_searched, on_search_progress, clear_check};
    Check check = {gf_scenario_copy(gf_document_scenario(self->document))};
    gf_label_update(self->heading, _("Trying every schedule"));
    gf_label_update(self->detail, _("Every order of looks, lights and steps is being explored, with robots "
                                    "seen on edges and every choice among tied frames."));
    gtk_progress_bar_set_text(GTK_PROGRESS_BAR(self->progress), "");
    gf_job_start(&self->search, &kind, self, &check, sizeof check);
}

static void on_response(GfCheckDialog *self, int response)
{
    const GfScenario *found = self->counterexample;
    stop(self);
    if (response != GTK_RESPONSE_ACCEPT)
        return;
    gf_document_set_run(self->document, found->algorithm, found->policy, found->seed);
    gf_document_set_schedule(self->document, found->schedule);
    gtk_widget_activate_action(GTK_WIDGET(gtk_window_get_transient_for(GTK_WINDOW(self))), "win.play", NULL);
}

void gf_check_dialog_open(GtkWidget *parent_widget, GfDocument *document)
{
    GfCheckDialog *self = gf_dialog_new(GF_TYPE_CHECK_DIALOG, parent_widget);
    self->document = document;
    g_signal_connect(self, "response", G_CALLBACK(on_response), NULL);
    start_search(self);
    gtk_window_present(GTK_WINDOW(self));
}
