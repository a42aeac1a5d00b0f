/* The tint on the points that a run has visited. */
#pragma once

#include "ui/render/paint/painter.h"
#include "ui/render/scenes/run-scene.h"

/* After the grid and before the walls. Of a patrol, the present lap is strong and the earlier ones are pale.
 */
void gf_visited_draw(const GfRunScene *scene, const GfPainter *painter);
