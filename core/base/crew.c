#include "core/base/crew.h"

#include <stdatomic.h>

enum {
    /* A thread that sleeps takes longer to wake than many a job lasts. */
    MICROSECONDS_TO_STAY_AWAKE = 200,
};

struct GfCrew {
    GfCrewFunc run;
    gpointer user_data;
    GPtrArray *threads;

    GMutex lock; /* for all that follows */
    GCond changed;
    atomic_uint changes; /* a batch has begun or ended, or the crew is dismissed */
    guint members, next, count, done;
    gboolean is_dismissed;
};

/* These three begin and end with the lock held. */
static void announce_change(GfCrew *crew)
{
    crew->changes++;
    g_cond_broadcast(&crew->changed);
}

static void await_change(GfCrew *crew)
{
    guint seen = crew->changes;
    g_mutex_unlock(&crew->lock);
    gint64 until = g_get_monotonic_time() + MICROSECONDS_TO_STAY_AWAKE;
    while (crew->changes == seen && g_get_monotonic_time() < until)
        g_thread_yield();
    gf_mutex_lock_eagerly(&crew->lock);
    while (crew->changes == seen)
        g_cond_wait(&crew->changed, &crew->lock);
}

static void take_jobs(GfCrew *crew, guint member)
{
    while (crew->next < crew->count) {
        guint job = crew->next++;
        g_mutex_unlock(&crew->lock);
        crew->run(job, member, crew->user_data);
        gf_mutex_lock_eagerly(&crew->lock);
        if (++crew->done == crew->count)
            announce_change(crew);
    }
}

static gpointer serve(gpointer data)
{
    GfCrew *crew = data;
    gf_mutex_lock_eagerly(&crew->lock);
    guint member = crew->members++;
    while (!crew->is_dismissed) {
        take_jobs(crew, member);
        await_change(crew);
    }
    g_mutex_unlock(&crew->lock);
    return NULL;
}

GfCrew *gf_crew_new(guint members, GfCrewFunc run, gpointer user_data)
{
    GfCrew *crew = g_memdup2(&(GfCrew){run, user_data, g_ptr_array_new(), .members = 1}, sizeof(GfCrew));
    g_mutex_init(&crew->lock);
    g_cond_init(&crew->changed);
    for (guint i = 1; i < members; i++) {
        /* The others do the work of a thread that the system refuses. */
        GThread *thread = g_thread_try_new("gridform-crew", serve, crew, NULL);
        if (thread)
            g_ptr_array_add(crew->threads, thread);
    }
    return crew;
}

void gf_crew_free(GfCrew *crew)
{
    gf_mutex_lock_eagerly(&crew->lock);
    crew->is_dismissed = TRUE;
    announce_change(crew);
    g_mutex_unlock(&crew->lock);
    for (guint i = 0; i < crew->threads->len; i++)
        g_thread_join(crew->threads->pdata[i]);
    g_ptr_array_unref(crew->threads);
    g_cond_clear(&crew->changed);
    g_mutex_clear(&crew->lock);
    g_free(crew);
}

void gf_crew_run(GfCrew *crew, guint count)
{
    gf_mutex_lock_eagerly(&crew->lock);
    crew->count = count;
    crew->next = crew->done = 0;
    announce_change(crew);
    take_jobs(crew, 0);
    while (crew->done < count)
        await_change(crew);
    g_mutex_unlock(&crew->lock);
}
