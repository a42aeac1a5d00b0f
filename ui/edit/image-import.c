#include "ui/edit/image-import.h"

#include "core/io/file.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <glib/gi18n.h>
#include <math.h>

enum {
    MOST_PIXELS = 50000000,
    /* More detail than 100,000 robots can show, and little enough to trace while a slider moves. */
    WORKING_SIDE = 1024,
    MOST_CELLS = 8000000,
    MOST_ROBOTS_ONE_TO_ONE = 2000,
    MODERATE_ROBOTS = 500,
};

struct GfImage {
    int width, height;
    guint8 grey[];
};

static void on_size_known(GdkPixbufLoader *loader, int width, int height, gpointer is_too_large)
{
    double shrink = fmin(1, (double)WORKING_SIDE / MAX(width, height));
    *(gboolean *)is_too_large = (gint64)width * height > MOST_PIXELS;
    /* A size of zero stops the loader before it takes the memory. */
    if (*(gboolean *)is_too_large)
        gdk_pixbuf_loader_set_size(loader, 0, 0);
    else if (shrink < 1)
        gdk_pixbuf_loader_set_size(loader, (int)fmax(1, width * shrink), (int)fmax(1, height * shrink));
}

static GdkPixbuf *decode(GBytes *bytes, const char *path, GError **error)
{
    gsize size = 0;
    const char *data = g_bytes_get_data(bytes, &size);
    gboolean is_png = size > 4 && memcmp(data, "\x89PNG", 4) == 0;
    if (!is_png && !(size > 2 && memcmp(data, "\xff\xd8", 2) == 0)) {
        gf_fail_in_file(error, GF_ERROR_INVALID, path, _("this is neither a PNG nor a JPEG picture"));
        return NULL;
    }

    g_autoptr(GError) cause = NULL;
    gboolean is_too_large = FALSE;
    g_autoptr(GdkPixbufLoader) loader = gdk_pixbuf_loader_new_with_type(is_png ? "png" : "jpeg", &cause);
    if (loader) {
        g_signal_connect(loader, "size-prepared", G_CALLBACK(on_size_known), &is_too_large);
        gboolean written = gdk_pixbuf_loader_write_bytes(loader, bytes, &cause);
        if (gdk_pixbuf_loader_close(loader, written ? &cause : NULL) && written &&
            gdk_pixbuf_loader_get_pixbuf(loader))
            return gdk_pixbuf_apply_embedded_orientation(gdk_pixbuf_loader_get_pixbuf(loader));
    }
    if (is_too_large)
        gf_fail_in_file(error, GF_ERROR_LIMIT, path,
                        _("the picture is larger than the limit of 50 megapixels"));
    else
        gf_fail_in_file(error, GF_ERROR_INVALID, path, cause ? cause->message : _("the picture is damaged"));
    return NULL;
}

static guint luminance(const guint8 *pixel)
{
    return (54U * pixel[0] + 183U * pixel[1] + 19U * pixel[2]) >> 8;
}

GfImage *gf_image_load(const char *path, GError **error)
{
    g_autoptr(GBytes) bytes = gf_file_read(path, error);
    g_autoptr(GdkPixbuf) decoded = bytes ? decode(bytes, path, error) : NULL;
    if (!decoded)
        return NULL;
    /* With an alpha channel, rows have no padding. */
    g_autoptr(GdkPixbuf) pixbuf = gdk_pixbuf_add_alpha(decoded, FALSE, 0, 0, 0);
    const guint8 *pixels = gdk_pixbuf_read_pixels(pixbuf);
    gsize count = (gsize)gdk_pixbuf_get_width(pixbuf) * (gsize)gdk_pixbuf_get_height(pixbuf);
    GfImage *image = g_malloc(sizeof(GfImage) + count);
    image->width = gdk_pixbuf_get_width(pixbuf);
    image->height = gdk_pixbuf_get_height(pixbuf);

    /* A white logo on nothing needs a dark backdrop, and any other a light one. */
    gint64 whiteness = 0;
    for (gsize i = 0; i < count; i++)
        whiteness += ((gint64)luminance(pixels + 4 * i) - 192) * pixels[4 * i + 3];
    guint backdrop = whiteness > 0 ? 0 : 255;
    for (gsize i = 0; i < count; i++) {
        guint alpha = pixels[4 * i + 3];
        image->grey[i] = (guint8)((luminance(pixels + 4 * i) * alpha + backdrop * (255 - alpha)) / 255);
    }
    return image;
}

void gf_image_free(GfImage *image)
{
    g_free(image);
}

static gboolean is_ink(const GfImage *image, GfTracing tracing, int x, int y)
{
    return (image->grey[y * image->width + x] < tracing.threshold) != (tracing.is_inverse != 0);
}

/* Otsu's method. Where several thresholds are as good, the middle one leaves the slider room on both sides.
 */
static guint best_threshold(const GfImage *image)
{
    double histogram[256] = {0};
    double count = (double)image->width * image->height;
    double sum = 0;
    for (int i = 0; i < image->width * image->height; i++) {
        histogram[image->grey[i]]++;
        sum += image->grey[i];
    }
    guint first = 128;
    guint last = 128;
    double best = 0;
    double dark_count = 0;
    double dark_sum = 0;
    for (guint threshold = 1; threshold < 256; threshold++) {
        dark_count += histogram[threshold - 1];
        dark_sum += histogram[threshold - 1] * (threshold - 1);
        double gap = dark_sum * count - sum * dark_count;
        double variance =
            dark_count > 0 && dark_count < count ? gap * gap / (dark_count * (count - dark_count)) : -1;
        first = variance > best ? threshold : first;
        last = variance >= best ? threshold : last;
        best = fmax(best, variance);
    }
    return (first + last) / 2;
}

static guint count_ink(const GfImage *image, GfTracing tracing, GfBox *box)
{
    guint ink = 0;
    for (int y = 0; y < image->height; y++)
        for (int x = 0; x < image->width; x++)
            if (is_ink(image, tracing, x, y))
                *box = ink++ ? gf_box_include(*box, (GfPoint){x, y}) : (GfBox){{x, y}, {x, y}};
    return ink;
}

guint gf_image_suggest_robots(const GfImage *image, GfTracing tracing)
{
    GfBox box = {0};
    guint ink = count_ink(image, tracing, &box);
    return ink > 0 && ink <= MOST_ROBOTS_ONE_TO_ONE ? ink : MODERATE_ROBOTS;
}

GfTracing gf_image_suggest(const GfImage *image)
{
    GfTracing tracing = {best_threshold(image), FALSE, 0};
    int dark_rim = 0;
    for (int x = 0; x < image->width; x++)
        dark_rim += is_ink(image, tracing, x, 0) + is_ink(image, tracing, x, image->height - 1);
    for (int y = 0; y < image->height; y++)
        dark_rim += is_ink(image, tracing, 0, y) + is_ink(image, tracing, image->width - 1, y);
    /* Tightly cropped ink also touches much of the rim, so it takes nearly all of it, and most of the
     * picture. */
    GfBox box = {0};
    guint dark = count_ink(image, tracing, &box);
    guint pixels = (guint)(image->width * image->height);
    tracing.is_inverse =
        dark_rim > 1.8 * (image->width + image->height) && 2 * dark > pixels && dark < pixels;
    tracing.robots = gf_image_suggest_robots(image, tracing);
    return tracing;
}

typedef struct {
    GfPoint size;
    double cells_per_pixel;
    float *cover;
} Grid;

static void spread_pixel(Grid *grid, GfPoint pixel)
{
    double left = pixel.x * grid->cells_per_pixel;
    double top = pixel.y * grid->cells_per_pixel;
    double right = left + grid->cells_per_pixel;
    double bottom = top + grid->cells_per_pixel;
    for (int y = (int)top; y < bottom; y++)
        for (int x = (int)left; x < right; x++)
            grid->cover[y * grid->size.x + x] +=
                (float)((fmin(right, x + 1) - fmax(left, x)) * (fmin(bottom, y + 1) - fmax(top, y)));
}

static int most_covered_first(gconstpointer a, gconstpointer b, gpointer cover)
{
    float first = ((float *)cover)[*(const int *)a];
    float second = ((float *)cover)[*(const int *)b];
    return (first < second) - (first > second);
}

static GfPattern *pick_cells(const Grid *grid, guint robots)
{
    g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(int));
    for (int cell = 0; cell < grid->size.x * grid->size.y; cell++)
        if (grid->cover[cell] > 0)
            g_array_append_val(cells, cell);
    g_array_sort_with_data(cells, most_covered_first, grid->cover);
    g_autofree GfPoint *points = g_new(GfPoint, robots);
    robots = MIN(robots, cells->len);
    for (guint i = 0; i < robots; i++)
        points[i] = (GfPoint){g_array_index(cells, int, i) % grid->size.x,
                              g_array_index(cells, int, i) / grid->size.x};
    g_autoptr(GfPattern) upside_down = gf_pattern_new(points, robots);
    return gf_pattern_place(upside_down, GF_FLIP_Y, (GfPoint){0, 0});
}

/* The grid is scaled so that the ink's area is one cell for each robot. Taking the best-covered cells,
 * instead of those over some level, keeps thin lines and meets the count exactly. */
GfPattern *gf_image_trace(const GfImage *image, GfTracing tracing, GError **error)
{
    GfBox box = {0};
    guint ink = count_ink(image, tracing, &box);
    if (ink == 0) {
        gf_fail(error, GF_ERROR_INVALID, _("at this threshold the picture is blank"));
        return NULL;
    }
    double scale = sqrt((double)tracing.robots / ink);
    GfPoint span = gf_box_span(box);
    Grid grid = {{(int)((span.x + 1) * scale) + 2, (int)((span.y + 1) * scale) + 2}, scale, NULL};
    if ((gint64)grid.size.x * grid.size.y > MOST_CELLS) {
        gf_fail(error, GF_ERROR_LIMIT, _("the picture has too little ink for so many robots"));
        return NULL;
    }
    g_autofree float *cover = g_new0(float, (gsize)grid.size.x *(gsize)grid.size.y);
    grid.cover = cover;
    for (int y = box.low.y; y <= box.high.y; y++)
        for (int x = box.low.x; x <= box.high.x; x++)
            if (is_ink(image, tracing, x, y))
                spread_pixel(&grid, gf_point_subtract((GfPoint){x, y}, box.low));
    return pick_cells(&grid, tracing.robots);
}
