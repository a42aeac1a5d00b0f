/* The priority queue of the two searches. A zeroed one is empty. */
#pragma once

#include <glib.h>

typedef struct {
    guint64 *entries; /* the distance in the high half, and the item in the low one */
    gsize count, room;
} FlowHeap;

static inline void flow_heap_clear(FlowHeap *heap)
{
    g_free(heap->entries);
}

static inline void flow_heap_push(FlowHeap *heap, int distance, int item)
{
    if (heap->count == heap->room) {
        heap->room = 2 * heap->room + 64;
        heap->entries = g_renew(guint64, heap->entries, heap->room);
    }
    guint64 entry = (guint64)distance << 32 | (guint)item;
    gsize at = heap->count++;
    for (; at > 0 && heap->entries[(at - 1) / 2] > entry; at = (at - 1) / 2)
        heap->entries[at] = heap->entries[(at - 1) / 2];
    heap->entries[at] = entry;
}

/* G_MAXINT if it is empty. */
static inline int flow_heap_least(const FlowHeap *heap)
{
    return heap->count > 0 ? (int)(heap->entries[0] >> 32) : G_MAXINT;
}

static inline int flow_heap_pop(FlowHeap *heap)
{
    guint64 *entries = heap->entries;
    g_assert(entries != NULL);
    int item = (int)(entries[0] & G_MAXUINT32);
    guint64 last = entries[--heap->count];
    gsize at = 0;
    for (gsize child = 1; child < heap->count; at = child, child = 2 * at + 1) {
        child += entries[child + 1] < entries[child];
        if (entries[child] >= last)
            break;
        entries[at] = entries[child];
    }
    entries[at] = last;
    return item;
}
