/* Draws a run's scene: the grid, the rings, the robots and the overlays. */
#pragma once

#include "ui/render/paint/painter.h"
#include "ui/render/scenes/run-scene.h"

#define GF_RUN_BOX_STRENGTH 0.55

void gf_run_scene_draw(const GfRunScene *scene, const GfPainter *painter);
/* The same with a note of this size in a corner, beneath the robots. It says why the picture is turned, and
 * if the rows of the captions are upright in it. */
void gf_run_scene_draw_with_note(const GfRunScene *scene, const GfPainter *painter, double note_size);
void gf_draw_fast_forward(cairo_t *cr, const GfTheme *theme, GfVector at, GfLabelStyle style);
