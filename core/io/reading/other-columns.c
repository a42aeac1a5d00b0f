#include "core/io/reading/other-columns.h"

#include "core/base/error.h"
#include "core/base/words.h"
#include "core/io/reading/number.h"

#include <glib/gi18n-lib.h>
#include <math.h>

/* What a column's name says of its yes or no. */
typedef enum {
    MEANS_NOTHING,
    MAY_MEAN_ROBOT, /* only in a table that lists every point of its box */
    MEANS_EMPTY,
    MEANS_ROBOT,
} Meaning;

static gboolean is_among(const char *word, const char *words)
{
    g_autofree char *small = g_utf8_strdown(word, -1);
    g_autofree char *spaced = g_strconcat(" ", small, " ", NULL);
    return !strchr(word, ' ') && strstr(words, spaced) != NULL;
}

static Meaning meaning_of(const char *name)
{
    static const char *const words[] = {
        [MAY_MEAN_ROBOT] = " state status value val v cell cellstate pixel bit flag mask on set active robot "
                           "wall obstacle zustand wert estado valor ",
        [MEANS_EMPTY] = " empty free dead vacant ",
        [MEANS_ROBOT] = " alive live living occupied occupancy occ filled present hasrobot lebendig belegt "
                        "besetzt viva vivo ocupada ocupado ",
    };
    g_autoptr(GString) letters = g_string_new(NULL);
    for (const char *at = name; *at && !strchr("([", *at); at++)
        if (!strchr(" _-.?*", *at))
            g_string_append_c(letters, *at);
    const char *word = letters->str + (g_ascii_strncasecmp(letters->str, "is", 2) == 0 ? 2 : 0);
    Meaning meaning = MEANS_ROBOT;
    while (meaning > MEANS_NOTHING && !is_among(word, words[meaning]))
        meaning--;
    return meaning;
}

/* 1 or 0, or −1 for what says neither. Counts, and the percentages of robot maps, say yes above 0. */
static int read_yes_or_no(const char *cell)
{
    double number = 0;
    if (gf_read_bit(cell) >= 0)
        return gf_read_bit(cell);
    if (gf_is_number(cell, &number))
        return number == floor(number) ? number > 0 : -1;
    if (is_among(cell, " yes y t on alive live occupied filled ja wahr sí si verdadero oui vrai ✓ ✔ "))
        return 1;
    return is_among(cell, " no n f off dead empty free nein falsch falso non faux null none ") ? 0 : -1;
}

void gf_other_columns_init(GfOtherColumns *others, gboolean is_picked)
{
    *others = (GfOtherColumns){
        is_picked, .seen = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL), .level_axis = 2};
}

void gf_other_columns_clear(GfOtherColumns *others)
{
    g_clear_pointer(&others->seen, g_hash_table_unref);
}

int gf_other_columns_find_alive(const char *const *names, guint count, GfColumns columns)
{
    int best = -1;
    Meaning best_meaning = MEANS_NOTHING;
    for (int i = 0; i < (int)count; i++) {
        if (i == columns.x || i == columns.y || i == columns.z)
            continue;
        Meaning meaning = meaning_of(names[i]);
        if (meaning > best_meaning || best_meaning == MEANS_NOTHING) {
            best = i;
            best_meaning = meaning;
        }
    }
    return best;
}

static const char *cell_at(int index, const char *const *cells, guint count)
{
    return index >= 0 && index < (int)count ? cells[index] : "";
}

static void survey_location(GfOtherColumns *others, const double at[3])
{
    for (int axis = 0; axis < 3; axis++) {
        others->first[axis] = others->rows == 0 ? at[axis] : others->first[axis];
        others->varies[axis] |= !gf_is_nearly(at[axis], others->first[axis]);
    }
    for (int axis = 0; axis < 2; axis++) {
        others->low[axis] = others->rows == 0 ? at[axis] : fmin(others->low[axis], at[axis]);
        others->high[axis] = others->rows == 0 ? at[axis] : fmax(others->high[axis], at[axis]);
    }
    others->rows++;
    /* On a line along an axis, the distance from the first point tells a point. */
    double along = at[0] - others->first[0] + at[1] - others->first[1];
    gint64 location = (gint64)fmax(fmin(round(along), G_MAXINT), -G_MAXINT);
    if (!others->repeats && !(others->varies[0] && others->varies[1]))
        others->repeats = !g_hash_table_add(others->seen, g_memdup2(&location, sizeof location));
}

void gf_other_columns_survey(GfOtherColumns *others, GfColumns columns, const char *const *cells, guint count)
{
    double at[3] = {0, 0, 0};
    if (!gf_is_number(cell_at(columns.x, cells, count), &at[0]) ||
        !gf_is_number(cell_at(columns.y, cells, count), &at[1]))
        return;
    if (!gf_is_number(cell_at(columns.z, cells, count), &at[2]))
        at[2] = others->first[2];
    survey_location(others, at);
    const char *alive = cell_at(columns.alive, cells, count);
    /* After one cell that is neither, the column is known to be something else. */
    int answer = others->bits[0] + others->bits[1] + 1 == others->rows ? read_yes_or_no(alive) : -1;
    if (answer >= 0)
        others->bits[answer]++;
    others->has_counts |= answer >= 0 && gf_read_bit(alive) < 0 && gf_is_number(alive, NULL);
    others->blanks += *alive == '\0';
}

static gboolean judge_z(GfOtherColumns *others, GfColumns columns, const char *const *names, GString *notes)
{
    if (columns.z < 0 || !others->varies[2])
        return FALSE;
    int level = others->varies[1] ? 0 : 1;
    gboolean is_off_the_grid = !gf_is_nearly(others->first[level], round(others->first[level]));
    g_autofree char *z = gf_excerpt(names[columns.z]);
    if (others->varies[level] || !(others->repeats || is_off_the_grid)) {
        gf_note(notes, _("The column “%s” varies too, and is left out."), z);
        return TRUE;
    }
    others->level_axis = level;
    g_autofree char *constant = gf_excerpt(names[level == 1 ? columns.y : columns.x]);
    g_autofree char *across = gf_excerpt(names[level == 1 ? columns.x : columns.y]);
    gf_note(notes, _("The column “%s” never changes, so “%s” is read as x, and “%s” as y."), constant, across,
            z);
    return TRUE;
}

static gboolean judge_alive(GfOtherColumns *others, const char *name, GString *notes)
{
    Meaning meaning = meaning_of(name);
    g_autofree char *shown = gf_excerpt(name);
    gboolean is_clear = others->bits[0] + others->bits[1] == others->rows;
    double area =
        (round(others->high[0] - others->low[0]) + 1) * (round(others->high[1] - others->low[1]) + 1);
    gboolean may_be_a_grid = is_clear && !(others->has_counts && meaning == MEANS_NOTHING) &&
                             others->bits[0] > 0 && others->bits[1] > 0 && area == others->rows &&
                             others->varies[0] && others->varies[1];
    if (others->blanks == others->rows || (meaning < MEANS_EMPTY && !may_be_a_grid))
        return FALSE;
    if (!is_clear || meaning == MEANS_NOTHING) {
        gf_note(notes, _("Every row is read as a robot, whatever its column “%s” says."), shown);
        return TRUE;
    }
    others->filters = TRUE;
    others->is_inverse = meaning == MEANS_EMPTY;
    if (others->bits[others->is_inverse] > 0)
        gf_note(notes, _("Rows that the column “%s” marks as empty are left out."), shown);
    return meaning == MAY_MEAN_ROBOT;
}

gboolean gf_other_columns_judge(GfOtherColumns *others, GfColumns columns, const char *const *names,
                                GString *notes)
{
    if (others->is_picked) {
        others->filters = columns.alive >= 0;
        others->is_inverse = others->filters && meaning_of(names[columns.alive]) == MEANS_EMPTY;
        return FALSE;
    }
    gboolean is_unsure = judge_z(others, columns, names, notes);
    return (columns.alive >= 0 && judge_alive(others, names[columns.alive], notes)) || is_unsure;
}

GfColumns gf_other_columns_apply(const GfOtherColumns *others, GfColumns columns)
{
    columns.x = others->level_axis == 0 ? columns.y : columns.x;
    columns.y = others->level_axis < 2 ? columns.z : columns.y;
    columns.alive = others->filters ? columns.alive : -1;
    return columns;
}

gboolean gf_other_columns_has_robot(const GfOtherColumns *others, const char *cell, gboolean *has_robot,
                                    GError **error)
{
    int answer = read_yes_or_no(cell);
    *has_robot = answer != others->is_inverse;
    if (answer >= 0)
        return TRUE;
    g_autofree char *shown = gf_excerpt(cell);
    return gf_fail(error, GF_ERROR_INVALID, _("“%s” does not say whether there is a robot; write 1 or 0"),
                   shown);
}
