#include "core/io/reading/number.h"

#include "core/base/words.h"

#include <glib/gi18n-lib.h>
#include <math.h>

enum {
    LONGEST_NUMBER = 64,
};

#define DIGITS "0123456789"

static gboolean sets_off_thousands(const char *text, const char *at)
{
    return (*at == ' ' || *at == '\'') && at > text && g_ascii_isdigit(at[-1]) && strspn(at + 1, DIGITS) == 3;
}

/* Writes the number as C does. */
static gboolean simplify(const char *text, char simple[LONGEST_NUMBER])
{
    /* Spreadsheets keep a number as text by writing '3 or ="3". */
    text += g_str_has_prefix(text, "=\"") ? 2 : *text == '\'';
    gsize length = 0;
    if (g_str_has_prefix(text, "−") || g_str_has_prefix(text, "–")) {
        simple[length++] = '-';
        text = g_utf8_next_char(text);
    }
    for (const char *at = text; *at && !(strchr("'\"", *at) && at[1] == '\0'); at++) {
        if (sets_off_thousands(text, at))
            continue;
        if (length + 1 == LONGEST_NUMBER || !strchr(DIGITS "+-.,eE", *at))
            return FALSE;
        simple[length++] = (char)(*at == ',' ? '.' : *at);
    }
    simple[length] = '\0';
    return length > 0 && text[0] != ',' && !g_str_has_suffix(text, ",");
}

gboolean gf_is_number(const char *text, double *value)
{
    char simple[LONGEST_NUMBER];
    char *end = NULL;
    if (!simplify(text, simple))
        return FALSE;
    double number = g_ascii_strtod(simple, &end);
    if (value)
        *value = number;
    return *end == '\0';
}

/* Computed values miss a whole number in their last digits, of which single precision has seven. */
gboolean gf_is_nearly(double value, double other)
{
    return fabs(value - other) <= CLAMP(2e-6 * fabs(other), 2e-6, 5e-4);
}

gboolean gf_read_whole_number(const char *text, gboolean has_decimal_point, gint64 *value, GError **error)
{
    double number = 0;
    gboolean is_number = gf_is_number(text, &number);
    const char *mark = text + strcspn(text, ".,");
    gboolean is_ambiguous = !has_decimal_point && is_number && fabs(number) >= 1 && *mark &&
                            strspn(mark + 1, DIGITS) == 3 && g_ascii_tolower(mark[4]) != 'e';
    if (is_number && !is_ambiguous && (isinf(number) || gf_is_nearly(number, round(number)))) {
        *value = (gint64)CLAMP(round(number), -G_MAXINT, G_MAXINT);
        return TRUE;
    }
    g_autofree char *shown = gf_excerpt(text);
    if (is_ambiguous)
        return gf_fail(error, GF_ERROR_INVALID,
                       _("“%s” is ambiguous, as the mark may set off decimals or thousands; write a whole "
                         "number without one"),
                       shown);
    return gf_fail(error, GF_ERROR_INVALID, _("a coordinate must be a whole number, not “%s”"), shown);
}

int gf_read_bit(const char *text)
{
    if (text[0] == '\0' || (text[1] == '\0' && strchr("0.-_", text[0])) ||
        g_ascii_strcasecmp(text, "false") == 0)
        return 0;
    if ((text[1] == '\0' && strchr("1xX#*Oo@", text[0])) || g_ascii_strcasecmp(text, "true") == 0)
        return 1;
    double number = 0;
    return gf_is_number(text, &number) && (number == 0 || number == 1) ? (int)number : -1;
}
