/* The numbers behind a plot. */
#pragma once

#include "ui/render/plot.h"

/* All runs of one size, over seeds and policies. */
typedef struct {
    guint robots, runs;
    double d_prime; /* their mean */
    double least, most;
} GfPlotPoint;

/* Returns GfPlotPoints in order of size. */
GArray *gf_plot_series(const GfSweepRow *rows, guint count, const GfAlgorithm *algorithm, GfFamily family,
                       GfMeasure measure);
