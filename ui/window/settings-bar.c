#include "ui/window/settings-bar.h"

#include "core/base/words.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/run-choices.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

enum {
    /* Short enough to read out to an audience. */
    RANDOM_SEEDS = 100000,
};

static const struct {
    const char *title, *action;
} commands[] = {{N_("Open Script…"), "script.open"}, {N_("New Script…"), "script.new"}};

struct _GfSettingsBar {
    GtkBox parent;
    GfDocument *document;
    GtkWidget *algorithm, *policy, *seed, *remark, *algorithm_label, *policy_label;
    gboolean is_showing, is_asking;
    guint64 proposed_seed;
};

G_DEFINE_FINAL_TYPE(GfSettingsBar, gf_settings_bar, GTK_TYPE_BOX)

static gboolean read_seed(GfSettingsBar *self, guint64 *seed, GError **error)
{
    return gf_parse_unsigned(gtk_editable_get_text(GTK_EDITABLE(self->seed)), _("The seed"), 0, GF_MAX_SEED,
                             seed, error);
}

static void display_remark(GfSettingsBar *self, const GError *problem)
{
    const char *text =
        problem ? problem->message : gf_policy_description(gf_document_scenario(self->document)->policy);
    gf_label_update(self->remark, text);
    gtk_widget_set_tooltip_text(self->remark, text);
    gf_set_css_class(self->remark, "bad", problem != NULL);
    gf_set_css_class(self->remark, "quiet", problem == NULL);
    gf_set_css_class(self->seed, "error", problem != NULL);
}

static void display_document(GfSettingsBar *self)
{
    const GfScenario *scenario = gf_document_scenario(self->document);
    guint64 typed = 0;
    self->is_showing = TRUE;
    gf_algorithm_choice_set(self->algorithm, scenario, scenario->algorithm);
    gtk_drop_down_set_selected(GTK_DROP_DOWN(self->policy), scenario->policy);
    if (!read_seed(self, &typed, NULL) || typed != scenario->seed) {
        g_autofree char *text = g_strdup_printf("%" G_GUINT64_FORMAT, scenario->seed);
        gtk_editable_set_text(GTK_EDITABLE(self->seed), text);
    }
    display_remark(self, NULL);
    self->is_showing = FALSE;
}

static const GfAlgorithm *chosen_algorithm(GfSettingsBar *self)
{
    return gf_algorithm_choice_get(self->algorithm, gf_document_scenario(self->document));
}

static GfPolicy chosen_policy(GfSettingsBar *self)
{
    return gtk_drop_down_get_selected(GTK_DROP_DOWN(self->policy));
}

static void on_schedule_answered(GfSettingsBar *self, int response)
{
    if (response == GTK_RESPONSE_YES || response == GTK_RESPONSE_NO) {
        /* Read first, as any change to the document puts its own values back into the controls. */
        const GfAlgorithm *algorithm = chosen_algorithm(self);
        GfPolicy policy = chosen_policy(self);
        if (response == GTK_RESPONSE_YES)
            gf_document_set_schedule(self->document, NULL);
        gf_document_set_run(self->document, algorithm, policy, self->proposed_seed);
    }
    self->is_asking = FALSE;
    display_document(self);
}

static void ask_about_schedule(GfSettingsBar *self)
{
    GtkDialog *dialog = gf_question_new(
        self, _("Remove the written schedule?"),
        _("This run follows a written schedule. While that lasts, the scheduler has no say, the seed "
          "has little, and another algorithm gets steps that were not meant for it."));
    gtk_dialog_add_buttons(dialog, _("_Cancel"), GTK_RESPONSE_CANCEL, _("_Keep It"), GTK_RESPONSE_NO,
                           _("_Remove It"), GTK_RESPONSE_YES, NULL);
    gtk_dialog_set_default_response(dialog, GTK_RESPONSE_YES);
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_schedule_answered), self, G_CONNECT_SWAPPED);
    self->is_asking = TRUE;
    gtk_window_present(GTK_WINDOW(dialog));
}

static void apply(GfSettingsBar *self, guint64 seed)
{
    const GfScenario *scenario = gf_document_scenario(self->document);
    if (self->is_asking || (chosen_algorithm(self) == scenario->algorithm &&
                            chosen_policy(self) == scenario->policy && seed == scenario->seed))
        return;
    self->proposed_seed = seed;
    if (scenario->schedule)
        ask_about_schedule(self);
    else
        gf_document_set_run(self->document, chosen_algorithm(self), chosen_policy(self), seed);
}

/* A seed counts as it is typed, unless that would mean a question after each digit. */
static void on_seed_typed(GfSettingsBar *self)
{
    guint64 seed = 0;
    g_autoptr(GError) problem = NULL;
    if (self->is_showing)
        return;
    if (read_seed(self, &seed, &problem) && !gf_document_scenario(self->document)->schedule)
        apply(self, seed);
    display_remark(self, problem);
}

static void on_seed_left(GfSettingsBar *self)
{
    guint64 seed = 0;
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    if (read_seed(self, &seed, NULL))
        apply(self, seed);
    else
        display_document(self);
}

static void on_selected(GfSettingsBar *self)
{
    if (self->is_showing)
        return;
    gf_focus_canvas(self);
    if (chosen_algorithm(self)) {
        apply(self, gf_document_scenario(self->document)->seed);
        return;
    }
    const char *action = commands[gf_algorithm_choice_command(self->algorithm)].action;
    display_document(self);
    gtk_widget_activate_action(GTK_WIDGET(self), action, NULL);
}

static void on_new_seed(GfSettingsBar *self)
{
    apply(self, (guint64)g_random_int_range(1, RANDOM_SEEDS));
}

static void gf_settings_bar_class_init(GfSettingsBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("window/settings-bar"));
    gtk_widget_class_bind_template_child(widget_class, GfSettingsBar, algorithm);
    gtk_widget_class_bind_template_child(widget_class, GfSettingsBar, policy);
    gtk_widget_class_bind_template_child(widget_class, GfSettingsBar, seed);
    gtk_widget_class_bind_template_child(widget_class, GfSettingsBar, remark);
    gtk_widget_class_bind_template_child(widget_class, GfSettingsBar, algorithm_label);
    gtk_widget_class_bind_template_child(widget_class, GfSettingsBar, policy_label);
    gtk_widget_class_bind_template_callback(widget_class, on_selected);
    gtk_widget_class_bind_template_callback(widget_class, on_seed_typed);
    gtk_widget_class_bind_template_callback(widget_class, on_seed_left);
    gtk_widget_class_bind_template_callback(widget_class, on_new_seed);
    gtk_widget_class_bind_template_callback(widget_class, gf_focus_canvas);
}

static void gf_settings_bar_init(GfSettingsBar *self)
{
    self->is_showing = TRUE;
    gf_init_template(self);
    gf_algorithm_choice_fill(self->algorithm);
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++)
        gf_algorithm_choice_add_command(self->algorithm, _(commands[i].title));
    gf_policy_choice_fill(self->policy);
    gf_accessible_name_parts(self->algorithm, gtk_label_get_text(GTK_LABEL(self->algorithm_label)));
    gf_accessible_name_parts(self->policy, gtk_label_get_text(GTK_LABEL(self->policy_label)));
}

void gf_settings_bar_set_document(GfSettingsBar *self, GfDocument *document)
{
    self->document = document;
    display_document(self);
    g_signal_connect_object(document, "changed", G_CALLBACK(display_document), self, G_CONNECT_SWAPPED);
}
