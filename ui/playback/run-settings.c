#include "ui/playback/run-settings.h"

#include "core/base/words.h"
#include "core/script/script.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/run-choices.h"
#include "ui/widgets/shortcuts.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

enum {
    /* Short enough to read out to an audience. */
    RANDOM_SEEDS = 100000,
};

struct _GfRunSettings {
    GtkBox parent;
    GfDocument *document;
    GfPlayback *race; /* NULL unless this is one of its sides */
    guint side;
    const GfAlgorithm *listed_for; /* the document's when the list and the switches were made */
    GfChooser *algorithm, *policy;
    GtkWidget *commands, *seed_row, *seed, *seed_problem, *script, *switches;
    gboolean is_showing, offers_switches;
    /* What the question about a written schedule is for. Without an algorithm, none is being asked. */
    GfEntrant proposed;
    guint64 proposed_seed;
};

G_DEFINE_FINAL_TYPE(GfRunSettings, gf_run_settings, GTK_TYPE_BOX)

static const GfScenario *scenario_of(GfRunSettings *self)
{
    return gf_document_scenario(self->document);
}

static GfEntrant entrant_of_document(GfRunSettings *self)
{
    return (GfEntrant){scenario_of(self)->algorithm, scenario_of(self)->policy};
}

static GfEntrant current_entrant(GfRunSettings *self)
{
    return self->race ? gf_playback_race(self->race).sides[self->side] : entrant_of_document(self);
}

/* What both sides of a race share is with the right one, which at first has the document's algorithm. */
static gboolean is_left_side(GfRunSettings *self)
{
    return self->race && self->side == 0;
}

static void on_switched(GfRunSettings *self)
{
    g_autoptr(GStrvBuilder) off = g_strv_builder_new();
    for (GtkWidget *check = gtk_widget_get_first_child(self->switches); check;
         check = gtk_widget_get_next_sibling(check))
        if (!gtk_check_button_get_active(GTK_CHECK_BUTTON(check)))
            g_strv_builder_add(off, gtk_check_button_get_label(GTK_CHECK_BUTTON(check)));
    g_auto(GStrv) names = g_strv_builder_end(off);
    gtk_menu_button_popdown(GTK_MENU_BUTTON(self->script));
    gtk_widget_activate_action(GTK_WIDGET(self), "script.switch-off", "^as", names);
}

static void display_script(GfRunSettings *self, const GfAlgorithm *algorithm)
{
    gtk_widget_set_visible(self->script, gf_script_switch(algorithm, 0) && self->offers_switches);
    gf_remove_children(self->switches);
    for (guint i = 0; gf_script_switch(algorithm, i); i++) {
        const char *name = gf_script_switch(algorithm, i);
        GtkWidget *check = gf_append(self->switches, gtk_check_button_new_with_label(name));
        gtk_check_button_set_active(
            GTK_CHECK_BUTTON(check),
            !g_strv_contains((const char *const *)algorithm->script.switches_off, name));
        g_signal_connect_swapped(check, "toggled", G_CALLBACK(on_switched), self);
    }
}

static gboolean read_seed(GfRunSettings *self, guint64 *seed, GError **error)
{
    return gf_parse_unsigned(gtk_editable_get_text(GTK_EDITABLE(self->seed)), _("The seed"), 0, GF_MAX_SEED,
                             seed, error);
}

static void display_seed_problem(GfRunSettings *self, const GError *problem)
{
    gf_label_update(self->seed_problem, problem ? problem->message : "");
    gf_set_css_class(self->seed, "error", problem != NULL);
}

static void display(GfRunSettings *self)
{
    /* A presentation may lend the playback to another document. */
    if (self->race &&
        (gf_playback_mode(self->race) != GF_MODE_RACE || gf_playback_document(self->race) != self->document))
        return;
    const GfScenario *scenario = scenario_of(self);
    if (scenario->algorithm != self->listed_for) {
        gf_algorithm_hold(&self->listed_for, scenario->algorithm);
        gf_algorithm_choice_fill(self->algorithm, self->document, !self->race);
        display_script(self, scenario->algorithm);
    }
    GfEntrant entrant = current_entrant(self);
    gf_chooser_set_current(self->algorithm, gf_algorithm_choice_key(entrant.algorithm));
    gf_chooser_set_current(self->policy, gf_policy_name(entrant.policy));
    guint64 typed = 0;
    if (read_seed(self, &typed, NULL) && typed == scenario->seed)
        return;
    g_autofree char *text = g_strdup_printf("%" G_GUINT64_FORMAT, scenario->seed);
    self->is_showing = TRUE;
    gtk_editable_set_text(GTK_EDITABLE(self->seed), text);
    self->is_showing = FALSE;
    display_seed_problem(self, NULL);
}

/* The user changes one thing at a time, and the policy may follow the algorithm. */
static void apply(GfRunSettings *self, GfEntrant entrant, guint64 seed)
{
    if (entrant.algorithm != scenario_of(self)->algorithm)
        gf_document_choose_algorithm(self->document, entrant.algorithm);
    else
        gf_document_set_run(self->document, entrant.algorithm, entrant.policy, seed);
}

static void on_schedule_answered(GfRunSettings *self, int response)
{
    if (response == GTK_RESPONSE_YES)
        gf_document_set_schedule(self->document, NULL);
    if (response == GTK_RESPONSE_YES || response == GTK_RESPONSE_NO)
        apply(self, self->proposed, self->proposed_seed);
    gf_algorithm_hold(&self->proposed.algorithm, NULL);
    display(self);
}

static void ask_about_schedule(GfRunSettings *self, GfEntrant entrant, guint64 seed)
{
    gf_algorithm_hold(&self->proposed.algorithm, entrant.algorithm);
    self->proposed.policy = entrant.policy;
    self->proposed_seed = seed;
    gf_chooser_close(self->policy);
    GtkDialog *dialog = gf_question_new(
        self, _("Remove the written schedule?"),
        _("This run follows a written schedule. While that lasts, the scheduler has no say, the seed "
          "has little, and another algorithm gets steps that were not meant for it."));
    gtk_dialog_add_buttons(dialog, _("_Cancel"), GTK_RESPONSE_CANCEL, _("_Keep It"), GTK_RESPONSE_NO,
                           _("_Remove It"), GTK_RESPONSE_YES, NULL);
    gtk_dialog_set_default_response(dialog, GTK_RESPONSE_YES);
    g_signal_connect_object(dialog, "response", G_CALLBACK(on_schedule_answered), self, G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void change_document(GfRunSettings *self, GfEntrant entrant, guint64 seed)
{
    const GfScenario *scenario = scenario_of(self);
    if (self->proposed.algorithm || (entrant.algorithm == scenario->algorithm &&
                                     entrant.policy == scenario->policy && seed == scenario->seed))
        return;
    if (scenario->schedule)
        ask_about_schedule(self, entrant, seed);
    else
        apply(self, entrant, seed);
}

static void choose(GfRunSettings *self, GfEntrant entrant)
{
    if (!self->race) {
        change_document(self, entrant, scenario_of(self)->seed);
        return;
    }
    GfRace race = gf_playback_race(self->race);
    if (entrant.algorithm != race.sides[self->side].algorithm &&
        gf_policy_is_too_hard(entrant.policy, entrant.algorithm))
        entrant.policy = gf_scheduler_policy(entrant.algorithm->scheduler);
    race.sides[self->side] = entrant;
    g_autoptr(GError) error = NULL;
    if (!gf_playback_choose_race(self->race, race, &error))
        gf_error_dialog_open(self, _("This scenario cannot be raced"), error->message);
}

static void on_algorithm_chosen(GfRunSettings *self, const char *key)
{
    g_autoptr(GError) error = NULL;
    const GfAlgorithm *algorithm = gf_algorithm_choice_load(key, self->document, &error);
    if (algorithm)
        choose(self, (GfEntrant){algorithm, current_entrant(self).policy});
    else if (error)
        gf_error_dialog_open(self, _("Cannot open the file"), error->message);
    else
        gtk_widget_activate_action(GTK_WIDGET(self), "script.use", "^ay", key);
    gf_algorithm_hold(&algorithm, NULL);
}

static void on_policy_chosen(GfRunSettings *self, const char *key)
{
    GfEntrant entrant = current_entrant(self);
    gf_policy_find(key, &entrant.policy, NULL);
    choose(self, entrant);
}

/* A seed counts as it is typed, unless that would mean a question after each digit. */
static void on_seed_typed(GfRunSettings *self)
{
    guint64 seed = 0;
    g_autoptr(GError) problem = NULL;
    if (self->is_showing)
        return;
    if (read_seed(self, &seed, &problem) && !scenario_of(self)->schedule)
        change_document(self, entrant_of_document(self), seed);
    display_seed_problem(self, problem);
}

static void on_seed_hidden(GfRunSettings *self)
{
    guint64 seed = 0;
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    if (read_seed(self, &seed, NULL))
        change_document(self, entrant_of_document(self), seed);
    else
        display(self);
}

static void on_new_seed(GfRunSettings *self)
{
    change_document(self, entrant_of_document(self), (guint64)g_random_int_range(1, RANDOM_SEEDS));
}

static void close_popovers(GfRunSettings *self)
{
    gf_chooser_close(self->algorithm);
    gf_chooser_close(self->policy);
    gtk_menu_button_popdown(GTK_MENU_BUTTON(self->script));
}

static void on_open(GSimpleAction *action, GVariant *which, gpointer data)
{
    GfRunSettings *self = data;
    const char *name = g_variant_get_string(which, NULL);
    close_popovers(self);
    gf_chooser_open(g_str_equal(name, "algorithm") ? self->algorithm : self->policy);
    if (g_str_equal(name, "seed"))
        gtk_widget_grab_focus(self->seed);
}

static void dispose(GObject *object)
{
    gf_algorithm_hold(&GF_RUN_SETTINGS(object)->listed_for, NULL);
    gf_algorithm_hold(&GF_RUN_SETTINGS(object)->proposed.algorithm, NULL);
    G_OBJECT_CLASS(gf_run_settings_parent_class)->dispose(object);
}

static void gf_run_settings_class_init(GfRunSettingsClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    g_type_ensure(GF_TYPE_CHOOSER);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("playback/run-settings"));
    gtk_widget_class_bind_template_child(widget_class, GfRunSettings, algorithm);
    gtk_widget_class_bind_template_child(widget_class, GfRunSettings, policy);
    gtk_widget_class_bind_template_child(widget_class, GfRunSettings, commands);
    gtk_widget_class_bind_template_child(widget_class, GfRunSettings, seed_row);
    gtk_widget_class_bind_template_child(widget_class, GfRunSettings, seed);
    gtk_widget_class_bind_template_child(widget_class, GfRunSettings, seed_problem);
    gtk_widget_class_bind_template_child(widget_class, GfRunSettings, script);
    gtk_widget_class_bind_template_child(widget_class, GfRunSettings, switches);
    gtk_widget_class_bind_template_callback(widget_class, on_algorithm_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_policy_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_seed_typed);
    gtk_widget_class_bind_template_callback(widget_class, on_seed_hidden);
    gtk_widget_class_bind_template_callback(widget_class, on_new_seed);
    gtk_widget_class_bind_template_callback(widget_class, close_popovers);
    gtk_widget_class_bind_template_callback(widget_class, gf_focus_canvas);
}

static void gf_run_settings_init(GfRunSettings *self)
{
    gf_init_template(self);
    gf_policy_choice_fill(self->policy);
    gf_chooser_take_footer(self->algorithm, self->commands);
    gf_chooser_take_footer(self->policy, self->seed_row);
    gf_add_actions(self, "settings", &(GActionEntry){"open", on_open, "s"}, 1);
}

static void set_up(GfRunSettings *self, gpointer watched, const char *algorithm_name, const char *policy_name)
{
    gf_chooser_set_name(self->algorithm, algorithm_name);
    gf_chooser_set_name(self->policy, policy_name);
    if (!is_left_side(self))
        gf_shortcuts_install(self, "settings.");
    g_signal_connect_object(watched, "changed", G_CALLBACK(display), self, G_CONNECT_SWAPPED);
    display(self);
}

void gf_run_settings_set_document(GfRunSettings *self, GfDocument *document, gboolean offers_switches)
{
    self->document = document;
    self->offers_switches = offers_switches;
    set_up(self, document, _("Algorithm"), _("Scheduler"));
}

void gf_run_settings_set_side(GfRunSettings *self, GfPlayback *playback, guint side)
{
    self->document = gf_playback_document(playback);
    self->race = playback;
    self->side = side;
    self->offers_switches = !is_left_side(self);
    set_up(self, playback, side == 0 ? _("Left algorithm") : _("Right algorithm"),
           side == 0 ? _("Left scheduler") : _("Right scheduler"));
}
