#include "ui/export/file-surface.h"

#include "core/io/files/file.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <math.h>
#include <zlib.h>

enum {
    SCREEN_RESOLUTION = 96,
    PRINT_RESOLUTION = 300,
    POINTS_PER_INCH = 72,
    PNG_HEADER_END = 33,
};

#define METRES_PER_INCH 0.0254

static cairo_status_t append(void *bytes, const unsigned char *more, unsigned int size)
{
    g_string_append_len(bytes, (const char *)more, size);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *create_surface(const char *path, GfVector size, GfUnit unit, GString *bytes)
{
    if (gf_path_has_extension(path, "svg")) {
        cairo_surface_t *svg = cairo_svg_surface_create_for_stream(append, bytes, size.x, size.y);
        cairo_svg_surface_set_document_unit(svg,
                                            unit == GF_UNIT_PIXEL ? CAIRO_SVG_UNIT_PX : CAIRO_SVG_UNIT_PT);
        return svg;
    }
    if (gf_path_has_extension(path, "pdf"))
        return cairo_pdf_surface_create_for_stream(append, bytes, size.x, size.y);
    if (!gf_path_has_extension(path, "png"))
        return cairo_recording_surface_create(CAIRO_CONTENT_COLOR, NULL);
    double pixels_per_unit = unit == GF_UNIT_PIXEL ? 1 : (double)PRINT_RESOLUTION / POINTS_PER_INCH;
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)(size.x * pixels_per_unit),
                                                        (int)(size.y * pixels_per_unit));
    cairo_surface_set_device_scale(image, pixels_per_unit, pixels_per_unit);
    return image;
}

cairo_t *gf_file_surface_begin(const char *path, GfVector size, GfUnit unit, GString *bytes)
{
    cairo_surface_t *surface = create_surface(path, size, unit, bytes);
    cairo_t *cr = cairo_create(surface);
    cairo_surface_destroy(surface);
    return cr;
}

/* Cairo writes no pHYs chunk, and without one each program guesses the size on paper. */
static cairo_status_t write_png(cairo_surface_t *image, GString *png)
{
    cairo_status_t status = cairo_surface_write_to_png_stream(image, append, png);
    GfVector scale = {1, 1};
    cairo_surface_get_device_scale(image, &scale.x, &scale.y);
    double resolution = scale.x == 1 ? SCREEN_RESOLUTION : PRINT_RESOLUTION;
    guint32 per_metre = GUINT32_TO_BE((guint32)lround(resolution / METRES_PER_INCH));
    guint8 chunk[21] = {0, 0, 0, 9, 'p', 'H', 'Y', 's', [16] = 1};
    memcpy(chunk + 8, &per_metre, 4);
    memcpy(chunk + 12, &per_metre, 4);
    guint32 checksum = GUINT32_TO_BE((guint32)crc32(0, chunk + 4, 13));
    memcpy(chunk + 17, &checksum, 4);
    if (status == CAIRO_STATUS_SUCCESS)
        g_string_insert_len(png, PNG_HEADER_END, (const char *)chunk, sizeof chunk);
    return status;
}

gboolean gf_file_surface_end(cairo_t *cr, const char *path, GString *bytes, GError **error)
{
    cairo_surface_t *surface = cairo_get_target(cr);
    cairo_status_t status = cairo_status(cr);
    if (status == CAIRO_STATUS_SUCCESS && cairo_surface_get_type(surface) == CAIRO_SURFACE_TYPE_IMAGE)
        status = write_png(surface, bytes);
    cairo_surface_finish(surface);
    cairo_destroy(cr);
    return status == CAIRO_STATUS_SUCCESS ||
           gf_fail_in_file(error, GF_ERROR_FILE, path, cairo_status_to_string(status));
}
