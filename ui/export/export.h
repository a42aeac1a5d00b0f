/* A show as a picture, a storyboard, a film or a web page. Needs no display, and may run on any thread. */
#pragma once

#include "core/io/scenario/scenario-file.h"
#include "ui/export/web/page.h"
#include "ui/export/writers.h"
#include "ui/slides/plot.h"

#define GF_STILL_EXTENSIONS "png svg pdf tex tikz"
#define GF_FILM_EXTENSIONS "gif mp4 webm"
#define GF_SMALLEST_EXPORT 64
#define GF_LARGEST_EXPORT 8192
#define GF_SHORTEST_FILM 0.1
#define GF_LONGEST_FILM 3600.0
#define GF_FILM_SECONDS_FOR_A_LEG 10

/* Whether the path names a known format whose tools are there. Worth asking before a long computation. */
gboolean gf_export_check(const char *path, GError **error);

/* Moves the show's position. If it fails or is cancelled, any old file stays as it was and nothing else is
 * left behind; a cancel returns FALSE with no error. The monitor counts frames or pages. */
gboolean gf_export(GfShow *show, const GfExport *export, const char *path, GfMonitor *monitor,
                   GError **error);

/* The cards of the scenario's rule table, as a still. Otherwise as gf_export. */
gboolean gf_export_cards(const GfScenario *scenario, const GfTheme *theme, const char *path,
                         GfMonitor *monitor, GError **error);

#define GF_PLOT_EXTENSIONS "svg pdf png"

/* The path's extension picks the format. Atomic. */
gboolean gf_plot_save(const GfSweepRow *rows, guint count, GfMeasure measure, const char *path,
                      GError **error);
