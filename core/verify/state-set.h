/* The states that a search has met, numbered in that order. Whole states are stored and compared, so no hash
 * collision can hide one. GHashTable would need an allocation for each. */
#pragma once

#include "core/verify/packed.h"

#define GF_NO_STATE G_MAXUINT

typedef struct {
    guint words;
    guint count, limit;
    guint capacity;
    GfPacked *states;
    guint64 *slots; /* twice the capacity; each has a hash above a state's number plus one, or is 0 */
} GfStateSet;

void gf_state_set_init(GfStateSet *set, guint words, guint limit);
void gf_state_set_clear(GfStateSet *set);

/* Returns the state's number, which is the old count if it is new; or GF_NO_STATE if it is new and the set is
 * at its limit. */
guint gf_state_set_add(GfStateSet *set, const GfPacked *state);

gboolean gf_state_set_has(const GfStateSet *set, const GfPacked *state);

/* Valid until the next addition. */
static inline const GfPacked *gf_state_set_get(const GfStateSet *set, guint number)
{
    return set->states + (gsize)number * set->words;
}

/* How many states of this many words a search can hold in about so many bytes. */
guint gf_state_limit_for_memory(guint words, guint64 bytes);
