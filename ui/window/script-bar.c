#include "ui/window/script-bar.h"

#include "core/base/words.h"
#include "core/io/files/atomic-file.h"
#include "core/io/files/file.h"
#include "core/io/scenario/scenario-file.h"
#include "core/script/script.h"
#include "ui/model/installed.h"
#include "ui/model/script-watcher.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/error-view.h"
#include "ui/widgets/file-chooser.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

static const GfFileType script_types[] = {{N_("Lua scripts"), GF_SCRIPT_EXTENSIONS}, {0}};

typedef struct {
    GFile *original;
    GfChosenFunc chosen;
} Beginning;

static void beginning_free(gpointer data)
{
    g_object_unref(((Beginning *)data)->original);
    g_free(data);
}

static void choose_script(gpointer owner, const char *near, GfChosenFunc chosen)
{
    gf_choose_to_open(owner, _("Open Script"), script_types, near, chosen);
}

/* The program for Lua files might run the script, with no sandbox. */
static void edit_script(gpointer owner, const char *path)
{
    g_autoptr(GAppInfo) editor = g_app_info_get_default_for_type("text/plain", FALSE);
    g_autoptr(GdkAppLaunchContext) context =
        gdk_display_get_app_launch_context(gtk_widget_get_display(owner));
    g_autoptr(GFile) file = g_file_new_for_path(path);
    if (editor && g_app_info_launch(editor, &(GList){file}, G_APP_LAUNCH_CONTEXT(context), NULL))
        return;
    g_autofree char *shown = g_filename_display_name(path);
    g_autofree char *advice =
        g_strdup_printf(_("Open %s in any editor. Each time that you save it, it is run again."), shown);
    gf_error_dialog_open(owner, _("No text editor could be started"), advice);
}

static void on_place_chosen(gpointer owner, const char *path)
{
    const Beginning *beginning = g_object_get_data(owner, "beginning");
    g_autoptr(GError) error = NULL;
    g_autofree char *text = NULL;
    gsize size = 0;
    if (!path)
        return;
    if (!g_file_load_contents(beginning->original, NULL, &text, &size, NULL, &error) ||
        !gf_file_replace(path, text, size, &error)) {
        gf_error_dialog_open(owner, _("Cannot save the script"), error->message);
        return;
    }
    beginning->chosen(owner, path);
    edit_script(owner, path);
}

/* Asks where to save a copy of `original`, or of the template if that is NULL, and opens the copy in the
 * editor. `chosen` is called only once it is saved. */
static void begin_script(gpointer owner, const char *original, const char *near, GfChosenFunc chosen)
{
    Beginning beginning = {original ? g_file_new_for_path(original)
                                    : g_file_new_for_uri("resource:///org/gridform/Gridform/template.lua"),
                           chosen};
    g_autofree char *name = original ? g_filename_display_basename(original) : g_strdup("mine.lua");
    g_object_set_data_full(owner, "beginning", g_memdup2(&beginning, sizeof beginning), beginning_free);
    gf_choose_to_save(owner, _("New Script"), script_types, near, name, on_place_chosen);
}

struct _GfScriptBar {
    GtkBox parent;
    GfDocument *document;
    GfPlayback *playback;
    GfScriptWatcher *watcher;
    const GfAlgorithm *switched; /* whose switches are shown */
    GtkWidget *status, *switches, *edit, *locate, *banner, *message, *source, *remark, *view;
};

G_DEFINE_FINAL_TYPE(GfScriptBar, gf_script_bar, GTK_TYPE_BOX)

/* NULL if the algorithm is no script. */
static char *path_of(GfScriptBar *self)
{
    return gf_document_scenario(self->document)->algorithm->script.path;
}

static gboolean is_shipped(GfScriptBar *self)
{
    return g_strv_contains(gf_shipped_scripts(), path_of(self));
}

/* Without the file's folders, which the bar shows already. */
static void display_fault(GfScriptBar *self, const GfFault *fault)
{
    g_autofree char *message = gf_fault_describe(fault, FALSE);
    g_autofree char *text = gf_printable(fault->quote);
    g_autofree char *quoted = g_strdup_printf("%u  %.200s", fault->line, g_strstrip(text));
    g_autofree char *valid = g_utf8_make_valid(quoted, -1);
    gf_label_update(self->message, message);
    gf_label_update(self->source, valid);
    gtk_widget_set_visible(self->source, *text != '\0');
}

static void display_trouble(GfScriptBar *self, GfScriptTrouble trouble)
{
    const GfShow *show = gf_playback_show(self->playback);
    gboolean is_missing = trouble.state == GF_SCRIPT_IS_MISSING;
    gtk_widget_set_visible(self->banner, trouble.fault != NULL);
    gtk_widget_set_visible(self->locate, is_missing);
    gtk_widget_set_visible(self->edit, !is_missing);
    gf_error_view_update(self->view, trouble.failure);
    if (trouble.fault)
        display_fault(self, trouble.fault);
    if (is_missing)
        gf_label_update(self->message, _("The script is missing."));
    g_autofree char *about_error = g_strconcat(
        trouble.failure ? _("The picture shows what the robot saw.") : "", trouble.failure ? " " : "",
        show && !gf_show_failed_decision(show) ? _("The last good run stays on show.") : "", NULL);
    const char *remark =
        trouble.state == GF_SCRIPT_HAS_SLIP ? _("This may be why the run fails.") : about_error;
    gf_label_update(self->remark, remark);
    gtk_widget_set_visible(self->remark, *remark != '\0');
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
    gf_script_watcher_load(self->watcher, (GfScriptName){path_of(self), names});
}

static void display_switches(GfScriptBar *self, const GfAlgorithm *algorithm)
{
    if (algorithm == self->switched)
        return;
    gf_algorithm_hold(&self->switched, algorithm);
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

static void on_changed(GfScriptBar *self)
{
    const GfScenario *scenario = gf_document_scenario(self->document);
    gtk_widget_set_visible(GTK_WIDGET(self), path_of(self) != NULL);
    if (!path_of(self))
        return;
    g_autofree char *path = g_filename_display_name(path_of(self));
    gf_label_update(self->status,
                    is_shipped(self) && scenario->algorithm->summary ? scenario->algorithm->summary : path);
    gtk_label_set_ellipsize(GTK_LABEL(self->status),
                            is_shipped(self) ? PANGO_ELLIPSIZE_END : PANGO_ELLIPSIZE_START);
    g_object_set(self->edit, "label", is_shipped(self) ? _("Edit a Copy…") : _("Edit Script"), NULL);
    gf_accessible_name(self->edit, gtk_button_get_label(GTK_BUTTON(self->edit)));
    display_switches(self, scenario->algorithm);
    display_trouble(self, gf_script_watcher_trouble(self->watcher));
}

static void on_chosen(gpointer owner, const char *path)
{
    GfScriptBar *self = owner;
    g_autofree char *resolved = path ? gf_path_resolve(path, NULL) : NULL;
    if (resolved)
        gf_script_watcher_load(self->watcher, (GfScriptName){resolved});
}

static const char *nearby_file(GfScriptBar *self)
{
    return path_of(self) && !is_shipped(self) ? path_of(self) : gf_document_path(self->document);
}

static GfScriptBar *bar_of(gpointer window)
{
    return g_object_get_data(window, "script-bar");
}

static void on_open(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    choose_script(bar_of(window), nearby_file(bar_of(window)), on_chosen);
}

static void on_new(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    begin_script(bar_of(window), NULL, nearby_file(bar_of(window)), on_chosen);
}

static void on_edit(GfScriptBar *self)
{
    if (is_shipped(self))
        begin_script(self, path_of(self), nearby_file(self), on_chosen);
    else
        edit_script(self, path_of(self));
}

static void dispose(GObject *object)
{
    g_clear_object(&GF_SCRIPT_BAR(object)->watcher);
    gf_algorithm_hold(&GF_SCRIPT_BAR(object)->switched, NULL);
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
    self->watcher = gf_script_watcher_new(document, playback);
    g_object_set_data(G_OBJECT(window), "script-bar", self);
    gf_add_actions(window, "script", entries, G_N_ELEMENTS(entries));
    g_signal_connect_object(self->watcher, "changed", G_CALLBACK(on_changed), self, G_CONNECT_SWAPPED);
}

void gf_script_bar_open(GfScriptBar *self, const char *path)
{
    on_chosen(self, path);
}
