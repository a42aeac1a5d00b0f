/* What a run's picture can show of the robots' reasoning, under the robots and over them. */
#pragma once

#include "ui/render/paint/painter.h"
#include "ui/render/scenes/run-scene.h"

void gf_overlays_draw_below(const GfRunScene *scene, const GfPainter *painter);
void gf_overlays_draw_above(const GfRunScene *scene, const GfPainter *painter);
