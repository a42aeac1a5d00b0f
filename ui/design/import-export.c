#include "ui/design/import-export.h"

#include "core/io/files/file.h"
#include "core/io/patterns/pattern-file.h"
#include "ui/design/image-dialog.h"
#include "ui/design/table-dialog.h"
#include "ui/model/import.h"
#include "ui/model/job.h"
#include "ui/model/robot-edits.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/file-chooser.h"

#include <glib/gi18n.h>
#include <gtk/gtk.h>

/* Gets the path of a copied file, or else the bytes of a text or a picture, which may be empty. */
typedef void (*FetchedFunc)(GtkWidget *owner, const char *path, GBytes *bytes);

enum {
    PIECE_SIZE = 1 << 16,
};

typedef struct {
    GtkWidget *owner;
    FetchedFunc fetched;
    GByteArray *bytes;
} Fetch;

static void finish(Fetch *fetch, const char *path)
{
    g_autoptr(GBytes) bytes = g_byte_array_free_to_bytes(fetch->bytes);
    if (gtk_widget_get_root(fetch->owner))
        fetch->fetched(fetch->owner, path, bytes);
    g_object_unref(fetch->owner);
    g_free(fetch);
}

static void on_text(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    Fetch *fetch = data;
    g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    if (text)
        g_byte_array_append(fetch->bytes, (const guint8 *)text,
                            (guint)MIN(strlen(text), GF_MAX_FILE_SIZE + 1));
    finish(fetch, NULL);
}

static void on_file(GObject *clipboard, GAsyncResult *result, gpointer fetch)
{
    const GValue *value = gdk_clipboard_read_value_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    g_autofree char *path =
        value && g_value_get_object(value) ? g_file_get_path(g_value_get_object(value)) : NULL;
    finish(fetch, path);
}

/* Stops just past the limit, which is enough for the refusal. */
static void on_piece(GObject *stream, GAsyncResult *result, gpointer data)
{
    Fetch *fetch = data;
    g_autoptr(GBytes) piece = g_input_stream_read_bytes_finish(G_INPUT_STREAM(stream), result, NULL);
    if (!piece || g_bytes_get_size(piece) == 0 || fetch->bytes->len > GF_MAX_FILE_SIZE) {
        finish(fetch, NULL);
        return;
    }
    g_byte_array_append(fetch->bytes, g_bytes_get_data(piece, NULL), (guint)g_bytes_get_size(piece));
    g_input_stream_read_bytes_async(G_INPUT_STREAM(stream), PIECE_SIZE, G_PRIORITY_DEFAULT, NULL, on_piece,
                                    fetch);
}

static void on_picture(GObject *clipboard, GAsyncResult *result, gpointer fetch)
{
    g_autoptr(GInputStream) stream = gdk_clipboard_read_finish(GDK_CLIPBOARD(clipboard), result, NULL, NULL);
    if (stream)
        g_input_stream_read_bytes_async(stream, PIECE_SIZE, G_PRIORITY_DEFAULT, NULL, on_piece, fetch);
    else
        finish(fetch, NULL);
}

static const char *find_picture_type(GdkContentFormats *formats)
{
    if (gdk_content_formats_contain_mime_type(formats, "image/png"))
        return "image/png";
    for (const char *const *type = gdk_content_formats_get_mime_types(formats, NULL); type && *type; type++)
        if (g_str_has_prefix(*type, "image/"))
            return *type;
    return NULL;
}

/* A spreadsheet offers a picture of its cells beside their text, so text comes first. A browser offers a
 * picture with its address, and a file manager a file with its name. */
/* Fetches what is on the clipboard in the form that suits a pattern best. `fetched` is not called if the
 * owner has left its window by then. */
static void fetch_clipboard(GtkWidget *owner, FetchedFunc fetched)
{
    Fetch *fetch = g_new(Fetch, 1);
    *fetch = (Fetch){g_object_ref(owner), fetched, g_byte_array_new()};
    GdkClipboard *clipboard = gtk_widget_get_clipboard(owner);
    GdkContentFormats *formats = gdk_clipboard_get_formats(clipboard);
    const char *picture = find_picture_type(formats);
    gboolean has_address = gdk_content_formats_contain_mime_type(formats, "text/uri-list");
    if (picture && (has_address || !gdk_content_formats_contain_gtype(formats, G_TYPE_STRING)))
        gdk_clipboard_read_async(clipboard, (const char *[]){picture, NULL}, G_PRIORITY_DEFAULT, NULL,
                                 on_picture, fetch);
    else if (has_address)
        gdk_clipboard_read_value_async(clipboard, G_TYPE_FILE, G_PRIORITY_DEFAULT, NULL, on_file, fetch);
    else
        gdk_clipboard_read_text_async(clipboard, NULL, on_text, fetch);
}

enum {
    /* A bar for quicker work would only flicker. */
    SLOW_READING_US = 700000,
};

struct GfImportExport {
    GfSide side; /* for the file that is being chosen, or the picture that is being traced */
    gboolean is_pasting;
    GtkWidget *owner;
    GfEditor *editor;
    GfPatternArrived arrived;
    GfStillReading still_reading;
    GfJob *job;
    char *progress_text;
};

static GfImportExport *transfer_of(gpointer owner)
{
    return g_object_get_data(owner, "transfer");
}

void gf_import_export_cancel(GfImportExport *transfer)
{
    g_clear_pointer(&transfer->job, gf_job_drop);
    g_clear_pointer(&transfer->progress_text, g_free);
    gtk_widget_set_cursor(transfer->owner, NULL);
    transfer->still_reading(transfer->owner, NULL);
}

GfImportExport *gf_import_export_attach(gpointer owner, GfEditor *editor, GfPatternArrived arrived,
                                        GfStillReading still_reading)
{
    GfImportExport *transfer = g_new(GfImportExport, 1);
    *transfer = (GfImportExport){GF_SIDE_TARGET, FALSE, owner, editor, arrived, still_reading};
    g_object_set_data_full(owner, "transfer", transfer, g_free);
    g_signal_connect_swapped(owner, "unrealize", G_CALLBACK(gf_import_export_cancel), transfer);
    return transfer;
}

void gf_import_export_copy(GfImportExport *transfer)
{
    GfPattern *subject = gf_editor_subject(transfer->editor);
    g_autoptr(GfPattern) plain = gf_pattern_plain(subject);
    g_autofree char *text = gf_pattern_format_for_clipboard(plain);
    g_autoptr(GdkContentProvider) content = gdk_content_provider_new_typed(G_TYPE_STRING, text);
    /* The text cannot hold stacks and lights, so the pattern itself goes along for a paste of our own. */
    if (!gf_pattern_is_plain(subject)) {
        g_object_set_data_full(G_OBJECT(content), "pattern", gf_pattern_ref(subject),
                               (GDestroyNotify)gf_pattern_unref);
        g_signal_emit_by_name(transfer->editor, "remark",
                              _("Stacks and lights are kept only if you paste in this window."));
    }
    gdk_clipboard_set_content(gtk_widget_get_clipboard(transfer->owner), content);
}

typedef struct {
    char *name;
    GBytes *bytes; /* NULL if the name is a file's path */
    GfSide side;
    gboolean is_pasting;
    GfImport result;
    GfReadings *readings; /* of a picture */
    GError *error;
} Reading;

static void clear_reading(gpointer data)
{
    Reading *reading = data;
    g_free(reading->name);
    g_clear_pointer(&reading->bytes, g_bytes_unref);
    gf_import_clear(&reading->result);
    g_clear_pointer(&reading->readings, gf_readings_free);
    g_clear_error(&reading->error);
}

static void read_source(gpointer data, GfMonitor *monitor)
{
    Reading *reading = data;
    reading->result.takes_starts = reading->side == GF_SIDE_START;
    if (!reading->bytes)
        gf_import_file(&reading->result, reading->name, monitor, &reading->error);
    else if (g_bytes_get_size(reading->bytes) > GF_MAX_FILE_SIZE)
        gf_fail_in_file(&reading->error, GF_ERROR_LIMIT, reading->name,
                        _("it holds more than the limit of 16 MiB"));
    else if (gf_import_bytes(&reading->result, reading->bytes, reading->name, monitor, &reading->error) &&
             reading->result.is_scenario)
        gf_fail_in_file(
            &reading->error, GF_ERROR_INVALID, reading->name,
            _("this is a whole scenario; copy one of its patterns, or save it and open the file"));
    if (reading->result.image)
        reading->readings = gf_readings_new(reading->result.image);
}

/* The words for what a file goes to, or comes from. */
static const char *for_layer(GfImportExport *transfer, const char *start, const char *target,
                             const char *walls)
{
    if (transfer->side == GF_SIDE_TARGET)
        return target;
    return gf_editor_brush(transfer->editor).kind == GF_BRUSH_WALLS ? walls : start;
}

static void deliver(GfImportExport *transfer, GfPattern *pattern, const char *notes)
{
    if (transfer->is_pasting) {
        gf_editor_set_stamp(transfer->editor, pattern);
    } else {
        gf_editor_set_side(transfer->editor, transfer->side);
        gf_editor_replace_whole(transfer->editor, pattern);
    }
    transfer->arrived(transfer->owner, notes);
}

static void on_image_answered(GfImageDialog *dialog, int response, GfImportExport *transfer)
{
    if (response == GTK_RESPONSE_ACCEPT && gf_pattern_count(gf_image_dialog_pattern(dialog)) > 0) {
        gf_image_dialog_add_source(dialog, gf_editor_sources(transfer->editor));
        deliver(transfer, gf_image_dialog_pattern(dialog), "");
    }
}

static void display_image(GfImportExport *transfer, Reading *reading)
{
    GfImageDialog *dialog =
        gf_image_dialog_new(transfer->owner, g_steal_pointer(&reading->readings), reading->result.notes->str);
    const char *title = for_layer(transfer, _("Import Picture as the Start"),
                                  _("Import Picture as the Target"), _("Import Picture as the Walls"));
    gtk_window_set_title(GTK_WINDOW(dialog), transfer->is_pasting ? _("Paste Picture") : title);
    g_signal_connect(dialog, "response", G_CALLBACK(on_image_answered), transfer);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void on_table_answered(GfTableDialog *dialog, int response, GfImportExport *transfer)
{
    if (response == GTK_RESPONSE_ACCEPT)
        deliver(transfer, gf_table_dialog_pattern(dialog), "");
}

static void display_table(GfImportExport *transfer, Reading *reading)
{
    GfTableDialog *dialog = gf_table_dialog_new(transfer->owner, reading->name, &reading->result);
    const char *title = for_layer(transfer, _("Import Table as the Start"), _("Import Table as the Target"),
                                  _("Import Table as the Walls"));
    gtk_window_set_title(GTK_WINDOW(dialog), transfer->is_pasting ? _("Paste Table") : title);
    g_signal_connect(dialog, "response", G_CALLBACK(on_table_answered), transfer);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void on_read(gpointer owner, gpointer data)
{
    GfImportExport *transfer = owner;
    Reading *reading = data;
    gf_import_export_cancel(transfer);
    transfer->side = reading->side;
    transfer->is_pasting = reading->is_pasting;
    if (reading->result.table.is_unsure)
        display_table(transfer, reading);
    else if (reading->error)
        gf_error_dialog_open(transfer->owner,
                             reading->is_pasting ? _("Cannot paste") : _("Cannot import the file"),
                             reading->error->message);
    else if (reading->result.pattern)
        deliver(transfer, reading->result.pattern, reading->result.notes->str);
    else if (reading->result.image)
        display_image(transfer, reading);
    else
        gtk_widget_activate_action(transfer->owner, "file.open-path", "^ay", reading->name);
}

static void on_progress(gpointer owner, GfMonitor *monitor)
{
    GfImportExport *transfer = owner;
    if (gf_job_elapsed(transfer->job) > SLOW_READING_US)
        transfer->still_reading(transfer->owner, transfer->progress_text);
}

static void start_reading(GfImportExport *transfer, const char *name, GBytes *bytes, gboolean is_pasting)
{
    static const GfJobKind kind = {read_source, on_read, on_progress, clear_reading};
    gf_import_export_cancel(transfer);
    Reading reading = {g_strdup(name), bytes ? g_bytes_ref(bytes) : NULL, gf_editor_side(transfer->editor),
                       is_pasting};
    g_autofree char *shown = g_filename_display_basename(name);
    transfer->progress_text = g_strdup_printf(_("Reading “%s”…"), shown);
    gf_job_start(&transfer->job, &kind, transfer, &reading, sizeof reading);
    gtk_widget_set_cursor_from_name(transfer->owner, "progress");
}

static void on_fetched(GtkWidget *owner, const char *path, GBytes *bytes)
{
    start_reading(transfer_of(owner), path ? path : _("Clipboard"), path ? NULL : bytes, TRUE);
}

void gf_import_export_paste(GfImportExport *transfer)
{
    GdkContentProvider *own = gdk_clipboard_get_content(gtk_widget_get_clipboard(transfer->owner));
    GfPattern *pattern = own ? g_object_get_data(G_OBJECT(own), "pattern") : NULL;
    if (!pattern) {
        fetch_clipboard(transfer->owner, on_fetched);
        return;
    }
    gf_import_export_cancel(transfer);
    transfer->is_pasting = TRUE;
    deliver(transfer, pattern, "");
}

void gf_import_export_import(GfImportExport *transfer, const char *path)
{
    start_reading(transfer, path, NULL, FALSE);
}

static void on_import_chosen(gpointer owner, const char *path)
{
    GfImportExport *transfer = transfer_of(owner);
    gf_editor_set_side(transfer->editor, transfer->side);
    if (path)
        gf_import_export_import(transfer, path);
}

static const char *document_path(GfImportExport *transfer)
{
    return gf_document_path(gf_editor_document(transfer->editor));
}

void gf_import_export_choose_import(GfImportExport *transfer)
{
    static GfFileType types[] = {{N_("Patterns and pictures")}, {0}};
    if (!types[0].extensions)
        types[0].extensions = gf_import_extensions();
    transfer->side = gf_editor_side(transfer->editor);
    gf_choose_to_open(
        transfer->owner,
        for_layer(transfer, _("Import the Start"), _("Import the Target"), _("Import the Walls")), types,
        document_path(transfer), on_import_chosen);
}

static void on_export_chosen(gpointer owner, const char *path)
{
    if (!path)
        return;
    const GfPattern *whole = gf_editor_whole(transfer_of(owner)->editor);
    g_autoptr(GError) error = NULL;
    if (!gf_pattern_save(whole, path, &error))
        gf_error_dialog_open(owner, _("Cannot export the pattern"), error->message);
    else if (!gf_pattern_is_plain(whole))
        gtk_widget_activate_action(
            owner, "win.show-notes", "s",
            _("The file has each point once, and no lights. Only a saved scenario keeps stacks and lights."));
}

void gf_import_export_choose_export(GfImportExport *transfer)
{
    static const GfFileType types[] = {
        {N_("Life RLE (.rle)"), "rle"}, {N_("Table of x,y (.csv)"), "csv"}, {0}};
    transfer->side = gf_editor_side(transfer->editor);
    gf_choose_to_save(
        transfer->owner,
        for_layer(transfer, _("Export the Start"), _("Export the Target"), _("Export the Walls")), types,
        document_path(transfer), for_layer(transfer, _("start"), _("target"), _("walls")), on_export_chosen);
}

static gboolean on_drop(GtkDropTarget *target, const GValue *value, double x, double y,
                        GfImportExport *transfer)
{
    g_autofree char *path = g_file_get_path(g_value_get_object(value));
    if (!path)
        return FALSE;
    gf_editor_set_side(transfer->editor, GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(target), "side")));
    gf_import_export_import(transfer, path);
    return TRUE;
}

void gf_import_export_accept_drops(GfImportExport *transfer, GtkWidget *target, GfSide side)
{
    GtkDropTarget *drop = gtk_drop_target_new(G_TYPE_FILE, GDK_ACTION_COPY);
    g_object_set_data(G_OBJECT(drop), "side", GUINT_TO_POINTER(side));
    g_signal_connect(drop, "drop", G_CALLBACK(on_drop), transfer);
    gtk_widget_add_controller(target, GTK_EVENT_CONTROLLER(drop));
}
