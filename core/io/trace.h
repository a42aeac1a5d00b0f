/* Writes a run's events as CSV while they happen. */
#pragma once

#include "core/sim/sim.h"

typedef struct GfTrace GfTrace;

/* Attaches to a run that has not begun. If the disk fills, the trace cancels `monitor` (optional). */
GfTrace *gf_trace_open(const char *path, GfSim *sim, const GfAlgorithm *algorithm, gboolean with_idle_cycles,
                       GfMonitor *monitor, GError **error);
/* Frees the trace, and tells whether all of it was written. */
gboolean gf_trace_close(GfTrace *trace, GError **error);
/* Goes on with the next leg of a sequence, whose robots the file knows by these numbers. */
void gf_trace_continue(GfTrace *trace, GfSim *sim, const guint *numbers);
