#include "core/io/patterns/totals.h"

enum {
    LONGEST_LABEL = 60,
    FEWEST_SUMMED = 3,
    /* Such as "T" or "tail". */
    LONGEST_ROBOT_NAME = 4,
    /* The sum of so many points, far from them all, is no point by chance. */
    FEWEST_FOR_NO_CHANCE = 10,
};

static gboolean begins_with_one_of(const char *text, const char *words)
{
    if (strlen(text) > LONGEST_LABEL)
        return FALSE;
    g_autofree char *small = g_utf8_strdown(text + strspn(text, "*_ "), -1);
    const char *word = small + (g_str_has_prefix(small, "grand ") ? strlen("grand ") : 0);
    gsize length = strcspn(word, " :*.(");
    /* "Total (15)" is a label; "Sum 2" could be a robot's name. */
    if (length == 0 || (word[length] == ' ' && g_ascii_isdigit(word[length + 1])))
        return FALSE;
    g_autofree char *spaced = g_strdup_printf(" %.*s ", (int)length, word);
    return strstr(words, spaced) != NULL;
}

gboolean gf_totals_is_label(const char *text)
{
    return begins_with_one_of(text, " total totals subtotal sum sums mean average avg median std stdev count "
                                    "summe gesamt gesamtergebnis ergebnis mittelwert suma totales promedio "
                                    "somme moyenne totale totaal σ ∑ итого 合计 合計 总计 ");
}

static gboolean has_digit(const char *text)
{
    return strpbrk(text, "0123456789") != NULL;
}

GfRowKind gf_totals_judge(const GfTotals *totals, const char *label, gint64 x, gint64 y)
{
    if (totals->count == 0)
        return GF_ROW_POINT;
    GfBox box = totals->box;
    /* Max is also a name. */
    if ((x == box.low.x && y == box.low.y && begins_with_one_of(label, " min minimum ")) ||
        (x == box.high.x && y == box.high.y && begins_with_one_of(label, " max maximum ")))
        return GF_ROW_SUMMARY;
    if (totals->count < FEWEST_SUMMED || x != totals->x || y != totals->y)
        return GF_ROW_POINT;
    gboolean is_inside = x >= box.low.x && x <= box.high.x && y >= box.low.y && y <= box.high.y;
    gboolean has_other_label = totals->last_label_has_digit && !has_digit(label);
    gboolean names_a_robot = *label && g_utf8_strlen(label, -1) <= LONGEST_ROBOT_NAME;
    if (gf_totals_is_label(label) || (has_other_label && !names_a_robot && !is_inside))
        return GF_ROW_SUMMARY;
    GfPoint span = gf_box_span(box);
    gint64 reach = 3 * (gint64)MAX(span.x, span.y);
    if (totals->count >= FEWEST_FOR_NO_CHANCE && !totals->may_be_own &&
        (x < box.low.x - reach || x > box.high.x + reach || y < box.low.y - reach || y > box.high.y + reach))
        return GF_ROW_SUMMARY;
    return is_inside && !has_other_label ? GF_ROW_POINT : GF_ROW_LIKE_A_SUM;
}

void gf_totals_add(GfTotals *totals, const char *label, GfPoint point)
{
    totals->may_be_own &= totals->count == 0 || gf_point_compare(totals->last, point) < 0;
    totals->last = point;
    totals->box = totals->count++ ? gf_box_include(totals->box, point) : (GfBox){point, point};
    totals->x += point.x;
    totals->y += point.y;
    totals->last_label_has_digit = has_digit(label);
}
