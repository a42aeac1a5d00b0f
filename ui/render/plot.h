/* The results of a sweep as a figure for a paper: log-log panels against D'. */
#pragma once

#include "core/verify/sweep.h"
#include "ui/render/label.h"

typedef enum {
    GF_MEASURE_ROBOT_MOVES,
    GF_MEASURE_MOVES,
    GF_MEASURE_EPOCHS,
    GF_MEASURE_ALL, /* the three side by side */
} GfMeasure;

extern const char *const gf_measure_names[GF_MEASURE_ALL + 2];

/* In points. */
GfVector gf_plot_size(GfMeasure measure);
/* Rows that did not form their target are left out. */
void gf_plot_draw(cairo_t *cr, const GfSweepRow *rows, guint count, GfMeasure measure);
