#include "core/rule-table/rule-table.h"

#include "core/base/words.h"

#include <glib/gi18n-lib.h>

GfPoint gf_diamond_offset(guint sight, guint cell)
{
    guint row = 0;
    for (; cell >= gf_diamond_row_width(sight, row); row++)
        cell -= gf_diamond_row_width(sight, row);
    return (GfPoint){(int)cell - (int)gf_diamond_row_width(sight, row) / 2, (int)sight - (int)row};
}

void gf_rule_table_set_text(char **holder, const char *text)
{
    char *former = *holder;
    *holder = text && *text ? g_ref_string_new(text) : NULL;
    if (former)
        g_ref_string_release(former);
}

static void clear_rule(gpointer rule)
{
    gf_rule_table_set_text(&((GfRule *)rule)->why, NULL);
}

static GArray *rules_new(void)
{
    GArray *rules = g_array_new(FALSE, FALSE, sizeof(GfRule));
    g_array_set_clear_func(rules, clear_rule);
    return rules;
}

GfRuleTable *gf_rule_table_new(void)
{
    return g_memdup2(&(GfRuleTable){.sight = 1, .rules = rules_new()}, sizeof(GfRuleTable));
}

GfRuleTable *gf_rule_table_copy(const GfRuleTable *table)
{
    GfRuleTable *copy = g_memdup2(table, sizeof *table);
    copy->name = table->name ? g_ref_string_acquire(table->name) : NULL;
    copy->rules = g_array_append_vals(rules_new(), table->rules->data, table->rules->len);
    for (guint i = 0; i < copy->rules->len; i++)
        if (gf_rule_at(copy, i)->why)
            g_ref_string_acquire(gf_rule_at(copy, i)->why);
    return copy;
}

void gf_rule_table_free(GfRuleTable *table)
{
    gf_rule_table_set_text(&table->name, NULL);
    g_array_unref(table->rules);
    g_free(table);
}

gboolean gf_rule_equal(const GfRule *a, const GfRule *b)
{
    return g_str_equal(a->marks, b->marks) && a->step == b->step && a->light == b->light &&
           g_strcmp0(a->why, b->why) == 0;
}

gboolean gf_rule_table_equal(const GfRuleTable *a, const GfRuleTable *b)
{
    gboolean is_same = g_strcmp0(a->name, b->name) == 0 && a->goal == b->goal &&
                       a->scheduler == b->scheduler && a->axes == b->axes && a->swaps == b->swaps &&
                       a->is_for_one_start == b->is_for_one_start && a->sight == b->sight &&
                       a->light_count == b->light_count && memcmp(a->sets, b->sets, sizeof a->sets) == 0 &&
                       a->rules->len == b->rules->len;
    for (guint i = 0; is_same && i < a->light_count; i++)
        is_same = a->lights[i].letter == b->lights[i].letter && a->lights[i].colour == b->lights[i].colour;
    for (guint i = 0; is_same && i < a->rules->len; i++)
        is_same = gf_rule_equal(gf_rule_at(a, i), gf_rule_at(b, i));
    return is_same;
}

void gf_rule_table_insert(GfRuleTable *table, guint index, GfRule rule)
{
    const char *why = g_steal_pointer(&rule.why);
    gf_rule_table_set_text(&rule.why, why);
    g_array_insert_val(table->rules, index, rule);
}

GfRule gf_rule_turn(const GfRule *rule, guint sight, GfSymmetry turn)
{
    GfRule turned = *rule;
    turned.step = gf_step_turn(rule->step, turn);
    for (guint cell = 0; cell < gf_diamond_cells(sight); cell++)
        turned.marks[gf_diamond_cell(sight, gf_symmetry_apply(turn, gf_diamond_offset(sight, cell)))] =
            rule->marks[cell];
    return turned;
}

int gf_rule_table_find_light(const GfRuleTable *table, char letter)
{
    for (guint light = 0; light < table->light_count; light++)
        if (table->lights[light].letter == letter)
            return (int)light;
    return -1;
}

GfContents gf_rule_table_contents(const GfRuleTable *table, char mark)
{
    if (mark == GF_MARK_EMPTY || mark == GF_MARK_WALL || gf_rule_table_find_light(table, mark) >= 0)
        return gf_contents_of(mark);
    if (mark != GF_MARK_ANY)
        return g_ascii_isupper(mark) ? table->sets[gf_content_of(mark)] : 0;
    GfContents all = GF_NO_ROBOT_CONTENTS;
    for (guint light = 0; light < table->light_count; light++)
        all |= gf_contents_of(table->lights[light].letter);
    return all;
}

gboolean gf_rule_table_has_free_letter(const GfRuleTable *table, char letter)
{
    return g_ascii_isupper(letter) && gf_rule_table_contents(table, letter) == 0;
}

void gf_rule_table_list_marks(const GfRuleTable *table, GfContents contents, char *marks)
{
    for (guint light = 0; light < table->light_count; light++)
        if (contents & gf_contents_of(table->lights[light].letter))
            *marks++ = table->lights[light].letter;
    if (contents & gf_contents_of(GF_MARK_EMPTY))
        *marks++ = GF_MARK_EMPTY;
    if (contents & gf_contents_of(GF_MARK_WALL))
        *marks++ = GF_MARK_WALL;
    *marks = '\0';
}

gboolean gf_rule_table_check_letter(const GfRuleTable *table, const char *letter, GError **error)
{
    g_autofree char *shown = gf_excerpt(letter);
    if (!g_ascii_isupper(*letter) || letter[1] != '\0' || *letter == GF_MARK_WALL)
        return gf_fail(error, GF_ERROR_INVALID,
                       _("a light or a set is named by one capital letter other than W, unlike “%s”"), shown);
    return gf_rule_table_has_free_letter(table, *letter) ||
           gf_fail(error, GF_ERROR_INVALID, _("the name “%s” is given twice"), shown);
}

gboolean gf_rule_table_add_light(GfRuleTable *table, const char *letter, guint32 colour, GError **error)
{
    if (!gf_rule_table_check_letter(table, letter, error))
        return FALSE;
    if (table->light_count == GF_LIGHT_LIMIT)
        return gf_fail(error, GF_ERROR_LIMIT, _("a rule table has at most 16 lights"));
    table->lights[table->light_count++] = (GfTableLight){*letter, colour};
    return TRUE;
}

gboolean gf_rule_table_check_mark(const GfRuleTable *table, const char *text, GError **error)
{
    if (gf_rule_table_contents(table, *text) != 0)
        return TRUE;
    g_autoptr(GString) known = g_string_new(NULL);
    for (const char *mark = G_CSET_A_2_Z ".?"; *mark; mark++)
        if (gf_rule_table_contents(table, *mark) != 0)
            g_string_append_printf(known, "%s%c", known->len > 0 ? " " : "", *mark);
    g_autofree char *character = g_utf8_substring(text, 0, 1);
    g_autofree char *shown = gf_excerpt(character);
    return gf_fail(error, GF_ERROR_INVALID, _("“%s” is neither a light nor a set (known marks: %s)"), shown,
                   known->str);
}

gboolean gf_rule_table_read_row(const GfRuleTable *table, const char *text, guint row, GfRule *rule,
                                GError **error)
{
    guint width = gf_diamond_row_width(table->sight, row);
    char *marks = rule->marks + strlen(rule->marks);
    guint count = 0;
    for (const char *at = text; *at; at++) {
        if (g_ascii_isspace(*at))
            continue;
        if (!gf_rule_table_check_mark(table, at, error))
            return FALSE;
        if (count++ < width)
            marks[count - 1] = *at;
    }
    if (count != width)
        return gf_fail(error, GF_ERROR_INVALID,
                       _("row %u of the rule is %u wide, but with a sight of %u it must be %u wide"), row + 1,
                       count, table->sight, width);
    return row != table->sight || gf_rule_table_contents(table, marks[row]) & ~GF_NO_ROBOT_CONTENTS ||
           gf_fail(error, GF_ERROR_INVALID,
                   _("the middle of a rule is the robot itself, so it needs a light, and not “%c”"),
                   marks[row]);
}

gboolean gf_rule_table_read_light(const GfRuleTable *table, const char *letter, GfRule *rule, GError **error)
{
    char lights[GF_CONTENT_COUNT + 1];
    rule->light = g_ascii_toupper(*letter);
    if (gf_rule_table_find_light(table, rule->light) >= 0 && letter[1] == '\0')
        return TRUE;
    g_autofree char *shown = gf_excerpt(letter);
    gf_rule_table_list_marks(table, ~GF_NO_ROBOT_CONTENTS, lights);
    return gf_fail(error, GF_ERROR_INVALID, _("the new light “%s” is not one of the table’s (%s)"), shown,
                   lights);
}

char *gf_rule_format_row(const GfRule *rule, guint sight, guint row)
{
    guint width = gf_diamond_row_width(sight, row);
    return g_strndup(rule->marks + gf_diamond_cell(sight, (GfPoint){-(int)width / 2, (int)sight - (int)row}),
                     width);
}
