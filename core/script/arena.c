#include "core/script/arena.h"

#include <string.h>
#include <sys/mman.h>

enum {
    /* Each block follows its serial number. */
    PREFIX = sizeof(guint64),
    /* Small sizes come in even steps, and larger ones in four for each doubling. */
    STEP = 16,
    LARGEST_SMALL = 512,
    CLASSES = 160,
    PAGE = 1 << 16,
    /* After a Look that took more than this, the pages go back to the system. */
    WORTH_RETURNING = 4 << 20,
};

/* At the start of the block, so that it is saved with the rest. */
typedef struct {
    gsize used;
    guint64 serial;
    gpointer free_blocks[CLASSES]; /* each holds the address of the next */
} Books;

struct GfArena {
    Books *books;
    gsize capacity;
    Books *saved;
};

GfArena *gf_arena_new(gsize capacity)
{
    Books *books =
        mmap(NULL, capacity, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (books == MAP_FAILED)
        return NULL;
    books->used = (sizeof(Books) / STEP + 1) * STEP + (STEP - PREFIX);
    return g_memdup2(&(GfArena){books, capacity}, sizeof(GfArena));
}

void gf_arena_free(GfArena *arena)
{
    munmap(arena->books, arena->capacity);
    g_free(arena->saved);
    g_free(arena);
}

/* `room` receives what a block of that class takes. */
static inline guint class_of(gsize size, gsize *room)
{
    gsize last = size + PREFIX - 1;
    if (G_LIKELY(last < LARGEST_SMALL)) {
        *room = (last / STEP + 1) * STEP;
        return (guint)(last / STEP);
    }
    guint shift = g_bit_storage(last) - 3;
    *room = ((last >> shift) + 1) << shift;
    return LARGEST_SMALL / STEP + 4 * (shift - 7) + (guint)(last >> shift) - 4;
}

static inline gpointer take(GfArena *arena, gsize size)
{
    Books *books = arena->books;
    gsize room = 0;
    if (size > arena->capacity)
        return NULL;
    guint class = class_of(size, &room);
    gpointer block = books->free_blocks[class];
    if (block) {
        books->free_blocks[class] = *(gpointer *)block;
    } else if (room <= arena->capacity - books->used) {
        block = (char *)books + books->used + PREFIX;
        books->used += room;
    } else {
        return NULL;
    }
    ((guint64 *)block)[-1] = ++books->serial;
    return block;
}

gpointer gf_arena_resize(GfArena *arena, gpointer block, gsize old_size, gsize size)
{
    gpointer other = size > 0 ? take(arena, size) : NULL;
    if (!block || (size > 0 && !other))
        return other;
    if (other)
        memcpy(other, block, MIN(old_size, size));
    gsize room = 0;
    gpointer *list = &arena->books->free_blocks[class_of(old_size, &room)];
    *(gpointer *)block = *list;
    *list = block;
    return other;
}

gsize gf_arena_used(const GfArena *arena)
{
    return arena->books->used;
}

guint64 gf_arena_serial(const GfArena *arena, gconstpointer block)
{
    guintptr offset = (guintptr)block - (guintptr)arena->books;
    return offset >= sizeof(Books) && offset < arena->books->used ? ((const guint64 *)block)[-1] : 0;
}

void gf_arena_save(GfArena *arena)
{
    g_free(arena->saved);
    arena->saved = g_memdup2(arena->books, arena->books->used);
}

void gf_arena_restore(GfArena *arena)
{
    gsize kept = (arena->saved->used + WORTH_RETURNING) / PAGE * PAGE;
    if (arena->books->used > kept)
        madvise((char *)arena->books + kept, arena->books->used - kept, MADV_DONTNEED);
    memcpy(arena->books, arena->saved, arena->saved->used);
}
