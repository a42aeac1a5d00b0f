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
    gboolean is_refused = (guint64)stage.x * (guint64)stage.y > algorithm->largest_stage &&
                          !gf_pattern_congruent(leg->initial, problem.goal.target,
                                                gf_model_orientations(algorithm->model), NULL);
    return is_refused ? stage : (GfPoint){0, 0};
}

/* The targets come first, as the start is matched to them. `leg` receives the one at fault. */
static GfRefusal classify(const GfScenario *scenario, guint *leg)
{
    guint robots = gf_pattern_count(scenario->initial);
    guint legs = gf_scenario_leg_count(scenario);
    for (*leg = 0; *leg < legs; ++*leg)
        if (points_of(scenario, *leg) == 0)
            return legs > 1 ? GF_REFUSAL_EMPTY_LEG : GF_REFUSAL_NO_TARGET;
    for (*leg = 1; *leg < legs; ++*leg)
        if (points_of(scenario, *leg) != points_of(scenario, 0))
            return GF_REFUSAL_UNEQUAL_LEGS;
    *leg = 0;
    if (robots == 0)
        return GF_REFUSAL_NO_START;
    if (robots != points_of(scenario, 0))
        return GF_REFUSAL_UNEQUAL_COUNTS;
    if (gf_scenario_lacks_script(scenario))
        return GF_REFUSAL_UNLOADED_SCRIPT;
    if (!schedule_suits_model(scenario->schedule, scenario->algorithm))
        return GF_REFUSAL_SCHEDULE_AXES;
    if (!can_leave(scenario->algorithm, scenario->initial, gf_scenario_target(scenario)))
        return robots == 2 ? GF_REFUSAL_TWO_ROBOTS : GF_REFUSAL_SYMMETRIC_START;
    for (*leg = 1; *leg < legs; ++*leg)
        if (!can_leave(scenario->algorithm, gf_scenario_leg(scenario, *leg - 1).target,
                       gf_scenario_leg(scenario, *leg).target))
            return GF_REFUSAL_SYMMETRIC_LEG;
    for (*leg = 0; *leg < legs; ++*leg)
        if (oversized_stage(scenario, *leg).x > 0)
            return GF_REFUSAL_LARGE_STAGE;
    return GF_REFUSAL_NONE;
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
    return g_strdup_printf(
        _("%s would start from a symmetric result, so identical robots cannot agree on a leader"), name);
}

static char *describe_stage(const GfScenario *scenario, guint leg)
{
    GfPoint stage = oversized_stage(scenario, leg);
    g_autofree char *name =
        gf_scenario_is_sequence(scenario) ? name_leg(scenario, leg) : g_strdup(_("this run"));
    /* Translators: as in "leg 2 needs a stage of 5,000 × 4,000 points, and Flow takes at most 9,000,000". */
    return g_strdup_printf(
        _("%s needs a stage of %s × %s points, and %s takes at most %s; %s has no such limit"), name,
        gf_count_text((guint64)stage.x).text, gf_count_text((guint64)stage.y).text,
        _(scenario->algorithm->title), gf_count_text(scenario->algorithm->largest_stage).text,
        _(gf_algorithm_for_any_size(scenario->algorithm)->title));
}

static char *describe_script(const char *path)
{
    g_autofree char *name = g_filename_display_basename(path);
    return g_strdup_printf(g_file_test(path, G_FILE_TEST_EXISTS) ? _("the script “%s” is not loaded")
                                                                 : _("the script “%s” is missing"),
                           name);
}

static char *describe(const GfScenario *scenario, GfRefusal refusal, guint leg)
{
    guint robots = gf_pattern_count(scenario->initial);
    switch (refusal) {
    case GF_REFUSAL_NONE:
        return NULL;
    case GF_REFUSAL_EMPTY_LEG:
    case GF_REFUSAL_UNEQUAL_LEGS:
    case GF_REFUSAL_SYMMETRIC_LEG:
        return describe_leg(scenario, refusal, leg);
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
    guint leg = 0;
    GfRefusal refusal = classify(scenario, &leg);
    if (cause)
        *cause = describe(scenario, refusal, leg);
    return refusal;
}

const GfAlgorithm *gf_scenario_algorithm_to_offer(const GfScenario *scenario, const GfAlgorithm *wanted)
{
    g_autoptr(GfScenario) changed = gf_scenario_copy(scenario);
    gf_algorithm_hold(&changed->algorithm, wanted);
    return gf_scenario_find_refusal(changed, NULL) == GF_REFUSAL_LARGE_STAGE
               ? gf_algorithm_for_any_size(wanted)
               : wanted;
}

gboolean gf_scenario_check_limits(const GfScenario *scenario, GError **error)
{
    gboolean is_within = gf_pattern_is_within_limits(scenario->initial);
    for (guint leg = 0; leg < gf_scenario_leg_count(scenario); leg++)
        is_within = is_within && gf_pattern_is_within_limits(gf_scenario_leg(scenario, leg).target);
    return is_within ||
           gf_fail(error, GF_ERROR_LIMIT,
                   _("a pattern is past the limits of 100,000 robots and coordinates within ±1,000,000"));
}

gboolean gf_scenario_check(const GfScenario *scenario, GError **error)
{
    if (!gf_scenario_check_limits(scenario, error))
        return FALSE;
    guint leg = 0;
    GfRefusal refusal = classify(scenario, &leg);
    if (refusal == GF_REFUSAL_NONE)
        return TRUE;
    g_autofree char *cause = describe(scenario, refusal, leg);
    gboolean blames_target = leg > 0 || refusal == GF_REFUSAL_NO_TARGET || refusal == GF_REFUSAL_EMPTY_LEG;
    GfLocation location =
        blames_target ? gf_scenario_leg(scenario, leg).location : scenario->initial_location;
    if (refusal == GF_REFUSAL_SCHEDULE_AXES)
        location = scenario->schedule_location;
    if (refusal == GF_REFUSAL_UNLOADED_SCRIPT)
        location = scenario->script_location;
    if (location.line > 0)
        return gf_fail_at(error, GF_ERROR_UNRUNNABLE, location, "%s", cause);
    g_set_error_literal(error, GF_ERROR, GF_ERROR_UNRUNNABLE, cause);
    return FALSE;
}
