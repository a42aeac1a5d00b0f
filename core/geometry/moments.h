/* Sums from which the points' spread about their centre follows. No turn or shift changes the spread, so it
 * rules out nearly every configuration that is not the target in constant time. Overflow does no harm. */
#pragma once

#include "core/geometry/pattern.h"

typedef struct {
    guint64 x, y, squares;
} GfMoments;

/* `weight` is 1 to add the point and −1 to remove it. */
static inline void gf_moments_add(GfMoments *moments, GfPoint half_steps, int weight)
{
    guint64 x = (guint64)half_steps.x;
    guint64 y = (guint64)half_steps.y;
    moments->x += (guint64)weight * x;
    moments->y += (guint64)weight * y;
    moments->squares += (guint64)weight * (x * x + y * y);
}

static inline GfMoments gf_moments_of(const GfPattern *pattern)
{
    GfMoments moments = {0};
    for (guint i = 0; i < gf_pattern_count(pattern); i++)
        gf_moments_add(&moments, gf_point_to_half_steps(gf_pattern_points(pattern)[i]), 1);
    return moments;
}

static inline guint64 gf_moments_spread(GfMoments moments, guint count)
{
    return count * moments.squares - moments.x * moments.x - moments.y * moments.y;
}
