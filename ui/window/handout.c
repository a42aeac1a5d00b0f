#include "ui/window/handout.h"

#include "ui/export/web/page.h"
#include "ui/model/job.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file-chooser.h"
#include "ui/widgets/preferences.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

typedef struct {
    GPtrArray *scenarios;
    char *path;
    GfCameraOptions camera;
    GfOverlays overlays;
    GfHiding hiding;
    gboolean is_even;
    GError *error;
} Task;

/* It lives as long as its dialog. */
typedef struct {
    GfJob *job;
    GtkDialog *dialog;
    GtkWidget *progress, *cancel;
    char *path;
} Handout;

static void clear_task(gpointer data)
{
    Task *task = data;
    g_ptr_array_unref(task->scenarios);
    g_free(task->path);
    g_clear_error(&task->error);
}

/* One show at a time, as each may fill the memory. */
static void run_task(gpointer data, GfMonitor *monitor)
{
    Task *task = data;
    g_autoptr(GfWebPage) page =
        gf_web_page_new(&(GfSlide){.has_words = TRUE, .camera = task->camera}, GF_USUAL_RECORD_SIZE);
    for (guint i = 0; i < task->scenarios->len; i++) {
        gf_monitor_report(monitor, 0, 0);
        g_autoptr(GfShow) show = gf_show_compute(task->scenarios->pdata[i], NULL, monitor);
        if (!show)
            return;
        show->overlays = task->overlays;
        show->hiding = task->hiding;
        show->is_even = task->is_even;
        if (!gf_web_page_add(page, show, monitor, &task->error))
            return;
    }
    gf_web_page_save(page, task->path, &task->error);
}

static void on_progress(gpointer owner, GfMonitor *monitor)
{
    double fraction = 0;
    const char *task = gf_monitor_task(monitor, &fraction);
    gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(((Handout *)owner)->progress),
                                  task ? fraction : gf_monitor_fraction(monitor));
}

static void on_done(gpointer owner, gpointer data)
{
    Handout *handout = owner;
    const Task *task = data;
    g_autofree char *name = g_filename_display_basename(task->path);
    g_autofree char *heading = g_strdup_printf(_("Exported “%s”"), name);
    gtk_widget_set_visible(handout->progress, FALSE);
    gtk_button_set_label(GTK_BUTTON(handout->cancel), _("_Close"));
    if (task->error) {
        g_object_set(handout->dialog, "text", _("Cannot export"), "secondary-text", task->error->message,
                     NULL);
        return;
    }
    g_object_set(handout->dialog, "text", heading, NULL);
    gtk_dialog_add_button(handout->dialog, _("Show in Folder"), GTK_RESPONSE_ACCEPT);
}

static void on_response(GtkWindow *dialog, int response, Handout *handout)
{
    if (response == GTK_RESPONSE_ACCEPT)
        gf_show_in_folder(gtk_window_get_transient_for(dialog), handout->path);
}

static void on_unrealize(Handout *handout)
{
    g_clear_pointer(&handout->job, gf_job_drop);
}

static void handout_free(gpointer data)
{
    on_unrealize(data);
    g_free(((Handout *)data)->path);
    g_free(data);
}

void gf_handout_export(GtkWidget *widget, GPtrArray *scenarios, const char *path)
{
    static const GfJobKind kind = {run_task, on_done, on_progress, clear_task};
    Handout *handout = g_new0(Handout, 1);
    handout->path = g_strdup(path);
    handout->dialog =
        gf_question_new(widget, _("Exporting the talk…"),
                        _("One file with all its scenarios, which plays offline in any browser."));
    handout->progress = gf_append(gtk_message_dialog_get_message_area(GTK_MESSAGE_DIALOG(handout->dialog)),
                                  gtk_progress_bar_new());
    gtk_accessible_update_property(GTK_ACCESSIBLE(handout->progress), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Progress"), -1);
    handout->cancel = gtk_dialog_add_button(handout->dialog, _("_Cancel"), GTK_RESPONSE_CANCEL);
    g_object_set_data_full(G_OBJECT(handout->dialog), "handout", handout, handout_free);
    g_signal_connect(handout->dialog, "response", G_CALLBACK(on_response), handout);
    g_signal_connect_swapped(handout->dialog, "unrealize", G_CALLBACK(on_unrealize), handout);
    Task task = {scenarios,
                 g_strdup(path),
                 gf_preferred_camera(),
                 gf_preferred_overlays(),
                 gf_preferred_hiding(),
                 gf_prefers_even_pace()};
    gf_job_start(&handout->job, &kind, handout, &task, sizeof task);
    gtk_window_present(GTK_WINDOW(handout->dialog));
}
