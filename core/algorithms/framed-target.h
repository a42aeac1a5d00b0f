/* The target in its leading allowed frame: the paper's T[0..k−1], in half-steps. */
#pragma once

#include "core/geometry/frame-set.h"

typedef struct {
    GfPoint at;
    /* The ranks of the first and last inner point on this point's row. Set for inner points only. */
    guint row_first, row_last;
} GfTargetPoint;

typedef struct {
    guint count;
    GfPoint span;
    GfTargetPoint *points;
} GfFramedTarget;

/* The target must not be empty. */
void gf_framed_target_init(GfFramedTarget *framed, const GfPattern *target, GfShape shape,
                           GfSymmetries orientations);
void gf_framed_target_clear(GfFramedTarget *framed);

/* The rank of the inner point at `at`, or 0 if there is none. */
guint gf_framed_target_find_inner(const GfFramedTarget *framed, GfPoint at);
