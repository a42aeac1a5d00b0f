/* Sums from which the points' spread about their centre follows. No turn or shift changes the spread, so it
 * rules out nearly every configuration that is not the target in constant time. Overflow does no harm. */
#pragma once

#include "core/geometry/pattern.h"

typedef struct {
    guint64 x, y, squares;
} GfSpreadSums;

/* `weight` is 1 to add the point and −1 to remove it. */
static inline void gf_spread_sums_add(GfSpreadSums *sums, GfPoint half_steps, int weight)
{
    guint64 x = (guint64)half_steps.x;
    guint64 y = (guint64)half_steps.y;
    sums->x += (guint64)weight * x;
    sums->y += (guint64)weight * y;
    sums->squares += (guint64)weight * (x * x + y * y);
}

static inline GfSpreadSums gf_spread_sums_of(const GfPattern *pattern)
{
    GfSpreadSums sums = {0};
    for (guint i = 0; i < gf_pattern_count(pattern); i++)
        gf_spread_sums_add(&sums, gf_point_to_half_steps(gf_pattern_points(pattern)[i]), 1);
    return sums;
}

static inline guint64 gf_spread(GfSpreadSums sums, guint count)
{
    return count * sums.squares - sums.x * sums.x - sums.y * sums.y;
}
