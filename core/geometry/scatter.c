#include "core/geometry/scatter.h"

#include <math.h>

enum {
    TRIES_FOR_EACH_SIDE = 32,
};

int gf_scatter_side(guint count, guint sparseness)
{
    return (int)ceil(sqrt((double)count * sparseness));
}

GfPattern *gf_scatter(GfRandom *random, guint count, int side)
{
    g_return_val_if_fail((gint64)side * side >= count, NULL);

    g_autofree GfPoint *points = g_new(GfPoint, count);
    g_autofree gint64 *cells = g_new(gint64, count);
    g_autoptr(GHashTable) taken = g_hash_table_new(g_int64_hash, g_int64_equal);
    for (guint n = 0; n < count;) {
        points[n].x = (int)gf_random_below(random, (guint)side);
        points[n].y = (int)gf_random_below(random, (guint)side);
        cells[n] = (gint64)points[n].y * side + points[n].x;
        if (!g_hash_table_contains(taken, &cells[n]))
            g_hash_table_add(taken, &cells[n++]);
    }
    return gf_pattern_new(points, count);
}

GfPattern *gf_scatter_solvable(GfRandom *random, guint count, int side)
{
    if (count == 2)
        return NULL;
    for (int tries = 0;; tries++) {
        g_autoptr(GfPattern) pattern = gf_scatter(random, count, side + tries / TRIES_FOR_EACH_SIDE);
        if (!gf_pattern_is_symmetric(pattern))
            return g_steal_pointer(&pattern);
    }
}
