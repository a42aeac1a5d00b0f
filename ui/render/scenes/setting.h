/* Walls and the room, which look the same in a design and in a run. */
#pragma once

#include "ui/render/paint/painter.h"

/* After the grid and before the robots. The parts are a scenario's: `room` is 0 × 0 for none, and `walls`
 * (optional) need not hold its ring. */
void gf_setting_draw(const GfPainter *painter, GfPoint room, const GfPattern *walls);
/* `bounds` with all of that in it. */
GfBounds gf_setting_include(GfBounds bounds, GfPoint room, const GfPattern *walls);
