#include "ui/design/clipboard.h"

#include "core/io/files/file.h"

enum {
    PIECE_SIZE = 1 << 16,
};

typedef struct {
    GtkWidget *owner;
    GfClipboardFetched fetched;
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
void gf_clipboard_fetch(GtkWidget *owner, GfClipboardFetched fetched)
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
