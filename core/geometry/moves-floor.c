/* A step changes x or y but not both, so each axis can be counted alone. Along one axis it is cheapest to
 * pair the values in sorted order, and to shift the target by the median of the differences. */
#include "core/geometry/moves-floor.h"

#include <stdlib.h>

enum {
    X,
    Y,
    AXIS_COUNT,
};

static int compare_numbers(const void *a, const void *b)
{
    return (*(const int *)a > *(const int *)b) - (*(const int *)a < *(const int *)b);
}

static int *sorted_values(const GfPattern *pattern, int axis)
{
    guint count = gf_pattern_count(pattern);
    int *values = g_new(int, count);
    for (guint i = 0; i < count; i++)
        values[i] = axis == X ? gf_pattern_points(pattern)[i].x : gf_pattern_points(pattern)[i].y;
    qsort(values, count, sizeof(int), compare_numbers);
    return values;
}

static guint64 moves_along_axis(const int *from, const int *to, guint count, gboolean is_flipped)
{
    g_autofree int *differences = g_new(int, count);
    for (guint i = 0; i < count; i++)
        differences[i] = from[i] - (is_flipped ? -to[count - 1 - i] : to[i]);
    qsort(differences, count, sizeof(int), compare_numbers);
    guint64 moves = 0;
    for (guint i = 0; i < count; i++)
        moves += (guint64)ABS(differences[i] - differences[count / 2]);
    return moves;
}

guint64 gf_moves_floor(const GfPattern *start, const GfPattern *target, GfSymmetries orientations)
{
    guint64 along[AXIS_COUNT][AXIS_COUNT]
                 [2]; /* by the start's axis, the target's, and whether that is flipped */
    int *to[] = {sorted_values(target, X), sorted_values(target, Y)};
    for (int axis = X; axis < AXIS_COUNT; axis++) {
        g_autofree int *from = sorted_values(start, axis);
        for (int i = 0; i < 2 * AXIS_COUNT; i++)
            along[axis][i / 2][i % 2] = moves_along_axis(from, to[i / 2], gf_pattern_count(start), i % 2);
    }
    g_free(to[X]);
    g_free(to[Y]);

    guint64 least = G_MAXUINT64;
    for (GfSymmetry turn = 0; turn < GF_SYMMETRY_COUNT; turn++) {
        gboolean swaps = (turn & GF_SWAP_AXES) != 0;
        guint64 moves = along[X][swaps ? Y : X][(turn & GF_FLIP_X) != 0] +
                        along[Y][swaps ? X : Y][(turn & GF_FLIP_Y) != 0];
        if (gf_symmetries_have(orientations, turn))
            least = MIN(least, moves);
    }
    return least;
}
