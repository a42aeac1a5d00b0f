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

/* What a picture can show of the robots' reasoning, under the robots and over them. */
void gf_overlays_draw_below(const GfRunScene *scene, const GfPainter *painter);
void gf_overlays_draw_above(const GfRunScene *scene, const GfPainter *painter);
/* Beside each robot that lanes, an explanation or a story speak of. */
void gf_overlays_draw_numbers(const GfRunScene *scene, const GfPainter *painter);

/* The parts of a picture that its camera squeezes: tinted, with a ruler and the factor. */
void gf_margins_draw(const GfPainter *painter, GfBounds robots);
/* How far one has faded in, from 0 to 1. The sides are left, right, bottom and top. */
#define GF_MARGIN_SIDES 4
double gf_margin_strength(const GfCamera *camera, GfBounds robots, guint side);
