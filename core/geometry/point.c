#include "core/geometry/point.h"

#include <stdlib.h>

enum {
    /* The verifier sorts a handful of points for each state, where qsort's calls cost more than the sorting.
     */
    LONGEST_INSERTION_SORT = 16,
};

static int compare_points(const void *a, const void *b)
{
    return gf_point_compare(*(const GfPoint *)a, *(const GfPoint *)b);
}

void gf_points_sort(GfPoint *points, guint count)
{
    if (count > LONGEST_INSERTION_SORT) {
        qsort(points, count, sizeof(GfPoint), compare_points);
        return;
    }
    for (guint i = 1; i < count; i++) {
        GfPoint point = points[i];
        guint place = i;
        for (; place > 0 && gf_point_key(points[place - 1]) > gf_point_key(point); place--)
            points[place] = points[place - 1];
        points[place] = point;
    }
}

gboolean gf_points_contain(const GfPoint *sorted, guint count, GfPoint point)
{
    guint index = gf_points_search(sorted, count, point);
    return index < count && gf_point_equal(sorted[index], point);
}

static int compare_by_point(gconstpointer a, gconstpointer b, gpointer points)
{
    return gf_point_compare(((GfPoint *)points)[*(const guint *)a], ((GfPoint *)points)[*(const guint *)b]);
}

guint *gf_points_order(const GfPoint *points, guint count)
{
    guint *order = g_new(guint, count + 1);
    for (guint i = 0; i < count; i++)
        order[i] = i;
    g_qsort_with_data(order, (int)count, sizeof(guint), compare_by_point, (gpointer)points);
    return order;
}
