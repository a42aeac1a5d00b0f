/* Spreading independent jobs over cores and over machines. */
#pragma once

#include "core/base/monitor.h"

/* Job j belongs to the shard whose index equals j modulo the count. So indexes from 0 to count − 1 and from
 * 1 to count both cover every job exactly once. */
typedef struct {
    guint index;
    guint count;
} GfShard;

#define GF_WHOLE ((GfShard){0, 1})

static inline gboolean gf_shard_owns(GfShard shard, guint job)
{
    return job % shard.count == shard.index % shard.count;
}

/* Reads "I/N". */
gboolean gf_shard_parse(const char *typed, GfShard *shard, GError **error);

typedef void (*GfJobFunc)(guint job, gpointer user_data);

/* Runs the shard's jobs among 0 to count − 1, and returns when they are done. `threads` is 0 for one on each
 * core. Once the monitor is cancelled, no further job begins. */
void gf_parallel_for(guint count, GfShard shard, guint threads, GfMonitor *monitor, GfJobFunc run,
                     gpointer user_data);
