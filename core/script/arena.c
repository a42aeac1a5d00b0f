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
    SMALLEST_HOLE = 4096,
    SMALLEST_GAP = 512,
};

/* Free room that serves any size. It lies where a block would. */
typedef struct Hole Hole;
struct Hole {
    Hole *next;
    gsize room;
};

/* At the start of the block, so that it is saved with the rest. */
typedef struct {
    gsize used; /* up to the end of the last block */
    gsize held; /* by the blocks that are not free */
    guint64 serial;
    gpointer free_blocks[CLASSES]; /* each holds the address of the next */
    Hole *holes;
} Books;

struct GfArena {
    Books *books;
    gsize capacity;
    Books *saved;
    GArray *gaps; /* in order: the insides of the large blocks that were free then, which need no restoring */
};

typedef struct {
    gsize begin, end;
} Gap;

GfArena *gf_arena_new(gsize capacity)
{
    Books *books =
        mmap(NULL, capacity, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    if (books == MAP_FAILED)
        return NULL;
    /* Eight bytes past a multiple of 16, so that each block is aligned after its prefix. */
    books->used = (sizeof(Books) / STEP + 1) * STEP + (STEP - PREFIX);
    return g_memdup2(&(GfArena){books, capacity, .gaps = g_array_new(FALSE, FALSE, sizeof(Gap))},
                     sizeof(GfArena));
}

void gf_arena_free(GfArena *arena)
{
    munmap(arena->books, arena->capacity);
    g_array_unref(arena->gaps);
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
    /* The top three bits of the size pick one of the four classes in its doubling. */
    guint shift = g_bit_storage(last) - 3;
    *room = ((last >> shift) + 1) << shift;
    return LARGEST_SMALL / STEP + 4 * (shift - 7) + (guint)(last >> shift) - 4;
}

static inline void list_as_free(Books *books, gpointer block, guint class)
{
    *(gpointer *)block = books->free_blocks[class];
    books->free_blocks[class] = block;
}

static void cut_into_small_blocks(Books *books, char *block, gsize room)
{
    for (gsize piece = 0; room > 0; room -= piece, block += piece) {
        piece = MIN(room, LARGEST_SMALL);
        list_as_free(books, block, (guint)(piece / STEP - 1));
    }
}

/* From the hole's end, so that its header stays where it is. */
static gpointer take_from_hole(Books *books, gsize room)
{
    Hole **link = &books->holes;
    while (*link && (*link)->room < room)
        link = &(*link)->next;
    Hole *hole = *link;
    if (!hole)
        return NULL;
    gsize left = hole->room -= room;
    if (left < LARGEST_SMALL) {
        *link = hole->next;
        cut_into_small_blocks(books, (char *)hole, left);
    }
    return (char *)hole + left;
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
    } else if (G_UNLIKELY(books->holes)) {
        block = take_from_hole(books, room);
    }
    if (!block) {
        if (room > arena->capacity - books->used)
            return NULL;
        block = (char *)books + books->used + PREFIX;
        books->used += room;
    }
    books->held += room;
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
    list_as_free(arena->books, block, class_of(old_size, &room));
    arena->books->held -= room;
    return other;
}

gsize gf_arena_held(const GfArena *arena)
{
    return arena->books->held;
}

/* The inverse of class_of. */
static gsize room_of_class(guint class)
{
    const guint small_classes = LARGEST_SMALL / STEP;
    return class < small_classes
               ? (gsize)(class + 1) * STEP
               : (gsize)((class - small_classes) % 4 + 5) << ((class - small_classes) / 4 + 7);
}

/* Empties the lists, and returns a byte for each step of the arena that is 1 if it was on one. */
static guint8 *map_free_room(Books *books)
{
    guint8 *map = g_malloc0(books->used / STEP + 2);
    for (guint class = 0; class < CLASSES; class ++) {
        for (char *block = books->free_blocks[class]; block; block = *(gpointer *)block)
            memset(map + (block - (char *)books) / STEP, 1, room_of_class(class) / STEP);
        books->free_blocks[class] = NULL;
    }
    for (; books->holes; books->holes = books->holes->next)
        memset(map + ((char *)books->holes - (char *)books) / STEP, 1, books->holes->room / STEP);
    return map;
}

void gf_arena_join_free_blocks(GfArena *arena)
{
    Books *books = arena->books;
    if (books->used < books->held + books->held / 2 + WORTH_RETURNING)
        return;
    g_autofree guint8 *map = map_free_room(books);
    Hole **end = &books->holes;
    for (gsize first = 0, after = 0; first * STEP < books->used; first = after + 1) {
        for (after = first; map[after];)
            after++;
        Hole *hole = (Hole *)(gpointer)((char *)books + first * STEP);
        gsize room = (after - first) * STEP;
        if (room < SMALLEST_HOLE) {
            cut_into_small_blocks(books, (char *)hole, room);
        } else {
            *hole = (Hole){NULL, room};
            *end = hole;
            end = &hole->next;
        }
    }
}

guint64 gf_arena_serial(const GfArena *arena, gconstpointer block)
{
    guintptr offset = (guintptr)block - (guintptr)arena->books;
    return offset >= sizeof(Books) && offset < arena->books->used ? ((const guint64 *)block)[-1] : 0;
}

static int compare_gaps(gconstpointer a, gconstpointer b)
{
    return ((const Gap *)a)->begin < ((const Gap *)b)->begin ? -1 : 1;
}

void gf_arena_save(GfArena *arena)
{
    g_array_set_size(arena->gaps, 0);
    for (guint class = SMALLEST_GAP / STEP; class < CLASSES; class ++) {
        for (char *block = arena->books->free_blocks[class]; block; block = *(gpointer *)block) {
            gsize offset = (gsize)(block - (char *)arena->books);
            g_array_append_vals(arena->gaps,
                                &(Gap){offset + sizeof(gpointer), offset + room_of_class(class) - PREFIX}, 1);
        }
    }
    g_array_sort(arena->gaps, compare_gaps);
    g_free(arena->saved);
    arena->saved = g_memdup2(arena->books, arena->books->used);
}

void gf_arena_restore(GfArena *arena)
{
    gsize kept = (arena->saved->used + WORTH_RETURNING) / PAGE * PAGE;
    if (arena->books->used > kept)
        madvise((char *)arena->books + kept, arena->books->used - kept, MADV_DONTNEED);
    gsize from = 0;
    for (guint i = 0; i <= arena->gaps->len; i++) {
        Gap gap = i < arena->gaps->len ? g_array_index(arena->gaps, Gap, i) : (Gap){arena->saved->used};
        memcpy((char *)arena->books + from, (const char *)arena->saved + from, gap.begin - from);
        from = gap.end;
    }
}

gboolean gf_arena_owns(const GfArena *arena, gconstpointer block)
{
    return (guintptr)block - (guintptr)arena->books < arena->capacity;
}

gboolean gf_arena_is_as_saved(const GfArena *arena)
{
    return memcmp(arena->books, arena->saved, arena->saved->used) == 0;
}

gboolean gf_arena_has_saved(const GfArena *arena, gconstpointer block)
{
    return arena->saved && (guintptr)block - (guintptr)arena->books < arena->saved->used;
}
