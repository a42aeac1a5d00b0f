#include "core/rule-table/table-algorithm.h"

#include "core/base/words.h"
#include "core/rule-table/light-colours.h"
#include "core/rule-table/lookup.h"

#include <glib/gi18n-lib.h>

typedef struct {
    GfAlgorithm algorithm;
    GfRuleTable *table;
    GfLookup lookup;
    char *name, *title;
    GfLightKind lights[GF_LIGHT_LIMIT];
    char light_names[GF_LIGHT_LIMIT][2], light_titles[GF_LIGHT_LIMIT][2];
    GfLight light_of_content[GF_CONTENT_COUNT];
    int *is_used; /* by rule */
} TableAlgorithm;

/* Only after a collision can a robot be on an edge. */
static inline void put(guint8 *contents, guint sight, GfPoint at, char mark)
{
    int cell = gf_point_is_on_edge(at) ? -1 : gf_diamond_cell(sight, gf_point_to_grid(at));
    if (cell >= 0)
        contents[cell] = (guint8)gf_content_of(mark);
}

static void read_view(const GfRuleTable *table, const GfView *view, guint8 *contents)
{
    guint wall_count = 0;
    const GfPoint *walls = gf_view_walls(view, &wall_count);
    memset(contents, GF_CONTENT_EMPTY, GF_MAX_CELLS);
    for (guint i = 0; i < wall_count; i++)
        put(contents, table->sight, walls[i], GF_MARK_WALL);
    const GfPoint *robots = gf_view_positions(view);
    for (guint i = 0, count = gf_view_count(view); i < count; i++)
        put(contents, table->sight, robots[i], table->lights[gf_view_light(view, i)].letter);
}

static void give_reason(const GfRuleTable *table, int index, GfDecision *decision)
{
    if (index < 0) {
        gf_decision_set_reason(decision, _("No rule matches what it sees."));
        return;
    }
    const char *why = gf_rule_at(table, (guint)index)->why;
    g_autofree char *shown = gf_printable(why ? why : "");
    g_autofree char *reason = g_strdup_printf(_("Rule %u. %s"), (guint)index + 1, shown);
    gf_decision_set_reason(decision, g_strchomp(reason));
}

/* The view is in the robot's own axes and the unturned rule is tried first, so those axes choose among the
 * turns of a rule that match. */
static void decide(const GfView *view, GfDecision *decision)
{
    const TableAlgorithm *self = gf_view_user_data(view);
    guint8 contents[GF_MAX_CELLS];
    GfSymmetry turn = GF_IDENTITY;
    read_view(self->table, view, contents);
    int index = gf_lookup_find(&self->lookup, contents, &turn);
    if (G_UNLIKELY(gf_decision_wants_reason(decision)))
        give_reason(self->table, index, decision);
    if (index < 0)
        return;
    const GfRule *rule = gf_rule_at(self->table, (guint)index);
    decision->rule = (guint16)(index + 1);
    decision->rule_turn = (guint16)turn;
    gf_decision_set_step(decision, gf_step_turn(rule->step, turn));
    if (rule->light)
        gf_decision_set_light(decision, self->light_of_content[gf_content_of(rule->light)]);
    if (G_UNLIKELY(!g_atomic_int_get(&self->is_used[index])))
        g_atomic_int_set(&self->is_used[index], TRUE);
}

static void free_algorithm(GfAlgorithm *algorithm)
{
    TableAlgorithm *self = (TableAlgorithm *)algorithm;
    gf_lookup_clear(&self->lookup);
    gf_rule_table_free(self->table);
    g_free(self->is_used);
    g_free(self->name);
    g_free(self->title);
    g_free(self);
}

static void name_lights(TableAlgorithm *self)
{
    for (GfLight light = 0; light < self->table->light_count; light++) {
        GfTableLight given = self->table->lights[light];
        self->light_names[light][0] = g_ascii_tolower(given.letter);
        self->light_titles[light][0] = given.letter;
        self->lights[light] =
            (GfLightKind){self->light_names[light],
                          self->light_titles[light],
                          {.letter = given.letter, .colour = gf_light_colour_shade(given.colour)}};
        self->light_of_content[gf_content_of(given.letter)] = light;
    }
}

const GfAlgorithm *gf_table_algorithm_new(const GfRuleTable *table)
{
    TableAlgorithm *self = g_new0(TableAlgorithm, 1);
    self->table = gf_rule_table_copy(table);
    self->lookup = gf_lookup_new(table);
    self->name = gf_algorithm_name_for(table->name ? table->name : "table", "table-");
    self->title = table->name ? gf_printable(table->name) : NULL;
    self->is_used = g_new0(int, table->rules->len);
    name_lights(self);
    self->algorithm = (GfAlgorithm){
        self->name,
        self->title && *self->title ? self->title : N_("Rule table"),
        .aim = {table->goal, .ignores_lights = TRUE},
        .model = {table->axes, table->sight, .swaps = table->swaps, .has_instant_moves = TRUE},
        .scheduler = table->scheduler,
        .light_count = table->light_count,
        .lights = self->lights,
        .names_all_lights = TRUE,
        .may_act_outside_phases = TRUE,
        .phase_noun = N_("Phase"),
        .phases_noun = N_("Phases"),
        .decide = decide,
        .user_data = self,
        .table = self->table,
        .free = free_algorithm,
        .references = 1,
    };
    return &self->algorithm;
}

gboolean gf_table_algorithm_has_used(const GfAlgorithm *algorithm, guint rule)
{
    return g_atomic_int_get(&((const TableAlgorithm *)algorithm)->is_used[rule]);
}
