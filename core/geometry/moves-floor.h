/* A number of moves that no algorithm can beat. */
#pragma once

#include "core/geometry/pattern.h"

/* The patterns have equal counts, and the target may form in any of `orientations`, shifted anywhere. */
guint64 gf_moves_floor(const GfPattern *start, const GfPattern *target, GfSymmetries orientations);
