#include "core/model/problem.h"

#include "core/geometry/line-match.h"
#include "core/geometry/pattern.h"

#include <glib/gi18n-lib.h>

GfTally gf_tally_of(const GfPattern *unlit)
{
    GfTally tally = {0};
    for (guint i = 0; i < gf_pattern_count(unlit); i++)
        gf_tally_add(&tally, (GfSighting){gf_point_to_half_steps(gf_pattern_points(unlit)[i])}, 1);
    return tally;
}

static guint64 spread_of(GfTally tally, guint count)
{
    return count * tally.squares - tally.x * tally.x - tally.y * tally.y;
}

GfProblem gf_problem_of_forming(GfModel model, guint robots, const GfPattern *target)
{
    return (GfProblem){model, robots, {target, spread_of(gf_tally_of(target), robots)}};
}

gboolean gf_problem_may_be_met(const GfProblem *problem, GfTally tally)
{
    return tally.lit == 0 && spread_of(tally, problem->robots) == problem->goal.spread;
}

gboolean gf_problem_is_met(const GfProblem *problem, const GfSighting *world)
{
    GfTally tally = {0};
    for (guint i = 0; i < problem->robots; i++)
        gf_tally_add(&tally, world[i], 1);
    if (!gf_problem_may_be_met(problem, tally))
        return FALSE;

    g_autofree GfPoint *points = g_new(GfPoint, problem->robots);
    for (guint i = 0; i < problem->robots; i++)
        points[i] = gf_point_to_grid(world[i].at);
    g_autoptr(GfPattern) positions = gf_pattern_new(points, problem->robots);
    return gf_pattern_congruent(positions, problem->goal.target, gf_model_orientations(problem->model), NULL);
}

GfSizes gf_problem_sizes(const GfProblem *problem, const GfPattern *start)
{
    guint d = (guint)MAX(gf_pattern_side(start), gf_pattern_side(problem->goal.target));
    return (GfSizes){d, MAX(d, problem->robots)};
}

GfRunawayLimits gf_problem_runaway_limits(const GfProblem *problem, const GfPattern *start)
{
    guint d_prime = gf_problem_sizes(problem, start).d_prime;
    GfBox box = gf_box_grow(gf_pattern_box(start), 4 * (int)d_prime + 8);
    return (GfRunawayLimits){
        .reach = {gf_point_to_half_steps(box.low), gf_point_to_half_steps(box.high)},
        .moves_for_each_robot = 64 * d_prime + 64,
    };
}

enum {
    X,
    Y,
    AXIS_COUNT,
};

static int *sorted_values(const GfPattern *pattern, int axis)
{
    guint count = gf_pattern_count(pattern);
    int *values = g_new(int, count);
    g_autofree int *room = g_new(int, count);
    for (guint i = 0; i < count; i++)
        values[i] = axis == X ? gf_pattern_points(pattern)[i].x : gf_pattern_points(pattern)[i].y;
    gf_numbers_sort(values, count, room);
    return values;
}

/* A step changes x or y but not both, so each axis can be counted alone. Flipping the start instead of the
 * target costs the same. */
static guint64 moves_along_axis(const int *from, const int *to, guint count, gboolean is_flipped)
{
    g_autofree int *values = g_new(int, 2 * (gsize)count);
    for (guint i = 0; i < count; i++)
        values[i] = is_flipped ? -from[count - 1 - i] : from[i];
    return gf_line_match(values, to, count, values + count).cost;
}

guint64 gf_problem_moves_floor(const GfProblem *problem, const GfPattern *start)
{
    const GfPattern *target = problem->goal.target;
    GfSymmetries orientations = gf_model_orientations(problem->model);
    guint64 along[AXIS_COUNT][AXIS_COUNT]
                 [2]; /* by the start's axis, the target's, and whether that is flipped */
    int *to[] = {sorted_values(target, X), sorted_values(target, Y)};
    for (int axis = X; axis < AXIS_COUNT; axis++) {
        g_autofree int *from = sorted_values(start, axis);
        for (int i = 0; i < 2 * AXIS_COUNT; i++)
            along[axis][i / 2][i % 2] = moves_along_axis(from, to[i / 2], gf_pattern_count(start), i % 2);
    }
    g_free(to[X]);
    g_free(to[Y]);

    guint64 least = G_MAXUINT64;
    for (GfSymmetry turn = 0; turn < GF_SYMMETRY_COUNT; turn++) {
        gboolean swaps = (turn & GF_SWAP_AXES) != 0;
        guint64 moves = along[X][swaps ? Y : X][(turn & GF_FLIP_X) != 0] +
                        along[Y][swaps ? X : Y][(turn & GF_FLIP_Y) != 0];
        if (gf_symmetries_have(orientations, turn))
            least = MIN(least, moves);
    }
    return least;
}

static const struct {
    const char *name;
    const char *description;
} texts[] = {
    [GF_OUTCOME_RUNNING] = {"running", N_("The run has not ended.")},
    [GF_OUTCOME_FORMED] = {"formed", N_("The robots stand in the target pattern, and all are at rest.")},
    [GF_OUTCOME_COLLISION] = {"collision", N_("Two robots met on one point or on one edge.")},
    [GF_OUTCOME_DEADLOCK] = {"deadlock", N_("No robot has anything to do, yet the pattern is not formed.")},
    [GF_OUTCOME_LIVELOCK] = {"livelock", N_("The robots can repeat the same steps for ever.")},
    [GF_OUTCOME_RUNAWAY] = {"runaway", N_("A robot went past the limit on steps or on distance.")},
    [GF_OUTCOME_CANCELLED] = {"cancelled", N_("The work was stopped before its end.")},
    [GF_OUTCOME_INCOMPLETE] = {"incomplete", N_("The search reached its state limit before its end.")},
    [GF_OUTCOME_ERROR] = {"error", N_("The algorithm could not decide.")},
};

const char *gf_outcome_name(GfOutcome outcome)
{
    return texts[outcome].name;
}

const char *gf_outcome_description(GfOutcome outcome)
{
    return _(texts[outcome].description);
}
