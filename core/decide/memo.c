#include "core/decide/memo.h"

#include "core/base/crew.h"

enum {
    /* Larger views seldom come again. */
    MOST_ROBOTS = 128,
    MOST_WALLS = 160,
    MOST_WORDS = 1 + MOST_ROBOTS + MOST_ROBOTS / 8 + MOST_WALLS,
    /* When it is full, all is forgotten. */
    MEMORY = 16 << 20,
    /* A miss costs about this part of what a hit saves. Once misses have used up its credit, the memo rests,
     * and then tries again. */
    MISSES_FOR_A_HIT = 8,
    MOST_CREDIT = 4096,
    CREDIT_AFTER_A_REST = 256,
    LOOKS_IN_A_REST = 8192,
};

G_STATIC_ASSERT(sizeof(GfPoint) == sizeof(guint64));

/* What follows a view and the tosses so far: another toss, or the decision. */
typedef struct {
    guint view_hash, length;
    GfTosses tosses;
    guint odds; /* of that toss, or 0 */
    GfDecision decision;
    guint64 view[];
} Entry;

struct GfMemo {
    GHashTable *entries;
    gsize size;
    Entry *sought; /* its length is 0 if it is not to be remembered */
    guint credit, rest;
    GfMemo *owner;      /* optional */
    GMutex lock;        /* for those that work for this one */
    GfMissFunc on_miss; /* optional */
    gpointer user_data;
    gint64 missed_at;
};

static guint hash_entry(gconstpointer data)
{
    const Entry *entry = data;
    return entry->view_hash + 31U * entry->tosses.results + 0x9e3779b1U * entry->tosses.count;
}

static gboolean entries_equal(gconstpointer first, gconstpointer second)
{
    const Entry *a = first;
    const Entry *b = second;
    return a->length == b->length && a->tosses.count == b->tosses.count &&
           a->tosses.results == b->tosses.results &&
           memcmp(a->view, b->view, a->length * sizeof(guint64)) == 0;
}

GfMemo *gf_memo_new(const GfAlgorithm *algorithm, const GfProblem *problem, gboolean is_for_judge)
{
    gboolean sees_all = is_for_judge || problem->model.visibility == 0;
    gboolean is_large =
        problem->robots > MOST_ROBOTS || (problem->walls && gf_pattern_count(problem->walls) > MOST_WALLS);
    if (!algorithm->is_slow || (sees_all && is_large))
        return NULL;
    GfMemo fresh = {g_hash_table_new_full(hash_entry, entries_equal, g_free, NULL), 0,
                    g_malloc0(sizeof(Entry) + MOST_WORDS * sizeof(guint64)), MOST_CREDIT};
    GfMemo *memo = g_memdup2(&fresh, sizeof fresh);
    g_mutex_init(&memo->lock);
    return memo;
}

void gf_memo_free(GfMemo *memo)
{
    g_mutex_clear(&memo->lock);
    g_hash_table_unref(memo->entries);
    g_free(memo->sought);
    g_free(memo);
}

static void write_view(Entry *entry, const GfView *view)
{
    guint count = gf_view_count(view);
    guint wall_count = 0;
    const GfPoint *walls = gf_view_walls(view, &wall_count);
    if (count > MOST_ROBOTS || wall_count > MOST_WALLS)
        return;
    guint64 *at = entry->view;
    *at++ = count | view->self << 8 | wall_count << 16;
    memcpy(at, gf_view_positions(view), count * sizeof(GfPoint));
    at += count;
    at[(count - 1) / 8] = 0;
    memcpy(at, view->lights, count);
    at += (count + 7) / 8;
    if (wall_count > 0)
        memcpy(at, walls, wall_count * sizeof(GfPoint));
    entry->length = (guint)(at - entry->view) + wall_count;

    guint64 hash = 0;
    for (guint i = 0; i < entry->length; i++)
        hash = (hash << 29 | hash >> 35) * GF_RANDOM_STRIDE + entry->view[i];
    entry->view_hash = (guint)gf_random_next(&(GfRandom){hash});
}

static inline gboolean look_up(const GfMemo *memo, Entry *sought, const GfCoins *coins, GfDecision *decision)
{
    sought->tosses = (GfTosses){0};
    const Entry *found = sought->length > 0 ? g_hash_table_lookup(memo->entries, sought) : NULL;
    for (; found && found->odds > 0; found = g_hash_table_lookup(memo->entries, sought))
        gf_coins_toss(coins, found->odds, &sought->tosses);
    if (found)
        *decision = found->decision;
    return found != NULL;
}

gboolean gf_memo_recall(GfMemo *memo, const GfView *view, const GfCoins *coins, GfDecision *decision)
{
    memo->sought->length = 0;
    if (memo->rest > 0) {
        memo->rest--;
        return FALSE;
    }
    write_view(memo->sought, view);
    if (G_UNLIKELY(memo->owner)) {
        gf_mutex_lock_eagerly(&memo->owner->lock);
        gboolean is_known = look_up(memo->owner, memo->sought, coins, decision);
        g_mutex_unlock(&memo->owner->lock);
        return is_known;
    }
    if (look_up(memo, memo->sought, coins, decision)) {
        memo->credit = MIN(memo->credit + MISSES_FOR_A_HIT, MOST_CREDIT);
        return TRUE;
    }
    if (--memo->credit == 0) {
        memo->credit = CREDIT_AFTER_A_REST;
        memo->rest = LOOKS_IN_A_REST;
    }
    if (memo->on_miss)
        memo->missed_at = g_get_monotonic_time();
    return FALSE;
}

static void add_entries(GfMemo *memo, const Entry *sought, GfDecision decision, const guint *odds)
{
    gsize size = sizeof(Entry) + sought->length * sizeof(guint64);
    /* The entries for the tosses that were recalled are there already, unless they go now. */
    guint first = sought->tosses.count;
    if (memo->size > MEMORY) {
        g_hash_table_remove_all(memo->entries);
        memo->size = first = 0;
    }
    for (guint tossed = first; tossed <= decision.tosses.count; tossed++) {
        Entry *entry = g_memdup2(sought, size);
        entry->tosses =
            (GfTosses){(guint16)tossed, (guint16)(decision.tosses.results & ((1U << tossed) - 1))};
        entry->odds = tossed < decision.tosses.count ? odds[tossed] : 0;
        entry->decision = decision;
        g_hash_table_add(memo->entries, entry);
        memo->size += size;
    }
}

void gf_memo_remember(GfMemo *memo, GfDecision decision, const guint *odds)
{
    if (memo->sought->length == 0 || decision.has_failed)
        return;
    if (G_UNLIKELY(memo->owner)) {
        gf_mutex_lock_eagerly(&memo->owner->lock);
        add_entries(memo->owner, memo->sought, decision, odds);
        memo->owner->rest = 0;
        g_mutex_unlock(&memo->owner->lock);
        return;
    }
    add_entries(memo, memo->sought, decision, odds);
    if (memo->on_miss)
        memo->on_miss(g_get_monotonic_time() - memo->missed_at, memo->user_data);
}

void gf_memo_work_for(GfMemo *memo, GfMemo *owner)
{
    memo->owner = owner;
}

void gf_memo_watch_misses(GfMemo *memo, GfMissFunc on_miss, gpointer user_data)
{
    memo->on_miss = on_miss;
    memo->user_data = user_data;
}
