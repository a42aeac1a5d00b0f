#include "ui/run/export-dialog.h"

#include "ui/model/job.h"
#include "ui/model/saved-state.h"
#include "ui/widgets/accessibility.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file-chooser.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
    STORYBOARD = 4,
    GIF = 5,
    FIRST_FIGURE = 8,
    FORMAT_COUNT = 11,
};

/* The saved state has an index into this, so new formats go at the end. */
static const GfFileType formats[FORMAT_COUNT][2] = {
    {{N_("This moment as PNG"), "png"}},
    {{N_("This moment as SVG"), "svg"}},
    {{N_("This moment as PDF"), "pdf"}},
    {{N_("This moment as TikZ"), "tex"}},
    {{N_("Storyboard of the phases (PDF)"), "pdf"}},
    {{N_("Looping film (GIF)"), "gif"}},
    {{N_("Film (MP4)"), "mp4"}},
    {{N_("Film (WebM)"), "webm"}},
    {{N_("Figure for a paper (PDF)"), "pdf"}},
    {{N_("Figure for a paper (SVG)"), "svg"}},
    {{N_("Figure for a paper (TikZ)"), "tex"}},
};

struct _GfExportDialog {
    GtkDialog parent;
    GfShow *show;
    GfExport export;
    char *near, *stem;
    GfJob *job;
    GtkWidget *form, *format, *width, *height, *seconds, *dark, *counters, *progress, *start;
};

G_DEFINE_FINAL_TYPE(GfExportDialog, gf_export_dialog, GTK_TYPE_DIALOG)

static void dispose(GObject *object)
{
    GfExportDialog *self = GF_EXPORT_DIALOG(object);
    g_clear_pointer(&self->job, gf_job_drop);
    g_clear_pointer(&self->show, gf_show_free);
    g_clear_pointer(&self->near, g_free);
    g_clear_pointer(&self->stem, g_free);
    G_OBJECT_CLASS(gf_export_dialog_parent_class)->dispose(object);
}

typedef struct {
    GfShow *show;
    GfExport export;
    char *path;
    GError *error;
} Task;

static void clear_task(gpointer data)
{
    Task *task = data;
    gf_show_free(task->show);
    g_free(task->path);
    g_clear_error(&task->error);
}

static void run_task(gpointer data, GfMonitor *monitor)
{
    Task *task = data;
    gf_export(task->show, &task->export, task->path, monitor, &task->error);
}

static void display_working(GfExportDialog *self, gboolean is_working)
{
    gtk_widget_set_sensitive(self->form, !is_working);
    gtk_widget_set_sensitive(self->start, !is_working);
    gtk_widget_set_opacity(self->progress, is_working ? 1 : 0);
}

static void on_progress(gpointer owner, GfMonitor *monitor)
{
    GfExportDialog *self = owner;
    g_autofree char *part = g_strdup_printf(_("%.0f%%"), 100 * gf_monitor_fraction(monitor));
    g_autofree char *text = gf_job_describe_progress(self->job, part);
    g_object_set(self->progress, "fraction", gf_monitor_fraction(monitor), "text", text, NULL);
}

static void on_done(gpointer owner, gpointer data)
{
    GfExportDialog *self = owner;
    const Task *task = data;
    display_working(self, FALSE);
    if (task->error)
        gf_error_dialog_open(self, _("Cannot export"), task->error->message);
    else
        gtk_window_destroy(GTK_WINDOW(self));
}

static double number_in(GtkWidget *spin)
{
    gtk_spin_button_update(GTK_SPIN_BUTTON(spin));
    return gtk_spin_button_get_value(GTK_SPIN_BUTTON(spin));
}

static guint chosen_format(GfExportDialog *self)
{
    return gtk_drop_down_get_selected(GTK_DROP_DOWN(self->format));
}

/* A sequence is made to be a film, whatever was last made of a single run. */
static const char *format_key(const GfShow *show)
{
    return gf_show_is_sequence(show) ? "sequence-format" : "format";
}

static void on_path_chosen(gpointer owner, const char *path)
{
    static const GfJobKind kind = {run_task, on_done, on_progress, clear_task};
    GfExportDialog *self = owner;
    if (!path || !self->show)
        return;
    Task task = {gf_show_copy(self->show), self->export, g_strdup(path)};
    task.export.slide.width = number_in(self->width);
    task.export.slide.height = number_in(self->height);
    task.export.slide.theme =
        gtk_check_button_get_active(GTK_CHECK_BUTTON(self->dark)) ? &gf_dark_theme : &gf_light_theme;
    task.export.slide.has_words = gtk_check_button_get_active(GTK_CHECK_BUTTON(self->counters));
    task.export.seconds = number_in(self->seconds);
    task.export.still = chosen_format(self) == STORYBOARD ? GF_STILL_STORYBOARD : GF_STILL_MOMENT;
    if (chosen_format(self) >= FIRST_FIGURE) {
        task.export.still = GF_STILL_FIGURE;
        task.export.slide.theme = &gf_grey_theme;
        task.show->overlays &= ~(GfOverlays)GF_OVERLAY_AXES;
    }
    gf_saved_state_note_number("Export", format_key(self->show), (int)chosen_format(self));
    gf_saved_state_note_number("Export", "width", (int)task.export.slide.width);
    gf_saved_state_note_number("Export", "height", (int)task.export.slide.height);
    gf_saved_state_note_number("Export", "seconds",
                               (int)ceil(task.export.seconds / gf_show_recording(self->show)->leg_count));
    display_working(self, TRUE);
    gf_job_start(&self->job, &kind, self, &task, sizeof task);
}

static void on_start(GfExportDialog *self)
{
    const GfFileType *type = formats[chosen_format(self)];
    g_autofree char *name = g_strconcat(self->stem, ".", type->extensions, NULL);
    g_autoptr(GError) error = NULL;
    if (gf_export_check(name, &error))
        gf_choose_to_save(self, _("Export As"), type, self->near, name, on_path_chosen);
    else
        gf_error_dialog_open(self, _("Cannot export"), error->message);
}

static void on_format_changed(GfExportDialog *self)
{
    gboolean is_figure = chosen_format(self) >= FIRST_FIGURE;
    gtk_widget_set_sensitive(self->seconds, chosen_format(self) >= GIF && !is_figure);
    gtk_widget_set_sensitive(self->height, !is_figure);
    gtk_widget_set_sensitive(self->dark, !is_figure);
    gtk_widget_set_sensitive(self->counters, chosen_format(self) != STORYBOARD);
}

static void gf_export_dialog_class_init(GfExportDialogClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("run/export-dialog"));
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, form);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, format);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, width);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, height);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, seconds);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, counters);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, dark);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, progress);
    gtk_widget_class_bind_template_child(widget_class, GfExportDialog, start);
    gtk_widget_class_bind_template_callback(widget_class, on_format_changed);
    gtk_widget_class_bind_template_callback(widget_class, on_start);
}

static void recall_number(GtkWidget *spin, const char *key, int least, int most, int at_first)
{
    gtk_spin_button_set_range(GTK_SPIN_BUTTON(spin), least, most);
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(spin),
                              gf_saved_state_number("Export", key, least, most, at_first));
}

static void gf_export_dialog_init(GfExportDialog *self)
{
    gf_init_template(self);
    recall_number(self->width, "width", GF_SMALLEST_EXPORT, GF_LARGEST_EXPORT, 1280);
    recall_number(self->height, "height", GF_SMALLEST_EXPORT, GF_LARGEST_EXPORT, 720);
    display_working(self, FALSE);
}

static void offer_formats(GfExportDialog *self)
{
    int count = gf_show_is_race(self->show) ? FIRST_FIGURE : FORMAT_COUNT;
    g_autoptr(GtkStringList) names = gtk_string_list_new(NULL);
    for (int i = 0; i < count; i++)
        gtk_string_list_append(names, _(formats[i]->name));
    gtk_drop_down_set_model(GTK_DROP_DOWN(self->format), G_LIST_MODEL(names));
    gtk_drop_down_set_selected(GTK_DROP_DOWN(self->format),
                               (guint)gf_saved_state_number("Export", format_key(self->show), 0, count - 1,
                                                            gf_show_is_sequence(self->show) ? GIF : 0));
    gf_accessible_name_parts(self->format, _("Format"));
    on_format_changed(self);
}

void gf_export_dialog_open(GtkWidget *parent_widget, const GfShow *show, GfExport shown, GfDocument *document)
{
    GfExportDialog *self = gf_dialog_new(GF_TYPE_EXPORT_DIALOG, parent_widget);
    self->show = gf_show_copy(show);
    self->export = shown;
    offer_formats(self);
    /* What is remembered is the time for one leg. */
    recall_number(self->seconds, "seconds", 1, (int)GF_LONGEST_FILM, GF_FILM_SECONDS_FOR_A_LEG);
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(self->seconds),
                              gtk_spin_button_get_value(GTK_SPIN_BUTTON(self->seconds)) *
                                  gf_show_recording(show)->leg_count);
    self->near = g_strdup(gf_document_path(document));
    self->stem = gf_document_file_stem(document);
    /* It is no action widget, because a response would close the dialog before the work. */
    gtk_header_bar_pack_end(GTK_HEADER_BAR(gtk_dialog_get_header_bar(GTK_DIALOG(self))), self->start);
    gtk_check_button_set_active(GTK_CHECK_BUTTON(self->dark), shown.slide.theme == &gf_dark_theme);
    gtk_window_set_title(GTK_WINDOW(self),
                         gf_show_is_race(show) ? _("Export the Race") : _("Export the Run"));
    gtk_window_present(GTK_WINDOW(self));
}
