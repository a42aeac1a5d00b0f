/* What some of the robots do in a short part of a run, in order of happening, for the lane chart. */
#pragma once

#include "core/replay/timeline.h"

#define GF_MAX_LANES 30
/* A log replays every idle cycle of every robot, which takes too long for more. */
#define GF_MOST_ROBOTS_FOR_LANES 2000

typedef struct {
    double tick; /* with a fraction that keeps the order within a tick */
    guint lane;
    GfEventKind kind; /* a start gives the light with which the lane begins */
    GfLight light;
    gboolean is_idle; /* a Look that found nothing to do */
    /* On a cycle's first change of light or departure: another robot has changed the picture since the Look.
     */
    gboolean is_stale;
} GfLaneEvent;

typedef struct {
    double tick;
    guint64 epoch; /* the one that ends there */
} GfEpochEnd;

typedef struct {
    guint64 first, last; /* the ticks that it covers */
    guint lane_count;
    guint robots[GF_MAX_LANES]; /* all, or else an even sample from the first to the last */
    GArray *events, *epoch_ends;
} GfLaneLog;

/* It begins some ticks before `first`, so as to know the cycles that are open there. A sample has the
 * `wanted` robots, of which there may be a few. The optional monitor can cut it short. */
GfLaneLog *gf_lane_log_new(const GfTimeline *timeline, guint64 first, guint64 last, const guint *wanted,
                           guint wanted_count, GfMonitor *monitor);
gboolean gf_lane_log_has_robot(const GfLaneLog *log, guint robot);
void gf_lane_log_free(GfLaneLog *log);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfLaneLog, gf_lane_log_free)

/* Makes a log on a thread of its own, as a script can make that slow. */
typedef struct GfLaneTask GfLaneTask;

/* The arguments are those of gf_lane_log_new. */
GfLaneTask *gf_lane_task_start(const GfTimeline *timeline, guint64 first, guint64 last, const guint *wanted,
                               guint wanted_count);
/* Hands over the log, or returns NULL if it is not ready by this monotonic time. */
GfLaneLog *gf_lane_task_wait(GfLaneTask *task, gint64 deadline);
/* Cancels the work, and does not wait for it. */
void gf_lane_task_drop(GfLaneTask *task);
