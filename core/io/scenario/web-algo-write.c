#include "core/io/scenario/web-algo.h"
#include "core/base/words.h"
#include "core/io/files/atomic-file.h"
#include "core/io/files/file.h"
#include "core/io/scenario/web-algo-picture.h"
#include "core/scenario/refusal.h"

#include <glib/gi18n-lib.h>

/* The format has no mark for anything, so that becomes a set. 0 if no letter is left for it. */
static char letter_for_any(const GfRuleTable *table)
{
    for (const char *letter = G_CSET_A_2_Z; *letter; letter++)
        if (gf_rule_table_has_free_letter(table, *letter))
            return *letter;
    return 0;
}

/* A rule has one light in the middle there, so one with a set is written once for each light of that. */
static void list_middles(const GfRuleTable *table, const GfRule *rule, char *lights)
{
    gf_rule_table_list_marks(table,
                             gf_rule_table_contents(table, rule->marks[gf_diamond_middle(table->sight)]) &
                                 ~GF_NO_ROBOT_CONTENTS,
                             lights);
}

static gsize count_written_rules(const GfRuleTable *table)
{
    gsize count = 0;
    for (guint i = 0; i < table->rules->len; i++) {
        char lights[GF_CONTENT_COUNT + 1];
        list_middles(table, gf_rule_at(table, i), lights);
        count += strlen(lights);
    }
    return count;
}

static const char *find_obstacle(const GfScenario *scenario)
{
    const GfRuleTable *table = scenario->algorithm->table;
    if (!table || table->rules->len == 0)
        return _("only a rule table with at least one rule can be written in this format");
    if (table->axes == GF_AXES_COMPASS)
        return _("this format has no compass, so its robots would turn the rules");
    if (!letter_for_any(table))
        return _("there are more lights and sets than letters");
    GfPoint span = gf_box_span(gf_web_algo_picture_box(scenario));
    if ((gint64)(span.x + 2) * (span.y + 1) > GF_MAX_FILE_SIZE || MAX(span.x, span.y) > GF_MAX_COORDINATE ||
        (scenario->all_walls && gf_pattern_count(scenario->all_walls) > GF_MAX_ROBOTS))
        return _("the picture of the start would be too large");
    return count_written_rules(table) > GF_MAX_RULES
               ? _("the table is larger than the limit of 4,000 rules or 16 MiB")
               : NULL;
}

static void note_losses(const GfScenario *scenario, GString *notes)
{
    const GfRuleTable *table = scenario->algorithm->table;
    if (table->goal != GF_GOAL_PATROL || table->scheduler != GF_SCHEDULER_FSYNC ||
        scenario->policy != GF_POLICY_FSYNC || scenario->schedule)
        gf_note(notes, _("The file has no goal, target or schedule. It opens as a patrol under FSYNC."));
    if (table->swaps != (scenario->all_walls == NULL))
        gf_note(notes, _("In this format, robots may exchange points just when there are no walls."));
    if (scenario->seed != 1)
        gf_note(notes, _("The file has no seed."));
}

static void append_options(const GfScenario *scenario, GString *text)
{
    const GfRuleTable *table = scenario->algorithm->table;
    GfPoint span = gf_box_span(gf_web_algo_picture_box(scenario));
    g_string_append(text, "****** OPTIONS ******\nversion: 1\n");
    if (scenario->room.x > 0)
        g_string_append_printf(text, "walls:\n  - - 0\n    - 0\n    - 0\n  - - %d\n    - %d\n    - 2\n",
                               span.x + 1, span.y + 1);
    g_string_append_printf(text, "chirality: %s\nvisibilityRange: %u\ncolors:\n",
                           table->axes == GF_AXES_CHIRALITY ? "true" : "false", table->sight);
    for (guint i = 0; i < table->light_count; i++)
        g_string_append_printf(text, "  %c: %u\n", table->lights[i].letter, table->lights[i].colour);
    g_string_append(text, "dimension: 2\n");
}

static void append_alias(const GfRuleTable *table, char name, GfContents contents, GString *text)
{
    char marks[GF_CONTENT_COUNT + 1];
    gf_rule_table_list_marks(table, contents, marks);
    g_string_append_printf(text, "@alias %c ", name);
    for (const char *mark = marks; *mark; mark++)
        g_string_append_printf(text, "%c%c", mark == marks ? '{' : ',', *mark);
    g_string_append(text, "}\n");
}

static void append_rule(const GfRuleTable *table, GfRule rule, char middle, GString *text)
{
    g_autofree char *why = rule.why ? gf_printable(rule.why) : NULL;
    g_string_append_printf(text, why ? "\n# %s\n" : "\n%s", why ? why : "");
    rule.marks[gf_diamond_middle(table->sight)] = middle;
    g_strdelimit(rule.marks, "?", letter_for_any(table));
    for (guint row = 0; row <= 2 * table->sight; row++) {
        g_autofree char *marks = gf_rule_format_row(&rule, table->sight, row);
        g_string_append_printf(text, "%*s%s", (int)(table->sight - strlen(marks) / 2), "", marks);
        if (row == table->sight)
            g_string_append_printf(text, " -> %s, %c", gf_web_algo_directions[rule.step],
                                   rule.light ? rule.light : middle);
        g_string_append_c(text, '\n');
    }
}

static void append_rules(const GfRuleTable *table, GString *text)
{
    g_string_append(text, "\n****** RULES ******\n");
    append_alias(table, letter_for_any(table), gf_rule_table_contents(table, GF_MARK_ANY), text);
    for (guint i = 0; i < G_N_ELEMENTS(table->sets); i++)
        if (table->sets[i] != 0)
            append_alias(table, (char)('A' + i), table->sets[i], text);
    for (guint i = 0; i < table->rules->len; i++) {
        char lights[GF_CONTENT_COUNT + 1];
        list_middles(table, gf_rule_at(table, i), lights);
        for (const char *middle = lights; *middle; middle++)
            append_rule(table, *gf_rule_at(table, i), *middle, text);
    }
}

/* The target plays no part in the file, but each robot needs a point of its own and a letter. */
static gboolean check_start(const GfScenario *scenario, GError **error)
{
    g_autoptr(GfScenario) bare =
        gf_scenario_new_for(scenario->algorithm, scenario->initial, scenario->initial);
    gf_scenario_set_walls(bare, scenario->walls);
    gf_scenario_set_room(bare, (guint)scenario->room.x, (guint)scenario->room.y, NULL);
    return gf_pattern_count(bare->initial) > 0
               ? gf_scenario_check(bare, error)
               : gf_fail(error, GF_ERROR_UNRUNNABLE, _("the start has no robots"));
}

char *gf_web_algo_format(const GfScenario *scenario, GString *notes, GError **error)
{
    const char *obstacle = find_obstacle(scenario);
    if (obstacle ? !gf_fail(error, GF_ERROR_INVALID, "%s", obstacle) : !check_start(scenario, error))
        return NULL;
    note_losses(scenario, notes);
    GString *text = g_string_new(NULL);
    append_options(scenario, text);
    gf_web_algo_picture_append(scenario, g_string_append(text, "\n****** INITIAL CONFIGURATIONS ******\n"));
    append_rules(scenario->algorithm->table, text);
    return g_string_free(text, FALSE);
}

gboolean gf_web_algo_save(const GfScenario *scenario, const char *path, GString *notes, GError **error)
{
    g_autoptr(GError) cause = NULL;
    g_autofree char *text = gf_web_algo_format(scenario, notes, &cause);
    if (!text)
        return gf_fail_in_file(error, (GfError)cause->code, path, cause->message);
    if (strlen(text) > GF_MAX_FILE_SIZE)
        return gf_fail_in_file(error, GF_ERROR_LIMIT, path,
                               _("the file would be larger than the limit of 16 MiB"));
    return gf_file_replace(path, text, strlen(text), error);
}
