/* Makes a lane log on a thread of its own, as a script can make that slow. */
#pragma once

#include "core/replay/lane-log.h"

typedef struct GfLaneTask GfLaneTask;

/* The arguments are those of gf_lane_log_new. */
GfLaneTask *gf_lane_task_start(const GfTimeline *timeline, guint64 first, guint64 last, const guint *wanted,
                               guint wanted_count);
/* Hands over the log, or returns NULL if it is not ready by this monotonic time. */
GfLaneLog *gf_lane_task_wait(GfLaneTask *task, gint64 deadline);
/* Cancels the work, and does not wait for it. */
void gf_lane_task_drop(GfLaneTask *task);
