/* The numbers behind a plot. */
#pragma once

#include "core/verify/sweep.h"

typedef enum {
    GF_MEASURE_ROBOT_MOVES,
    GF_MEASURE_MOVES,
    GF_MEASURE_EPOCHS,
    GF_MEASURE_ALL,   /* the three side by side */
    GF_MEASURE_FLOOR, /* the moves as a multiple of the floor, against the number of robots */
} GfMeasure;

/* All runs of one size, over seeds and policies. */
typedef struct {
    guint robots, runs;
    double size; /* the mean of their D′, or of their D, or their number of robots */
    double least, most;
} GfPlotPoint;

/* Whether the size of an instance is D and not D′, which it is if the costs of all the algorithms follow D.
 */
gboolean gf_plot_is_against_d(const GfSweepRow *rows, guint count);

/* Returns GfPlotPoints in order of size, of the runs that reached their goal. */
GArray *gf_plot_series(const GfSweepRow *rows, guint count, const GfAlgorithm *algorithm, const char *family,
                       GfMeasure measure);
/* The same of the runs that failed. Only their number and size count. */
GArray *gf_plot_failures(const GfSweepRow *rows, guint count, const GfAlgorithm *algorithm,
                         const char *family, GfMeasure measure);

/* FALSE if the runs have other goals, for which the lower bound on forming a line means nothing. */
gboolean gf_plot_is_of_patterns(const GfSweepRow *rows, guint count);
