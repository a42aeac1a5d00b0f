/* The results of a sweep as a figure for a paper: log-log panels against the size of the instance. */
#pragma once

#include "ui/render/paint/pen.h"
#include "ui/slides/plot-series.h"

extern const char *const gf_measure_names[GF_MEASURE_FLOOR + 2];

/* In points. */
GfVector gf_plot_size(const GfSweepRow *rows, guint count, GfMeasure measure);
/* Rows that did not form their target are left out. */
void gf_plot_draw(cairo_t *cr, const GfSweepRow *rows, guint count, GfMeasure measure);
