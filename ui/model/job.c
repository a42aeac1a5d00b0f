#include "ui/model/job.h"

#include "core/base/number-text.h"

#include <gio/gio.h>

enum {
    PROGRESS_INTERVAL_MS = 150,
    /* Work that is stuck, as in reading a pipe, must not keep the process from ending. */
    LONGEST_FAREWELL_MS = 5000,
};

/* The owner and the task each hold a reference. */
struct GfJob {
    const GfJobKind *kind;
    GfJob **holder;
    gpointer owner; /* NULL once dropped */
    gpointer data;
    GfMonitor monitor;
    guint timer;
    gint64 began;
};

static GfMonitor all_jobs;
static atomic_uint unfinished;

static void clear(gpointer data)
{
    GfJob *job = data;
    job->kind->clear_data(job->data);
    g_free(job->data);
}

static void run_in_thread(GTask *task, gpointer source, gpointer task_data, GCancellable *cancellable)
{
    GfJob *job = task_data;
    job->kind->work(job->data, &job->monitor);
    unfinished--;
    g_task_return_boolean(task, TRUE);
}

static void on_done(GObject *source, GAsyncResult *result, gpointer user_data)
{
    GfJob *job = user_data;
    gpointer owner = job->owner;
    if (owner) {
        g_clear_pointer(job->holder, gf_job_drop);
        job->kind->done(owner, job->data);
    }
    g_rc_box_release_full(job, clear);
}

static gboolean on_timer(gpointer data)
{
    GfJob *job = data;
    job->kind->progress(job->owner, &job->monitor);
    return G_SOURCE_CONTINUE;
}

void gf_job_start(GfJob **holder, const GfJobKind *kind, gpointer owner, gconstpointer data, gsize size)
{
    g_clear_pointer(holder, gf_job_drop);
    GfJob *job = *holder = g_rc_box_new(GfJob);
    *job = (GfJob){
        kind, holder, owner, g_memdup2(data, size), {.parent = &all_jobs}, .began = g_get_monotonic_time()};
    unfinished++;
    if (kind->progress)
        job->timer = g_timeout_add(PROGRESS_INTERVAL_MS, on_timer, job);
    g_autoptr(GTask) task = g_task_new(NULL, NULL, on_done, g_rc_box_acquire(job));
    g_task_set_task_data(task, job, NULL);
    g_task_run_in_thread(task, run_in_thread);
}

GTimeSpan gf_job_elapsed(const GfJob *job)
{
    return g_get_monotonic_time() - job->began;
}

char *gf_job_describe_progress(GfJob *job, const char *text)
{
    g_autofree char *left = gf_time_left_text(gf_monitor_fraction(&job->monitor), job->began);
    return g_strconcat(text, *left ? " · " : NULL, left, NULL);
}

void gf_job_drop(GfJob *job)
{
    job->owner = NULL;
    g_clear_handle_id(&job->timer, g_source_remove);
    gf_monitor_cancel(&job->monitor);
    g_rc_box_release_full(job, clear);
}

void gf_jobs_stop(void)
{
    gf_monitor_cancel(&all_jobs);
    for (int waited = 0; unfinished > 0 && waited < LONGEST_FAREWELL_MS; waited++)
        g_usleep(G_TIME_SPAN_MILLISECOND);
}
