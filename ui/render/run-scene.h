/* A run, somewhere between two moments. */
#pragma once

#include "core/sim/playhead.h"
#include "ui/render/painter.h"

typedef struct {
    const GfTimeline *timeline;
    const GfMoment *from, *to;
    double part; /* of the way from one to the other */
    gboolean shows_box, shows_axes;
} GfRunScene;

void gf_run_scene_draw(const GfRunScene *scene, const GfPainter *painter);

gboolean gf_run_scene_has_ended(const GfRunScene *scene);

static inline const GfMoment *gf_run_scene_nearer_moment(const GfRunScene *scene)
{
    return scene->part < 0.5 ? scene->from : scene->to;
}

/* All robots and all target rings. */
GfBounds gf_run_scene_bounds(const GfRunScene *scene);

/* The turn of the camera in which the formed pattern reads as the target was drawn. */
GfSymmetry gf_run_reading_turn(const GfTimeline *timeline);
