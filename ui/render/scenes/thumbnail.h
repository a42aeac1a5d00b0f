/* A pattern in a few dozen pixels. */
#pragma once

#include "core/geometry/pattern.h"
#include "ui/render/paint/glyph.h"

/* `spare` is optional, and part of the pattern. */
void gf_thumbnail_draw(cairo_t *cr, const GfTheme *theme, GfBounds area, const GfPattern *pattern,
                       const GfPattern *spare, GfColour colour);
