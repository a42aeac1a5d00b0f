#include "core/verify/state-set.h"

enum {
    FIRST_CAPACITY = 16,
    /* Slots, and what the searches keep for each state. */
    OVERHEAD_BYTES = 64,
    HIGHEST_LIMIT = 1 << 30,
};

void gf_state_set_init(GfStateSet *set, guint words, guint limit)
{
    *set = (GfStateSet){words,
                        0,
                        MIN(limit, HIGHEST_LIMIT),
                        FIRST_CAPACITY,
                        g_new(GfPacked, (gsize)words * FIRST_CAPACITY),
                        g_new0(guint64, (gsize)2 * FIRST_CAPACITY)};
}

void gf_state_set_clear(GfStateSet *set)
{
    g_clear_pointer(&set->states, g_free);
    g_clear_pointer(&set->slots, g_free);
}

static inline guint hash_state(const GfPacked *state, guint words)
{
    guint64 hash = 0;
    for (guint i = 0; i < words; i++) {
        hash = (hash ^ state[i]) * G_GUINT64_CONSTANT(0x9e3779b97f4a7c15);
        hash ^= hash >> 29;
    }
    return (guint)((hash * G_GUINT64_CONSTANT(0xbf58476d1ce4e5b9)) >> 32);
}

static void grow(GfStateSet *set)
{
    gsize old_slots = (gsize)2 * set->capacity;
    gsize mask = 2 * old_slots - 1;
    guint64 *slots = g_new0(guint64, mask + 1);
    for (gsize i = 0; i < old_slots; i++) {
        gsize index = set->slots[i] >> 32 & mask;
        while (set->slots[i] && slots[index])
            index = (index + 1) & mask;
        slots[index] |= set->slots[i];
    }
    g_free(set->slots);
    set->slots = slots;
    set->capacity *= 2;
    set->states = g_renew(GfPacked, set->states, (gsize)set->words * MIN(set->capacity, set->limit));
}

/* The slot that holds the state, or the free one that would. */
static inline guint64 *find_slot(const GfStateSet *set, const GfPacked *state, guint64 hash)
{
    gsize size = set->words * sizeof(GfPacked);
    gsize mask = (gsize)2 * set->capacity - 1;
    gsize index = hash & mask;
    while (set->slots[index] &&
           (set->slots[index] >> 32 != hash ||
            memcmp(gf_state_set_get(set, (guint)set->slots[index] - 1), state, size) != 0))
        index = (index + 1) & mask;
    return &set->slots[index];
}

guint gf_state_set_add(GfStateSet *set, const GfPacked *state)
{
    if (set->count == set->capacity && set->count < set->limit)
        grow(set);
    guint64 hash = hash_state(state, set->words);
    guint64 *slot = find_slot(set, state, hash);
    if (*slot)
        return (guint)*slot - 1;
    if (set->count == set->limit)
        return GF_NO_STATE;
    memcpy(set->states + (gsize)set->count * set->words, state, set->words * sizeof(GfPacked));
    *slot = hash << 32 | (set->count + 1);
    return set->count++;
}

gboolean gf_state_set_has(const GfStateSet *set, const GfPacked *state)
{
    return *find_slot(set, state, hash_state(state, set->words)) != 0;
}

guint gf_state_limit_for_memory(guint words, guint64 bytes)
{
    return (guint)CLAMP(bytes / (words * sizeof(GfPacked) + OVERHEAD_BYTES), 1, HIGHEST_LIMIT);
}
