/* Shades as densities of robots. */
#pragma once

#include "ui/model/image/image.h"

/* Exactly so many robots, densest where the picture is darkest, or lightest if `is_inverse`. A `threshold`
 * above 128 darkens the middle tones. NULL if there are too few dark pixels. */
GfPattern *gf_dither(const GfImage *image, guint robots, guint threshold, gboolean is_inverse);
