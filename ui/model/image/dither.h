/* Turns densities and shades into robots. */
#pragma once

#include "ui/model/image/image.h"

/* The `count` densest cells of a grid, or as many as are denser than `least`. The grid's top row comes first,
 * and of equal cells the earlier one wins. */
GfPattern *gf_pick_densest(const float *densities, GfPoint size, float least, guint count);

/* Exactly so many robots, densest where the picture is darkest, or lightest if `is_inverse`. A `threshold`
 * above 128 darkens the middle tones. NULL if there are too few dark pixels. */
GfPattern *gf_dither(const GfImage *image, guint robots, guint threshold, gboolean is_inverse);
