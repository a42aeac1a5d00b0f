/* The ways in which a state of a search can go on. */
#pragma once

#include "core/scenario/schedule.h"
#include "core/verify/packed.h"

#include <stdbool.h>

/* What one robot does. Under ASYNC that is one event of its cycle, and a transition by itself. A round is as
 * many of these as it has members, and the first speaks for all from `size` to `is_other_outcome`. */
typedef struct {
    GfScheduleStep step;
    GfPacked becomes;
    guint size;
    guint moves;
    bool collides;
    /* The scheduler picks the robots and their axes, but not their coins. This differs from the transition
     * before only in those. */
    bool is_other_outcome;
    bool is_surely_idle; /* of this robot alone: it does nothing, whatever its coins show */
} GfTransition;

/* A list that grows, without the cost of a call for each entry. */
typedef struct {
    GfTransition *items;
    guint count, capacity;
} GfTransitions;

static inline void gf_transitions_reserve(GfTransitions *list, guint more)
{
    if (G_UNLIKELY(list->count + more > list->capacity)) {
        list->capacity = 2 * (list->count + more);
        list->items = g_renew(GfTransition, list->items, list->capacity);
    }
}
