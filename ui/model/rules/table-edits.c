#include "ui/model/rules/table-edits.h"

#include "core/rule-table/light-colours.h"
#include "core/rule-table/lookup.h"

/* As papers often name them: a follower, and a leader that turns left or right, or is turning. */
#define USUAL_LIGHTS "FLRT"

GfRule gf_rule_blank(const GfRuleTable *table)
{
    GfRule rule = {0};
    memset(rule.marks, GF_MARK_ANY, gf_diamond_cells(table->sight));
    rule.marks[gf_diamond_middle(table->sight)] = table->lights[0].letter;
    return rule;
}

gboolean gf_rule_takes_mark(const GfRuleTable *table, guint cell, char mark)
{
    GfContents barred = cell == gf_diamond_middle(table->sight) ? GF_NO_ROBOT_CONTENTS : 0;
    return (gf_rule_table_contents(table, mark) & ~barred) != 0;
}

static char next_in(const GString *marks, char mark, int direction)
{
    const char *at = memchr(marks->str, mark, marks->len);
    gssize index = (at ? at - marks->str : 0) + direction + (gssize)marks->len;
    return marks->str[index % (gssize)marks->len];
}

void gf_rule_cycle_mark(const GfRuleTable *table, GfRule *rule, guint cell, int direction)
{
    g_autoptr(GString) marks = g_string_new("?.W");
    for (guint light = 0; light < table->light_count; light++)
        g_string_append_c(marks, table->lights[light].letter);
    for (guint i = 0; i < G_N_ELEMENTS(table->sets); i++)
        if (table->sets[i] != 0)
            g_string_append_c(marks, (char)('A' + i));
    do
        rule->marks[cell] = next_in(marks, rule->marks[cell], direction);
    while (!gf_rule_takes_mark(table, cell, rule->marks[cell]));
}

/* To take the light that it has is to keep it. */
void gf_rule_cycle_light(const GfRuleTable *table, GfRule *rule, int direction)
{
    g_autoptr(GString) lights = g_string_new_len("", 1);
    for (guint light = 0; light < table->light_count; light++)
        if (table->lights[light].letter != rule->marks[gf_diamond_middle(table->sight)])
            g_string_append_c(lights, table->lights[light].letter);
    rule->light = next_in(lights, rule->light, direction);
}

guint gf_table_teach(GfRuleTable *table, GfRule view)
{
    guint8 contents[GF_MAX_CELLS] = {0};
    for (guint cell = 0; view.marks[cell]; cell++)
        contents[cell] = (guint8)gf_content_of(view.marks[cell]);
    GfLookup lookup = gf_lookup_new(table);
    GfSymmetry turn = GF_IDENTITY;
    int found = gf_lookup_find(&lookup, contents, &turn);
    gf_lookup_clear(&lookup);
    guint index = found < 0 ? table->rules->len : (guint)found;
    GfRule *matching = found < 0 ? NULL : gf_rule_at(table, index);
    if (matching && g_str_equal(gf_rule_turn(matching, table->sight, turn).marks, view.marks)) {
        matching->step = gf_step_turn(view.step, gf_symmetry_invert(turn));
        return index;
    }
    if (matching)
        view.light = matching->light;
    gf_rule_table_insert(table, index, view);
    return index;
}

gboolean gf_table_is_obstacle(const GfRuleTable *table, GfLight light)
{
    gboolean is_obstacle = table->lights[light].letter == 'O' && table->light_count > 1;
    for (guint i = 0; is_obstacle && i < table->rules->len; i++)
        is_obstacle = gf_rule_at(table, i)->marks[gf_diamond_middle(table->sight)] != 'O';
    return is_obstacle;
}

void gf_table_set_sight(GfRuleTable *table, guint sight)
{
    for (guint i = 0; i < table->rules->len; i++) {
        GfRule *rule = gf_rule_at(table, i);
        char marks[GF_MAX_CELLS + 1] = {0};
        for (guint cell = 0; cell < gf_diamond_cells(sight); cell++) {
            int old = gf_diamond_cell(table->sight, gf_diamond_offset(sight, cell));
            marks[cell] = (char)(old < 0 ? GF_MARK_ANY : rule->marks[old]);
        }
        memcpy(rule->marks, marks, sizeof marks);
    }
    table->sight = sight;
}

gboolean gf_table_needs_letter(const GfScenario *scenario, char letter)
{
    const GfRuleTable *table = scenario->algorithm->table;
    int light = gf_rule_table_find_light(table, letter);
    gboolean is_needed = light >= 0 && table->light_count == 1;
    for (guint i = 0; i < table->rules->len; i++)
        is_needed |= strchr(gf_rule_at(table, i)->marks, letter) || gf_rule_at(table, i)->light == letter;
    for (guint i = 0; i < G_N_ELEMENTS(table->sets); i++)
        is_needed |= (table->sets[i] & gf_contents_of(letter)) != 0;
    for (guint i = 0; light >= 0 && i < gf_pattern_count(scenario->initial); i++)
        is_needed |=
            gf_algorithm_find_light(scenario->algorithm, gf_pattern_light(scenario->initial, i)) == light;
    return is_needed;
}

gboolean gf_table_takes_set(const GfRuleTable *table, char letter)
{
    guint middle = gf_diamond_middle(table->sight);
    for (guint i = 0; i < table->rules->len; i++)
        if (!gf_rule_takes_mark(table, middle, gf_rule_at(table, i)->marks[middle]))
            return FALSE;
    return table->sets[gf_content_of(letter)] != 0;
}

void gf_table_remove_letter(GfRuleTable *table, char letter)
{
    guint kept = 0;
    for (guint light = 0; light < table->light_count; light++)
        if (table->lights[light].letter != letter)
            table->lights[kept++] = table->lights[light];
    table->light_count = kept;
    table->sets[gf_content_of(letter)] = 0;
}

static void add_light(GfRuleTable *table, const char *name)
{
    g_autofree char *letter = g_ascii_strup(name, -1);
    gf_rule_table_add_light(table, letter, gf_light_colour_usual(table->light_count), NULL);
}

GfRuleTable *gf_table_new_for(const GfScenario *scenario)
{
    GfRuleTable *table = gf_rule_table_new();
    gboolean has_target = gf_pattern_count(gf_scenario_target(scenario)) > 0;
    table->goal = has_target ? GF_GOAL_FORM : GF_GOAL_PATROL;
    table->scheduler = GF_SCHEDULER_FSYNC;
    table->axes = GF_AXES_CHIRALITY;
    for (const char *letter = USUAL_LIGHTS; *letter; letter++)
        add_light(table, (char[]){*letter, '\0'});
    for (guint i = 0; i < gf_pattern_count(scenario->initial); i++)
        if (gf_pattern_light(scenario->initial, i))
            add_light(table, gf_pattern_light(scenario->initial, i));
    return table;
}

GfScenario *gf_table_playground(void)
{
    GfScenario *scenario = gf_scenario_new();
    gf_pattern_replace(&scenario->initial, gf_pattern_new_with_lights((GfPoint[]){{2, 1}, {3, 1}},
                                                                      (const char *[]){"F", "L"}, 2));
    gf_scenario_set_room(scenario, 8, 6, NULL);
    g_autoptr(GfRuleTable) table = gf_table_new_for(scenario);
    gf_scenario_set_table(scenario, table);
    return scenario;
}
