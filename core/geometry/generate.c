#include "core/geometry/generate.h"

#include "core/base/error.h"
#include "core/geometry/frames.h"

#include <glib/gi18n-lib.h>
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

GfPattern *gf_scatter_some(GfRandom *random, const GfPattern *pattern, guint count, int side)
{
    guint all = gf_pattern_count(pattern);
    for (int tries = 0;; tries++) {
        g_autofree GfPoint *points = g_memdup2(gf_pattern_points(pattern), all * sizeof(GfPoint));
        g_autoptr(GfPattern) landings = gf_scatter(random, count, side + tries / TRIES_FOR_EACH_SIDE);
        for (guint i = 0; i < count; i++)
            points[gf_random_below(random, all)] = gf_pattern_points(landings)[i];
        g_autoptr(GfPattern) moved = gf_pattern_new(points, all);
        g_autoptr(GfPattern) astray = gf_pattern_combine(moved, pattern, GF_ONLY_FIRST);
        if (gf_pattern_count(moved) == all && gf_pattern_count(astray) == count &&
            !gf_pattern_is_symmetric(moved) && !gf_pattern_congruent(moved, pattern, GF_ALL_SYMMETRIES, NULL))
            return g_steal_pointer(&moved);
    }
}

/* Listing this many takes about a second, and checking their pairs would take years. */
#define MOST_PLACEMENTS 1e7

double gf_placements_in_box(guint robots, guint box)
{
    guint cells = box * box;
    double placements = 1;
    for (guint i = 0; i < robots; i++)
        placements = placements * (cells - i) / (i + 1);
    return placements;
}

static gboolean next_combination(guint *chosen, guint count, guint cells)
{
    guint kept = count;
    while (kept > 0 && chosen[kept - 1] == cells - count + kept - 1)
        kept--;
    if (kept == 0)
        return FALSE;
    chosen[kept - 1]++;
    for (guint i = kept; i < count; i++)
        chosen[i] = chosen[i - 1] + 1;
    return TRUE;
}

static gboolean stands_for_its_class(GfLayout *layout, const GfPoint *points, GfShape shape,
                                     GfSymmetries orientations)
{
    for (guint i = 0; i < layout->count; i++)
        gf_layout_put(layout, i, points[i], 0);
    gf_layout_sort(layout);
    GfBox box = gf_layout_box(layout);
    return gf_point_equal(box.low, (GfPoint){0, 0}) &&
           gf_frames_leading(layout, gf_frames_allowed(box, shape, orientations)) & GF_FRAME(GF_IDENTITY);
}

GPtrArray *gf_classes_list(guint robots, guint box, GfShape shape, GfSymmetries orientations, GError **error)
{
    if (robots == 0 || box > G_MAXUINT16 || robots > box * box) {
        gf_fail(error, GF_ERROR_INVALID, _("%u robots do not fit a %u×%u box"), robots, box, box);
        return NULL;
    }
    if (gf_placements_in_box(robots, box) > MOST_PLACEMENTS) {
        gf_fail(error, GF_ERROR_LIMIT,
                _("%u robots in a %u×%u box have more placements than the limit of 10,000,000"), robots, box,
                box);
        return NULL;
    }

    GPtrArray *classes = g_ptr_array_new_with_free_func((GDestroyNotify)gf_pattern_unref);
    g_autofree guint *chosen = g_new(guint, robots);
    g_autofree GfPoint *points = g_new(GfPoint, robots);
    GfLayout layout;
    gf_layout_init(&layout, robots);
    for (guint i = 0; i < robots; i++)
        chosen[i] = i;
    do {
        for (guint i = 0; i < robots; i++)
            points[i] = (GfPoint){(int)(chosen[i] % box), (int)(chosen[i] / box)};
        if (stands_for_its_class(&layout, points, shape, orientations))
            g_ptr_array_add(classes, gf_pattern_new(points, robots));
    } while (next_combination(chosen, robots, box * box) && chosen[0] < box);
    gf_layout_clear(&layout);
    return classes;
}
