/* From numbers to numbers other than 0. GHashTable would need an allocation for each entry, which costs more
 * than a whole round of a small run. */
#pragma once

#include <glib.h>

typedef struct GfNumberMap GfNumberMap;

GfNumberMap *gf_number_map_new(void);
void gf_number_map_free(GfNumberMap *map);
/* The place of the key's value, until the next call. For a new key it holds 0, which the caller must replace.
 */
guint64 *gf_number_map_at(GfNumberMap *map, guint64 key);
