/* A robot's view as the robot has it: itself at the origin, its own x to the right and its own y up. */
#pragma once

#include "core/replay/explanation.h"
#include "ui/render/paint/painter.h"

void gf_view_scene_draw(const GfExplanation *explanation, const GfPainter *painter);
GfBounds gf_view_scene_bounds(const GfExplanation *explanation);
double gf_view_scene_largest_scale(const GfExplanation *explanation);
