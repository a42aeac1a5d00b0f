#include "core/io/trace.h"

#include "core/io/file.h"

#include <errno.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>

struct GfTrace {
    char *path;
    FILE *file;
    const GfAlgorithm *algorithm;
    GfMonitor *monitor;
    gboolean with_idle_cycles;
    int first_errno;
    const guint *numbers; /* of a later leg's robots */
    guint64 time, time_before;
};

static void note_failure(GfTrace *trace)
{
    if (trace->first_errno == 0)
        trace->first_errno = errno;
    if (trace->monitor)
        gf_monitor_cancel(trace->monitor);
}

static void write_event(const GfEvent *event, gpointer user_data)
{
    static const char *const kinds[] = {"start", "look", "light", "depart", "arrive", "rest"};
    GfTrace *trace = user_data;
    if (trace->numbers && event->kind == GF_EVENT_START)
        return;
    trace->time = trace->time_before + event->time;
    if (fprintf(trace->file, "%" G_GUINT64_FORMAT ",%u,%s,%d,%d,%s,%s\n", trace->time,
                trace->numbers ? trace->numbers[event->robot] : event->robot, kinds[event->kind], event->at.x,
                event->at.y, gf_algorithm_light(trace->algorithm, event->light)->name,
                gf_algorithm_phase_name(trace->algorithm, event->phase)) < 0)
        note_failure(trace);
}

GfTrace *gf_trace_open(const char *path, GfSim *sim, const GfAlgorithm *algorithm, gboolean with_idle_cycles,
                       GfMonitor *monitor, GError **error)
{
    FILE *file = g_fopen(path, "wb");
    if (!file) {
        gf_fail_with_errno(error, path, _("cannot write the trace"));
        return NULL;
    }
    GfTrace *trace = g_new(GfTrace, 1);
    *trace = (GfTrace){g_strdup(path), file, algorithm, monitor, with_idle_cycles};
    if (fputs("time,robot,event,x,y,light,phase\n", file) < 0)
        note_failure(trace);
    gf_sim_observe(sim, write_event, trace, with_idle_cycles);
    return trace;
}

void gf_trace_continue(GfTrace *trace, GfSim *sim, const guint *numbers)
{
    trace->numbers = numbers;
    trace->time_before = trace->time + 1;
    gf_sim_observe(sim, write_event, trace, trace->with_idle_cycles);
}

gboolean gf_trace_close(GfTrace *trace, GError **error)
{
    if (fclose(trace->file) != 0)
        note_failure(trace);
    errno = trace->first_errno;
    gboolean whole = errno == 0 || gf_fail_with_errno(error, trace->path, _("cannot write the trace"));
    g_free(trace->path);
    g_free(trace);
    return whole;
}
