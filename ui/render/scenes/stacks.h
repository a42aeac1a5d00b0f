/* What a picture says of robots that share a place, beyond the one on top. */
#pragma once

#include "ui/render/paint/painter.h"
#include "ui/render/scenes/run-scene.h"

/* A badge on the shoulder of the robot at `world`; draw it after all robots. A single robot gets none. */
void gf_stack_draw_count(const GfPainter *painter, GfVector world, guint count);
/* The same for each stack of a pattern, unless the badges would be too many to read. */
void gf_stacks_draw_counts(const GfPainter *painter, const GfPattern *pattern);
/* After the robots: each stack's count, and its lights if they differ. */
void gf_run_stacks_draw(const GfRunScene *scene, const GfPainter *painter);
/* Beneath each ring that waits for more than one robot: how many. */
void gf_ring_stacks_draw(const GfPainter *painter, const GfPattern *rings);

/* `lights` has a bit for each. If there are several, they stand in a small row at the robot's foot. */
void gf_stack_draw_lights(const GfPainter *painter, const GfAlgorithm *algorithm, GfVector world,
                          guint lights);
/* For a stack of which a robot can tell only that it is one. */
void gf_stack_draw_many(const GfPainter *painter, GfVector world);
