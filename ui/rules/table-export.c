#include "ui/rules/table-export.h"

#include "core/io/files/file.h"
#include "core/io/scenario/scenario-file.h"
#include "core/io/scenario/web-algo.h"
#include "ui/export/export.h"
#include "ui/model/job.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file-chooser.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>

typedef struct {
    GtkWidget *panel;
    GfDocument *document;
    GfMessageArea *messages;
    GfJob *job;
} Exporter;

typedef struct {
    GfScenario *scenario;
    char *path;
    GString *notes;
    GError *error;
} Work;

static Exporter *exporter_of(gpointer panel)
{
    return g_object_get_data(panel, "exporter");
}

static void clear_work(gpointer data)
{
    Work *work = data;
    gf_scenario_free(work->scenario);
    g_free(work->path);
    g_string_free(work->notes, TRUE);
    g_clear_error(&work->error);
}

static void write_file(gpointer data, GfMonitor *monitor)
{
    Work *work = data;
    if (gf_path_has_extension(work->path, GF_WEB_ALGO_EXTENSIONS))
        gf_web_algo_save(work->scenario, work->path, work->notes, &work->error);
    else
        gf_export_cards(work->scenario, &gf_light_theme, work->path, monitor, &work->error);
}

static void on_progress(gpointer owner, GfMonitor *monitor)
{
    Exporter *exporter = owner;
    g_autofree char *text = gf_job_describe_progress(exporter->job, _("Exporting the cards"));
    gf_message_area_post(exporter->messages, GF_MESSAGE_PROGRESS,
                         (GfMessage){text, _("Cancel"), "table-export.cancel"});
}

static void on_written(gpointer owner, gpointer data)
{
    Exporter *exporter = owner;
    Work *work = data;
    gf_message_area_withdraw(exporter->messages, GF_MESSAGE_PROGRESS);
    gf_message_area_withdraw(exporter->messages, GF_MESSAGE_NOTE);
    if (work->error) {
        gf_error_dialog_open(exporter->panel, _("Cannot export"), work->error->message);
        return;
    }
    g_autofree char *name = g_filename_display_basename(work->path);
    g_autofree char *text = g_strdup_printf(_("Exported “%s”"), name);
    g_autofree char *notes = gf_notes_as_line(work->notes->str);
    gf_message_area_post(exporter->messages, GF_MESSAGE_NOTE, (GfMessage){text, .detail = notes});
}

static void on_chosen(gpointer panel, const char *path)
{
    static const GfJobKind kind = {write_file, on_written, on_progress, clear_work};
    Exporter *exporter = exporter_of(panel);
    if (!path)
        return;
    Work work = {gf_scenario_copy(gf_document_scenario(exporter->document)), g_strdup(path),
                 g_string_new(NULL)};
    gf_job_start(&exporter->job, &kind, exporter, &work, sizeof work);
}

void gf_table_export_choose(GtkWidget *panel, gboolean is_figure)
{
    static const GfFileType figures[] = {{N_("PDF, SVG, TikZ and PNG"), "pdf svg tex tikz png"}, {0}};
    static const GfFileType web_algos[] = {{N_("Robot Grid Simulator files"), GF_WEB_ALGO_EXTENSIONS}, {0}};
    GfDocument *document = exporter_of(panel)->document;
    g_autofree char *stem = gf_document_file_stem(document);
    g_autofree char *name = g_strconcat(stem, is_figure ? ".pdf" : "." GF_WEB_ALGO_EXTENSIONS, NULL);
    gf_choose_to_save(panel, is_figure ? _("Export the Cards as .pdf, .svg or .tex") : _("Export the Table"),
                      is_figure ? figures : web_algos, gf_document_path(document), name, on_chosen);
}

static void stop(gpointer panel)
{
    g_clear_pointer(&exporter_of(panel)->job, gf_job_drop);
}

static void on_cancel(GSimpleAction *action, GVariant *parameter, gpointer messages)
{
    stop(g_object_get_data(messages, "exporting-panel"));
    gf_message_area_withdraw(messages, GF_MESSAGE_PROGRESS);
}

void gf_table_export_attach(GtkWidget *panel, GfDocument *document, GfMessageArea *messages)
{
    g_object_set_data_full(G_OBJECT(panel), "exporter",
                           g_memdup2(&(Exporter){panel, document, messages}, sizeof(Exporter)), g_free);
    /* The message with the button is outside the panel. */
    g_object_set_data(G_OBJECT(messages), "exporting-panel", panel);
    gf_add_actions(messages, "table-export", &(GActionEntry){"cancel", on_cancel}, 1);
    g_signal_connect(panel, "unrealize", G_CALLBACK(stop), NULL);
}
