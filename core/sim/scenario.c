#include "core/sim/scenario.h"

#include <glib/gi18n-lib.h>

GfScenario *gf_scenario_new_for(const GfAlgorithm *algorithm, GfPattern *start, GfPattern *target)
{
    GfScenario *scenario = g_new(GfScenario, 1);
    *scenario = (GfScenario){
        .title = g_strdup(""),
        .description = g_strdup(""),
        .algorithm = algorithm,
        .policy = GF_POLICY_ASYNC,
        .seed = 1,
        .initial = gf_pattern_ref(start),
        .target = gf_pattern_ref(target),
    };
    return scenario;
}

GfScenario *gf_scenario_new(void)
{
    g_autoptr(GfPattern) empty = gf_pattern_new(NULL, 0);
    return gf_scenario_new_for(&gf_luminous, empty, empty);
}

GfScenario *gf_scenario_copy(const GfScenario *scenario)
{
    GfScenario *copy = g_memdup2(scenario, sizeof *scenario);
    copy->title = g_strdup(scenario->title);
    copy->description = g_strdup(scenario->description);
    gf_pattern_ref(copy->initial);
    gf_pattern_ref(copy->target);
    if (copy->schedule)
        gf_schedule_ref(copy->schedule);
    return copy;
}

void gf_scenario_free(GfScenario *scenario)
{
    g_free(scenario->title);
    g_free(scenario->description);
    gf_pattern_unref(scenario->initial);
    gf_pattern_unref(scenario->target);
    g_clear_pointer(&scenario->schedule, gf_schedule_unref);
    g_free(scenario);
}

void gf_scenario_set_scheduler(GfScenario *scenario, GfPolicy policy, guint64 seed)
{
    g_return_if_fail(policy < GF_POLICY_COUNT);
    scenario->policy = policy;
    scenario->seed = seed;
}

const GfPattern *gf_scenario_start(const GfScenario *scenario)
{
    return scenario->initial;
}

const GfPattern *gf_scenario_target(const GfScenario *scenario)
{
    return scenario->target;
}

gboolean gf_scenario_runs_like(const GfScenario *a, const GfScenario *b)
{
    return a->algorithm == b->algorithm && a->policy == b->policy && a->seed == b->seed &&
           gf_pattern_equal(a->initial, b->initial) && gf_pattern_equal(a->target, b->target) &&
           gf_schedule_equal(a->schedule, b->schedule);
}

gboolean gf_scenario_equal(const GfScenario *a, const GfScenario *b)
{
    return g_str_equal(a->title, b->title) && g_str_equal(a->description, b->description) &&
           gf_scenario_runs_like(a, b);
}

guint gf_scenario_d_prime(const GfScenario *scenario)
{
    int side = MAX(gf_pattern_side(scenario->initial), gf_pattern_side(scenario->target));
    return MAX((guint)side, gf_pattern_count(scenario->initial));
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

static GfObstacle classify(const GfScenario *scenario)
{
    guint robots = gf_pattern_count(scenario->initial);
    if (gf_pattern_count(scenario->target) == 0)
        return GF_OBSTACLE_NO_TARGET;
    if (robots == 0)
        return GF_OBSTACLE_NO_START;
    if (robots != gf_pattern_count(scenario->target))
        return GF_OBSTACLE_UNEQUAL_COUNTS;
    /* A user's algorithm may be made for symmetric starts. */
    if (!scenario->algorithm->rules || gf_pattern_find_symmetry(scenario->initial) == GF_IDENTITY ||
        gf_pattern_congruent(scenario->initial, scenario->target, NULL))
        return GF_OBSTACLE_NONE;
    return robots == 2 ? GF_OBSTACLE_TWO_ROBOTS : GF_OBSTACLE_SYMMETRIC_START;
}

static char *describe(const GfScenario *scenario, GfObstacle obstacle)
{
    guint robots = gf_pattern_count(scenario->initial);
    switch (obstacle) {
    case GF_OBSTACLE_NONE:
        return NULL;
    case GF_OBSTACLE_NO_TARGET:
        return g_strdup(_("the target is empty"));
    case GF_OBSTACLE_NO_START:
        return g_strdup(_("the start has no robots"));
    case GF_OBSTACLE_UNEQUAL_COUNTS:
        return g_strdup_printf(g_dngettext(GETTEXT_PACKAGE, "the start has %u robot, but the target needs %u",
                                           "the start has %u robots, but the target needs %u", robots),
                               robots, gf_pattern_count(scenario->target));
    case GF_OBSTACLE_TWO_ROBOTS:
        return g_strdup(_("two robots are always symmetric, as a half turn swaps them, so neither can lead"));
    default: {
        g_autofree char *how =
            describe_symmetry(scenario->initial, gf_pattern_find_symmetry(scenario->initial));
        return g_strdup_printf(_("the start is symmetric (%s), so identical robots cannot agree on a leader"),
                               how);
    }
    }
}

GfObstacle gf_scenario_find_obstacle(const GfScenario *scenario, char **cause)
{
    GfObstacle obstacle = classify(scenario);
    if (cause)
        *cause = describe(scenario, obstacle);
    return obstacle;
}

gboolean gf_scenario_check_limits(const GfScenario *scenario, GError **error)
{
    return (gf_pattern_is_within_limits(scenario->initial) &&
            gf_pattern_is_within_limits(scenario->target)) ||
           gf_fail(error, GF_ERROR_LIMIT,
                   _("a pattern is past the limits of 100,000 robots and coordinates within ±1,000,000"));
}

gboolean gf_scenario_check(const GfScenario *scenario, GError **error)
{
    if (!gf_scenario_check_limits(scenario, error))
        return FALSE;
    g_autofree char *cause = NULL;
    GfObstacle obstacle = gf_scenario_find_obstacle(scenario, &cause);
    if (obstacle == GF_OBSTACLE_NONE)
        return TRUE;
    GfPlace place = obstacle == GF_OBSTACLE_NO_TARGET ? scenario->target_place : scenario->initial_place;
    if (place.line > 0)
        return gf_fail_at(error, GF_ERROR_UNRUNNABLE, place, "%s", cause);
    g_set_error_literal(error, GF_ERROR, GF_ERROR_UNRUNNABLE, cause);
    return FALSE;
}
