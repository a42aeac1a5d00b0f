/* libFuzzer's entry to our own code for pictures: the checks of a file's structure, and all that is done with
 * pixels. GdkPixbuf's loaders are left out; they run in a process of their own. */
#include "ui/model/image/chunks.h"
#include "ui/model/image/readings.h"

static void check_structure(const guint8 *bytes, gsize size)
{
    const char *const loaders[] = {"png", "jpeg", "gif", "bmp", "pnm", "ico", "tga", "xpm"};
    g_autoptr(GBytes) file = g_bytes_new_static(bytes, size);
    for (gsize i = 0; i < G_N_ELEMENTS(loaders); i++) {
        gf_chunks_are_whole(file, loaders[i]);
        g_assert_cmpfloat(gf_chunks_count_pixels(file, loaders[i]), >=, 0);
    }
    guint orientation = 0;
    g_autoptr(GBytes) upright = gf_chunks_take_png_orientation(file, &orientation);
    g_autoptr(GBytes) inner = gf_chunks_png_in_icon(file);
    g_assert_true(orientation <= 8 && g_bytes_get_size(upright) <= size &&
                  (!inner || g_bytes_get_size(inner) < size));
}

/* The first two bytes give the width and how far each pixel is enlarged; every other is a colour. */
static GfPixels *make_pixels(const guint8 *bytes, gsize size)
{
    int columns = MIN(bytes[0] % 16 + 1, (int)size - 2);
    int scale = bytes[1] % 5 + 1;
    int width = columns * scale;
    int height = MIN((int)(size - 2) / columns, 16) * scale;
    GfPixels *pixels = g_malloc0(gf_pixels_size(width, height));
    pixels->width = width;
    pixels->height = height;
    for (int i = 0; i < 4 * width * height; i++) {
        guint8 colour = bytes[2 + i / 4 / width / scale * columns + i / 4 % width / scale];
        pixels->rgba[i] = (guint8)(255 - 85 * (colour >> 2 * (i % 4) & 3));
    }
    return pixels;
}

int LLVMFuzzerTestOneInput(const guint8 *bytes, size_t size);

int LLVMFuzzerTestOneInput(const guint8 *bytes, size_t size)
{
    check_structure(bytes, size);
    if (size < 3)
        return 0;
    g_autofree GfPixels *pixels = make_pixels(bytes, size);
    g_autoptr(GfImage) image = gf_image_new_of_pixels(pixels, bytes[1] & 8);
    GfTracing tracing;
    if (!gf_reading_prepare((GfReading)(bytes[0] / 16 % GF_READING_COUNT), image, &tracing, NULL))
        return 0;
    tracing.robots = bytes[1] & 16 ? MIN(tracing.robots, 300) : bytes[2] + 1U;
    g_autoptr(GfPattern) pattern = gf_image_trace(image, tracing, NULL, NULL);
    g_assert_true(!pattern ||
                  (gf_pattern_count(pattern) == tracing.robots && gf_pattern_is_within_limits(pattern)));
    return 0;
}
