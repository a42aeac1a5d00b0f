#include "ui/window/check-dialog.h"

#include "core/base/number-text.h"
#include "ui/model/job.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/error-view.h"
#include "ui/widgets/widget-helpers.h"
#include "ui/window/gallery.h"
#include "ui/window/scope-choices.h"

#include <glib/gi18n.h>

/* Only a search that has filled its memory is known to be too large, and that can take a minute. So after
 * this long the user is told, and a sample is run beside it. */
#define PATIENCE_US (G_USEC_PER_SEC * 5 / 4)

enum {
    COLUMNS = 4,
    THUMBNAIL_HEIGHT = 72,
};

struct _GfCheckDialog {
    GtkDialog parent;
    GfDocument *document;
    GfJob *search, *sample;
    gboolean has_sampled; /* or begun to */
    GfScenario *counterexample;
    GfScopeChoices *choices;
    GtkWidget *heading, *detail, *covered, *progress, *close, *replay, *view, *failures, *failures_scroller;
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
    g_type_ensure(GF_TYPE_SCOPE_CHOICES);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("window/check-dialog"));
    gtk_widget_class_bind_template_child(widget_class, GfCheckDialog, heading);
    gtk_widget_class_bind_template_child(widget_class, GfCheckDialog, detail);
    gtk_widget_class_bind_template_child(widget_class, GfCheckDialog, progress);
    gtk_widget_class_bind_template_child(widget_class, GfCheckDialog, close);
    gtk_widget_class_bind_template_child(widget_class, GfCheckDialog, replay);
    gtk_widget_class_bind_template_child(widget_class, GfCheckDialog, view);
    gtk_widget_class_bind_template_child(widget_class, GfCheckDialog, choices);
    gtk_widget_class_bind_template_child(widget_class, GfCheckDialog, covered);
    gtk_widget_class_bind_template_child(widget_class, GfCheckDialog, failures);
    gtk_widget_class_bind_template_child(widget_class, GfCheckDialog, failures_scroller);
}

static void gf_check_dialog_init(GfCheckDialog *self)
{
    gf_init_template(self);
}

static void on_failure_clicked(GtkWidget *button, GfCheckDialog *self)
{
    g_clear_pointer(&self->counterexample, gf_scenario_free);
    self->counterexample = gf_scenario_copy(g_object_get_data(G_OBJECT(button), "scenario"));
    gtk_dialog_response(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT);
}

static GtkWidget *failure_button_new(GfCheckDialog *self, const GfFailure *failure, guint number)
{
    GtkWidget *face = gf_box_new(GTK_ORIENTATION_VERTICAL, 2, NULL);
    gf_append(face, gf_start_thumbnail_new(failure->scenario, THUMBNAIL_HEIGHT));
    gf_append(face, gtk_label_new(gf_failure_title(failure->outcome)));
    GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", face, "has-frame", FALSE, NULL);
    g_autofree char *name = g_strdup_printf(_("Replay failure %u"), number);
    gf_name_control(button, name);
    gf_accessible_describe(button, gf_failure_description(failure->outcome, failure->scenario));
    g_object_set_data_full(G_OBJECT(button), "scenario", gf_scenario_copy(failure->scenario),
                           (GDestroyNotify)gf_scenario_free);
    g_signal_connect(button, "clicked", G_CALLBACK(on_failure_clicked), self);
    return button;
}

/* Takes what it needs of the verdict, which is a zeroed one while there is none. */
static void display(GfCheckDialog *self, const char *heading, const char *detail, GfVerdict *verdict)
{
    gf_label_update(self->heading, heading);
    gf_label_update(self->detail, detail);
    gtk_widget_set_visible(self->detail, *detail != '\0');
    gf_set_css_class(self->heading, "bad", FALSE);
    gf_set_css_class(self->heading, "good", FALSE);
    gf_error_view_update(self->view, verdict->error);
    gf_remove_children(self->failures);
    for (guint i = 0; verdict->kept && i < verdict->kept->len; i++)
        gtk_grid_attach(GTK_GRID(self->failures),
                        failure_button_new(self, &g_array_index(verdict->kept, GfFailure, i), i + 1),
                        (int)i % COLUMNS, (int)i / COLUMNS, 1, 1);
    gtk_widget_set_visible(self->failures_scroller, verdict->kept != NULL);
    /* A schedule is the first leg's. */
    gtk_widget_set_visible(self->replay, verdict->counterexample && verdict->leg == 0);
    g_clear_pointer(&self->counterexample, gf_scenario_free);
    self->counterexample = g_steal_pointer(&verdict->counterexample);
}

static void label_close_button(GfCheckDialog *self, const char *label)
{
    gtk_button_set_label(GTK_BUTTON(self->close), label);
    gf_accessible_fix_mnemonics(self);
}

static void display_verdict(GfCheckDialog *self, GfCheck *check)
{
    GfVerdict *verdict = &check->verdict;
    g_autofree char *heading = gf_check_heading(check);
    g_autofree char *detail = gf_check_detail(check);
    gboolean is_bad = check->refusal || verdict->error || verdict->failures > 0;
    display(self, heading, detail, verdict);
    gf_set_css_class(self->heading, "bad", is_bad);
    gf_set_css_class(self->heading, "good", !is_bad && check->seeds == 0 && verdict->incomplete == 0);
    gtk_widget_set_visible(self->covered, check->seeds == 0 && !check->refusal && !verdict->error);
    gtk_widget_set_visible(self->progress, self->search != NULL);
    label_close_button(self, _("_Close"));
    if (verdict->blame != GF_FAILS_WITH_FIXED_AXES)
        gf_scope_choices_offer_fixed_axes(self->choices);
}

static void start(GfCheckDialog *self, GfJob **job, const GfJobKind *kind, guint seeds)
{
    GfCheck check = {gf_scenario_copy(gf_document_scenario(self->document)),
                     gf_scope_choices_get(self->choices), seeds};
    g_object_set(self->progress, "fraction", 0.0, "text", "", "visible", TRUE, NULL);
    gf_job_start(job, kind, self, &check, sizeof check);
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
    static const GfJobKind kind = {gf_check_run, on_sampled, on_sample_progress, gf_check_clear};
    self->has_sampled = TRUE;
    display(self, _("Sampling schedules"),
            _("This scenario has too many schedules to try them all quickly, so many seeds of every "
              "scheduler are "
              "being run."),
            &(GfVerdict){0});
    gtk_widget_set_visible(self->covered, FALSE);
    start(self, &self->sample, &kind, gf_verify_affordable_seeds(gf_document_scenario(self->document)));
}

static void on_starts_progress(gpointer owner, GfMonitor *monitor)
{
    GfCheckDialog *self = owner;
    g_autofree char *starts =
        g_strdup_printf(_("Starts so far: %s of %s"), gf_count_text(gf_monitor_done(monitor)).text,
                        gf_count_text(gf_monitor_total(monitor)).text);
    g_autofree char *text = gf_job_describe_progress(self->search, starts);
    g_object_set(self->progress, "fraction", gf_monitor_fraction(monitor), "text", text, NULL);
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
    GfCheck *check = data;
    if (check->verdict.outcome != GF_OUTCOME_INCOMPLETE || check->refusal ||
        check->scope.kind != GF_SCOPE_THIS_START) {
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
    static const GfJobKind of_one = {gf_check_run, on_searched, on_search_progress, gf_check_clear};
    static const GfJobKind of_many = {gf_check_run, on_searched, on_starts_progress, gf_check_clear};
    GfScope scope = gf_scope_choices_get(self->choices);
    g_autofree char *covered = gf_scope_describe(gf_document_scenario(self->document), scope);
    stop(self);
    self->has_sampled = FALSE;
    display(self, _("Trying every schedule"), "", &(GfVerdict){0});
    g_object_set(self->covered, "label", covered, "visible", TRUE, NULL);
    label_close_button(self, _("_Cancel"));
    start(self, &self->search, scope.kind == GF_SCOPE_THIS_START ? &of_one : &of_many, 0);
}

static void on_response(GfCheckDialog *self, int response)
{
    const GfScenario *found = self->counterexample;
    stop(self);
    if (response != GTK_RESPONSE_ACCEPT)
        return;
    gf_document_set_run(self->document, found->algorithm, found->policy, found->seed);
    gf_document_set_replay(self->document, found);
    gtk_widget_activate_action(GTK_WIDGET(gtk_window_get_transient_for(GTK_WINDOW(self))), "win.play", NULL);
}

void gf_check_dialog_open(GtkWidget *parent_widget, GfDocument *document)
{
    GfCheckDialog *self = gf_dialog_new(GF_TYPE_CHECK_DIALOG, parent_widget);
    self->document = document;
    g_signal_connect(self, "response", G_CALLBACK(on_response), NULL);
    gf_scope_choices_fill(self->choices, gf_document_scenario(document));
    g_signal_connect_object(self->choices, "changed", G_CALLBACK(start_search), self, G_CONNECT_SWAPPED);
    gf_accessible_name_parts(self->failures_scroller, _("Failing starts"));
    start_search(self);
    gtk_window_set_focus(GTK_WINDOW(self), self->close);
    gtk_window_present(GTK_WINDOW(self));
}
