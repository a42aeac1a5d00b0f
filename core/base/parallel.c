#include "core/base/parallel.h"

#include "core/base/error.h"
#include "core/base/words.h"

#include <glib/gi18n-lib.h>

gboolean gf_shard_parse(const char *typed, GfShard *shard, GError **error)
{
    g_auto(GStrv) parts = g_strsplit(typed, "/", 3);
    if (g_strv_length(parts) != 2) {
        g_autofree char *shown = gf_excerpt(typed);
        gf_fail(error, GF_ERROR_INVALID, _("a shard is written I/N, such as 1/4, not “%s”"), shown);
        return FALSE;
    }
    guint64 index = 0;
    guint64 count = 0;
    if (!gf_parse_unsigned(parts[1], _("the number of shards"), 1, G_MAXINT, &count, error) ||
        !gf_parse_unsigned(parts[0], _("the shard's index"), 0, count, &index, error))
        return FALSE;
    *shard = (GfShard){(guint)index, (guint)count};
    return TRUE;
}

typedef struct {
    atomic_uint next;
    guint count;
    GfShard shard;
    GfMonitor *monitor;
    GfJobFunc run;
    gpointer user_data;
} Queue;

static gpointer work(gpointer data)
{
    Queue *queue = data;
    for (guint job = queue->next++; job < queue->count && !gf_monitor_is_cancelled(queue->monitor);
         job = queue->next++)
        if (gf_shard_owns(queue->shard, job))
            queue->run(job, queue->user_data);
    return NULL;
}

void gf_parallel_for(guint count, GfShard shard, guint threads, GfMonitor *monitor, GfJobFunc run,
                     gpointer user_data)
{
    Queue queue = {0, count, shard, monitor, run, user_data};
    g_autoptr(GPtrArray) helpers = g_ptr_array_new();
    guint wanted = threads > 0 ? threads : g_get_num_processors();
    while (helpers->len + 1 < MIN(wanted, count))
        g_ptr_array_add(helpers, g_thread_new("gridform-job", work, &queue));
    work(&queue);
    for (guint i = 0; i < helpers->len; i++)
        g_thread_join(helpers->pdata[i]);
}
