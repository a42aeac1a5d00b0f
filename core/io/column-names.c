#include "core/io/column-names.h"

#include "core/base/notes.h"
#include "core/base/words.h"

#include <glib/gi18n-lib.h>

enum {
    LONGEST_NAME = 64,
    MOST_NAMED = 64,
};

/* The likeliest first. Words have a space on both sides, so that strstr finds whole ones. */
static const struct {
    const char *words[2];
    gboolean counts_downward;
} PAIRS[] = {
    {{" x xs xpos posx xcoord coordx xcor pxcor ", " y ys ypos posy ycoord coordy ycor pycor "}},
    {{" col cols column columns spalte columna colonne ", " row rows line zeile fila ligne "}, TRUE},
    {{" lon lng long longitude easting east ", " lat latitude northing north "}},
    {{" c ", " r "}, TRUE},
    {{" j ", " i "}, TRUE},
};

/* Words beside an axis that only say that it is a place. */
static const char PLACE_WORDS[] =
    " pos position coord coords coordinate loc location cell grid point robot index idx no number ";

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

static gboolean take_axis(Name *name, const char *word)
{
    for (guint i = 0; i < 2 * G_N_ELEMENTS(PAIRS); i++)
        if (strstr(PAIRS[i / 2].words[i % 2], word)) {
            name->pair = i / 2;
            name->axis = i % 2;
            return TRUE;
        }
    return FALSE;
}

/* A unit in brackets is left out. */
static gboolean read_name(const char *text, Name *name)
{
    guint axes = 0;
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
        if (axes == 0 && take_axis(name, word)) {
            axes++;
            continue;
        }
        g_strlcat(name->rest, word + 1, sizeof name->rest);
        name->vagueness = MAX(name->vagueness, strstr(PLACE_WORDS, word) ? 1U : 2U);
    }
    return axes > 0;
}

gboolean gf_column_is_axis(const char *name)
{
    Name found = {0};
    return read_name(name, &found) && found.pair == 0;
}

GfColumns gf_columns_find(const char *const *names, guint count)
{
    Name found[MOST_NAMED];
    guint named = 0;
    for (guint i = 0; i < count && named < MOST_NAMED; i++) {
        found[named] = (Name){.index = (int)i};
        named += (guint)read_name(names[i], &found[named]);
    }
    GfColumns best = {-1, -1, FALSE, -1};
    guint best_rank = G_MAXUINT;
    for (const Name *x = found; x < found + named; x++)
        for (const Name *y = found; y < found + named && x->axis == 0; y++) {
            if (y->axis != 1 || y->pair != x->pair ||
                (!g_str_equal(x->rest, y->rest) && MAX(x->vagueness, y->vagueness) == 2))
                continue;
            guint rank = 3 * x->pair + MAX(x->vagueness, y->vagueness);
            if (rank < best_rank)
                best = (GfColumns){x->index, y->index, PAIRS[x->pair].counts_downward, -1, rank == 0};
            else if (rank == best_rank)
                best.rival = x->index == best.x ? y->index : x->index;
            best_rank = MIN(rank, best_rank);
        }
    return best;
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
