/* Replays a timeline to any tick, and takes a picture of the robots there. */
#pragma once

#include "core/algorithms/annotations.h"
#include "core/replay/timeline.h"

typedef struct {
    double x, y; /* in grid points, and between them on an edge */
    GfLight light;
    guint moves;
    guint rank;     /* in scan order, if the annotations have a frame */
    guint8 intent;  /* the GfStep that it has decided on */
    guint8 is_busy; /* it is in a cycle, or would begin one if it looked now */
    guint16 rule;   /* as gf_sim_rule gives it */
} GfPose;

/* It never changes, so threads share it by reference. */
typedef struct {
    guint64 tick;
    guint count;
    GfPose *poses;
    double left, bottom, right, top; /* of the box round them */
    GfBox visited;                   /* round the points of the present lap, if there is no room */
    guint occupied; /* if the goal is to gather: the points that robots stand on or have just left */
    guint busy_count, last_busy;
    GfCounters counters;
    guint phase; /* of the last thing that was done */
    guint showing[GF_LIGHT_LIMIT];
    GfAnnotations annotations;
} GfMoment;

GfMoment *gf_moment_ref(GfMoment *moment);
void gf_moment_unref(GfMoment *moment);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfMoment, gf_moment_unref)

typedef struct GfPlayhead GfPlayhead;

/* Once the optional monitor is cancelled, moments come at once and are wrong. It must outlive the playhead.
 */
GfPlayhead *gf_playhead_new(GfTimeline *timeline, GfMonitor *monitor);
void gf_playhead_free(GfPlayhead *playhead);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfPlayhead, gf_playhead_free)

/* A new moment. A tick past the end means the end. A checkpoint's tick, or one soon after the last, is
 * quickest. */
GfMoment *gf_playhead_capture(GfPlayhead *playhead, guint64 tick);
