/* One block of memory that holds a Lua state. Copying it back puts the state as it was, with all
 * its globals, upvalues, libraries and metatables, however a script has left it. */
#pragma once

#include <glib.h>

typedef struct GfArena GfArena;

/* NULL if the system refuses. Pages count only once they are used. */
GfArena *gf_arena_new(gsize capacity);
void gf_arena_free(GfArena *arena);

/* As realloc, for a block of known size. NULL if the arena is full. */
gpointer gf_arena_resize(GfArena *arena, gpointer block, gsize old_size, gsize size);
/* By the blocks that are not free. */
gsize gf_arena_held(const GfArena *arena);
/* A free block serves only its own size again. If they have come to take much room, this joins neighbours,
 * which then serve any. It takes memory of its own, so it must not be cut off. */
void gf_arena_join_free_blocks(GfArena *arena);
/* Blocks count from 1 in the order of their making, which is the same on every machine. 0 for a foreign
 * address. */
guint64 gf_arena_serial(const GfArena *arena, gconstpointer block);

void gf_arena_save(GfArena *arena);
void gf_arena_restore(GfArena *arena);
gboolean gf_arena_owns(const GfArena *arena, gconstpointer block);
/* Whether the block was there when the arena was saved. */
gboolean gf_arena_has_saved(const GfArena *arena, gconstpointer block);
gboolean gf_arena_is_as_saved(const GfArena *arena);
