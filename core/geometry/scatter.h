/* Random patterns. */
#pragma once

#include "core/base/random.h"
#include "core/geometry/pattern.h"

/* The side of the square that `count` points fill to one part in `sparseness`. */
int gf_scatter_side(guint count, guint sparseness);

/* `count` points in the square from (0, 0) that is `side` points wide and has room for them. */
GfPattern *gf_scatter(GfRandom *random, guint count, int side);

/* The same, but solvable as a start. The square is widened if it has too little room for that. Returns NULL
 * for two robots, which always mirror each other. */
GfPattern *gf_scatter_solvable(GfRandom *random, guint count, int side);
