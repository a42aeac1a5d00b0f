#include "core/model/problem.h"

#include "core/geometry/line-match.h"
#include "core/geometry/pattern.h"

const char *const gf_scheduler_names[] = {"async", "ssync", "fsync", NULL};

static GfTally tally_of(const GfPattern *pattern)
{
    GfTally tally = {0};
    for (guint i = 0; i < gf_pattern_count(pattern); i++)
        gf_tally_add(&tally, (GfSighting){gf_point_to_half_steps(gf_pattern_points(pattern)[i])}, 1);
    return tally;
}

static guint64 spread_of(GfTally tally, guint count)
{
    return count * tally.squares - tally.x * tally.x - tally.y * tally.y;
}

static const GfPattern *no_target(void)
{
    static GfPattern *empty;
    if (g_once_init_enter(&empty))
        g_once_init_leave(&empty, gf_pattern_new(NULL, 0));
    return empty;
}

GfProblem gf_problem_new(GfModel model, GfAim aim, guint robots, const GfPattern *target)
{
    if (aim.kind != GF_GOAL_FORM)
        target = no_target();
    if (model.counts_stacks_for_a_target && gf_pattern_has_stacks(target))
        model.stacks = GF_STACKS_COUNTED;
    return (GfProblem){model, robots, aim, target, spread_of(tally_of(target), robots)};
}

gboolean gf_problem_may_be_met(const GfProblem *problem, GfTally tally)
{
    if (problem->aim.kind == GF_GOAL_FORM)
        return (tally.lit == 0 || problem->aim.ignores_lights) &&
               spread_of(tally, problem->robots) == problem->spread;
    return problem->aim.kind != GF_GOAL_GATHER || spread_of(tally, problem->robots) == 0;
}

gboolean gf_problem_is_met(const GfProblem *problem, const GfSighting *world)
{
    GfTally tally = {0};
    for (guint i = 0; i < problem->robots; i++) {
        if (problem->aim.kind == GF_GOAL_GATHER && !gf_point_equal(world[i].at, world[0].at))
            return FALSE;
        gf_tally_add(&tally, world[i], 1);
    }
    if (problem->aim.kind != GF_GOAL_FORM)
        return TRUE;
    if (!gf_problem_may_be_met(problem, tally))
        return FALSE;

    g_autofree GfPoint *points = g_new(GfPoint, problem->robots);
    for (guint i = 0; i < problem->robots; i++)
        points[i] = gf_point_to_grid(world[i].at);
    g_autoptr(GfPattern) positions = gf_pattern_new_with_stacks(points, problem->robots);
    return gf_pattern_congruent(positions, problem->target, gf_model_orientations(problem->model), NULL);
}

GfSizes gf_problem_sizes(const GfProblem *problem, const GfPattern *start)
{
    int other = problem->aim.kind == GF_GOAL_FORM ? gf_pattern_side(problem->target)
                                                  : MAX(problem->room.x, problem->room.y);
    guint d = (guint)MAX(gf_pattern_side(start), other);
    return (GfSizes){d, MAX(d, problem->robots)};
}

static GfBox in_half_steps(GfBox box)
{
    return (GfBox){gf_point_to_half_steps(box.low), gf_point_to_half_steps(box.high)};
}

GfBox gf_problem_usual_reach(const GfProblem *problem, const GfPattern *start)
{
    return in_half_steps(
        gf_box_grow(gf_pattern_box(start), 4 * (int)gf_problem_sizes(problem, start).d_prime + 8));
}

GfLimits gf_problem_limits(const GfProblem *problem, const GfPattern *start)
{
    if (gf_problem_has_runaways(problem))
        return (GfLimits){gf_problem_usual_reach(problem, start),
                          64 * gf_problem_sizes(problem, start).d_prime + 64, G_MAXUINT64};
    /* This reach only keeps the distances between robots within an int. */
    return (GfLimits){in_half_steps(gf_box_grow((GfBox){{0, 0}, {0, 0}}, G_MAXINT / 8)), G_MAXUINT,
                      GF_USUAL_EPOCH_LIMIT};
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
    if (problem->aim.kind != GF_GOAL_FORM)
        return 0;
    const GfPattern *target = problem->target;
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
