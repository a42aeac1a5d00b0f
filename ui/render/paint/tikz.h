/* Writes down what the pen draws as TikZ, for which Cairo has no surface. */
#pragma once

#include <cairo.h>
#include <glib.h>

/* From now on appends TikZ commands to `tikz`, in the surface's units with y downward. One of those units is
 * `points_per_unit` on paper. */
void gf_pen_write_tikz(cairo_t *cr, GString *tikz, double points_per_unit);
