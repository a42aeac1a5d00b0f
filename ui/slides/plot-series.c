#include "ui/slides/plot-series.h"

static double value_of(const GfSweepRow *row, GfMeasure measure)
{
    if (measure == GF_MEASURE_FLOOR)
        return row->moves_floor > 0 ? (double)row->moves / (double)row->moves_floor : 0;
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

gboolean gf_plot_is_of_patterns(const GfSweepRow *rows, guint count)
{
    gboolean has_other_goal = FALSE;
    for (guint i = 0; i < count; i++) {
        if (rows[i].outcome == GF_OUTCOME_FORMED)
            return TRUE;
        has_other_goal |= rows[i].outcome == GF_OUTCOME_REACHED;
    }
    return !has_other_goal;
}

static int compare_sizes(gconstpointer first, gconstpointer second)
{
    const GfPlotPoint *a = first;
    const GfPlotPoint *b = second;
    return (a->size > b->size) - (a->size < b->size);
}

static GArray *collect(const GfSweepRow *rows, guint count, const GfAlgorithm *algorithm, const char *family,
                       GfMeasure measure, gboolean of_failures)
{
    GArray *points = g_array_new(FALSE, FALSE, sizeof(GfPlotPoint));
    gboolean is_against_d = gf_plot_is_against_d(rows, count);
    for (const GfSweepRow *row = rows; row < rows + count; row++) {
        if (row->algorithm != algorithm || !g_str_equal(gf_sweep_row_family(row), family))
            continue;
        /* A start that is its target takes no moves, and zero has no place on a logarithmic axis. */
        double value = value_of(row, measure);
        if (of_failures ? !gf_outcome_is_failure(row->outcome)
                        : !gf_outcome_is_success(row->outcome) || value == 0)
            continue;
        guint length = is_against_d ? row->d : row->d_prime;
        GfPlotPoint *point = point_for(points, row->robots);
        point->size += ((measure == GF_MEASURE_FLOOR ? row->robots : length) - point->size) / ++point->runs;
        point->least = MIN(point->least, value);
        point->most = MAX(point->most, value);
    }
    g_array_sort(points, compare_sizes);
    return points;
}

GArray *gf_plot_series(const GfSweepRow *rows, guint count, const GfAlgorithm *algorithm, const char *family,
                       GfMeasure measure)
{
    return collect(rows, count, algorithm, family, measure, FALSE);
}

GArray *gf_plot_failures(const GfSweepRow *rows, guint count, const GfAlgorithm *algorithm,
                         const char *family, GfMeasure measure)
{
    return collect(rows, count, algorithm, family, measure, TRUE);
}
