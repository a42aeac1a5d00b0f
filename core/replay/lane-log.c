#include "core/replay/lane-log.h"

enum {
    /* No policy keeps a cycle open for longer. Where a tick is one step of a written schedule, all of it is
     * replayed. */
    LONGEST_CYCLE = 4 * GF_FAIRNESS_BOUND,
    NO_LANE = GF_MAX_LANES,
};

typedef struct {
    GfLaneLog *log;
    const GfSim *sim;
    guint8 *lane_of;
    guint64 changes_at_look[GF_MAX_LANES]; /* G_MAXUINT64 unless the robot has looked and not yet acted */
    guint64 changes, closed_epochs;

    /* Until a tick is over, its events hold their distance from its beginning, in rounds or else in events.
     */
    gboolean is_in_rounds;
    guint64 time_before;
    double distance;
} Logger;

static void note_epoch_end(Logger *self, double distance)
{
    guint64 closed = gf_sim_closed_epochs(self->sim);
    if (closed > self->closed_epochs)
        g_array_append_vals(self->log->epoch_ends, &(GfEpochEnd){distance, closed}, 1);
    self->closed_epochs = closed;
}

/* In a round all robots take each event together, so their marks line up. */
static double place_event(Logger *self, const GfEvent *event)
{
    static const double offsets[] = {
        [GF_EVENT_LOOK] = 0.14, [GF_EVENT_LIGHT] = 0.3, [GF_EVENT_DEPART] = 0.42, [GF_EVENT_ARRIVE] = 0.92};
    double before = self->is_in_rounds ? (double)(event->time - self->time_before - 1) : self->distance;
    note_epoch_end(self, before);
    self->distance = before + 1;
    return before + (self->is_in_rounds ? offsets[event->kind] : 0.5);
}

static void on_event(const GfEvent *event, gpointer data)
{
    Logger *self = data;
    if (event->kind == GF_EVENT_REST)
        return;
    GfLaneEvent logged = {0, self->lane_of[event->robot], event->kind, event->light};
    gboolean is_change = event->kind != GF_EVENT_START && event->kind != GF_EVENT_LOOK;
    if (event->kind != GF_EVENT_START)
        logged.tick = place_event(self, event);
    if (logged.lane != NO_LANE) {
        guint64 *seen = &self->changes_at_look[logged.lane];
        logged.is_idle =
            event->kind == GF_EVENT_LOOK && gf_sim_robot(self->sim, event->robot).next == GF_EVENT_REST;
        logged.is_stale = is_change && !self->is_in_rounds && *seen < self->changes;
        *seen = event->kind == GF_EVENT_LOOK ? self->changes : G_MAXUINT64;
        g_array_append_val(self->log->events, logged);
    }
    self->changes += (guint)is_change;
}

static gboolean log_tick(Logger *self, GfSim *sim)
{
    GfLaneLog *log = self->log;
    guint64 tick = gf_sim_ticks(sim);
    guint first_event = log->events->len;
    guint first_end = log->epoch_ends->len;
    self->is_in_rounds = gf_sim_plays_rounds_next(sim);
    self->time_before = gf_sim_time(sim);
    self->distance = 0;
    if (!gf_sim_tick(sim))
        return FALSE;
    note_epoch_end(self, self->distance);
    double scale = 1 / MAX(self->distance, 1);
    for (guint i = first_event; i < log->events->len; i++)
        g_array_index(log->events, GfLaneEvent, i).tick =
            (double)tick + g_array_index(log->events, GfLaneEvent, i).tick * scale;
    for (guint i = first_end; i < log->epoch_ends->len; i++)
        g_array_index(log->epoch_ends, GfEpochEnd, i).tick =
            (double)tick + g_array_index(log->epoch_ends, GfEpochEnd, i).tick * scale;
    return TRUE;
}

gboolean gf_lane_log_has_robot(const GfLaneLog *log, guint robot)
{
    for (guint lane = 0; lane < log->lane_count; lane++)
        if (log->robots[lane] == robot)
            return TRUE;
    return FALSE;
}

static void choose_robots(GfLaneLog *log, guint count, const guint *wanted, guint wanted_count)
{
    guint last_lane = MAX(log->lane_count - 1, 1);
    gboolean is_kept[GF_MAX_LANES] = {0};
    for (guint lane = 0; lane < log->lane_count; lane++) {
        log->robots[lane] = lane * (count - 1) / last_lane;
        for (guint i = 0; i < wanted_count; i++)
            is_kept[lane] |= wanted[i] == log->robots[lane];
    }
    /* Each of the others takes the lane of a robot with a number like its own. */
    for (guint i = 0; i < wanted_count; i++) {
        if (gf_lane_log_has_robot(log, wanted[i]))
            continue;
        guint lane = wanted[i] * last_lane / MAX(count - 1, 1);
        while (is_kept[lane])
            lane = (lane + 1) % GF_MAX_LANES;
        log->robots[lane] = wanted[i];
        is_kept[lane] = TRUE;
    }
}

GfLaneLog *gf_lane_log_new(const GfTimeline *timeline, guint64 first, guint64 last, const guint *wanted,
                           guint wanted_count, GfMonitor *monitor)
{
    const GfScenario *scenario = timeline->scenario;
    guint count = gf_pattern_count(scenario->initial);
    GfLaneLog *log = g_new(GfLaneLog, 1);
    *log = (GfLaneLog){first, last, MIN(count, GF_MAX_LANES),
                       .events = g_array_new(FALSE, FALSE, sizeof(GfLaneEvent)),
                       .epoch_ends = g_array_new(FALSE, FALSE, sizeof(GfEpochEnd))};
    g_autofree guint8 *lane_of = memset(g_malloc(count), NO_LANE, count);
    choose_robots(log, count, wanted, wanted_count);
    for (guint lane = 0; lane < log->lane_count; lane++)
        lane_of[log->robots[lane]] = (guint8)lane;

    guint written = scenario->schedule ? scenario->schedule->entries : 0;
    guint64 begins = first > written + LONGEST_CYCLE ? first - LONGEST_CYCLE : 0;
    g_autoptr(GfSim) sim = gf_timeline_replay(timeline, begins, monitor);
    Logger logger = {log, sim, lane_of, .closed_epochs = gf_sim_closed_epochs(sim)};
    gf_sim_observe(sim, on_event, &logger, TRUE);
    /* The replay of a patrol may not stop by itself. */
    while (gf_sim_ticks(sim) < MIN(last, timeline->length) && log_tick(&logger, sim))
        continue;
    return log;
}

void gf_lane_log_free(GfLaneLog *log)
{
    g_array_unref(log->events);
    g_array_unref(log->epoch_ends);
    g_free(log);
}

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
