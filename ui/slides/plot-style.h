/* Which algorithms and families a plot has, and how the line of each pair looks. */
#pragma once

#include "ui/render/paint/pen.h"
#include "ui/render/paint/theme.h"
#include "ui/slides/plot-series.h"

#define GF_PLOT_INK 0x1a1a1a

typedef struct {
    const GfSweepRow *rows;
    guint count;
    GPtrArray
        *algorithms; /* those with runs that have ended: the built-in ones in their order, then the others */
    GPtrArray *families; /* their names, likewise */
} GfPlotKey;

GfPlotKey gf_plot_key_of(const GfSweepRow *rows, guint count);
void gf_plot_key_clear(GfPlotKey *key);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfPlotKey, gf_plot_key_clear)

/* The family picks the marker's shape, and the algorithm all else, so that the figure survives a grey print.
 */
typedef struct {
    GfColour colour;
    guint dashes;
    gboolean is_filled;
    guint shape;
} GfPlotStyle;

/* By their indexes in the key. A built-in algorithm or family looks the same in every plot. */
GfPlotStyle gf_plot_style_of(const GfPlotKey *key, guint algorithm, guint family);

/* These two stroke the present path, and the first keeps it. */
void gf_plot_stroke_line(cairo_t *cr, GfPlotStyle style);
void gf_plot_stroke_bound(cairo_t *cr);
void gf_plot_draw_marker(cairo_t *cr, GfPlotStyle style, GfVector at);
/* For runs that failed. */
void gf_plot_draw_cross(cairo_t *cr, GfPlotStyle style, GfVector at);
