/* A Cairo context that becomes the bytes of a PNG, SVG or PDF file, by the path's extension. For any other
 * extension it only records. */
#pragma once

#include "ui/render/camera.h"

#include <cairo.h>

/* A PNG has `pixels_per_unit` pixels for each unit of the size. */
cairo_t *gf_sheet_begin(const char *path, GfVector size, double pixels_per_unit, GString *bytes);
/* Destroys the context. Only now are the bytes complete. */
gboolean gf_sheet_end(cairo_t *cr, const char *path, GString *bytes, GError **error);
