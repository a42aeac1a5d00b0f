/* Each returns a new pattern, or NULL if the shape has more points than a pattern may. */
#pragma once

#include "core/geometry/pattern.h"

/* Has no gaps: each point touches the next by a side or a corner. */
GfPattern *gf_shape_line(GfPoint from, GfPoint to);
GfPattern *gf_shape_rectangle(GfBox box, gboolean is_filled);
GfPattern *gf_shape_ellipse(GfBox box, gboolean is_filled);
