/* Scenes fill, stroke and clip through these. They are Cairo's own operations, except that a context can be
 * told to write each one as TikZ too, for which Cairo has no surface. */
#pragma once

#include "ui/render/paint/camera.h"

#include <cairo.h>

typedef struct {
    double size;
    gboolean is_bold;
    double anchor; /* 0 puts the text's left end at the place, 0.5 its middle and 1 its right end */
} GfLabelStyle;

void gf_pen_fill(cairo_t *cr);
void gf_pen_stroke(cairo_t *cr);
/* Moves the origin to the area's corner and clips to it, until the matching leave. */
void gf_pen_enter(cairo_t *cr, GfBounds area);
void gf_pen_leave(cairo_t *cr);
/* Whether LaTeX may lack letters of this text. The path must then hold their outlines when it is noted. */
gboolean gf_pen_needs_outlines(cairo_t *cr, const char *text);
void gf_pen_note_text(cairo_t *cr, const char *text, GfVector baseline, GfLabelStyle style);

/* From now on appends TikZ commands to `tikz`, in the surface's units with y downward. One of those units is
 * `points_per_unit` on paper. */
void gf_pen_write_tikz(cairo_t *cr, GString *tikz, double points_per_unit);
