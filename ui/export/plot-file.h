#pragma once

#include "ui/slides/plot.h"

#define GF_PLOT_EXTENSIONS "svg pdf png"

/* The path's extension picks the format. Atomic. */
gboolean gf_plot_save(const GfSweepRow *rows, guint count, GfMeasure measure, const char *path,
                      GError **error);
