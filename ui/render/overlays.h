/* What a run's picture can show of the robots' reasoning. `bearings` is NULL where they have none. */
#pragma once

#include "ui/render/run-scene.h"

void gf_overlays_draw_below(const GfRunScene *scene, const GfPainter *painter, const GfBearings *bearings,
                            GfBounds box);
void gf_overlays_draw_above(const GfRunScene *scene, const GfPainter *painter, const GfBearings *bearings);
