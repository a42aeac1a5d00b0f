/* The last step of every way to trace a picture. */
#pragma once

#include "core/geometry/pattern.h"

/* The `count` densest cells of a grid, or as many as are denser than `least`. The grid's top row comes first,
 * and of equal cells the earlier one wins. */
GfPattern *gf_pick_densest(const float *densities, GfPoint size, float least, guint count);
