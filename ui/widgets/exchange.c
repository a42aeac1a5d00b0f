#include "ui/widgets/exchange.h"

#include "core/io/pattern-file.h"
#include "core/io/scenario-file.h"
#include "core/io/text-file.h"
#include "ui/widgets/chooser.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/image-dialog.h"
#include "ui/widgets/job.h"

#include <glib/gi18n.h>

struct GfExchange {
    GtkWidget *owner;
    GfEditor *editor;
    void (*arrived)(gpointer owner);
    GfJob *job;
};

static GfExchange *exchange_of(gpointer owner)
{
    return g_object_get_data(owner, "exchange");
}

static void drop_job(GfExchange *exchange)
{
    g_clear_pointer(&exchange->job, gf_job_drop);
    gtk_widget_set_cursor(exchange->owner, NULL);
}

GfExchange *gf_exchange_attach(gpointer owner, GfEditor *editor, void (*arrived)(gpointer owner))
{
    GfExchange *exchange = g_new(GfExchange, 1);
    *exchange = (GfExchange){owner, editor, arrived, NULL};
    g_object_set_data_full(owner, "exchange", exchange, g_free);
    g_signal_connect_swapped(owner, "unrealize", G_CALLBACK(drop_job), exchange);
    return exchange;
}

void gf_exchange_copy(GfExchange *exchange)
{
    g_autofree char *text = gf_pattern_format_for_clipboard(gf_editor_subject(exchange->editor));
    gdk_clipboard_set_text(gtk_widget_get_clipboard(exchange->owner), text);
}

static GfPattern *parse_pasted(const char *pasted, GError **error)
{
    if (strlen(pasted) > GF_MAX_FILE_SIZE) {
        gf_fail_at(error, GF_ERROR_LIMIT, (GfPlace){1, 1}, _("the text is larger than the limit of 16 MiB"));
        return NULL;
    }
    g_autofree char *text = gf_text_decode(pasted, strlen(pasted), GF_WORDS_ARE_SKIPPED, error);
    return text ? gf_pattern_parse(text, NULL, error) : NULL;
}

static void on_pasted(GObject *clipboard, GAsyncResult *result, gpointer data)
{
    g_autoptr(GtkWidget) owner = data;
    g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
    if (!gtk_widget_get_root(owner))
        return;
    g_autoptr(GError) error = NULL;
    g_autoptr(GfPattern) pattern = parse_pasted(text ? text : "", &error);
    if (!pattern) {
        gf_prefix_error_with_path(&error, _("Clipboard"));
        gf_show_error(owner, _("Cannot paste"), error->message);
        return;
    }
    gf_editor_set_stamp(exchange_of(owner)->editor, pattern);
    exchange_of(owner)->arrived(owner);
}

void gf_exchange_paste(GfExchange *exchange)
{
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(exchange->owner), NULL, on_pasted,
                                  g_object_ref(exchange->owner));
}

typedef struct {
    char *path;
    GfSide side;
    GfPattern *pattern;
    GfImage *image;
    GError *error;
} Import;

static void import_free(gpointer data)
{
    Import *import = data;
    g_free(import->path);
    gf_pattern_replace(&import->pattern, NULL);
    g_clear_pointer(&import->image, gf_image_free);
    g_clear_error(&import->error);
    g_free(import);
}

static void read_file(gpointer data, GfMonitor *monitor)
{
    Import *import = data;
    if (gf_path_has_extension(import->path, GF_IMAGE_EXTENSIONS))
        import->image = gf_image_load(import->path, &import->error);
    else
        import->pattern = gf_pattern_load(import->path, &import->error);
}

static void deliver(GfExchange *exchange, GfPattern *pattern)
{
    gf_editor_cancel(exchange->editor);
    gf_document_set_pattern(gf_editor_document(exchange->editor), gf_editor_side(exchange->editor), pattern);
    exchange->arrived(exchange->owner);
}

static void on_image_answered(GfImageDialog *dialog, int response, GfExchange *exchange)
{
    if (response == GTK_RESPONSE_ACCEPT && gf_pattern_count(gf_image_dialog_pattern(dialog)) > 0)
        deliver(exchange, gf_image_dialog_pattern(dialog));
}

static void on_file_read(gpointer owner, gpointer data)
{
    GfExchange *exchange = owner;
    Import *import = data;
    drop_job(exchange);
    gf_editor_set_side(exchange->editor, import->side);
    if (import->pattern) {
        deliver(exchange, import->pattern);
    } else if (import->image) {
        GfImageDialog *dialog = gf_image_dialog_new(exchange->owner, g_steal_pointer(&import->image));
        g_signal_connect(dialog, "response", G_CALLBACK(on_image_answered), exchange);
        gtk_window_present(GTK_WINDOW(dialog));
    } else {
        gf_show_error(exchange->owner, _("Cannot import the file"), import->error->message);
    }
}

void gf_exchange_import(GfExchange *exchange, const char *path)
{
    static const GfJobKind kind = {read_file, on_file_read, NULL, import_free};
    if (gf_path_has_extension(path, GF_SCENARIO_EXTENSIONS)) {
        gtk_widget_activate_action(exchange->owner, "file.open-path", "^ay", path);
        return;
    }
    drop_job(exchange);
    Import import = {g_strdup(path), gf_editor_side(exchange->editor)};
    exchange->job = gf_job_start(&kind, exchange, g_memdup2(&import, sizeof import));
    gtk_widget_set_cursor_from_name(exchange->owner, "progress");
}

static void on_import_chosen(gpointer owner, const char *path)
{
    if (path)
        gf_exchange_import(exchange_of(owner), path);
}

static const char *document_path(GfExchange *exchange)
{
    return gf_document_path(gf_editor_document(exchange->editor));
}

void gf_exchange_choose_import(GfExchange *exchange)
{
    static const GfFileType types[] = {
        {N_("Patterns and pictures"), GF_PATTERN_EXTENSIONS " txt " GF_IMAGE_EXTENSIONS}, {0}};
    gboolean is_start = gf_editor_side(exchange->editor) == GF_SIDE_START;
    gf_choose_to_open(exchange->owner, is_start ? _("Import the Start") : _("Import the Target"), types,
                      document_path(exchange), on_import_chosen);
}

static void on_export_chosen(gpointer owner, const char *path)
{
    GfEditor *editor = exchange_of(owner)->editor;
    g_autoptr(GError) error = NULL;
    if (path && !gf_pattern_save(gf_editor_shown(editor, gf_editor_side(editor)), path, &error))
        gf_show_error(owner, _("Cannot export the pattern"), error->message);
}

void gf_exchange_choose_export(GfExchange *exchange)
{
    static const GfFileType types[] = {
        {N_("Life RLE (.rle)"), "rle"}, {N_("Table of x,y (.csv)"), "csv"}, {0}};
    gboolean is_start = gf_editor_side(exchange->editor) == GF_SIDE_START;
    gf_choose_to_save(exchange->owner, is_start ? _("Export the Start") : _("Export the Target"), types,
                      document_path(exchange), is_start ? _("start") : _("target"), on_export_chosen);
}

static gboolean on_drop(GtkDropTarget *target, const GValue *value, double x, double y, GfExchange *exchange)
{
    g_autofree char *path = g_file_get_path(g_value_get_object(value));
    if (!path)
        return FALSE;
    gf_editor_set_side(exchange->editor, GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(target), "side")));
    gf_exchange_import(exchange, path);
    return TRUE;
}

void gf_exchange_accept_drops(GfExchange *exchange, GtkWidget *target, GfSide side)
{
    GtkDropTarget *drop = gtk_drop_target_new(G_TYPE_FILE, GDK_ACTION_COPY);
    g_object_set_data(G_OBJECT(drop), "side", GUINT_TO_POINTER(side));
    g_signal_connect(drop, "drop", G_CALLBACK(on_drop), exchange);
    gtk_widget_add_controller(target, GTK_EVENT_CONTROLLER(drop));
}
