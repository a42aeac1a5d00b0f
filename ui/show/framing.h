/* What a camera that follows a run is to show, whatever the size of the picture. */
#pragma once

#include "ui/render/paint/camera.h"

typedef struct {
    GfBounds bounds; /* all of this is in view */
    GfSymmetry turn;
    /* If true scale would show `core` at less than half its size at some time in the run, what lies beyond it
     * is squeezed. `reach` is all that the run ever covers. */
    gboolean may_squeeze;
    GfBounds core, reach;
    /* Between two legs: how far the picture has turned, from 0 to 1, toward the next one's turn. */
    double turning;
    GfSymmetry next_turn;
} GfFraming;

void gf_camera_frame(GfCamera *camera, const GfFraming *framing, double largest_scale);
