/* The target in its leading allowed frame: the paper's T[0..k−1], in half-steps. */
#pragma once

#include "core/geometry/frame-set.h"

typedef struct {
    GfPoint at;
    /* The ranks of the first and last inner point on this point's row. Set for inner points only. */
    guint row_first, row_last;
} GfGoalPoint;

typedef struct {
    guint count;
    GfPoint span;
    GfGoalPoint *points;
} GfGoal;

/* The target must not be empty. */
void gf_goal_init(GfGoal *goal, const GfPattern *target, GfShape shape, GfSymmetries orientations);
void gf_goal_clear(GfGoal *goal);

/* The rank of the inner point at `at`, or 0 if there is none. */
guint gf_goal_find_inner(const GfGoal *goal, GfPoint at);
