#include "core/io/scenario/table-yaml.h"

#include "core/base/words.h"
#include "core/io/files/file.h"
#include "core/rule-table/light-colours.h"

#include <glib/gi18n-lib.h>

enum {
    KEY_NAME,
    KEY_GOAL,
    KEY_SCHEDULER,
    KEY_AXES,
    KEY_SWAPS,
    KEY_CHECK,
    KEY_SIGHT,
    KEY_LIGHTS,
    KEY_SETS,
    KEY_RULES,
    KEY_COUNT,
};

static const char *const table_keys[KEY_COUNT + 1] = {"name",  "goal",  "scheduler", "axes", "swaps",
                                                      "check", "sight", "lights",    "sets", "rules"};
static const char *const goal_names[] = {"form", "explore", "patrol", NULL};
static const GfGoalKind goals[] = {GF_GOAL_FORM, GF_GOAL_EXPLORE, GF_GOAL_PATROL};
static const char *const axes_names[] = {"own", "chirality", "compass", NULL};
static const char *const check_names[] = {"all", "start", NULL};
static const char *const step_names[GF_STEP_COUNT + 1] = {"stay", "right", "left", "up", "down"};

gboolean gf_yaml_is_rule_table(const GfYamlNode *value)
{
    gboolean has_table_key = FALSE;
    for (guint i = 0; value && value->kind == GF_YAML_MAP && i < value->count; i += 2) {
        if (g_ascii_strcasecmp(value->children[i]->text, "script") == 0)
            return FALSE;
        has_table_key |= gf_names_find(table_keys, value->children[i]->text, "", NULL) >= 0;
    }
    return has_table_key;
}

/* ---- Reading ---- */

static gboolean read_text(GfYamlEntry entry, char **holder, GError **error)
{
    if (entry.value)
        gf_rule_table_set_text(holder, entry.value->text);
    return gf_yaml_check_scalar(entry, error);
}

static gboolean read_settings(const GfYamlEntry *entries, GfRuleTable *table, GError **error)
{
    guint goal = 0;
    guint scheduler = 0;
    guint axes = 0;
    guint check = 0;
    if (entries[KEY_GOAL].value && g_ascii_strcasecmp(entries[KEY_GOAL].value->text, "gather") == 0)
        return gf_fail_at(error, GF_ERROR_INVALID, entries[KEY_GOAL].value->location,
                          _("a rule table has no stacks, so it cannot gather; a script can"));
    gboolean is_read =
        read_text(entries[KEY_NAME], &table->name, error) &&
        gf_yaml_read_name(entries[KEY_GOAL], goal_names, _("goal"), &goal, error) &&
        gf_yaml_read_name(entries[KEY_SCHEDULER], gf_scheduler_names, _("scheduler"), &scheduler, error) &&
        gf_yaml_read_name(entries[KEY_AXES], axes_names, _("kind of axes"), &axes, error) &&
        gf_yaml_read_name(entries[KEY_CHECK], check_names, _("value"), &check, error) &&
        gf_yaml_read_boolean(entries[KEY_SWAPS], &table->swaps, error);
    table->goal = goals[goal];
    table->scheduler = scheduler;
    table->axes = axes;
    table->is_for_one_start = check == 1;
    return is_read;
}

static gboolean read_lights(const GfYamlNode *map, GfRuleTable *table, GError **error)
{
    if (!map)
        return gf_rule_table_add_light(table, "R", gf_light_colour_usual(0), error);
    if (map->kind != GF_YAML_MAP || map->count == 0)
        return gf_fail_at(error, GF_ERROR_INVALID, map->location,
                          _("the lights of a table are letters with colours, such as {F: grey, L: red}"));
    for (guint i = 0; i + 1 < map->count; i += 2) {
        const GfYamlNode *key = map->children[i];
        const GfYamlNode *value = map->children[i + 1];
        guint32 colour = 0;
        if (value->kind != GF_YAML_SCALAR)
            return gf_fail_at(error, GF_ERROR_INVALID, key->location,
                              _("this light needs a colour: a name, or “#rrggbb” in quotes"));
        if (!gf_light_colour_parse(value->text, &colour, error))
            return gf_blame(value->location, error);
        if (!gf_rule_table_add_light(table, key->text, colour, error))
            return gf_blame(key->location, error);
    }
    return TRUE;
}

static gboolean read_set(const GfYamlNode *key, const GfYamlNode *value, GfRuleTable *table, GError **error)
{
    GfContents contents = 0;
    if (!gf_rule_table_check_letter(table, key->text, error))
        return gf_blame(key->location, error);
    for (const char *mark = value->text; value->kind == GF_YAML_SCALAR && *mark; mark++) {
        if (strchr(" ,", *mark))
            continue;
        if (!gf_rule_table_check_mark(table, mark, error))
            return gf_blame(value->location, error);
        contents |= gf_rule_table_contents(table, *mark);
    }
    table->sets[gf_content_of(*key->text)] = contents;
    return contents != 0 || gf_fail_at(error, GF_ERROR_INVALID, key->location,
                                       _("a set is a letter with its marks, such as {X: \"LR.\"}"));
}

static gboolean read_sets(const GfYamlNode *map, GfRuleTable *table, GError **error)
{
    if (map && map->kind != GF_YAML_MAP)
        return gf_fail_at(error, GF_ERROR_INVALID, map->location,
                          _("a set is a letter with its marks, such as {X: \"LR.\"}"));
    for (guint i = 0; map && i + 1 < map->count; i += 2)
        if (!read_set(map->children[i], map->children[i + 1], table, error))
            return FALSE;
    return TRUE;
}

/* A table whose sight is still 0 takes this rule's. */
static gboolean read_diamond(const GfYamlNode *rows, GfRuleTable *table, GfRule *rule, GError **error)
{
    if (rows->kind != GF_YAML_LIST || rows->depth != 1 || rows->count < 3 || rows->count % 2 == 0)
        return gf_fail_at(
            error, GF_ERROR_INVALID, rows->location,
            _("“see” must list the 3, 5, 7 or 9 rows of a diamond, such as [\"?\", \"?R.\", \"?\"]"));
    if (rows->count / 2 > GF_MAX_SIGHT)
        return gf_fail_at(error, GF_ERROR_LIMIT, rows->location,
                          _("a rule table has a sight of 1 to 4 steps"));
    table->sight = table->sight == 0 ? rows->count / 2 : table->sight;
    if (rows->count / 2 != table->sight)
        return gf_fail_at(error, GF_ERROR_INVALID, rows->location,
                          _("this rule has a sight of %u, but the table has one of %u"), rows->count / 2,
                          table->sight);
    for (guint row = 0; row < rows->count; row++)
        if (!gf_rule_table_read_row(table, rows->children[row]->text, row, rule, error))
            return gf_blame(rows->children[row]->location, error);
    return TRUE;
}

static gboolean read_rule(const GfYamlNode *map, GfRuleTable *table, GError **error)
{
    static const char *const keys[] = {"see", "step", "light", "why", NULL};
    GfYamlEntry entries[4] = {0};
    if (map->kind == GF_YAML_MAP && !gf_yaml_read_map(map, keys, entries, error))
        return FALSE;
    if (!entries[0].value)
        return gf_fail_at(error, GF_ERROR_INVALID, map->location,
                          _("each rule needs “see”, with the rows of its diamond"));
    GfRule rule = {.why = entries[3].value ? (char *)entries[3].value->text : NULL};
    guint step = GF_STAY;
    if (!read_diamond(entries[0].value, table, &rule, error) ||
        !gf_yaml_read_name(entries[1], step_names, _("direction"), &step, error) ||
        !gf_yaml_check_scalar(entries[2], error) || !gf_yaml_check_scalar(entries[3], error))
        return FALSE;
    if (entries[2].value && !gf_rule_table_read_light(table, entries[2].value->text, &rule, error))
        return gf_blame(entries[2].value->location, error);
    rule.step = step;
    gf_rule_table_insert(table, table->rules->len, rule);
    return TRUE;
}

static gboolean read_sight(const GfYamlNode *node, GfRuleTable *table, GError **error)
{
    guint64 sight = 0;
    if (node && !gf_yaml_read_unsigned(node, _("the sight"), G_MAXUINT, &sight, error))
        return FALSE;
    table->sight = (guint)sight;
    return !node || (sight >= 1 && sight <= GF_MAX_SIGHT) ||
           gf_fail_at(error, GF_ERROR_LIMIT, node->location, _("a rule table has a sight of 1 to 4 steps"));
}

static gboolean read_rules(const GfYamlNode *list, GfRuleTable *table, GError **error)
{
    if (!list)
        return TRUE;
    if (list->kind != GF_YAML_LIST)
        return gf_fail_at(error, GF_ERROR_INVALID, list->location,
                          _("“rules” must be a list, with each rule written “- {see: …}”"));
    if (list->count > GF_MAX_RULES || !gf_yaml_expands_within(list, GF_MAX_FILE_SIZE))
        return gf_fail_at(error, GF_ERROR_LIMIT, list->location,
                          _("the table is larger than the limit of 4,000 rules or 16 MiB"));
    for (guint i = 0; i < list->count; i++)
        if (!read_rule(list->children[i], table, error))
            return FALSE;
    return TRUE;
}

GfRuleTable *gf_rule_table_from_yaml(const GfYamlNode *map, GError **error)
{
    GfYamlEntry entries[KEY_COUNT];
    g_autoptr(GfRuleTable) table = gf_rule_table_new();
    if (!gf_yaml_read_map(map, table_keys, entries, error) || !read_settings(entries, table, error) ||
        !read_lights(entries[KEY_LIGHTS].value, table, error) ||
        !read_sets(entries[KEY_SETS].value, table, error) ||
        !read_sight(entries[KEY_SIGHT].value, table, error) ||
        !read_rules(entries[KEY_RULES].value, table, error))
        return NULL;
    table->sight = MAX(table->sight, 1);
    return g_steal_pointer(&table);
}

/* ---- Writing ---- */

static void append_settings(const GfRuleTable *table, GString *yaml)
{
    guint goal = 0;
    while (goal + 1 < G_N_ELEMENTS(goals) && goals[goal] != table->goal)
        goal++;
    if (table->name) {
        gf_yaml_append_quoted(g_string_append(yaml, "  name: "), table->name);
        g_string_append_c(yaml, '\n');
    }
    g_string_append_printf(yaml, "  goal: %s\n  scheduler: %s\n  axes: %s\n%s%s", goal_names[goal],
                           gf_scheduler_names[table->scheduler], axes_names[table->axes],
                           table->swaps ? "  swaps: true\n" : "",
                           table->is_for_one_start ? "  check: start\n" : "");
    if (table->rules->len == 0 && table->sight > 1)
        g_string_append_printf(yaml, "  sight: %u\n", table->sight);
}

static void append_lights_and_sets(const GfRuleTable *table, GString *yaml)
{
    for (guint i = 0; i < table->light_count; i++) {
        g_autofree char *colour = gf_light_colour_format(table->lights[i].colour);
        g_string_append_printf(yaml, "%s%c: ", i == 0 ? "  lights: {" : ", ", table->lights[i].letter);
        gf_yaml_append_quoted(yaml, colour);
    }
    const char *before = "}\n  sets: {";
    for (guint i = 0; i < G_N_ELEMENTS(table->sets); i++) {
        char marks[GF_CONTENT_COUNT + 1];
        if (table->sets[i] == 0)
            continue;
        gf_rule_table_list_marks(table, table->sets[i], marks);
        g_string_append_printf(yaml, "%s%c: \"%s\"", before, 'A' + i, marks);
        before = ", ";
    }
    g_string_append(yaml, "}\n");
}

static void append_rule(const GfRule *rule, guint sight, GString *yaml)
{
    for (guint row = 0; row <= 2 * sight; row++) {
        g_autofree char *marks = gf_rule_format_row(rule, sight, row);
        g_string_append_printf(yaml, "%s\"%s\"", row == 0 ? "    - {see: [" : ", ", marks);
    }
    g_string_append_c(yaml, ']');
    if (rule->step != GF_STAY)
        g_string_append_printf(yaml, ", step: %s", step_names[rule->step]);
    if (rule->light)
        g_string_append_printf(yaml, ", light: %c", rule->light);
    if (rule->why)
        gf_yaml_append_quoted(g_string_append(yaml, ", why: "), rule->why);
    g_string_append(yaml, "}\n");
}

void gf_rule_table_append_yaml(const GfRuleTable *table, GString *yaml)
{
    append_settings(table, g_string_append(yaml, "algorithm:\n"));
    append_lights_and_sets(table, yaml);
    g_string_append(yaml, table->rules->len > 0 ? "  rules:\n" : "  rules: []\n");
    for (guint i = 0; i < table->rules->len; i++)
        append_rule(gf_rule_at(table, i), table->sight, yaml);
}
