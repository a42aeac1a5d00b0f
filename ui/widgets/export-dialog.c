#include "ui/widgets/export-dialog.h"

#include "ui/edit/document.h"
#include "ui/widgets/access.h"
#include "ui/widgets/chooser.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/job.h"
#include "ui/widgets/parts.h"

#include <glib/gi18n.h>

enum {
    STORYBOARD = 4,
    FIRST_FILM = 5,
    FORMAT_COUNT = 8,
};

static const GfFileType formats[FORMAT_COUNT][2] = {
    {{N_("This moment as PNG"), "png"}},
    {{N_("This moment as SVG"), "svg"}},
    {{N_("This moment as PDF"), "pdf"}},
    {{N_("This moment as TikZ"), "tex"}},
    {{N_("Storyboard of the phases (PDF)"), "pdf"}},
    {{N_("Looping film (GIF)"), "gif"}},
    {{N_("Film (MP4)"), "mp4"}},
    {{N_("Film (WebM)"), "webm"}},
};

struct _GfExportDialog {
    GtkDialog parent;
    GfShow *show;
    GfExport export;
    char *near;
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
    G_OBJECT_CLASS(gf_export_dialog_parent_class)->dispose(object);
}

static void gf_export_dialog_class_init(GfExportDialogClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void gf_export_dialog_init(GfExportDialog *self)
{
}

typedef struct {
    GfShow *show;
    GfExport export;
    char *path;
    GError *error;
} Task;

static void task_free(gpointer data)
{
    Task *task = data;
    gf_show_free(task->show);
    g_free(task->path);
    g_clear_error(&task->error);
    g_free(task);
}

static void run_task(gpointer data, GfMonitor *monitor)
{
    Task *task = data;
    gf_export(task->show, &task->export, task->path, monitor, &task->error);
}

static void show_working(GfExportDialog *self, gboolean is_working)
{
    gtk_widget_set_sensitive(self->form, !is_working);
    gtk_widget_set_sensitive(self->start, !is_working);
    gtk_widget_set_opacity(self->progress, is_working ? 1 : 0);
}

static void on_progress(gpointer owner, GfMonitor *monitor)
{
    gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(GF_EXPORT_DIALOG(owner)->progress),
                                  gf_monitor_fraction(monitor));
}

static void on_done(gpointer owner, gpointer data)
{
    GfExportDialog *self = owner;
    const Task *task = data;
    g_clear_pointer(&self->job, gf_job_drop);
    show_working(self, FALSE);
    if (task->error)
        gf_show_error(self, _("Cannot export"), task->error->message);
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

static void on_path_chosen(gpointer owner, const char *path)
{
    static const GfJobKind kind = {run_task, on_done, on_progress, task_free};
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
    task.export.is_storyboard = chosen_format(self) == STORYBOARD;
    show_working(self, TRUE);
    self->job = gf_job_start(&kind, self, g_memdup2(&task, sizeof task));
}

static void on_start(GfExportDialog *self)
{
    const GfFileType *type = formats[chosen_format(self)];
    g_autofree char *title = g_strdelimit(gf_name_for(self->show->title, NULL), "/", '-');
    g_autofree char *name = g_strconcat(title, ".", type->extensions, NULL);
    g_autoptr(GError) error = NULL;
    if (gf_export_check(name, &error))
        gf_choose_to_save(self, _("Export As"), type, self->near, name, on_path_chosen);
    else
        gf_show_error(self, _("Cannot export"), error->message);
}

static void on_format_changed(GfExportDialog *self)
{
    gtk_widget_set_sensitive(self->seconds, chosen_format(self) >= FIRST_FILM);
    gtk_widget_set_sensitive(self->counters, chosen_format(self) != STORYBOARD);
}

static GtkWidget *add_row(GfExportDialog *self, const char *name, GtkWidget *control)
{
    GtkWidget *row = gf_append(self->form, gf_box_new(GTK_ORIENTATION_HORIZONTAL, 12, NULL));
    gtk_widget_set_hexpand(gf_append(row, gf_label_new(name, NULL)), TRUE);
    gf_access_name(control, name);
    return gf_append(row, control);
}

static GtkWidget *add_number(GfExportDialog *self, const char *name, double least, double most, double step,
                             double value)
{
    GtkWidget *spin = add_row(self, name, gtk_spin_button_new_with_range(least, most, step));
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(spin), value);
    return spin;
}

static GtkWidget *add_check(GfExportDialog *self, const char *text, gboolean is_on)
{
    return gf_append(self->form, g_object_new(GTK_TYPE_CHECK_BUTTON, "label", text, "active", is_on, NULL));
}

void gf_export_dialog_show(GtkWidget *parent_widget, const GfShow *show, GfExport shown, const char *near)
{
    GtkWidget *content = NULL;
    GfExportDialog *self =
        gf_dialog_new(GF_TYPE_EXPORT_DIALOG, parent_widget,
                      gf_show_is_race(show) ? _("Export the Race") : _("Export the Run"), &content);
    gtk_window_set_default_size(GTK_WINDOW(self), 500, -1);
    const char *names[FORMAT_COUNT + 1] = {NULL};
    for (int i = 0; i < FORMAT_COUNT; i++)
        names[i] = _(formats[i]->name);
    self->show = gf_show_copy(show);
    self->export = shown;
    self->near = g_strdup(near);

    gtk_dialog_add_button(GTK_DIALOG(self), _("_Cancel"), GTK_RESPONSE_CANCEL);
    /* No response, because that would close the dialog before the work. */
    self->start = gtk_button_new_with_mnemonic(_("_Export…"));
    gtk_widget_add_css_class(self->start, "suggested-action");
    gtk_header_bar_pack_end(GTK_HEADER_BAR(gtk_dialog_get_header_bar(GTK_DIALOG(self))), self->start);

    self->form = gf_append(content, gf_box_new(GTK_ORIENTATION_VERTICAL, 10, NULL));
    self->format = add_row(self, _("Format"), gtk_drop_down_new_from_strings(names));
    gf_access_name_parts(self->format, _("Format"));
    self->width = add_number(self, _("Width in pixels"), GF_SMALLEST_EXPORT, GF_LARGEST_EXPORT, 16, 1280);
    self->height = add_number(self, _("Height in pixels"), GF_SMALLEST_EXPORT, GF_LARGEST_EXPORT, 16, 720);
    self->seconds = add_number(self, _("Duration in seconds"), 1, GF_LONGEST_FILM, 1, 10);
    self->counters = add_check(self, _("Counters, title and caption"), TRUE);
    self->dark = add_check(self, _("Dark theme"), shown.slide.theme == &gf_dark_theme);
    self->progress = gf_append(content, gf_progress_bar_new());
    g_signal_connect_swapped(self->format, "notify::selected", G_CALLBACK(on_format_changed), self);
    g_signal_connect_swapped(self->start, "clicked", G_CALLBACK(on_start), self);
    on_format_changed(self);
    show_working(self, FALSE);
    gtk_window_present(GTK_WINDOW(self));
}
