#include "ui/window/talk-dialog.h"

#include "core/base/error.h"
#include "core/io/scenario/scenario-file.h"
#include "ui/model/document.h"
#include "ui/model/examples.h"
#include "ui/model/installed.h"
#include "ui/model/job.h"
#include "ui/model/saved-state.h"
#include "ui/present/presentation.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file-chooser.h"
#include "ui/widgets/widget-helpers.h"
#include "ui/window/gallery.h"
#include "ui/window/handout.h"

#include <glib/gi18n.h>

/* A part of the talk has an address: a file's URI, or this and an example's name. */
#define EXAMPLE "example:"

enum {
    THUMBNAIL_HEIGHT = 52,
};

typedef struct {
    char *address;
    GfScenario *scenario; /* it has this or an error, once it is read */
    GError *error;
} Reading;

typedef struct {
    GfTalkDialog *dialog;
    Reading reading;
    GfJob *job;
    GtkWidget *row, *picture, *title, *detail, *earlier, *later;
} Part;

struct _GfTalkDialog {
    GtkDialog parent;
    GPtrArray *parts;
    char *near;
    GMenu *examples;
    GtkWidget *scroller, *empty, *rows, *export;
};

G_DEFINE_FINAL_TYPE(GfTalkDialog, gf_talk_dialog, GTK_TYPE_DIALOG)

static Part *part_at(GfTalkDialog *self, guint index)
{
    return self->parts->pdata[index];
}

static void clear_reading(gpointer data)
{
    Reading *reading = data;
    g_clear_pointer(&reading->address, g_free);
    g_clear_pointer(&reading->scenario, gf_scenario_free);
    g_clear_error(&reading->error);
}

static void part_free(gpointer data)
{
    Part *part = data;
    g_clear_pointer(&part->job, gf_job_drop);
    clear_reading(&part->reading);
    g_free(part);
}

/* A part that cannot run is better found now than in front of the audience. */
static void refresh(GfTalkDialog *self)
{
    gboolean is_ready = self->parts->len > 0;
    for (guint i = 0; i < self->parts->len; i++) {
        is_ready &= part_at(self, i)->reading.scenario != NULL;
        gtk_widget_set_sensitive(part_at(self, i)->earlier, i > 0);
        gtk_widget_set_sensitive(part_at(self, i)->later, i + 1 < self->parts->len);
    }
    gtk_widget_set_visible(self->empty, self->parts->len == 0);
    gtk_dialog_set_response_sensitive(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT, is_ready);
    gtk_widget_set_sensitive(self->export, is_ready);
}

static void note_change(GfTalkDialog *self)
{
    g_autoptr(GPtrArray) addresses = g_ptr_array_new();
    for (guint i = 0; i < self->parts->len; i++)
        g_ptr_array_add(addresses, part_at(self, i)->reading.address);
    gf_saved_state_note_list("Talk", "parts", addresses);
    refresh(self);
}

static void read_part(gpointer data, GfMonitor *monitor)
{
    Reading *reading = data;
    g_autofree char *path = g_filename_from_uri(reading->address, NULL, NULL);
    if (path)
        reading->scenario = gf_scenario_load_runnable(path, &reading->error);
    for (guint i = 0; g_str_has_prefix(reading->address, EXAMPLE) && i < gf_example_count(); i++)
        if (g_str_equal(reading->address + strlen(EXAMPLE), gf_example_name(i)))
            reading->scenario = gf_example_load(i);
    if (!reading->scenario && !reading->error)
        gf_fail(&reading->error, GF_ERROR_INVALID, _("there is no such example"));
}

static void on_read(gpointer owner, gpointer data)
{
    Part *part = owner;
    clear_reading(&part->reading);
    part->reading = *(Reading *)data;
    *(Reading *)data = (Reading){0};
    GfScenario *scenario = part->reading.scenario;
    g_autofree char *path = g_filename_from_uri(part->reading.address, NULL, NULL);
    g_autofree char *origin = path ? g_filename_display_name(path) : g_strdup(_("Example"));
    g_autofree char *name = gf_name_for(scenario ? scenario->title : "", path);
    gf_label_update(part->title, name);
    gf_label_update(part->detail, scenario ? origin : part->reading.error->message);
    if (scenario)
        gf_append(part->picture, gf_scenario_thumbnail_new(scenario, THUMBNAIL_HEIGHT));
    else
        g_object_set(part->detail, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "ellipsize",
                     PANGO_ELLIPSIZE_NONE, "css-classes", (const char *[]){"small", "bad", NULL}, NULL);
    refresh(part->dialog);
}

static void move(Part *part, int direction)
{
    GfTalkDialog *self = part->dialog;
    guint from = 0;
    g_ptr_array_find(self->parts, part, &from);
    guint to = from + (guint)direction;
    g_ptr_array_insert(self->parts, (int)to, g_ptr_array_steal_index(self->parts, from));
    gtk_box_reorder_child_after(GTK_BOX(self->rows), part->row, to > 0 ? part_at(self, to - 1)->row : NULL);
    note_change(self);
}

static void on_earlier(Part *part)
{
    move(part, -1);
}

static void on_later(Part *part)
{
    move(part, 1);
}

static void on_remove(Part *part)
{
    GfTalkDialog *self = part->dialog;
    gtk_box_remove(GTK_BOX(self->rows), part->row);
    g_ptr_array_remove(self->parts, part);
    note_change(self);
}

static GtkWidget *add_button(Part *part, const char *icon, const char *name, void (*clicked)(Part *))
{
    GtkWidget *button =
        gf_append(part->row, g_object_new(GTK_TYPE_BUTTON, "icon-name", icon, "has-frame", FALSE, "valign",
                                          GTK_ALIGN_CENTER, "focus-on-click", FALSE, NULL));
    gf_name_control(button, name);
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(clicked), part);
    return button;
}

static void add_part(GfTalkDialog *self, const char *address)
{
    static const GfJobKind kind = {read_part, on_read, NULL, clear_reading};
    Part *part = g_new(Part, 1);
    *part = (Part){self,
                   {g_strdup(address)},
                   .row = gf_append(self->rows, gf_box_new(GTK_ORIENTATION_HORIZONTAL, 4, "talk-part"))};
    part->picture = gf_append(part->row, gf_box_new(GTK_ORIENTATION_HORIZONTAL, 0, "picture"));
    GtkWidget *words = gf_append(part->row, gf_box_new(GTK_ORIENTATION_VERTICAL, 2, NULL));
    g_object_set(words, "hexpand", TRUE, "valign", GTK_ALIGN_CENTER, NULL);
    part->title = gf_append(words, gf_label_new(_("Reading…"), "heading"));
    part->detail = gf_append(words, gf_label_new("", "purpose"));
    g_object_set(part->title, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 1, NULL);
    g_object_set(part->detail, "ellipsize", PANGO_ELLIPSIZE_START, "max-width-chars", 1, NULL);
    part->earlier = add_button(part, "go-up-symbolic", _("Move earlier"), on_earlier);
    part->later = add_button(part, "go-down-symbolic", _("Move later"), on_later);
    add_button(part, "window-close-symbolic", _("Remove from the talk"), on_remove);
    g_ptr_array_add(self->parts, part);
    gf_job_start(&part->job, &kind, part, &(Reading){g_strdup(address)}, sizeof(Reading));
}

/* A new row has its place only after the next layout. */
static void scroll_to_end(GtkAdjustment *adjustment)
{
    g_signal_handlers_disconnect_by_func(adjustment, scroll_to_end, NULL);
    gtk_adjustment_set_value(adjustment, gtk_adjustment_get_upper(adjustment));
}

static void append_address(GfTalkDialog *self, const char *address)
{
    add_part(self, address);
    note_change(self);
    g_signal_connect(gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(self->scroller)), "changed",
                     G_CALLBACK(scroll_to_end), NULL);
}

static void on_file_chosen(gpointer owner, const char *path)
{
    g_autofree char *uri = path ? g_filename_to_uri(path, NULL, NULL) : NULL;
    if (uri && GF_TALK_DIALOG(owner)->parts)
        append_address(owner, uri);
}

static void on_add_files(GfTalkDialog *self)
{
    static const GfFileType types[] = {
        {N_("Gridform scenarios"), GF_SCENARIO_EXTENSIONS " " GF_PAGE_EXTENSIONS}, {0}};
    gf_choose_several(self, _("Add to the Talk"), types, self->near, on_file_chosen);
}

static void on_add_example(GSimpleAction *action, GVariant *name, gpointer data)
{
    g_autofree char *address = g_strconcat(EXAMPLE, g_variant_get_string(name, NULL), NULL);
    append_address(data, address);
}

static GPtrArray *copy_scenarios(GfTalkDialog *self)
{
    GPtrArray *scenarios = g_ptr_array_new_with_free_func((GDestroyNotify)gf_scenario_free);
    for (guint i = 0; i < self->parts->len; i++)
        g_ptr_array_add(scenarios, gf_scenario_copy(part_at(self, i)->reading.scenario));
    return scenarios;
}

static void on_page_chosen(gpointer owner, const char *path)
{
    GfTalkDialog *self = owner;
    if (path && self->parts && gtk_widget_get_sensitive(self->export))
        gf_handout_export(owner, copy_scenarios(self), path);
}

static void on_export(GfTalkDialog *self)
{
    static const GfFileType types[] = {{N_("Web page (HTML)"), "html"}, {0}};
    /* Translators: the name of a file. */
    gf_choose_to_save(self, _("Export As"), types, self->near, _("Talk.html"), on_page_chosen);
}

static void on_response(GfTalkDialog *self, int response)
{
    if (response != GTK_RESPONSE_ACCEPT)
        return;
    gtk_widget_hide(GTK_WIDGET(self));
    gf_presentation_give_talk(gtk_window_get_transient_for(GTK_WINDOW(self)), copy_scenarios(self));
}

static void dispose(GObject *object)
{
    g_clear_pointer(&GF_TALK_DIALOG(object)->parts, g_ptr_array_unref);
    g_clear_pointer(&GF_TALK_DIALOG(object)->near, g_free);
    G_OBJECT_CLASS(gf_talk_dialog_parent_class)->dispose(object);
}

static void gf_talk_dialog_class_init(GfTalkDialogClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("window/talk-dialog"));
    gtk_widget_class_bind_template_child(widget_class, GfTalkDialog, examples);
    gtk_widget_class_bind_template_child(widget_class, GfTalkDialog, scroller);
    gtk_widget_class_bind_template_child(widget_class, GfTalkDialog, empty);
    gtk_widget_class_bind_template_child(widget_class, GfTalkDialog, rows);
    gtk_widget_class_bind_template_child(widget_class, GfTalkDialog, export);
    gtk_widget_class_bind_template_callback(widget_class, on_add_files);
    gtk_widget_class_bind_template_callback(widget_class, on_export);
    gtk_widget_class_bind_template_callback(widget_class, on_response);
}

static void gf_talk_dialog_init(GfTalkDialog *self)
{
    gf_init_template(self);
    self->parts = g_ptr_array_new_with_free_func(part_free);
    gf_accessible_name_parts(self->scroller, _("The talk’s scenarios"));
    gf_add_actions(self, "plan", &(GActionEntry){"add-example", on_add_example, "s"}, 1);
    for (guint i = 0; i < gf_example_count(); i++) {
        g_autofree char *action = g_strconcat("plan.add-example::", gf_example_name(i), NULL);
        g_menu_append(self->examples, gf_example_title(i), action);
    }
}

void gf_talk_dialog_open(GtkWidget *parent_widget, const char *near)
{
    GfTalkDialog *self = gf_dialog_new(GF_TYPE_TALK_DIALOG, parent_widget);
    g_auto(GStrv) addresses = gf_saved_state_list("Talk", "parts");
    self->near = g_strdup(near);
    for (char **address = addresses; *address; address++)
        add_part(self, *address);
    gtk_dialog_set_default_response(GTK_DIALOG(self), GTK_RESPONSE_ACCEPT);
    refresh(self);
    gtk_window_present(GTK_WINDOW(self));
}
