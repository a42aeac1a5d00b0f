#include "core/io/reading/column-names.h"

#include "core/base/words.h"

#include <glib/gi18n-lib.h>

enum {
    LONGEST_NAME = 64,
    MOST_NAMED = 64,
    LONGEST_JOINED = 6,
    AXIS_COUNT = 3,
};

/* The likeliest first. Words have a space on both sides, so that strstr finds whole ones. */
static const struct {
    const char *words[AXIS_COUNT];
    gboolean counts_downward;
} PAIRS[] = {
    {{" x xs xpos posx xcoord coordx xcor pxcor ", " y ys ypos posy ycoord coordy ycor pycor ",
      " z zs zpos posz zcoord coordz zcor pzcor "}},
    {{" col cols column columns spalte columna colonne ", " row rows line zeile fila ligne "}, TRUE},
    {{" lon lng long longitude easting east ", " lat latitude northing north ", " alt altitude elevation "}},
    {{" c ", " r "}, TRUE},
    {{" j ", " i "}, TRUE},
};

/* The least likely pair has its letters joined to others, as in "px" and "py". */
#define JOINED_PAIR G_N_ELEMENTS(PAIRS)

/* Words beside an axis that only say that it is a place. */
static const char PLACE_WORDS[] =
    " p pos position coord coords coordinate loc location cell grid point robot index idx no number ";

typedef struct {
    int index;
    guint pair, axis;
    char rest[2 * LONGEST_NAME]; /* the other words */
    guint vagueness;             /* 0 without other words, 1 if they are place words, else 2 */
} Name;

static gboolean begins_word(const char *at)
{
    gboolean after_small = g_ascii_islower(at[-1]) && g_ascii_isupper(at[0]);
    gboolean after_capitals = g_ascii_isupper(at[-1]) && g_ascii_isupper(at[0]) && g_ascii_islower(at[1]);
    return after_small || after_capitals || g_ascii_isdigit(at[-1]) != g_ascii_isdigit(at[0]);
}

static gboolean is_in_word(char letter)
{
    return g_ascii_isalnum(letter) || (letter & 0x80) != 0;
}

static gboolean take_axis(Name *name, char *word)
{
    for (guint i = 0; i < AXIS_COUNT * G_N_ELEMENTS(PAIRS); i++) {
        const char *words = PAIRS[i / AXIS_COUNT].words[i % AXIS_COUNT];
        if (words && strstr(words, word)) {
            name->pair = i / AXIS_COUNT;
            name->axis = i % AXIS_COUNT;
            *word = '\0';
            return TRUE;
        }
    }
    return FALSE;
}

/* Leaves the word's other letters in it. */
static gboolean take_joined_axis(Name *name, char *word)
{
    gsize letters = strlen(word) - 2;
    char *letter = strchr("xyz", word[letters]) ? word + letters : word + 1;
    if (letters > LONGEST_JOINED || !strchr("xyz", *letter))
        return FALSE;
    name->pair = JOINED_PAIR;
    name->axis = (guint)(*letter - 'x');
    memmove(letter, letter + 1, strlen(letter));
    return TRUE;
}

/* A unit in brackets is left out. */
static gboolean read_words(const char *text, gboolean (*take)(Name *name, char *word), Name *name)
{
    gboolean has_axis = FALSE;
    *name = (Name){name->index};
    const char *end = text + (*text ? 1 + strcspn(text + 1, "([") : 0);
    if (end - text > LONGEST_NAME)
        return FALSE;
    for (const char *at = text; at < end;) {
        if (!is_in_word(*at)) {
            at++;
            continue;
        }
        char word[LONGEST_NAME + 3] = " ";
        gsize length = 1;
        do
            word[length++] = g_ascii_tolower(*at++);
        while (at < end && is_in_word(*at) && !begins_word(at));
        word[length] = ' ';
        has_axis = has_axis || take(name, word);
        if (!*word)
            continue;
        g_strlcat(name->rest, word + 1, sizeof name->rest);
        name->vagueness = MAX(name->vagueness, strstr(PLACE_WORDS, word) ? 1U : 2U);
    }
    return has_axis;
}

static gboolean read_name(const char *text, Name *name)
{
    return read_words(text, take_axis, name) || read_words(text, take_joined_axis, name);
}

static gboolean go_together(const Name *x, const Name *other, guint axis)
{
    gboolean may_differ = x->pair != JOINED_PAIR && MAX(x->vagueness, other->vagueness) < 2;
    return other->axis == axis && other->pair == x->pair && (may_differ || g_str_equal(x->rest, other->rest));
}

static GfColumns columns_of(const Name *x, const Name *y, const Name *all, guint count)
{
    GfColumns columns = gf_columns_at(x->index, y->index);
    columns.counts_downward = x->pair != JOINED_PAIR && PAIRS[x->pair].counts_downward;
    columns.is_plain = x->pair == 0 && MAX(x->vagueness, y->vagueness) == 0;
    for (const Name *z = all; z < all + count && columns.z < 0; z++)
        columns.z = go_together(x, z, 2) ? z->index : -1;
    return columns;
}

gboolean gf_column_is_axis(const char *name)
{
    Name found = {0};
    return read_name(name, &found) && found.pair == 0 && found.axis < 2;
}

GfColumns gf_columns_find(const char *const *names, guint count)
{
    Name found[MOST_NAMED];
    guint named = 0;
    for (guint i = 0; i < count && named < MOST_NAMED; i++) {
        found[named] = (Name){.index = (int)i};
        named += (guint)read_name(names[i], &found[named]);
    }
    GfColumns best = gf_columns_at(-1, -1);
    guint best_rank = G_MAXUINT;
    for (const Name *x = found; x < found + named; x++)
        for (const Name *y = found; y < found + named && x->axis == 0; y++) {
            if (!go_together(x, y, 1))
                continue;
            guint rank = 3 * x->pair + MAX(x->vagueness, y->vagueness);
            if (rank < best_rank)
                best = columns_of(x, y, found, named);
            else if (rank == best_rank)
                best.rival = x->index == best.x ? y->index : x->index;
            best_rank = MIN(rank, best_rank);
        }
    return best;
}

/* From 1, or 0 for what is no such number. */
static int number_in(const char *pick)
{
    gint64 number = 0;
    g_ascii_string_to_signed(pick, 10, 1, G_MAXINT, &number, NULL);
    return (int)number;
}

gboolean gf_picks_are_numbers(const char *const *picks)
{
    while (*picks && number_in(*picks) > 0)
        picks++;
    return *picks == NULL;
}

static int find_name(const char *pick, const char *const *names, guint count)
{
    int similar = -1;
    for (int i = 0; i < (int)count; i++) {
        if (g_str_equal(names[i], pick))
            return i;
        similar = similar < 0 && g_ascii_strcasecmp(names[i], pick) == 0 ? i : similar;
    }
    return similar;
}

static gboolean fail_to_pick(const char *pick, const char *const *names, guint count, GError **error)
{
    g_autoptr(GString) list = g_string_new(NULL);
    for (guint i = 0; i < MIN(count, MOST_NAMED); i++)
        if (*names[i])
            g_string_append_printf(list, "%s%s", list->len > 0 ? ", " : "", names[i]);
    g_autofree char *shown = gf_excerpt(pick);
    g_autofree char *known = gf_printable(list->str);
    if (number_in(pick) > 0 || !*known)
        return gf_fail(error, GF_ERROR_INVALID,
                       _("the table has no column “%s”; its columns count from 1 to %u"), shown, count);
    return gf_fail(error, GF_ERROR_INVALID, _("the table has no column “%s”; it has %s"), shown, known);
}

gboolean gf_columns_pick(const char *const *picks, const char *const *names, guint count, GfColumns *columns,
                         GError **error)
{
    int found[3] = {-1, -1, -1};
    for (guint i = 0; i < G_N_ELEMENTS(found) && picks[i]; i++) {
        found[i] = gf_picks_are_numbers(picks) ? -1 : find_name(picks[i], names, count);
        found[i] = found[i] < 0 ? number_in(picks[i]) - 1 : found[i];
        if (found[i] < 0 || found[i] >= (int)count)
            return fail_to_pick(picks[i], names, count, error);
    }
    if (found[1] < 0 || found[0] == found[1])
        return gf_fail(error, GF_ERROR_INVALID, _("x and y must be two different columns"));
    GfColumns pair = gf_columns_find((const char *[]){names[found[0]], names[found[1]]}, 2);
    *columns = gf_columns_at(found[0], found[1]);
    columns->alive = found[2];
    columns->counts_downward = pair.x == 0 && pair.counts_downward;
    return TRUE;
}

gboolean gf_columns_check(GfColumns columns, const char *const *names, GString *notes, GError **error)
{
    if (columns.rival < 0)
        return TRUE;
    if (columns.is_plain) {
        gf_note(notes, _("Of the columns that are named x and y, the first two are read."));
        return TRUE;
    }
    g_autofree char *one = gf_excerpt(names[columns.x]);
    g_autofree char *other = gf_excerpt(names[columns.rival]);
    return gf_fail(error, GF_ERROR_INVALID,
                   _("both “%s” and “%s” could hold the points; name the wanted pair “x” and “y”"), one,
                   other);
}
