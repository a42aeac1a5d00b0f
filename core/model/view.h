/* The snapshot that a plain function decides from. gridform.h has the functions that read it. */
#pragma once

#include "core/algorithms/algorithm.h"

struct GfView {
    const GfAlgorithm *algorithm;
    const GfPattern *target;
    GfLight own_light;

    /* These are filled in by `open` when the view is first read. Until then the count is 0. */
    guint count;
    guint self;
    const GfPoint *points; /* in the robot's axes, but from another origin */
    const guint8 *lights;
    GfPoint origin;

    void (*open)(GfView *view);
    gpointer source;
    GfPoint *room; /* for the points from the robot's own origin; `points` may be this already */
};

/* Whether a robot that is seen at this place, in half-steps, is near enough. */
static inline gboolean gf_algorithm_sees(const GfAlgorithm *algorithm, GfPoint offset)
{
    return algorithm->visibility == 0 ||
           (guint64)ABS(offset.x) + (guint64)ABS(offset.y) <= (guint64)algorithm->visibility * GF_UNIT;
}
