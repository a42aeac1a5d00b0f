/* Writes a run's events as CSV while they happen. */
#pragma once

#include "core/engine/sim.h"

typedef struct GfTrace GfTrace;

/* Attaches to a run that has not begun. If the disk fills, the trace cancels `monitor` (optional). */
GfTrace *gf_trace_open(const char *path, GfSim *sim, const GfAlgorithm *algorithm, gboolean with_idle_cycles,
                       GfMonitor *monitor, GError **error);
/* Goes on with the next leg of a sequence, whose robots the file knows by these numbers. */
void gf_trace_continue(GfTrace *trace, GfSim *sim, const guint *numbers);
/* Whether all is written so far, and a commit would put it in the place of an older file. */
gboolean gf_trace_would_replace(const GfTrace *trace);
/* Until this succeeds, any older file stays as it was. */
gboolean gf_trace_commit(GfTrace *trace, GError **error);
void gf_trace_free(GfTrace *trace);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfTrace, gf_trace_free)
