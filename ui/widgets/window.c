#include "ui/widgets/window.h"

#include "core/io/file.h"
#include "core/io/pattern-file.h"
#include "ui/edit/habits.h"
#include "ui/edit/image-import.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/check-dialog.h"
#include "ui/widgets/design-page.h"
#include "ui/widgets/gallery.h"
#include "ui/widgets/header-bar.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/properties-dialog.h"
#include "ui/widgets/run-page.h"
#include "ui/widgets/settings-bar.h"
#include "ui/widgets/shortcuts.h"

#include <glib/gi18n.h>

enum {
    /* Below this height the side panel closes up, so that its counters stay in view. */
    SHORT_WINDOW = 720,
};

struct _GfWindow {
    GtkApplicationWindow parent;
    GfDocument *document;
    GfFiles *files;
    GtkStack *pages;
    GfDesignPage *design;
    GfRunPage *run;
    GtkWidget *run_button;
    gboolean can_run;
    GfWindowSize first_size;
};

G_DEFINE_FINAL_TYPE(GfWindow, gf_window, GTK_TYPE_APPLICATION_WINDOW)

static gboolean shows_run(GfWindow *self)
{
    return gtk_stack_get_visible_child(self->pages) == GTK_WIDGET(self->run);
}

static GfCanvas *current_canvas(GfWindow *self)
{
    return shows_run(self) ? gf_run_page_canvas(self->run) : gf_design_page_canvas(self->design);
}

static void focus_canvas(GfWindow *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(current_canvas(self)));
}

static void show_page(GfWindow *self, gboolean is_run, gboolean plays)
{
    /* Taken before the switch, which moves the focus, and with it the side that commands act on. */
    GfCanvas *canvas = is_run ? gf_run_page_canvas(self->run) : gf_design_page_canvas(self->design);
    gtk_stack_set_visible_child(self->pages, is_run ? GTK_WIDGET(self->run) : GTK_WIDGET(self->design));
    gf_set_action_state(G_ACTION_MAP(self), "page", g_variant_new_string(is_run ? "run" : "design"));
    if (is_run)
        gf_run_page_enter(self->run, plays);
    else
        gf_run_page_leave(self->run);
    gtk_widget_grab_focus(GTK_WIDGET(canvas));
}

static void show_design(GfWindow *self)
{
    show_page(self, FALSE, FALSE);
}

static void on_document_changed(GfWindow *self)
{
    self->can_run = gf_scenario_check(gf_document_scenario(self->document), NULL);
    gf_enable_action(G_ACTION_MAP(self), "play", self->can_run);
    gf_enable_action(G_ACTION_MAP(self), "check", self->can_run);
    gf_enable_action(G_ACTION_MAP(self), "present", self->can_run);
    gtk_widget_set_sensitive(self->run_button, self->can_run);
    if (!self->can_run && shows_run(self))
        show_design(self);
}

static void on_page(GSimpleAction *action, GVariant *name, gpointer data)
{
    GfWindow *self = data;
    show_page(self, self->can_run && g_str_equal(g_variant_get_string(name, NULL), "run"), FALSE);
}

static void on_play(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    show_page(data, TRUE, TRUE);
}

static void on_check(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gf_check_dialog_show(data, GF_WINDOW(data)->document);
}

static void on_focus_canvas(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    focus_canvas(data);
}

static void on_present(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gf_run_page_present(GF_WINDOW(data)->run);
}

static void on_gallery(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gf_gallery_show(data);
}

static void on_zoom(GSimpleAction *action, GVariant *direction, gpointer data)
{
    gf_canvas_zoom(current_canvas(data), g_variant_get_int32(direction));
}

static void on_fit(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfWindow *self = data;
    if (shows_run(self))
        gf_run_page_fit(self->run);
    else
        gf_design_page_fit(self->design);
}

static void on_import(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    show_design(data);
    gtk_widget_activate_action(GTK_WIDGET(GF_WINDOW(data)->design), "design.import", NULL);
}

static void on_properties(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gf_properties_dialog_show(data, GF_WINDOW(data)->document);
}

static void on_shortcuts(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gf_shortcuts_show_window(data);
}

static void on_about(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gtk_show_about_dialog(
        data, "program-name", "Gridform", "version", GF_VERSION, "logo-icon-name", "org.gridform.Gridform",
        "modal", TRUE, "translator-credits", _("translator-credits"), "comments",
        _("Pattern formation by anonymous robots on the infinite grid, after the algorithms of "
          "Ghosh, Goswami, Sharma and Sau."),
        NULL);
}

static const GActionEntry entries[] = {
    {"page", on_page, "s", "'design'"},
    {"play", on_play},
    {"check", on_check},
    {"present", on_present},
    {"gallery", on_gallery},
    {"focus-canvas", on_focus_canvas},
    {"zoom", on_zoom, "i"},
    {"fit", on_fit},
    {"import", on_import},
    {"properties", on_properties},
    {"shortcuts", on_shortcuts},
    {"about", on_about},
};

static GtkWidget *build_content(GfWindow *self)
{
    GtkWidget *content = gf_box_new(GTK_ORIENTATION_VERTICAL, 0, NULL);
    gf_append(content, gf_settings_bar_new(self->document));
    self->design = gf_design_page_new(self->document);
    self->run = gf_run_page_new(self->document);
    self->pages = GTK_STACK(gf_append(content, gtk_stack_new()));
    gtk_stack_add_child(self->pages, GTK_WIDGET(self->design));
    gtk_stack_add_child(self->pages, GTK_WIDGET(self->run));
    return content;
}

static gboolean on_close_request(GtkWindow *window)
{
    GfWindowSize size = {.is_maximised = gtk_window_is_maximized(window)};
    gtk_window_get_default_size(window, &size.width, &size.height);
    gf_habits_note_window_size(size);
    return GDK_EVENT_PROPAGATE;
}

/* Wayland would let a window that is too large hang over the edges. And no sooner than this, because Weston
 * may answer the wish of a window that is on no monitor yet with a size of zero, which ends the connection.
 */
static void on_first_monitor(GfWindow *self, GdkMonitor *monitor, GdkSurface *surface)
{
    GdkRectangle area;
    gdk_monitor_get_geometry(monitor, &area);
    if (self->first_size.is_maximised || self->first_size.width > area.width ||
        self->first_size.height > area.height)
        gtk_window_maximize(GTK_WINDOW(self));
    g_signal_handlers_disconnect_by_func(surface, on_first_monitor, self);
}

static void on_layout(GtkWidget *window, int width, int height)
{
    gf_set_css_class(window, "short", height < SHORT_WINDOW);
}

static void on_realize(GtkWidget *window)
{
    GdkSurface *surface = gtk_native_get_surface(GTK_NATIVE(window));
    g_signal_connect_object(surface, "enter-monitor", G_CALLBACK(on_first_monitor), window,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(surface, "layout", G_CALLBACK(on_layout), window, G_CONNECT_SWAPPED);
}

static void finalize(GObject *object)
{
    g_object_unref(GF_WINDOW(object)->document);
    G_OBJECT_CLASS(gf_window_parent_class)->finalize(object);
}

static void gf_window_class_init(GfWindowClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
}

static void gf_window_init(GfWindow *self)
{
    GtkWindow *window = GTK_WINDOW(self);
    self->document = gf_document_new();
    g_signal_connect(self, "close-request", G_CALLBACK(on_close_request), NULL);
    g_signal_connect_after(self, "realize", G_CALLBACK(on_realize), NULL);
    self->files = gf_files_attach(window, self->document);
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
    gf_shortcuts_install(self, "file.");
    gf_shortcuts_install(self, "win");
    gf_shortcuts_install(self, "app.");

    /* Before the pages, so that the run page has left the stage by the time that it hears of a new file. */
    g_signal_connect_object(self->document, "replaced", G_CALLBACK(show_design), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->document, "replaced", G_CALLBACK(focus_canvas), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    g_signal_connect_object(self->document, "changed", G_CALLBACK(on_document_changed), self,
                            G_CONNECT_SWAPPED);
    gf_header_bar_attach(window, self->document, gf_files_recent_menu(self->files), &self->run_button);
    gtk_window_set_child(window, build_content(self));
    on_document_changed(self);
}

GfWindow *gf_window_new(GtkApplication *application, const char *path)
{
    GfWindow *self = g_object_new(GF_TYPE_WINDOW, "application", application, NULL);
    self->first_size = gf_habits_window_size((GfWindowSize){1240, 760, FALSE});
    gtk_window_set_default_size(GTK_WINDOW(self), self->first_size.width, self->first_size.height);
    focus_canvas(self);
    if (!path)
        gf_files_show_example(self->files, 0);
    else if (gf_path_has_extension(path, GF_PATTERN_EXTENSIONS " " GF_IMAGE_EXTENSIONS))
        gf_design_page_import(self->design, path);
    else
        gf_files_open(self->files, path);
    return self;
}

GfFiles *gf_window_files(GfWindow *self)
{
    return self->files;
}
