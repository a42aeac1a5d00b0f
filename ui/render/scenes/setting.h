/* Walls, the room and the counts of stacks, which look the same in a design and in a run. */
#pragma once

#include "ui/render/paint/painter.h"

/* After the grid and before the robots. The parts are a scenario's: `room` is 0 × 0 for none, and `walls`
 * (optional) need not hold its ring. */
void gf_setting_draw(const GfPainter *painter, GfPoint room, const GfPattern *walls);
/* `bounds` with all of that in it. */
GfBounds gf_setting_include(GfBounds bounds, GfPoint room, const GfPattern *walls);

/* A badge on the shoulder of the robot at `world`; draw it after all robots. A single robot gets none. */
void gf_stack_draw_count(const GfPainter *painter, GfVector world, guint count);
/* The same for each stack of a pattern, unless the badges would be too many to read. */
void gf_stacks_draw_counts(const GfPainter *painter, const GfPattern *pattern);
