/* Scenes fill, stroke and clip through these. They are Cairo's own operations, except that a context can be
 * told to write each one as TikZ too, for which Cairo has no surface. */
#pragma once

#include "ui/render/label.h"

void gf_pen_fill(cairo_t *cr);
void gf_pen_stroke(cairo_t *cr);
/* Moves the origin to the area's corner and clips to it, until the matching leave. */
void gf_pen_enter(cairo_t *cr, GfBounds area);
void gf_pen_leave(cairo_t *cr);
void gf_pen_note_text(cairo_t *cr, const char *text, GfVector baseline, GfLabelStyle style);

/* From now on appends TikZ commands to `tikz`, in the surface's units with y downward. One of those units is
 * `points_per_unit` on paper. */
void gf_pen_write_tikz(cairo_t *cr, GString *tikz, double points_per_unit);
