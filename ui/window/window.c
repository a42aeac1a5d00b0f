#include "ui/window/window.h"

#include "core/base/words.h"
#include "core/io/files/file.h"
#include "core/io/patterns/pattern-file.h"
#include "core/io/scenario/scenario-file.h"
#include "core/scenario/refusal.h"
#include "ui/design/design-page.h"
#include "ui/model/import.h"
#include "ui/model/rules/table-edits.h"
#include "ui/model/saved-state.h"
#include "ui/playback/robot-view.h"
#include "ui/present/presentation.h"
#include "ui/rules/rules-page.h"
#include "ui/run/run-page.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/shortcuts.h"
#include "ui/widgets/widget-helpers.h"
#include "ui/window/check-dialog.h"
#include "ui/window/gallery.h"
#include "ui/window/help-dialog.h"
#include "ui/window/properties-dialog.h"
#include "ui/window/scripts.h"
#include "ui/window/talk-dialog.h"

#include <glib/gi18n.h>

enum {
    /* Below this height the side panel closes up, so that all of it stays in view, and from the next it opens
     * out. */
    SHORT_WINDOW = 750,
    TALL_WINDOW = 920,
};

/* The Rules page is the Run page with the rules in place of its side panel. */
typedef enum {
    PAGE_DESIGN,
    PAGE_RULES,
    PAGE_RUN,
} Page;

static const char *const page_names[] = {"design", "rules", "run", NULL};

struct _GfWindow {
    GtkApplicationWindow parent;
    GfDocument *document;
    GfFiles *files;
    GtkStack *pages;
    GfDesignPage *design;
    GfRulesPage *rules;
    GfRunPage *run;
    Page page;
    GMenu *open_menu;
    GtkWidget *stage, *rules_button, *run_button, *title, *subtitle;
    gboolean is_welcoming;
    gboolean can_run;
    GfWindowSize first_size;
};

G_DEFINE_FINAL_TYPE(GfWindow, gf_window, GTK_TYPE_APPLICATION_WINDOW)

static gboolean shows_run(GfWindow *self)
{
    return self->page != PAGE_DESIGN;
}

static GfCanvas *current_canvas(GfWindow *self)
{
    return shows_run(self) ? gf_run_page_canvas(self->run) : gf_design_page_canvas(self->design);
}

static void focus_canvas(GfWindow *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(current_canvas(self)));
}

static void set_welcoming(GfWindow *self, gboolean is_welcoming)
{
    const char *text =
        _("New here? Press Play, and the robots on the left will form the drawing on the right.");
    self->is_welcoming = is_welcoming;
    gf_message_area_post(gf_design_page_messages(self->design), GF_MESSAGE_WELCOME,
                         (GfMessage){is_welcoming ? text : NULL, _("How It Works"), "win.help"});
}

static void end_welcome_for_good(GfWindow *self)
{
    if (self->is_welcoming)
        gf_saved_state_note_number("Window", "hint-dismissed", TRUE);
    set_welcoming(self, FALSE);
}

static void on_message_dismissed(GfWindow *self, GfMessageKind kind)
{
    if (kind == GF_MESSAGE_WELCOME)
        end_welcome_for_good(self);
}

static void display_page(GfWindow *self, Page page)
{
    gboolean is_run = page != PAGE_DESIGN;
    /* Taken before the switch, which moves the focus, and with it the side that commands act on. */
    GfCanvas *canvas = is_run ? gf_run_page_canvas(self->run) : gf_design_page_canvas(self->design);
    GtkWidget *pages[] = {GTK_WIDGET(self->design), self->stage};
    self->page = page;
    gtk_widget_set_visible(GTK_WIDGET(self->rules), page == PAGE_RULES);
    gf_run_page_set_beside_rules(self->run, page == PAGE_RULES);
    gf_scripts_set_text_on_show(GTK_WINDOW(self), page == PAGE_RULES);
    gtk_widget_set_visible(pages[is_run], TRUE);
    gtk_stack_set_visible_child(self->pages, pages[is_run]);
    /* Or a screen reader would be told of its controls too. */
    gtk_widget_set_visible(pages[!is_run], FALSE);
    gf_set_action_state(G_ACTION_MAP(self), "page", g_variant_new_string(page_names[page]));
    gf_robot_view_set(gf_run_page_playback(self->run), is_run ? GTK_WIDGET(self->run) : NULL);
    if (is_run)
        end_welcome_for_good(self);
    if (page != PAGE_RULES || !gf_rules_page_begin_editing(self->rules))
        gtk_widget_grab_focus(GTK_WIDGET(canvas));
}

/* The welcome speaks of the first example, so it goes with that, to come again at the next launch. */
static void on_document_replaced(GfWindow *self)
{
    set_welcoming(self, FALSE);
    display_page(self, PAGE_DESIGN);
}

static void display_title(GfWindow *self)
{
    const char *path = gf_document_path(self->document);
    g_autofree char *name = gf_document_name(self->document);
    g_autofree char *title = g_strconcat(gf_document_is_modified(self->document) ? "• " : "", name, NULL);
    g_autofree char *shown_path = path ? g_filename_display_name(path) : NULL;
    g_autofree char *window_title = g_strdup_printf(_("%s – Gridform"), title);
    gf_label_update(self->title, title);
    gf_label_update(self->subtitle, shown_path ? shown_path : "");
    gtk_widget_set_visible(self->subtitle, shown_path != NULL);
    gtk_window_set_title(GTK_WINDOW(self), window_title);
}

static gboolean can_show(GfWindow *self, Page page)
{
    return page == PAGE_RULES ? gf_rules_page_is_of_use(self->document)
                              : page == PAGE_DESIGN || self->can_run;
}

static void on_document_changed(GfWindow *self)
{
    display_title(self);
    if (self->is_welcoming && !gf_scenario_has_target(gf_document_scenario(self->document)))
        set_welcoming(self, FALSE);
    self->can_run = gf_scenario_check(gf_document_scenario(self->document), NULL);
    gf_enable_action(G_ACTION_MAP(self), "import-target",
                     gf_scenario_has_target(gf_document_scenario(self->document)));
    gf_enable_action(G_ACTION_MAP(self), "play", self->can_run);
    gf_enable_action(G_ACTION_MAP(self), "check", self->can_run);
    gf_enable_action(G_ACTION_MAP(self), "present", self->can_run);
    gtk_widget_set_sensitive(self->run_button, self->can_run);
    gtk_widget_set_visible(self->rules_button, can_show(self, PAGE_RULES));
    if (!can_show(self, self->page))
        display_page(self, PAGE_DESIGN);
}

static void on_page(GSimpleAction *action, GVariant *name, gpointer data)
{
    GfWindow *self = data;
    int found = gf_names_find(page_names, g_variant_get_string(name, NULL), "", NULL);
    Page page = (Page)MAX(found, 0);
    display_page(self, can_show(self, page) ? page : self->page);
}

static void on_play(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfWindow *self = data;
    display_page(self, self->page == PAGE_RULES ? PAGE_RULES : PAGE_RUN);
    gf_playback_play_from_start(gf_run_page_playback(self->run));
    gf_run_page_fit(self->run);
}

static void on_check(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gf_check_dialog_open(data, GF_WINDOW(data)->document);
}

static void on_focus_canvas(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    focus_canvas(data);
}

static void on_present(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    display_page(data, PAGE_RUN);
    gf_presentation_open(data, gf_run_page_playback(GF_WINDOW(data)->run));
}

/* A drawing that the user has made or opened gets the table. In any other case there is nothing to lose, and
 * an empty room is the better place to begin. */
static void on_new_table(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfWindow *self = data;
    const GfScenario *scenario = gf_document_scenario(self->document);
    if (gf_document_path(self->document) || gf_document_is_modified(self->document) || scenario->all_walls) {
        g_autoptr(GfRuleTable) table = gf_table_new_for(scenario);
        gf_document_set_table(self->document, table);
    } else {
        g_autoptr(GfScenario) playground = gf_table_playground();
        gf_document_replace(self->document, playground, NULL, FALSE);
    }
    display_page(self, PAGE_RULES);
}

static void on_gallery(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gf_gallery_open(data);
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
    gboolean is_start = g_str_equal(g_action_get_name(G_ACTION(action)), "import-start");
    display_page(data, PAGE_DESIGN);
    gf_design_page_choose_import(GF_WINDOW(data)->design, is_start ? GF_SIDE_START : GF_SIDE_TARGET);
}

static void on_show_notes(GSimpleAction *action, GVariant *notes, gpointer data)
{
    gf_design_page_display_notes(GF_WINDOW(data)->design, g_variant_get_string(notes, NULL));
}

static void on_help(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gf_help_dialog_open(data);
}

static void on_properties(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gf_properties_dialog_open(data, GF_WINDOW(data)->document);
}

static void on_shortcuts(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gf_shortcuts_dialog_open(data);
}

static void on_about(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gf_about_dialog_open(data);
}

static void on_talk(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gf_talk_dialog_open(data, gf_document_path(GF_WINDOW(data)->document));
}

/* Its button is in the header bar, outside the page. */
static void on_export(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gtk_widget_activate_action(GTK_WIDGET(GF_WINDOW(data)->run), "run-page.export", NULL);
}

static const GActionEntry entries[] = {
    {"page", on_page, "s", "'design'"},
    {"play", on_play},
    {"check", on_check},
    {"present", on_present},
    {"new-table", on_new_table},
    {"gallery", on_gallery},
    {"focus-canvas", on_focus_canvas},
    {"zoom", on_zoom, "i"},
    {"fit", on_fit},
    {"import-start", on_import},
    {"import-target", on_import},
    {"show-notes", on_show_notes, "s"},
    {"help", on_help},
    {"talk", on_talk},
    {"export", on_export},
    {"properties", on_properties},
    {"shortcuts", on_shortcuts},
    {"about", on_about},
};

static gboolean on_close_request(GtkWindow *window)
{
    GfWindowSize size = {.is_maximised = gtk_window_is_maximized(window)};
    gtk_window_get_default_size(window, &size.width, &size.height);
    gf_saved_state_note_window_size(size);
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
    gf_set_css_class(window, "tall", height >= TALL_WINDOW);
    if (gtk_widget_has_css_class(window, "short") == (height < SHORT_WINDOW))
        return;
    gf_set_css_class(window, "short", height < SHORT_WINDOW);
    gf_playback_request_frames(gf_run_page_playback(GF_WINDOW(window)->run));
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

/* GTK's keys for its inspector, Ctrl+Shift+D and Ctrl+Shift+I, are shortcuts of ours, and would open it
 * wherever ours do not apply. GTK_DEBUG=interactive still opens it. */
static gboolean refuse_inspector(GtkWindow *window, gboolean toggle)
{
    return FALSE;
}

static void gf_window_class_init(GfWindowClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    GTK_WINDOW_CLASS(class)->enable_debugging = refuse_inspector;
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    g_type_ensure(GF_TYPE_DESIGN_PAGE);
    g_type_ensure(GF_TYPE_RULES_PAGE);
    g_type_ensure(GF_TYPE_RUN_PAGE);

    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("window/window"));
    gtk_widget_class_bind_template_child(widget_class, GfWindow, pages);
    gtk_widget_class_bind_template_child(widget_class, GfWindow, design);
    gtk_widget_class_bind_template_child(widget_class, GfWindow, stage);
    gtk_widget_class_bind_template_child(widget_class, GfWindow, rules);
    gtk_widget_class_bind_template_child(widget_class, GfWindow, run);
    gtk_widget_class_bind_template_child(widget_class, GfWindow, rules_button);
    gtk_widget_class_bind_template_child(widget_class, GfWindow, run_button);
    gtk_widget_class_bind_template_child(widget_class, GfWindow, open_menu);
    gtk_widget_class_bind_template_child(widget_class, GfWindow, title);
    gtk_widget_class_bind_template_child(widget_class, GfWindow, subtitle);
}

static void gf_window_init(GfWindow *self)
{
    GtkWindow *window = GTK_WINDOW(self);
    gf_init_template(self);
    self->document = gf_document_new();
    g_signal_connect(self, "close-request", G_CALLBACK(on_close_request), NULL);
    g_signal_connect_after(self, "realize", G_CALLBACK(on_realize), NULL);
    self->files = gf_files_attach(window, self->document);
    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
    gf_shortcuts_install(self, "file.");
    gf_shortcuts_install(self, "win");
    gf_shortcuts_install(self, "app.");

    /* Before the pages, so that the Run page is no longer shown when it hears of a new file. */
    g_signal_connect_object(self->document, "replaced", G_CALLBACK(on_document_replaced), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->document, "replaced", G_CALLBACK(focus_canvas), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    g_signal_connect_object(self->document, "changed", G_CALLBACK(on_document_changed), self,
                            G_CONNECT_SWAPPED);
    g_menu_append_section(self->open_menu, NULL, G_MENU_MODEL(gf_files_recent_menu(self->files)));
    gf_design_page_set_document(self->design, self->document);
    gf_run_page_set_document(self->run, self->document);
    GfPlayback *playback = gf_run_page_playback(self->run);
    g_object_bind_property(playback, "has-run", g_action_map_lookup_action(G_ACTION_MAP(self), "export"),
                           "enabled", G_BINDING_SYNC_CREATE);
    GfMessageArea *run_messages = gf_run_page_messages(self->run);
    GfScriptWatcher *watcher =
        gf_scripts_attach(window, playback, gf_design_page_messages(self->design), run_messages);
    gf_rules_page_set_up(self->rules, (GfRulesSetting){self->document, watcher, playback,
                                                       gf_run_page_canvas(self->run), run_messages});
    g_signal_connect_swapped(gf_design_page_messages(self->design), "dismissed",
                             G_CALLBACK(on_message_dismissed), self);
    on_document_changed(self);
}

GfWindow *gf_window_new(GtkApplication *application, const char *path)
{
    GfWindow *self = g_object_new(GF_TYPE_WINDOW, "application", application, NULL);
    self->first_size = gf_saved_state_window_size((GfWindowSize){1240, 760, FALSE});
    gtk_window_set_default_size(GTK_WINDOW(self), self->first_size.width, self->first_size.height);
    focus_canvas(self);
    gboolean is_script = path && gf_path_has_extension(path, GF_SCRIPT_EXTENSIONS);
    g_autofree char *importable = path ? gf_import_extensions() : NULL;
    if (!path || is_script)
        gf_files_open_example(self->files, 0);
    else if (gf_path_has_extension(path, importable) &&
             !gf_path_has_extension(path, GF_AGENT_LIST_EXTENSIONS))
        gf_design_page_import(self->design, path);
    else
        gf_files_open(self->files, path);
    if (is_script)
        gtk_widget_activate_action(GTK_WIDGET(self), "script.use", "^ay", path);
    set_welcoming(self, !path && !gf_saved_state_number("Window", "hint-dismissed", FALSE, TRUE, FALSE));
    return self;
}

GfFiles *gf_window_files(GfWindow *self)
{
    return self->files;
}
