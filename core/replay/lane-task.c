#include "core/replay/lane-task.h"

/* The caller and the thread each hold a reference. */
struct GfLaneTask {
    GfTimeline *timeline;
    guint64 first, last;
    guint *wanted;
    guint wanted_count;
    GfMonitor monitor;
    GAsyncQueue *result;
};

static void clear(gpointer data)
{
    GfLaneTask *task = data;
    gf_timeline_unref(task->timeline);
    g_free(task->wanted);
    g_async_queue_unref(task->result);
}

static gpointer work(gpointer data)
{
    GfLaneTask *task = data;
    g_async_queue_push(task->result, gf_lane_log_new(task->timeline, task->first, task->last, task->wanted,
                                                     task->wanted_count, &task->monitor));
    g_atomic_rc_box_release_full(task, clear);
    return NULL;
}

GfLaneTask *gf_lane_task_start(const GfTimeline *timeline, guint64 first, guint64 last, const guint *wanted,
                               guint wanted_count)
{
    GfLaneTask *task = g_atomic_rc_box_new(GfLaneTask);
    *task = (GfLaneTask){gf_timeline_ref((GfTimeline *)timeline),
                         first,
                         last,
                         g_memdup2(wanted, wanted_count * sizeof *wanted),
                         wanted_count,
                         .result = g_async_queue_new_full((GDestroyNotify)gf_lane_log_free)};
    g_thread_unref(g_thread_new("lanes", work, g_atomic_rc_box_acquire(task)));
    return task;
}

GfLaneLog *gf_lane_task_wait(GfLaneTask *task, gint64 deadline)
{
    return g_async_queue_timeout_pop(task->result, (guint64)MAX(deadline - g_get_monotonic_time(), 0));
}

void gf_lane_task_drop(GfLaneTask *task)
{
    gf_monitor_cancel(&task->monitor);
    g_atomic_rc_box_release_full(task, clear);
}
