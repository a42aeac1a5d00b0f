#include "ui/window/script-bar.h"

#include "core/base/words.h"
#include "core/io/files/file.h"
#include "core/scenario/refusal.h"
#include "core/script/script.h"
#include "ui/model/job.h"
#include "ui/model/script-watcher.h"
#include "ui/model/scripts.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/error-view.h"
#include "ui/widgets/widget-helpers.h"
#include "ui/window/script-files.h"

#include <glib/gi18n.h>

enum {
    /* An editor may empty, rename and write a file in one save. */
    SETTLING_MS = 120,
    LARGEST_QUOTED_FILE = 1 << 20,
};

/* One reading of the file. */
typedef struct {
    GfScriptName name;
    const GfAlgorithm *algorithm;
    GError *error;
    char **lines; /* NULL if it cannot be read */
} Load;

struct _GfScriptBar {
    GtkBox parent;
    GfDocument *document;
    GfPlayback *playback;
    GfScriptName name; /* the document's, as last seen */
    GFileMonitor *watcher;
    guint timer;
    GfJob *job;
    Load loaded;
    GfSlipFinder slips;
    const GfAlgorithm *switched; /* whose switches are shown */
    GtkWidget *status, *switches, *edit, *locate, *banner, *message, *source, *remark, *view;
};

G_DEFINE_FINAL_TYPE(GfScriptBar, gf_script_bar, GTK_TYPE_BOX)

static void load_clear(Load *load)
{
    gf_script_name_clear(&load->name);
    g_clear_error(&load->error);
    g_clear_pointer(&load->lines, g_strfreev);
}

static void load_free(gpointer load)
{
    load_clear(load);
    g_free(load);
}

static gboolean is_shipped(GfScriptBar *self)
{
    return g_strv_contains(gf_shipped_scripts(), self->name.path);
}

/* Messages begin with the whole path, which the bar shows already. */
static void display_message(GfScriptBar *self, const char *message)
{
    g_autofree char *path = g_filename_display_name(self->name.path);
    gboolean is_own = g_str_has_prefix(message, path) && message[strlen(path)] == ':';
    guint64 line = is_own ? g_ascii_strtoull(message + strlen(path) + 1, NULL, 10) : 0;
    gboolean has_line = line > 0 && self->loaded.lines && line <= g_strv_length(self->loaded.lines);
    g_autofree char *text = has_line ? gf_printable(self->loaded.lines[line - 1]) : g_strdup("");
    g_autofree char *quoted = g_strdup_printf("%" G_GUINT64_FORMAT "  %.200s", line, g_strstrip(text));
    g_autofree char *valid = g_utf8_make_valid(quoted, -1);
    gf_label_update(self->message, is_own ? message + (strrchr(path, '/') + 1 - path) : message);
    gf_label_update(self->source, valid);
    gtk_widget_set_visible(self->source, *text != '\0');
}

static GfRecording *failed_run(GfScriptBar *self)
{
    const GfTrack *track = gf_playback_single_run(self->playback);
    gboolean is_own = self->name.path && track && gf_playback_is_current(self->playback);
    return is_own && gf_outcome_is_failure(gf_recording_outcome(track->recording)) ? track->recording : NULL;
}

static void display_errors(GfScriptBar *self)
{
    GfLookError *failure = self->loaded.error ? NULL : gf_playback_error(self->playback);
    gf_slip_finder_ask(&self->slips, self->loaded.error || failure ? NULL : failed_run(self));
    if (!self->name.path)
        return;
    gboolean is_missing = self->loaded.error && !g_file_test(self->name.path, G_FILE_TEST_EXISTS);
    gboolean has_old_run =
        gf_playback_show(self->playback) && !gf_show_failed_decision(gf_playback_show(self->playback));
    gtk_widget_set_visible(self->banner, self->loaded.error || failure || self->slips.found);
    gtk_widget_set_visible(self->locate, is_missing);
    gtk_widget_set_visible(self->edit, !is_missing);
    gf_error_view_update(self->view, failure);
    if (self->loaded.error || failure)
        display_message(self, failure ? failure->message : self->loaded.error->message);
    else if (self->slips.found)
        display_message(self, self->slips.found);
    if (is_missing)
        gf_label_update(self->message, _("The script is missing."));
    g_autofree char *about_error =
        g_strconcat(failure ? _("The picture shows what the robot saw.") : "", failure ? " " : "",
                    has_old_run ? _("The last good run stays on show.") : "", NULL);
    const char *remark = self->slips.found ? _("This may be why the run fails.") : about_error;
    gf_label_update(self->remark, remark);
    gtk_widget_set_visible(self->remark, *remark != '\0');
}

static void read_script(gpointer data, GfMonitor *monitor)
{
    Load *load = data;
    g_autofree char *text = NULL;
    g_autoptr(GFile) file = g_file_new_for_path(load->name.path);
    g_autoptr(GFileInfo) info = g_file_query_info(file, "standard::size,standard::type", 0, NULL, NULL);
    load->algorithm =
        gf_script_load(load->name.path, (const char *const *)load->name.switches_off, &load->error);
    if (info && g_file_info_get_file_type(info) == G_FILE_TYPE_REGULAR &&
        g_file_info_get_size(info) <= LARGEST_QUOTED_FILE &&
        g_file_get_contents(load->name.path, &text, NULL, NULL)) {
        g_autofree char *valid = g_utf8_make_valid(text, -1);
        load->lines = g_strsplit(valid, "\n", -1);
    }
}

static void use_algorithm(GfScriptBar *self, const GfAlgorithm *algorithm)
{
    g_autoptr(GfScenario) next = gf_scenario_copy(gf_document_scenario(self->document));
    next->algorithm = algorithm;
    /* The mend for a failure may be other axes, which its schedule cannot have. Undo brings that back. */
    if (gf_scenario_find_refusal(next, NULL) == GF_REFUSAL_SCHEDULE_AXES)
        gf_document_set_schedule(self->document, NULL);
    gf_document_set_run(self->document, algorithm, next->policy, next->seed);
}

static void watch(GfScriptBar *self, GfScriptName name);

static void on_loaded(gpointer owner, gpointer data)
{
    GfScriptBar *self = owner;
    Load *load = data;
    gboolean is_same_file = g_strcmp0(load->name.path, self->name.path) == 0;
    g_clear_pointer(&self->job, gf_job_drop);
    if (load->algorithm || !is_same_file)
        watch(self, load->algorithm ? load->algorithm->script : load->name);
    load_clear(&self->loaded);
    self->loaded = *load;
    *load = (Load){0};
    if (self->loaded.algorithm)
        use_algorithm(self, self->loaded.algorithm);
    else if (!is_same_file)
        gf_document_name_script(self->document, self->name);
    display_errors(self);
}

static void load(GfScriptBar *self, GfScriptName name)
{
    static const GfJobKind kind = {read_script, on_loaded, NULL, load_free};
    g_clear_pointer(&self->job, gf_job_drop);
    self->job = gf_job_start(&kind, self, g_memdup2(&(Load){gf_script_name_copy(name)}, sizeof(Load)));
}

static void on_settled(gpointer data)
{
    GfScriptBar *self = data;
    self->timer = 0;
    load(self, self->name);
}

static void on_file_changed(GfScriptBar *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    self->timer = g_timeout_add_once(SETTLING_MS, on_settled, self);
}

/* Forgets the former script. `name` has no path if there is none now. */
static void watch(GfScriptBar *self, GfScriptName name)
{
    gboolean is_same_file = g_strcmp0(name.path, self->name.path) == 0;
    GfScriptName copy = gf_script_name_copy(name);
    gf_script_name_clear(&self->name);
    self->name = copy;
    if (is_same_file)
        return;
    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_pointer(&self->job, gf_job_drop);
    g_clear_object(&self->watcher);
    load_clear(&self->loaded);
    if (!copy.path)
        return;
    g_autofree char *linked = realpath(copy.path, NULL);
    g_autoptr(GFile) file = g_file_new_for_path(linked ? linked : copy.path);
    self->watcher = g_file_monitor_file(file, G_FILE_MONITOR_NONE, NULL, NULL);
    if (self->watcher)
        g_signal_connect_object(self->watcher, "changed", G_CALLBACK(on_file_changed), self,
                                G_CONNECT_SWAPPED);
}

static void on_switched(GfScriptBar *self)
{
    g_autoptr(GStrvBuilder) off = g_strv_builder_new();
    for (GtkWidget *check = gtk_widget_get_first_child(self->switches); check;
         check = gtk_widget_get_next_sibling(check))
        if (!gtk_check_button_get_active(GTK_CHECK_BUTTON(check)))
            g_strv_builder_add(off, gtk_check_button_get_label(GTK_CHECK_BUTTON(check)));
    g_auto(GStrv) names = g_strv_builder_end(off);
    gf_focus_canvas(self);
    load(self, (GfScriptName){self->name.path, names});
}

static void display_switches(GfScriptBar *self, const GfAlgorithm *algorithm)
{
    if (algorithm == self->switched)
        return;
    self->switched = algorithm;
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

static void on_document_changed(GfScriptBar *self)
{
    const GfScenario *scenario = gf_document_scenario(self->document);
    GfScriptName name = gf_scenario_script(scenario);
    if (!gf_script_name_equal(name, self->name)) {
        watch(self, name);
        if (name.path)
            load(self, name);
    }
    gtk_widget_set_visible(GTK_WIDGET(self), name.path != NULL);
    if (!name.path)
        return;
    g_autofree char *path = g_filename_display_name(name.path);
    gf_label_update(self->status,
                    is_shipped(self) && scenario->algorithm->summary ? scenario->algorithm->summary : path);
    gtk_label_set_ellipsize(GTK_LABEL(self->status),
                            is_shipped(self) ? PANGO_ELLIPSIZE_END : PANGO_ELLIPSIZE_START);
    g_object_set(self->edit, "label", is_shipped(self) ? _("Edit a Copy…") : _("Edit Script"), NULL);
    gf_accessible_name(self->edit, gtk_button_get_label(GTK_BUTTON(self->edit)));
    display_switches(self, scenario->algorithm);
    display_errors(self);
}

static void on_document_replaced(GfScriptBar *self)
{
    g_clear_pointer(&self->job, gf_job_drop);
    gf_slip_finder_ask(&self->slips, NULL);
    watch(self, (GfScriptName){0});
}

static void on_chosen(gpointer self, const char *path)
{
    g_autofree char *resolved = path ? gf_path_resolve(path, NULL) : NULL;
    if (resolved)
        load(self, (GfScriptName){resolved});
}

static const char *nearby_file(GfScriptBar *self)
{
    return self->name.path && !is_shipped(self) ? self->name.path : gf_document_path(self->document);
}

static GfScriptBar *bar_of(gpointer window)
{
    return g_object_get_data(window, "script-bar");
}

static void on_open(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gf_script_choose(bar_of(window), nearby_file(bar_of(window)), on_chosen);
}

static void on_new(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    gf_script_begin(bar_of(window), NULL, nearby_file(bar_of(window)), on_chosen);
}

static void on_edit(GfScriptBar *self)
{
    if (is_shipped(self))
        gf_script_begin(self, self->name.path, nearby_file(self), on_chosen);
    else
        gf_script_edit(self, self->name.path);
}

static void dispose(GObject *object)
{
    on_document_replaced(GF_SCRIPT_BAR(object));
    G_OBJECT_CLASS(gf_script_bar_parent_class)->dispose(object);
}

static void gf_script_bar_class_init(GfScriptBarClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    g_type_ensure(GF_TYPE_CANVAS);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("window/script-bar"));
    gtk_widget_class_bind_template_child(widget_class, GfScriptBar, status);
    gtk_widget_class_bind_template_child(widget_class, GfScriptBar, switches);
    gtk_widget_class_bind_template_child(widget_class, GfScriptBar, edit);
    gtk_widget_class_bind_template_child(widget_class, GfScriptBar, locate);
    gtk_widget_class_bind_template_child(widget_class, GfScriptBar, banner);
    gtk_widget_class_bind_template_child(widget_class, GfScriptBar, message);
    gtk_widget_class_bind_template_child(widget_class, GfScriptBar, source);
    gtk_widget_class_bind_template_child(widget_class, GfScriptBar, remark);
    gtk_widget_class_bind_template_child(widget_class, GfScriptBar, view);
    gtk_widget_class_bind_template_callback(widget_class, on_edit);
}

static void gf_script_bar_init(GfScriptBar *self)
{
    gf_init_template(self);
}

void gf_script_bar_attach(GfScriptBar *self, GfDocument *document, GfPlayback *playback)
{
    static const GActionEntry entries[] = {{"open", on_open}, {"new", on_new}};
    GtkRoot *window = gtk_widget_get_root(GTK_WIDGET(self));
    self->document = document;
    self->playback = playback;
    self->slips = (GfSlipFinder){self, (void (*)(gpointer))display_errors};
    g_object_set_data(G_OBJECT(window), "script-bar", self);
    gf_add_actions(window, "script", entries, G_N_ELEMENTS(entries));
    g_signal_connect_object(document, "replaced", G_CALLBACK(on_document_replaced), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(document, "changed", G_CALLBACK(on_document_changed), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(playback, "changed", G_CALLBACK(display_errors), self, G_CONNECT_SWAPPED);
}

void gf_script_bar_open(GfScriptBar *self, const char *path)
{
    on_chosen(self, path);
}
