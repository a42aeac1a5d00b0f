/* All patterns of a given size, one for each class under translation and a model's orientations. */
#pragma once

#include "core/geometry/frames.h"
#include "core/geometry/pattern.h"

/* Returns GfPatterns of `robots` points that fit a square `box` points wide, each in its leading
 * allowed frame, in a fixed order. Fails if there are none, or too many to list. */
GPtrArray *gf_classes_list(guint robots, guint box, GfShape shape, GfSymmetries orientations, GError **error);
