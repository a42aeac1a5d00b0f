/* One log-log panel of a plot. */
#pragma once

#include "ui/slides/plot-style.h"

/* GF_MEASURE_FLOOR shows only the family with this index in the key, and the other measures show all. */
void gf_plot_panel_draw(cairo_t *cr, const GfPlotKey *key, GfMeasure measure, guint family, GfBounds frame);
