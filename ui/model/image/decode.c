#include "ui/model/image/decode.h"

#include "core/base/words.h"
#include "core/io/files/file.h"
#include "ui/model/image/chunks.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <glib/gi18n.h>
#include <math.h>

enum {
    MOST_PIXELS = 50000000,
};

typedef struct {
    const char *loader;
    gboolean is_too_large;
    int rows_loaded;
} Loading;

gsize gf_pixels_size(int width, int height)
{
    return sizeof(GfPixels) + 4 * (gsize)width * (gsize)height;
}

static char *extensions_of(GdkPixbufFormat *format)
{
    g_auto(GStrv) extensions = gdk_pixbuf_format_get_extensions(format);
    return g_strjoinv(" ", extensions);
}

char *gf_decode_extensions(void)
{
    GString *all = g_string_new(NULL);
    g_autoptr(GSList) formats = gdk_pixbuf_get_formats();
    for (GSList *format = formats; format; format = format->next) {
        g_autofree char *extensions = extensions_of(format->data);
        g_string_append_printf(all, "%s%s", all->len > 0 ? " " : "", extensions);
    }
    return g_string_free(all, FALSE);
}

/* GdkPixbuf 2.44 has renamed "xpm" to "legacy-xpm". Gridform knows each loader by its plain name. */
static char *plain_name_of(GdkPixbufFormat *format)
{
    g_autofree char *name = gdk_pixbuf_format_get_name(format);
    return g_strdup(name + (g_str_has_prefix(name, "legacy-") ? strlen("legacy-") : 0));
}

char *gf_decode_find_loader(const char *path)
{
    g_autoptr(GSList) formats = gdk_pixbuf_get_formats();
    for (GSList *format = formats; format; format = format->next) {
        g_autofree char *extensions = extensions_of(format->data);
        if (gf_path_has_extension(path, extensions))
            return plain_name_of(format->data);
    }
    return NULL;
}

static GdkPixbufFormat *find_format(const char *loader)
{
    g_autoptr(GSList) formats = gdk_pixbuf_get_formats();
    for (GSList *format = formats; format; format = format->next) {
        g_autofree char *name = plain_name_of(format->data);
        if (g_str_equal(name, loader))
            return format->data;
    }
    return NULL;
}

gboolean gf_decode_has_loader(const char *loader)
{
    return find_format(loader) != NULL;
}

static GdkPixbufLoader *start_loader(const char *loader, GError **error)
{
    GdkPixbufFormat *format = find_format(loader);
    g_autofree char *name = format ? gdk_pixbuf_format_get_name(format) : g_strdup(loader);
    return gdk_pixbuf_loader_new_with_type(name, error);
}

static int scaled(int length, double scale)
{
    return (int)fmax(1, length * scale);
}

static void on_size_known(GdkPixbufLoader *loader, int width, int height, Loading *loading)
{
    double scale = (double)GF_WORKING_SIDE / MAX(MAX(width, height), 1);
    gboolean is_vector = g_str_equal(loading->loader, "svg");
    loading->is_too_large = !is_vector && (gint64)width * height > MOST_PIXELS;
    /* A size of zero stops most loaders before they take the memory. Glycin, the newest, goes on. */
    if (loading->is_too_large)
        gdk_pixbuf_loader_set_size(loader, 0, 0);
    /* A whole multiple keeps the edges of squares sharp. */
    else if (is_vector && scale > 1)
        gdk_pixbuf_loader_set_size(loader, scaled(width, floor(scale)), scaled(height, floor(scale)));
    else if (scale < 1 && (is_vector || g_str_equal(loading->loader, "jpeg")))
        gdk_pixbuf_loader_set_size(loader, scaled(width, scale), scaled(height, scale));
}

static void on_rows_loaded(GdkPixbufLoader *loader, int x, int y, int width, int height, Loading *loading)
{
    loading->rows_loaded = MAX(loading->rows_loaded, y + height);
}

static GfPixels *pixels_of(GdkPixbuf *pixbuf, guint orientation)
{
    if (orientation > 0)
        gdk_pixbuf_set_option(pixbuf, "orientation", (char[]){(char)('0' + orientation), '\0'});
    int width = gdk_pixbuf_get_width(pixbuf);
    int height = gdk_pixbuf_get_height(pixbuf);
    double scale = fmin(1, (double)GF_WORKING_SIDE / MAX(width, height));
    g_autoptr(GdkPixbuf) small =
        gdk_pixbuf_scale_simple(pixbuf, scaled(width, scale), scaled(height, scale), GDK_INTERP_BILINEAR);
    /* With an alpha channel rows have no padding, which gdk_pixbuf_flip would read past in the last one. */
    g_autoptr(GdkPixbuf) lying = gdk_pixbuf_add_alpha(small, FALSE, 0, 0, 0);
    gdk_pixbuf_copy_options(pixbuf, lying);
    g_autoptr(GdkPixbuf) rgba = gdk_pixbuf_apply_embedded_orientation(lying);
    width = gdk_pixbuf_get_width(rgba);
    height = gdk_pixbuf_get_height(rgba);
    GfPixels *pixels = g_malloc0(gf_pixels_size(width, height));
    pixels->width = width;
    pixels->height = height;
    memcpy(pixels->rgba, gdk_pixbuf_read_pixels(rgba), 4 * (gsize)width * (gsize)height);
    return pixels;
}

static GfPixels *fail_to_load(const Loading *loading, const GError *cause, GError **error)
{
    g_autofree char *shown = cause ? g_strstrip(gf_printable(cause->message)) : NULL;
    if (loading->is_too_large)
        gf_fail(error, GF_ERROR_LIMIT, _("the picture is larger than the limit of 50 megapixels"));
    else if (shown)
        gf_fail(error, GF_ERROR_INVALID, _("the picture cannot be read: %s"), shown);
    else
        gf_fail(error, GF_ERROR_INVALID, _("the picture is cut short or damaged"));
    return NULL;
}

/* GdkPixbuf 2.44 deprecates animations, and has nothing in their place. */
static gboolean is_animated(GdkPixbufLoader *reader)
{
    G_GNUC_BEGIN_IGNORE_DEPRECATIONS
    GdkPixbufAnimation *animation = gdk_pixbuf_loader_get_animation(reader);
    return animation && !gdk_pixbuf_animation_is_static_image(animation);
    G_GNUC_END_IGNORE_DEPRECATIONS
}

static GfPixels *load(GBytes *original, const char *loader, GError **error)
{
    guint orientation = 0;
    gboolean is_png = g_str_equal(loader, "png");
    g_autoptr(GBytes) bytes =
        is_png ? gf_chunks_take_png_orientation(original, &orientation) : g_bytes_ref(original);
    Loading loading = {loader};
    g_autoptr(GError) cause = NULL;
    gboolean is_whole = gf_chunks_are_whole(bytes, loader);
    loading.is_too_large = is_whole && gf_chunks_count_pixels(bytes, loader) > MOST_PIXELS;
    g_autoptr(GdkPixbufLoader) reader =
        is_whole && !loading.is_too_large ? start_loader(loader, &cause) : NULL;
    if (!reader)
        return fail_to_load(&loading, cause, error);
    g_signal_connect(reader, "size-prepared", G_CALLBACK(on_size_known), &loading);
    g_signal_connect(reader, "area-updated", G_CALLBACK(on_rows_loaded), &loading);
    gboolean is_written = gdk_pixbuf_loader_write_bytes(reader, bytes, &cause);
    gboolean is_closed = gdk_pixbuf_loader_close(reader, is_written ? &cause : NULL);
    GdkPixbuf *pixbuf =
        is_written && is_closed && !loading.is_too_large ? gdk_pixbuf_loader_get_pixbuf(reader) : NULL;
    /* Not every loader tells the size beforehand. */
    loading.is_too_large |=
        pixbuf && (gint64)gdk_pixbuf_get_width(pixbuf) * gdk_pixbuf_get_height(pixbuf) > MOST_PIXELS;
    if (!pixbuf || loading.is_too_large ||
        (is_png && loading.rows_loaded < gdk_pixbuf_get_height(pixbuf) - 1))
        return fail_to_load(&loading, cause, error);
    GfPixels *pixels = pixels_of(pixbuf, orientation);
    pixels->is_animated = is_animated(reader);
    return pixels;
}

GfPixels *gf_decode(GBytes *bytes, const char *loader, GError **error)
{
    /* GdkPixbuf reads only the bitmaps in an icon. */
    g_autoptr(GBytes) png = g_str_equal(loader, "ico") && gf_chunks_are_whole(bytes, loader)
                                ? gf_chunks_png_in_icon(bytes)
                                : NULL;
    GfPixels *pixels = load(bytes, loader, png ? NULL : error);
    return pixels || !png ? pixels : load(png, "png", error);
}
