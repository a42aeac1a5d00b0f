#include "core/scenario/refusal.h"

#include "core/algorithms/registry.h"
#include "core/base/number-text.h"
#include "core/base/words.h"

#include <glib/gi18n-lib.h>

GfSymmetry gf_scenario_forbidden_symmetry(const GfScenario *scenario)
{
    const GfAlgorithm *algorithm = scenario->algorithm;
    if (algorithm->starts != GF_STARTS_ASYMMETRIC)
        return GF_IDENTITY;
    return gf_pattern_find_symmetry(scenario->initial, gf_model_orientations(algorithm->model));
}

static gboolean schedule_suits_model(const GfSchedule *schedule, const GfAlgorithm *algorithm)
{
    for (guint i = 0; schedule && i < schedule->length; i++) {
        GfSymmetry axes = schedule->steps[i].axes;
        if (axes != GF_SEEDED_AXES && !gf_symmetries_have(gf_model_orientations(algorithm->model), axes))
            return FALSE;
    }
    return TRUE;
}

static char *describe_symmetry(const GfPattern *start, GfSymmetry symmetry)
{
    GfBox box = gf_pattern_box(start);
    char x[G_ASCII_DTOSTR_BUF_SIZE];
    char y[G_ASCII_DTOSTR_BUF_SIZE];
    g_ascii_dtostr(x, sizeof x, (box.low.x + box.high.x) / 2.0);
    g_ascii_dtostr(y, sizeof y, (box.low.y + box.high.y) / 2.0);
    switch (symmetry) {
    case GF_FLIP_X:
        return g_strdup_printf(_("it mirrors about the vertical line x = %s"), x);
    case GF_FLIP_Y:
        return g_strdup_printf(_("it mirrors about the horizontal line y = %s"), y);
    case GF_SWAP_AXES:
        return g_strdup_printf(_("it mirrors about the rising diagonal through (%s, %s)"), x, y);
    case GF_SWAP_AXES | GF_FLIP_X | GF_FLIP_Y:
        return g_strdup_printf(_("it mirrors about the falling diagonal through (%s, %s)"), x, y);
    case GF_FLIP_X | GF_FLIP_Y:
        return g_strdup_printf(_("a half turn about (%s, %s) leaves it unchanged"), x, y);
    default:
        return g_strdup_printf(_("a quarter turn about (%s, %s) leaves it unchanged"), x, y);
    }
}

static gboolean can_leave(const GfAlgorithm *algorithm, const GfPattern *start, const GfPattern *target)
{
    GfSymmetries orientations = gf_model_orientations(algorithm->model);
    return algorithm->starts != GF_STARTS_ASYMMETRIC ||
           gf_pattern_find_symmetry(start, orientations) == GF_IDENTITY ||
           gf_pattern_congruent(start, target, orientations, NULL);
}

static guint points_of(const GfScenario *scenario, guint leg)
{
    return gf_pattern_count(gf_scenario_leg(scenario, leg).target);
}

/* Its width and height if it is larger than the algorithm takes, and otherwise 0. */
static GfPoint oversized_stage(const GfScenario *scenario, guint index)
{
    const GfAlgorithm *algorithm = scenario->algorithm;
    if (!algorithm->measure_stage)
        return (GfPoint){0, 0};
    g_autoptr(GfScenario) leg = gf_scenario_new_leg_as_drawn(scenario, index);
    GfProblem problem = gf_scenario_problem(leg);
    GfPoint stage = algorithm->measure_stage(&problem, leg->initial, algorithm->largest_stage);
    gboolean is_refused =
        (guint64)stage.x * (guint64)stage.y > algorithm->largest_stage &&
        !gf_pattern_congruent(leg->initial, problem.target, gf_model_orientations(algorithm->model), NULL);
    return is_refused ? stage : (GfPoint){0, 0};
}

static gboolean is_stacked(const GfPattern *pattern, guint index)
{
    return index > 0 &&
           gf_point_equal(gf_pattern_points(pattern)[index - 1], gf_pattern_points(pattern)[index]);
}

/* Rules that form stacks cannot part one, but they may find that there is nothing to do. */
static gboolean can_part(const GfAlgorithm *algorithm, const GfPattern *start, const GfPattern *target)
{
    return !gf_pattern_has_stacks(start) || gf_algorithm_takes_stacked_start(algorithm) ||
           (gf_algorithm_takes_stacked_target(algorithm) &&
            gf_pattern_congruent(start, target, gf_model_orientations(algorithm->model), NULL));
}

GfRefusal gf_scenario_refusal_of_robot(const GfScenario *scenario, guint robot)
{
    GfPoint at = gf_pattern_points(scenario->initial)[robot];
    const char *light = gf_pattern_light(scenario->initial, robot);
    if (scenario->room.x > 0 && !gf_box_contains(gf_scenario_room_box(scenario), at))
        return GF_REFUSAL_OUTSIDE_ROOM;
    if (gf_pattern_contains(scenario->walls, at))
        return GF_REFUSAL_ON_WALL;
    if (light && !gf_algorithm_takes_any_setting(scenario->algorithm))
        return GF_REFUSAL_LIT_START;
    return gf_algorithm_find_light(scenario->algorithm, light) < 0 ? GF_REFUSAL_UNKNOWN_LIGHT
                                                                   : GF_REFUSAL_NONE;
}

/* Which part of a scenario a refusal is about. */
typedef struct {
    guint leg, robot;
} Culprit;

static GfRefusal classify_setting(const GfScenario *scenario, guint *robot)
{
    const GfPattern *start = scenario->initial;
    if (scenario->all_walls && !gf_algorithm_takes_any_setting(scenario->algorithm))
        return GF_REFUSAL_WALLS;
    gboolean may_be_wrong = scenario->all_walls || gf_pattern_is_lit(start);
    for (*robot = 0; may_be_wrong && *robot < gf_pattern_count(start); ++*robot)
        if (gf_scenario_refusal_of_robot(scenario, *robot) != GF_REFUSAL_NONE)
            return gf_scenario_refusal_of_robot(scenario, *robot);
    if (can_part(scenario->algorithm, start, gf_scenario_target(scenario)))
        return GF_REFUSAL_NONE;
    for (*robot = 0; !is_stacked(start, *robot);)
        ++*robot;
    return GF_REFUSAL_STACKED_START;
}

/* The targets come first, as the start is matched to them. */
static GfRefusal classify_counts(const GfScenario *scenario, guint *leg)
{
    guint robots = gf_pattern_count(scenario->initial);
    guint legs = gf_scenario_leg_count(scenario);
    if (!gf_scenario_has_target(scenario) && legs > 1) {
        *leg = 1;
        return GF_REFUSAL_NEEDLESS_LEGS;
    }
    /* Only the script can tell whether it needs a target. */
    if (!gf_scenario_has_target(scenario) ||
        (gf_scenario_lacks_script(scenario) && legs == 1 && points_of(scenario, 0) == 0))
        return robots == 0 ? GF_REFUSAL_NO_START : GF_REFUSAL_NONE;
    for (*leg = 0; *leg < legs; ++*leg)
        if (points_of(scenario, *leg) == 0)
            return legs > 1 ? GF_REFUSAL_EMPTY_LEG : GF_REFUSAL_NO_TARGET;
    for (*leg = 1; *leg < legs; ++*leg)
        if (points_of(scenario, *leg) != points_of(scenario, 0))
            return GF_REFUSAL_UNEQUAL_LEGS;
    *leg = 0;
    if (robots == 0)
        return GF_REFUSAL_NO_START;
    return robots == points_of(scenario, 0) ? GF_REFUSAL_NONE : GF_REFUSAL_UNEQUAL_COUNTS;
}

static GfRefusal classify_legs(const GfScenario *scenario, guint *leg)
{
    const GfAlgorithm *algorithm = scenario->algorithm;
    guint legs = gf_scenario_leg_count(scenario);
    for (*leg = 0; *leg < legs && gf_scenario_has_target(scenario); ++*leg)
        if (gf_pattern_has_stacks(gf_scenario_leg(scenario, *leg).target) &&
            !gf_algorithm_takes_stacked_target(algorithm))
            return GF_REFUSAL_STACKED_TARGET;
    *leg = 0;
    GfProblem problem = gf_scenario_problem(scenario);
    if (!can_leave(algorithm, scenario->initial, problem.target))
        return problem.robots == 2 ? GF_REFUSAL_TWO_ROBOTS : GF_REFUSAL_SYMMETRIC_START;
    for (*leg = 1; *leg < legs; ++*leg) {
        const GfPattern *from = gf_scenario_leg(scenario, *leg - 1).target;
        if (!can_part(algorithm, from, gf_scenario_leg(scenario, *leg).target))
            return GF_REFUSAL_STACKED_LEG;
        if (!can_leave(algorithm, from, gf_scenario_leg(scenario, *leg).target))
            return GF_REFUSAL_SYMMETRIC_LEG;
    }
    for (*leg = 0; *leg < legs; ++*leg)
        if (oversized_stage(scenario, *leg).x > 0)
            return GF_REFUSAL_LARGE_STAGE;
    return GF_REFUSAL_NONE;
}

static GfRefusal classify(const GfScenario *scenario, Culprit *culprit)
{
    GfRefusal refusal = classify_counts(scenario, &culprit->leg);
    if (refusal != GF_REFUSAL_NONE)
        return refusal;
    if (gf_scenario_lacks_script(scenario))
        return GF_REFUSAL_UNLOADED_SCRIPT;
    if (!schedule_suits_model(scenario->schedule, scenario->algorithm))
        return GF_REFUSAL_SCHEDULE_AXES;
    refusal = classify_setting(scenario, &culprit->robot);
    return refusal != GF_REFUSAL_NONE ? refusal : classify_legs(scenario, &culprit->leg);
}

static char *name_leg(const GfScenario *scenario, guint leg)
{
    g_autofree char *title = gf_printable(gf_scenario_leg(scenario, leg).title);
    return *title ? g_strdup_printf(_("leg %u (“%s”)"), leg + 1, title)
                  : g_strdup_printf(_("leg %u"), leg + 1);
}

static char *describe_leg(const GfScenario *scenario, GfRefusal refusal, guint leg)
{
    g_autofree char *name = name_leg(scenario, leg);
    guint points = points_of(scenario, leg);
    if (refusal == GF_REFUSAL_EMPTY_LEG)
        return g_strdup_printf(_("the target of %s is empty"), name);
    if (refusal == GF_REFUSAL_UNEQUAL_LEGS)
        return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "%s has %s point, but the first has %s",
                                           "%s has %s points, but the first has %s", points),
                               name, gf_count_text(points).text, gf_count_text(points_of(scenario, 0)).text);
    if (refusal == GF_REFUSAL_STACKED_LEG)
        return g_strdup_printf(_("%s would start from a stack, whose robots %s cannot part"), name,
                               _(scenario->algorithm->title));
    return g_strdup_printf(
        _("%s would start from a symmetric result, so identical robots cannot agree on a leader"), name);
}

static char *describe_stage(const GfScenario *scenario, guint leg)
{
    GfPoint stage = oversized_stage(scenario, leg);
    g_autofree char *name =
        gf_scenario_is_sequence(scenario) ? name_leg(scenario, leg) : g_strdup(_("this run"));
    const GfAlgorithm *other = gf_scenario_algorithm_to_offer(scenario, scenario->algorithm);
    if (other == scenario->algorithm)
        return g_strdup_printf(_("%s needs a stage of %s × %s points, and %s takes at most %s"), name,
                               gf_count_text((guint64)stage.x).text, gf_count_text((guint64)stage.y).text,
                               _(other->title), gf_count_text(other->largest_stage).text);
    /* Translators: as in "leg 2 needs a stage of 5,000 × 4,000 points, and Flow takes at most 9,000,000". */
    return g_strdup_printf(
        _("%s needs a stage of %s × %s points, and %s takes at most %s; %s has no such limit"), name,
        gf_count_text((guint64)stage.x).text, gf_count_text((guint64)stage.y).text,
        _(scenario->algorithm->title), gf_count_text(scenario->algorithm->largest_stage).text,
        _(other->title));
}

static char *describe_script(const char *path)
{
    g_autofree char *name = g_filename_display_basename(path);
    return g_strdup_printf(g_file_test(path, G_FILE_TEST_EXISTS) ? _("the script “%s” is not loaded")
                                                                 : _("the script “%s” is missing"),
                           name);
}

static char *describe_stacked_target(const GfScenario *scenario, guint leg)
{
    const GfPattern *target = gf_scenario_leg(scenario, leg).target;
    guint index = 0;
    while (!is_stacked(target, index))
        index++;
    return g_strdup_printf(
        _("the target has a stack at (%d, %d), and the robots of %s may not share a point"),
        gf_pattern_points(target)[index].x, gf_pattern_points(target)[index].y,
        _(scenario->algorithm->title));
}

static char *describe_unknown_light(const GfAlgorithm *algorithm, GfPoint at, const char *light)
{
    g_autofree char *shown = gf_excerpt(light);
    g_autoptr(GString) known = g_string_new(NULL);
    for (GfLight i = 0; i < algorithm->light_count; i++)
        g_string_append_printf(known, "%s%s", i > 0 ? ", " : "", gf_algorithm_light(algorithm, i)->name);
    return g_strdup_printf(_("the robot at (%d, %d) has the light “%s”, but the algorithm’s lights are: %s"),
                           at.x, at.y, shown, known->str);
}

static char *describe_robot(const GfScenario *scenario, GfRefusal refusal, guint robot)
{
    GfPoint at = gf_pattern_points(scenario->initial)[robot];
    const char *title = _(scenario->algorithm->title);
    switch (refusal) {
    case GF_REFUSAL_STACKED_START:
        return g_strdup_printf(_("the start has a stack at (%d, %d), and %s takes no such start"), at.x, at.y,
                               title);
    case GF_REFUSAL_LIT_START:
        return g_strdup_printf(
            _("the robot at (%d, %d) has a first light, and %s begins with all lights off"), at.x, at.y,
            title);
    case GF_REFUSAL_UNKNOWN_LIGHT:
        return describe_unknown_light(scenario->algorithm, at, gf_pattern_light(scenario->initial, robot));
    case GF_REFUSAL_ON_WALL:
        return g_strdup_printf(_("the robot at (%d, %d) stands on a wall"), at.x, at.y);
    default:
        return g_strdup_printf(
            _("the robot at (%d, %d) is outside the room, which goes from (0, 0) to (%d, %d)"), at.x, at.y,
            scenario->room.x - 1, scenario->room.y - 1);
    }
}

static char *describe(const GfScenario *scenario, GfRefusal refusal, Culprit culprit)
{
    guint robots = gf_pattern_count(scenario->initial);
    guint leg = culprit.leg;
    if (refusal >= GF_REFUSAL_STACKED_START)
        return describe_robot(scenario, refusal, culprit.robot);
    switch (refusal) {
    case GF_REFUSAL_NONE:
        return NULL;
    case GF_REFUSAL_EMPTY_LEG:
    case GF_REFUSAL_UNEQUAL_LEGS:
    case GF_REFUSAL_SYMMETRIC_LEG:
    case GF_REFUSAL_STACKED_LEG:
        return describe_leg(scenario, refusal, leg);
    case GF_REFUSAL_STACKED_TARGET:
        return describe_stacked_target(scenario, leg);
    case GF_REFUSAL_NEEDLESS_LEGS:
        return g_strdup_printf(_("%s forms no pattern, so it cannot run a sequence of targets"),
                               _(scenario->algorithm->title));
    case GF_REFUSAL_WALLS:
        return g_strdup_printf(_("%s works on the open grid, and takes neither a room nor walls"),
                               _(scenario->algorithm->title));
    case GF_REFUSAL_LARGE_STAGE:
        return describe_stage(scenario, leg);
    case GF_REFUSAL_UNLOADED_SCRIPT:
        return describe_script(scenario->algorithm->script.path);
    case GF_REFUSAL_NO_TARGET:
        return g_strdup(_("the target is empty"));
    case GF_REFUSAL_NO_START:
        return g_strdup(_("the start has no robots"));
    case GF_REFUSAL_UNEQUAL_COUNTS:
        return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "the start has %s robot, but the target needs %s",
                                           "the start has %s robots, but the target needs %s", robots),
                               gf_count_text(robots).text,
                               gf_count_text(gf_pattern_count(gf_scenario_target(scenario))).text);
    case GF_REFUSAL_TWO_ROBOTS:
        return g_strdup(_("two robots are always symmetric, as a half turn swaps them, so neither can lead"));
    case GF_REFUSAL_SCHEDULE_AXES:
        return g_strdup(
            _("the written schedule gives a robot axes that this algorithm’s robots cannot have"));
    default: {
        g_autofree char *how = describe_symmetry(scenario->initial, gf_scenario_forbidden_symmetry(scenario));
        return g_strdup_printf(_("the start is symmetric (%s), so identical robots cannot agree on a leader"),
                               how);
    }
    }
}

GfRefusal gf_scenario_find_refusal(const GfScenario *scenario, char **cause)
{
    Culprit culprit = {0};
    GfRefusal refusal = classify(scenario, &culprit);
    if (cause)
        *cause = describe(scenario, refusal, culprit);
    return refusal;
}

const GfAlgorithm *gf_scenario_algorithm_to_offer(const GfScenario *scenario, const GfAlgorithm *wanted)
{
    g_autoptr(GfScenario) changed = gf_scenario_copy(scenario);
    gf_algorithm_hold(&changed->algorithm, wanted);
    if (classify(changed, &(Culprit){0}) != GF_REFUSAL_LARGE_STAGE)
        return wanted;
    gf_algorithm_hold(&changed->algorithm, gf_algorithm_for_any_size(wanted));
    return classify(changed, &(Culprit){0}) == GF_REFUSAL_STACKED_TARGET ? wanted : changed->algorithm;
}

gboolean gf_scenario_check_limits(const GfScenario *scenario, GError **error)
{
    gboolean is_within =
        gf_pattern_is_within_limits(scenario->initial) && gf_pattern_is_within_limits(scenario->walls);
    for (guint leg = 0; leg < gf_scenario_leg_count(scenario); leg++)
        is_within = is_within && gf_pattern_is_within_limits(gf_scenario_leg(scenario, leg).target);
    return is_within ||
           gf_fail(error, GF_ERROR_LIMIT,
                   _("a pattern is past the limits of 100,000 robots and coordinates within ±1,000,000"));
}

/* Of a stack, the last robot that the file lists. */
static GfLocation locate_robot(const GfScenario *scenario, guint robot)
{
    const GArray *known = scenario->robot_locations;
    for (guint i = known ? known->len : 0; i-- > 0;)
        if (gf_point_equal(g_array_index(known, GfRobotLocation, i).at,
                           gf_pattern_points(scenario->initial)[robot]))
            return g_array_index(known, GfRobotLocation, i).location;
    return scenario->initial_location;
}

static GfLocation locate(const GfScenario *scenario, GfRefusal refusal, Culprit culprit)
{
    if (refusal >= GF_REFUSAL_STACKED_START)
        return locate_robot(scenario, culprit.robot);
    switch (refusal) {
    case GF_REFUSAL_SCHEDULE_AXES:
        return scenario->schedule_location;
    case GF_REFUSAL_UNLOADED_SCRIPT:
        return scenario->script_location;
    case GF_REFUSAL_WALLS:
        return scenario->walls_location;
    case GF_REFUSAL_NO_TARGET:
    case GF_REFUSAL_EMPTY_LEG:
    case GF_REFUSAL_STACKED_TARGET:
        return gf_scenario_leg(scenario, culprit.leg).location;
    default:
        return culprit.leg > 0 ? gf_scenario_leg(scenario, culprit.leg).location : scenario->initial_location;
    }
}

gboolean gf_scenario_check(const GfScenario *scenario, GError **error)
{
    if (!gf_scenario_check_limits(scenario, error))
        return FALSE;
    Culprit culprit = {0};
    GfRefusal refusal = classify(scenario, &culprit);
    if (refusal == GF_REFUSAL_NONE)
        return TRUE;
    g_autofree char *cause = describe(scenario, refusal, culprit);
    GfLocation location = locate(scenario, refusal, culprit);
    if (location.line > 0)
        return gf_fail_at(error, GF_ERROR_UNRUNNABLE, location, "%s", cause);
    g_set_error_literal(error, GF_ERROR, GF_ERROR_UNRUNNABLE, cause);
    return FALSE;
}
