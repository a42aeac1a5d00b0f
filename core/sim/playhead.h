/* A position on a timeline. It holds the moments at two neighbouring ticks, which is all that a frame of
 * animation needs. */
#pragma once

#include "core/algorithms/survey.h"
#include "core/sim/timeline.h"

typedef struct {
    double x, y; /* in grid points, and between them on an edge */
    GfLight light;
    guint moves;
    guint rank;          /* in scan order, if the moment has bearings */
    guint8 intent;       /* the GfStep that it has decided on */
    guint8 is_busy;      /* it is in a cycle, or would begin one if it looked now */
    guint8 is_saturated; /* its row is */
} GfPose;

typedef struct {
    guint64 tick;
    guint count;
    GfPose *poses;
    GfCounters counters;
    guint phase; /* of the last thing that was done */
    guint showing[GF_MAX_LIGHTS];
    gboolean has_bearings;
    GfBearings bearings;
} GfMoment;

typedef struct GfPlayhead GfPlayhead;

/* Starts at tick 0. */
GfPlayhead *gf_playhead_new(GfTimeline *timeline);
void gf_playhead_free(GfPlayhead *playhead);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfPlayhead, gf_playhead_free)

/* A tick past the end means the end. */
void gf_playhead_seek(GfPlayhead *playhead, guint64 tick);

/* The moments at the tick that was sought and at the next one; at the end they are alike. Both are valid
 * until the next seek. */
const GfMoment *gf_playhead_moment(const GfPlayhead *playhead);
const GfMoment *gf_playhead_next_moment(const GfPlayhead *playhead);
