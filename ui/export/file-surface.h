/* A Cairo context that becomes the bytes of a PNG, SVG or PDF file, by the path's extension. For any other
 * extension it only records. */
#pragma once

#include "ui/render/paint/camera.h"

#include <cairo.h>

typedef enum {
    GF_UNIT_PIXEL, /* 96 to the inch, except in a PDF, which has only points */
    GF_UNIT_POINT, /* a PNG gets 300 pixels to the inch */
} GfUnit;

cairo_t *gf_file_surface_begin(const char *path, GfVector size, GfUnit unit, GString *bytes);
/* Destroys the context. Only now are the bytes complete. */
gboolean gf_file_surface_end(cairo_t *cr, const char *path, GString *bytes, GError **error);
