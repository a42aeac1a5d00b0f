/* Threads that wait between batches of jobs. Unlike gf_parallel_for, this suits jobs of some microseconds,
 * and each thread keeps what it has set up for itself, such as its Lua state. */
#pragma once

#include <glib.h>

/* `member` tells the threads apart. It is 0 for the caller's. */
typedef void (*GfCrewFunc)(guint job, guint member, gpointer user_data);

typedef struct GfCrew GfCrew;

/* The caller's thread is one of the members. */
GfCrew *gf_crew_new(guint members, GfCrewFunc run, gpointer user_data);
void gf_crew_free(GfCrew *crew);

/* Runs jobs 0 to count − 1, and returns when they are done. It waits for no thread that has not begun one. */
void gf_crew_run(GfCrew *crew, guint count);

/* For a mutex that is only ever held for a moment. To sleep until it is free would take far longer. */
static inline void gf_mutex_lock_eagerly(GMutex *mutex)
{
    for (int tries = 0; tries < 1000; tries++)
        if (g_mutex_trylock(mutex))
            return;
    g_mutex_lock(mutex);
}
