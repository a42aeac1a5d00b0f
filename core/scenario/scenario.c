#include "core/scenario/scenario.h"

#include "core/algorithms/registry.h"
#include "core/rule-table/table-algorithm.h"

#include <glib/gi18n-lib.h>

GfLeg gf_leg_new(const char *title, GfPattern *drawing, const GfPattern *spare)
{
    g_autoptr(GfPattern) unlit = gf_pattern_unlit(drawing);
    g_autoptr(GfPattern) plain = spare ? gf_pattern_plain(spare) : NULL;
    g_autoptr(GfPattern) beside = plain ? gf_pattern_combine(plain, unlit, GF_ONLY_FIRST) : NULL;
    if (!beside || gf_pattern_count(beside) == 0)
        return (GfLeg){g_strdup(title), gf_pattern_ref(unlit)};
    return (GfLeg){g_strdup(title), gf_pattern_combine(unlit, beside, GF_EITHER), gf_pattern_ref(beside)};
}

GfLeg gf_leg_copy(GfLeg leg)
{
    return (GfLeg){g_strdup(leg.title), gf_pattern_ref(leg.target),
                   leg.spare ? gf_pattern_ref(leg.spare) : NULL, leg.location};
}

void gf_leg_clear(GfLeg *leg)
{
    g_clear_pointer(&leg->title, g_free);
    gf_pattern_replace(&leg->target, NULL);
    gf_pattern_replace(&leg->spare, NULL);
}

GfPattern *gf_leg_drawing(GfLeg leg)
{
    return leg.spare ? gf_pattern_combine(leg.target, leg.spare, GF_ONLY_FIRST) : gf_pattern_ref(leg.target);
}

gboolean gf_leg_looks_like(GfLeg a, GfLeg b)
{
    return gf_pattern_equal(a.target, b.target) &&
           (a.spare && b.spare ? gf_pattern_equal(a.spare, b.spare) : a.spare == b.spare);
}

GArray *gf_legs_new(void)
{
    GArray *legs = g_array_new(FALSE, FALSE, sizeof(GfLeg));
    g_array_set_clear_func(legs, (GDestroyNotify)gf_leg_clear);
    return legs;
}

GArray *gf_legs_copy(const GArray *legs)
{
    GArray *copy = g_array_set_size(gf_legs_new(), legs->len);
    for (guint i = 0; i < legs->len; i++)
        g_array_index(copy, GfLeg, i) = gf_leg_copy(g_array_index(legs, GfLeg, i));
    return copy;
}

static void free_stand_in(GfAlgorithm *algorithm)
{
    gf_script_name_clear(&algorithm->script);
    g_free(algorithm);
}

void gf_scenario_name_script(GfScenario *scenario, GfScriptName name)
{
    GfAlgorithm stand_in = {"script", N_("Script"), .script = gf_script_name_copy(name),
                            .free = free_stand_in};
    gf_algorithm_hold(&scenario->algorithm, g_memdup2(&stand_in, sizeof stand_in));
}

void gf_scenario_set_algorithm(GfScenario *scenario, const GfAlgorithm *algorithm)
{
    gf_algorithm_hold(&scenario->algorithm, algorithm);
    if (!scenario->names_policy)
        scenario->policy = gf_scheduler_policy(algorithm->scheduler);
}

void gf_scenario_set_table(GfScenario *scenario, const GfRuleTable *table)
{
    const GfAlgorithm *algorithm = gf_table_algorithm_new(table);
    gf_scenario_set_algorithm(scenario, algorithm);
    gf_algorithm_unref(algorithm);
}

/* Takes the leg. */
static GArray *only_leg(GfLeg leg)
{
    return g_array_append_vals(gf_legs_new(), &leg, 1);
}

GfScenario *gf_scenario_new_for(const GfAlgorithm *algorithm, GfPattern *start, GfPattern *target)
{
    g_autoptr(GfPattern) empty = gf_pattern_new(NULL, 0);
    GfScenario *scenario = g_new(GfScenario, 1);
    *scenario = (GfScenario){
        .title = g_strdup(""),
        .description = g_strdup(""),

        .algorithm = gf_algorithm_ref(algorithm),
        .policy = gf_scheduler_policy(algorithm->scheduler),
        .seed = 1,
        .initial = gf_pattern_ref(start),
        .legs = only_leg(gf_leg_new("", target ? target : empty, NULL)),
        .walls = gf_pattern_ref(empty),
        .epoch_limit = GF_USUAL_EPOCHS,
    };
    return scenario;
}

GfScenario *gf_scenario_new(void)
{
    g_autoptr(GfPattern) empty = gf_pattern_new(NULL, 0);
    return gf_scenario_new_for(gf_algorithm_default(), empty, empty);
}

GfScenario *gf_scenario_copy(const GfScenario *scenario)
{
    GfScenario *copy = g_memdup2(scenario, sizeof *scenario);
    copy->title = g_strdup(scenario->title);
    copy->description = g_strdup(scenario->description);

    gf_algorithm_ref(copy->algorithm);
    g_array_ref(copy->legs);
    gf_pattern_ref(copy->initial);
    gf_pattern_ref(copy->walls);

    if (copy->all_walls)
        gf_pattern_ref(copy->all_walls);
    if (copy->robot_locations)
        g_array_ref(copy->robot_locations);
    if (copy->schedule)
        gf_schedule_ref(copy->schedule);
    return copy;
}

void gf_scenario_free(GfScenario *scenario)
{
    g_free(scenario->title);
    g_free(scenario->description);

    gf_algorithm_unref(scenario->algorithm);
    g_array_unref(scenario->legs);
    gf_pattern_unref(scenario->initial);
    gf_pattern_unref(scenario->walls);

    gf_pattern_replace(&scenario->all_walls, NULL);
    g_clear_pointer(&scenario->robot_locations, g_array_unref);
    g_clear_pointer(&scenario->schedule, gf_schedule_unref);
    g_free(scenario);
}

void gf_scenario_set_scheduler(GfScenario *scenario, GfPolicy policy, guint64 seed)
{
    g_return_if_fail(policy < GF_POLICY_COUNT);
    scenario->policy = policy;
    scenario->names_policy = TRUE;
    scenario->seed = seed;
}

const GfPattern *gf_scenario_start(const GfScenario *scenario)
{
    return scenario->initial;
}

const GfPattern *gf_scenario_target(const GfScenario *scenario)
{
    return gf_scenario_leg(scenario, 0).target;
}

guint gf_scenario_leg_count(const GfScenario *scenario)
{
    return scenario->legs->len;
}

GfLeg gf_scenario_leg(const GfScenario *scenario, guint index)
{
    return g_array_index(scenario->legs, GfLeg, index);
}

void gf_scenario_set_legs(GfScenario *scenario, const GArray *legs)
{
    g_autoptr(GArray) old G_GNUC_UNUSED = scenario->legs;
    scenario->legs = gf_legs_copy(legs);
}

GfScenario *gf_scenario_new_leg(const GfScenario *scenario, guint index, GfPattern *start)
{
    g_return_val_if_fail(index < gf_scenario_leg_count(scenario), NULL);
    GfScenario *leg = gf_scenario_copy(scenario);
    g_array_unref(leg->legs);
    leg->legs = only_leg(gf_leg_copy(gf_scenario_leg(scenario, index)));
    if (index > 0 || !gf_pattern_equal(start, scenario->initial))
        g_clear_pointer(&leg->schedule, gf_schedule_unref);
    gf_pattern_replace(&leg->initial, gf_pattern_ref(start));
    return leg;
}

GfScenario *gf_scenario_new_leg_as_drawn(const GfScenario *scenario, guint index)
{
    return gf_scenario_new_leg(scenario, index,
                               index > 0 ? gf_scenario_leg(scenario, index - 1).target : scenario->initial);
}

gboolean gf_scenario_loops(const GfScenario *scenario)
{
    guint count = gf_scenario_leg_count(scenario);
    return count > 1 && gf_pattern_equal(scenario->initial, gf_scenario_leg(scenario, count - 1).target);
}

static gboolean has_same_legs(const GfScenario *a, const GfScenario *b, gboolean with_titles)
{
    gboolean is_same = gf_scenario_leg_count(a) == gf_scenario_leg_count(b);
    for (guint i = 0; is_same && i < gf_scenario_leg_count(a); i++)
        is_same = gf_leg_looks_like(gf_scenario_leg(a, i), gf_scenario_leg(b, i)) &&
                  (!with_titles || g_str_equal(gf_scenario_leg(a, i).title, gf_scenario_leg(b, i).title));
    return is_same;
}

gboolean gf_scenario_runs_like(const GfScenario *a, const GfScenario *b)
{
    return a->algorithm == b->algorithm && a->policy == b->policy && a->seed == b->seed &&
           gf_pattern_equal(a->initial, b->initial) && has_same_legs(a, b, FALSE) &&
           gf_schedule_equal(a->schedule, b->schedule) && gf_point_equal(a->room, b->room) &&
           gf_pattern_equal(a->walls, b->walls);
}

gboolean gf_scenario_equal(const GfScenario *a, const GfScenario *b)
{
    /* A file names its script, whatever is in that, and holds its table. */
    GfScenario renamed = *b;
    if ((a->algorithm->script.path && gf_script_name_equal(a->algorithm->script, b->algorithm->script)) ||
        (a->algorithm->table && b->algorithm->table &&
         gf_rule_table_equal(a->algorithm->table, b->algorithm->table)))
        renamed.algorithm = a->algorithm;
    return g_str_equal(a->title, b->title) && g_str_equal(a->description, b->description) &&
           gf_scenario_runs_like(a, &renamed) && has_same_legs(a, b, TRUE);
}

GfProblem gf_scenario_problem(const GfScenario *scenario)
{
    GfProblem problem = gf_problem_new(scenario->algorithm->model, scenario->algorithm->aim,
                                       gf_pattern_count(scenario->initial), gf_scenario_target(scenario));
    problem.room = scenario->room;
    problem.walls = scenario->all_walls;
    problem.has_only_ring = scenario->room.x > 0 && gf_pattern_count(scenario->walls) == 0;
    return problem;
}

GfSizes gf_scenario_sizes(const GfScenario *scenario)
{
    GfProblem problem = gf_scenario_problem(scenario);
    return gf_problem_sizes(&problem, scenario->initial);
}

guint64 gf_scenario_moves_floor(const GfScenario *scenario)
{
    GfProblem problem = gf_scenario_problem(scenario);
    return gf_problem_moves_floor(&problem, scenario->initial);
}

guint64 gf_scenario_estimate_moves(const GfScenario *scenario)
{
    /* As if each robot crossed the stage once, and each point of a room were visited once. */
    if (!gf_scenario_has_target(scenario))
        return (guint64)gf_pattern_count(scenario->initial) *
               MAX(gf_scenario_sizes(scenario).d, (guint)(scenario->room.x * scenario->room.y));
    const GfAlgorithm *like =
        scenario->algorithm->estimate_moves ? scenario->algorithm : gf_algorithm_default();
    guint64 moves = 0;
    for (guint i = 0; i < gf_scenario_leg_count(scenario); i++) {
        g_autoptr(GfScenario) leg = gf_scenario_new_leg_as_drawn(scenario, i);
        GfProblem problem = gf_scenario_problem(leg);
        moves += like->estimate_moves(&problem, leg->initial);
    }
    return moves;
}
