/* A run, somewhere between two moments. */
#pragma once

#include "core/sim/playhead.h"
#include "ui/render/painter.h"

#define GF_RUN_BOX_STRENGTH 0.55

typedef enum {
    GF_OVERLAY_BOX = 1 << 0,
    GF_OVERLAY_AXES = 1 << 1,
    GF_OVERLAY_SCAN_ORDER = 1 << 2,
    GF_OVERLAY_SATURATED_ROWS = 1 << 3,
    GF_OVERLAY_PARKING = 1 << 4,
    GF_OVERLAY_TRAILS = 1 << 5,
    GF_OVERLAY_INTENTS = 1 << 6,
    GF_USUAL_OVERLAYS = GF_OVERLAY_BOX | GF_OVERLAY_AXES,
} GfOverlays;

/* In the order of their bits. */
extern const char *const gf_overlay_names[];

typedef struct {
    const GfTimeline *timeline;
    const GfMoment *from, *to;
    double part; /* of the way from one to the other */
    GfOverlays overlays;
    const guint *selected; /* optional: a robot to ring, with its trail */
} GfRunScene;

void gf_run_scene_draw(const GfRunScene *scene, const GfPainter *painter);

gboolean gf_run_scene_has_ended(const GfRunScene *scene);

static inline const GfMoment *gf_run_scene_nearer_moment(const GfRunScene *scene)
{
    return scene->part < 0.5 ? scene->from : scene->to;
}

static inline GfVector gf_run_scene_place(const GfRunScene *scene, guint robot)
{
    const GfPose *from = &scene->from->poses[robot];
    const GfPose *to = &scene->to->poses[robot];
    return gf_vector_mix((GfVector){from->x, from->y}, (GfVector){to->x, to->y}, scene->part);
}

/* The phase that is under way, and one translated sentence on it or on how the run ended. */
guint gf_run_scene_phase(const GfRunScene *scene);
const char *gf_run_scene_caption(const GfRunScene *scene);

/* Finds the robot that is drawn at this place in the picture. */
gboolean gf_run_scene_pick(const GfRunScene *scene, const GfCamera *camera, GfVector shown, guint *robot);

/* All robots and all target rings. */
GfBounds gf_run_scene_bounds(const GfRunScene *scene);

/* The turn of the camera in which the formed pattern reads as the target was drawn. */
GfSymmetry gf_run_reading_turn(const GfTimeline *timeline);
