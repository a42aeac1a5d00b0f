/* The results of a sweep as a figure for a paper: log-log panels against D'. */
#pragma once

#include "core/verify/sweep.h"

typedef enum {
    GF_MEASURE_ROBOT_MOVES,
    GF_MEASURE_MOVES,
    GF_MEASURE_EPOCHS,
    GF_MEASURE_ALL, /* the three side by side */
} GfMeasure;

extern const char *const gf_measure_names[GF_MEASURE_ALL + 2];

#define GF_PLOT_EXTENSIONS "svg pdf png"

/* The path's extension picks the format. Rows that did not form their target are left out. Atomic. */
gboolean gf_plot_save(const GfSweepRow *rows, guint count, GfMeasure measure, const char *path,
                      GError **error);
