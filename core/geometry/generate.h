/* Making patterns: at random, or all of one size. */
#pragma once

#include "core/base/random.h"
#include "core/geometry/frame-set.h"
#include "core/geometry/pattern.h"

/* The side of the square that `count` points fill to one part in `sparseness`. */
int gf_scatter_side(guint count, guint sparseness);

/* `count` points in the square from (0, 0) that is `side` points wide and has room for them. */
GfPattern *gf_scatter(GfRandom *random, guint count, int side);

/* The same, but solvable as a start. The square is widened if it has too little room for that. Returns NULL
 * for two robots, which always mirror each other. */
GfPattern *gf_scatter_solvable(GfRandom *random, guint count, int side);

/* The pattern with `count` of its points moved to free ones of the square, so that it is solvable as a start
 * and no longer the same shape. It must have three points or more, and the square as many free ones. */
GfPattern *gf_scatter_some(GfRandom *random, const GfPattern *pattern, guint count, int side);

/* The ways to put so many robots into a square that has room for them. */
double gf_placements_in_box(guint robots, guint box);
/* Returns the GfPatterns of `robots` points that fit a square `box` points wide, one for each class under
 * shifts and these orientations. Each is in its leading allowed frame, and their order is fixed. Fails if
 * there are none, or too many to list. */
GPtrArray *gf_classes_list(guint robots, guint box, GfShape shape, GfSymmetries orientations, GError **error);
