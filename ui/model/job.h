/* Work on another thread, with its result delivered on the main one. */
#pragma once

#include "core/base/monitor.h"

typedef struct GfJob GfJob;

typedef struct {
    /* Runs on the other thread, and may touch only `data`. */
    void (*work)(gpointer data, GfMonitor *monitor);
    /* Not called if the job was dropped. */
    void (*done)(gpointer owner, gpointer data);
    /* Optional: called a few times a second until the end, so quick work shows no progress at all. */
    void (*progress)(gpointer owner, GfMonitor *monitor);
    GDestroyNotify clear_data;
} GfJobKind;

/* Drops the job in `holder`, if any, and keeps the new one there until just before `done`. Copies the data.
 */
void gf_job_start(GfJob **holder, const GfJobKind *kind, gpointer owner, gconstpointer data, gsize size);
GTimeSpan gf_job_elapsed(const GfJob *job);
/* `text`, with the time that is left once that can be told. Free it. */
char *gf_job_describe_progress(GfJob *job, const char *text);
/* Cancels the work if it is still going, and lets go of it. The owner must do this before it goes away. */
void gf_job_drop(GfJob *job);
/* For the end of the process: cancels all work and waits for it, so that an export removes what it began. */
void gf_jobs_stop(void);
