/* A background in two colours: the lines of a grid, or the chequers that stand for transparency. */
#pragma once

#include "ui/model/image/colours.h"

/* If `area` has such a background, fills its part of `plane`, the darker the more a pixel differs from that.
 */
gboolean gf_backdrop_remove(const GfPixels *pixels, const GfHull *area, guint8 *plane);
