#include "core/base/words.h"

#include "core/base/error.h"

#include <glib/gi18n-lib.h>

enum {
    EXCERPT_LENGTH = 40,
    LONGEST_LINE = 400,
    LONGEST_COMPARED = 64,
};

static int fold(char letter)
{
    return letter == '_' || letter == ' ' ? '-' : g_ascii_tolower(letter);
}

static gsize edit_distance(const char *name, const char *typed)
{
    gsize length = MIN(strlen(typed), LONGEST_COMPARED);
    gsize row[LONGEST_COMPARED + 1];
    for (gsize j = 0; j <= length; j++)
        row[j] = j;
    for (const char *letter = name; *letter; letter++) {
        gsize diagonal = row[0]++;
        for (gsize j = 1; j <= length; j++) {
            gsize replaced = diagonal + (fold(*letter) != fold(typed[j - 1]));
            gsize shifted = MIN(row[j], row[j - 1]) + 1;
            diagonal = row[j];
            row[j] = MIN(replaced, shifted);
        }
    }
    return row[length];
}

int gf_names_find(const char *const *names, const char *typed, const char *kind, GError **error)
{
    int nearest = 0;
    gsize least = G_MAXSIZE;
    for (int i = 0; names[i]; i++) {
        gsize distance = edit_distance(names[i], typed);
        if (distance == 0)
            return i;
        if (distance < least) {
            least = distance;
            nearest = i;
        }
    }

    g_autofree char *shown = gf_excerpt(typed);
    g_autofree char *choices = g_strjoinv(", ", (char **)names);
    if (2 * least <= strlen(names[nearest]))
        /* Translators: the first %s is a bare noun, such as "algorithm" or "key". */
        gf_fail(error, GF_ERROR_INVALID, _("unknown %s “%s”; did you mean “%s”? (valid: %s)"), kind, shown,
                names[nearest], choices);
    else
        gf_fail(error, GF_ERROR_INVALID, _("unknown %s “%s” (valid: %s)"), kind, shown, choices);
    return -1;
}

gboolean gf_parse_unsigned(const char *typed, const char *what, guint64 least, guint64 most, guint64 *value,
                           GError **error)
{
    g_autofree char *shown = g_strstrip(gf_excerpt(typed));
    if (g_ascii_string_to_unsigned(shown, 10, least, most, value, NULL))
        return TRUE;
    /* Translators: the first %s is a subject, such as "the seed". */
    gf_fail(error, GF_ERROR_INVALID, _("%s must be a whole number from %llu to %llu, not “%s”"), what,
            (unsigned long long)least, (unsigned long long)most, shown);
    return FALSE;
}

static char *printable_prefix(const char *text, gsize most_letters)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    GString *shown = g_string_new(NULL);
    const char *at = valid;
    for (gsize n = 0; *at && n < most_letters; n++, at = g_utf8_next_char(at)) {
        gunichar letter = g_utf8_get_char(at);
        /* XML may not hold U+FFFF and its kin, and Cairo fails on them. */
        gboolean is_no_character = (letter & 0xfffe) == 0xfffe || (letter >= 0xfdd0 && letter <= 0xfdef);
        letter = is_no_character ? 0xfffd : letter;
        g_string_append_unichar(shown, g_unichar_iscntrl(letter) ? ' ' : letter);
    }
    if (*at)
        g_string_append(shown, "…");
    return g_string_free(shown, FALSE);
}

char *gf_printable(const char *text)
{
    return printable_prefix(text, LONGEST_LINE);
}

char *gf_excerpt(const char *text)
{
    return printable_prefix(text, EXCERPT_LENGTH);
}

void gf_json_append_text(GString *json, const char *text)
{
    g_string_append_c(json, '"');
    for (const char *at = text; *at; at++) {
        if (*at == '"' || *at == '\\' || g_ascii_iscntrl(*at))
            g_string_append_printf(json, "\\u%04x", (guint)*at);
        else
            g_string_append_c(json, *at);
    }
    g_string_append_c(json, '"');
}
