#include "core/base/number-map.h"

#include "core/base/random.h"

enum {
    FIRST_SLOTS = 256,
};

typedef struct {
    guint64 key, value;
} Slot;

struct GfNumberMap {
    Slot *slots;
    gsize size, count;
};

GfNumberMap *gf_number_map_new(void)
{
    return g_memdup2(&(GfNumberMap){g_new0(Slot, FIRST_SLOTS), FIRST_SLOTS}, sizeof(GfNumberMap));
}

void gf_number_map_free(GfNumberMap *map)
{
    g_free(map->slots);
    g_free(map);
}

static Slot *find(const GfNumberMap *map, guint64 key)
{
    gsize index = gf_random_next(&(GfRandom){key}) & (map->size - 1);
    while (map->slots[index].value != 0 && map->slots[index].key != key)
        index = (index + 1) & (map->size - 1);
    return &map->slots[index];
}

static void grow(GfNumberMap *map)
{
    GfNumberMap larger = {g_new0(Slot, 2 * map->size), 2 * map->size, map->count};
    for (gsize i = 0; i < map->size; i++)
        if (map->slots[i].value != 0)
            *find(&larger, map->slots[i].key) = map->slots[i];
    g_free(map->slots);
    *map = larger;
}

guint64 *gf_number_map_at(GfNumberMap *map, guint64 key)
{
    if (2 * map->count >= map->size)
        grow(map);
    Slot *slot = find(map, key);
    map->count += slot->value == 0;
    slot->key = key;
    return &slot->value;
}
