#include "ui/export/sheet.h"

#include "core/io/file.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>

static cairo_status_t append(void *bytes, const unsigned char *more, unsigned int size)
{
    g_string_append_len(bytes, (const char *)more, size);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *create_surface(const char *path, GfVector size, double pixels_per_unit,
                                       GString *bytes)
{
    if (gf_path_has_extension(path, "svg"))
        return cairo_svg_surface_create_for_stream(append, bytes, size.x, size.y);
    if (gf_path_has_extension(path, "pdf"))
        return cairo_pdf_surface_create_for_stream(append, bytes, size.x, size.y);
    if (!gf_path_has_extension(path, "png"))
        return cairo_recording_surface_create(CAIRO_CONTENT_COLOR, NULL);
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)(size.x * pixels_per_unit),
                                                        (int)(size.y * pixels_per_unit));
    cairo_surface_set_device_scale(image, pixels_per_unit, pixels_per_unit);
    return image;
}

cairo_t *gf_sheet_begin(const char *path, GfVector size, double pixels_per_unit, GString *bytes)
{
    cairo_surface_t *surface = create_surface(path, size, pixels_per_unit, bytes);
    cairo_t *cr = cairo_create(surface);
    cairo_surface_destroy(surface);
    return cr;
}

gboolean gf_sheet_end(cairo_t *cr, const char *path, GString *bytes, GError **error)
{
    cairo_surface_t *surface = cairo_get_target(cr);
    cairo_status_t status = cairo_status(cr);
    if (status == CAIRO_STATUS_SUCCESS && cairo_surface_get_type(surface) == CAIRO_SURFACE_TYPE_IMAGE)
        status = cairo_surface_write_to_png_stream(surface, append, bytes);
    cairo_surface_finish(surface);
    cairo_destroy(cr);
    return status == CAIRO_STATUS_SUCCESS ||
           gf_fail_in_file(error, GF_ERROR_FILE, path, cairo_status_to_string(status));
}
