#include "ui/slides/plot-series.h"

static double value_of(const GfSweepRow *row, GfMeasure measure)
{
    const guint64 values[] = {row->max_robot_moves, row->moves, row->epochs};
    return (double)values[measure];
}

static GfPlotPoint *point_for(GArray *points, guint robots)
{
    guint index = 0;
    while (index < points->len && g_array_index(points, GfPlotPoint, index).robots < robots)
        index++;
    if (index == points->len || g_array_index(points, GfPlotPoint, index).robots != robots)
        g_array_insert_vals(points, index, &(GfPlotPoint){.robots = robots, .least = G_MAXDOUBLE}, 1);
    return &g_array_index(points, GfPlotPoint, index);
}

gboolean gf_plot_is_against_d(const GfSweepRow *rows, guint count)
{
    for (guint i = 0; i < count; i++)
        if (gf_sweep_row_has_ended(&rows[i]) && !(rows[i].algorithm->stays_near && rows[i].d > 0))
            return FALSE;
    return count > 0;
}

static void add_run(GArray *points, const GfSweepRow *row, gboolean is_against_d, double value)
{
    GfPlotPoint *point = point_for(points, row->robots);
    point->size += ((is_against_d ? row->d : row->d_prime) - point->size) / ++point->runs;
    point->least = MIN(point->least, value);
    point->most = MAX(point->most, value);
}

GArray *gf_plot_series(const GfSweepRow *rows, guint count, const GfAlgorithm *algorithm, GfFamily family,
                       GfMeasure measure)
{
    GArray *points = g_array_new(FALSE, FALSE, sizeof(GfPlotPoint));
    gboolean is_against_d = gf_plot_is_against_d(rows, count);
    for (const GfSweepRow *row = rows; row < rows + count; row++) {
        double value = value_of(row, measure);
        /* A start that is its target takes no moves, and zero has no place on a logarithmic axis. */
        if (row->algorithm == algorithm && row->family == family && row->outcome == GF_OUTCOME_FORMED &&
            value > 0)
            add_run(points, row, is_against_d, value);
    }
    return points;
}

GArray *gf_plot_failures(const GfSweepRow *rows, guint count, const GfAlgorithm *algorithm)
{
    GArray *points = g_array_new(FALSE, FALSE, sizeof(GfPlotPoint));
    gboolean is_against_d = gf_plot_is_against_d(rows, count);
    for (GfFamily family = 0; family < GF_FAMILY_COUNT; family++) {
        g_autoptr(GArray) own = g_array_new(FALSE, FALSE, sizeof(GfPlotPoint));
        for (const GfSweepRow *row = rows; row < rows + count; row++)
            if (row->algorithm == algorithm && row->family == family && gf_outcome_is_failure(row->outcome))
                add_run(own, row, is_against_d, 0);
        g_array_append_vals(points, own->data, own->len);
    }
    return points;
}
