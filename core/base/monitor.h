/* Progress and cancellation of long work. Any thread, or a signal handler, may use it. Work
 * that nobody watches takes NULL. A zeroed struct is ready for use. */
#pragma once

#include <glib.h>
#include <stdatomic.h>

typedef struct GfMonitor GfMonitor;
struct GfMonitor {
    GfMonitor *parent; /* optional; cancelling it cancels this part of the work too */
    atomic_bool cancelled;
    _Atomic guint64 done;
    _Atomic guint64 total;      /* may be an estimate; 0 while unknown */
    _Atomic(const char *) task; /* optional, to be translated: a long step during which `done` stands still */
    _Atomic double task_fraction;
};

static inline void gf_monitor_cancel(GfMonitor *monitor)
{
    atomic_store(&monitor->cancelled, TRUE);
}

static inline gboolean gf_monitor_is_cancelled(GfMonitor *monitor)
{
    for (; monitor; monitor = monitor->parent)
        if (atomic_load_explicit(&monitor->cancelled, memory_order_relaxed))
            return TRUE;
    return FALSE;
}

static inline void gf_monitor_report(GfMonitor *monitor, guint64 done, guint64 total)
{
    if (!monitor)
        return;
    atomic_store_explicit(&monitor->done, done, memory_order_relaxed);
    atomic_store_explicit(&monitor->total, total, memory_order_relaxed);
}

static inline void gf_monitor_report_task(GfMonitor *monitor, const char *task, double fraction)
{
    if (!monitor)
        return;
    atomic_store_explicit(&monitor->task_fraction, fraction, memory_order_relaxed);
    atomic_store_explicit(&monitor->task, task, memory_order_relaxed);
}

static inline void gf_monitor_advance(GfMonitor *monitor, guint64 more)
{
    if (monitor)
        atomic_fetch_add_explicit(&monitor->done, more, memory_order_relaxed);
}

static inline guint64 gf_monitor_done(GfMonitor *monitor)
{
    return atomic_load(&monitor->done);
}

static inline guint64 gf_monitor_total(GfMonitor *monitor)
{
    return atomic_load(&monitor->total);
}

/* Stays below 1, as only the work's end can tell that an estimate was right. */
static inline double gf_monitor_fraction(GfMonitor *monitor)
{
    guint64 total = gf_monitor_total(monitor);
    double fraction = total ? (double)gf_monitor_done(monitor) / (double)total : 0;
    return MIN(fraction, 0.99);
}

/* NULL unless a task is under way. */
static inline const char *gf_monitor_task(GfMonitor *monitor, double *fraction)
{
    const char *task = atomic_load(&monitor->task);
    *fraction = atomic_load(&monitor->task_fraction);
    return task;
}
