#include "core/io/results/trace.h"

#include "core/io/files/atomic-file.h"

#include <glib/gi18n-lib.h>

struct GfTrace {
    GfAtomicFile output;
    const GfAlgorithm *algorithm;
    GfMonitor *monitor;
    gboolean with_idle_cycles;
    const guint *numbers; /* of a later leg's robots */
    guint64 time, time_before;
};

static void write_event(const GfEvent *event, gpointer user_data)
{
    static const char *const kinds[] = {"look", "light", "depart", "arrive", "rest", "start"};
    GfTrace *trace = user_data;
    if (trace->numbers && event->kind == GF_EVENT_START)
        return;
    trace->time = trace->time_before + event->time;
    if (!gf_atomic_file_printf(&trace->output, "%" G_GUINT64_FORMAT ",%u,%s,%d,%d,%s,%s\n", trace->time,
                               trace->numbers ? trace->numbers[event->robot] : event->robot,
                               kinds[event->kind], event->at.x, event->at.y,
                               gf_algorithm_light(trace->algorithm, event->light)->name,
                               gf_algorithm_phase_name(trace->algorithm, event->phase)) &&
        trace->monitor)
        gf_monitor_cancel(trace->monitor);
}

GfTrace *gf_trace_open(const char *path, GfSim *sim, const GfAlgorithm *algorithm, gboolean with_idle_cycles,
                       GfMonitor *monitor, GError **error)
{
    g_autoptr(GfTrace) trace = g_new(GfTrace, 1);
    *trace =
        (GfTrace){{_("cannot write the trace"), .may_overwrite = TRUE}, algorithm, monitor, with_idle_cycles};
    if (!gf_atomic_file_begin(&trace->output, path, error))
        return NULL;
    gf_atomic_file_printf(&trace->output, "time,robot,event,x,y,light,phase\n");
    gf_sim_observe(sim, write_event, trace, with_idle_cycles);
    return g_steal_pointer(&trace);
}

void gf_trace_continue(GfTrace *trace, GfSim *sim, const guint *numbers)
{
    trace->numbers = numbers;
    trace->time_before = trace->time + 1;
    gf_sim_observe(sim, write_event, trace, trace->with_idle_cycles);
}

gboolean gf_trace_would_replace(const GfTrace *trace)
{
    return trace->output.replaces_a_file && trace->output.first_errno == 0;
}

gboolean gf_trace_commit(GfTrace *trace, GError **error)
{
    return gf_atomic_file_commit(&trace->output, error);
}

void gf_trace_free(GfTrace *trace)
{
    gf_atomic_file_clear(&trace->output);
    g_free(trace);
}
