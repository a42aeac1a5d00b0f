#include "ui/model/repair.h"

#include "core/geometry/generate.h"
#include "core/model/coverage.h"
#include "ui/model/robot-edits.h"

#include <math.h>
#include <stdlib.h>

enum {
    TRIES = 16,
    /* A scattered start fills between one part in this many of its square, */
    DENSEST = 3,
    /* and one in this many. */
    SPARSEST = 6,
    /* How far a displaced robot looks for a free point, before it takes any. */
    NEARBY = 8,
    /* A start without a target has this many robots, unless it has some. */
    FEW_ROBOTS = 5,
};

static GfPattern *with_move(const GfPattern *start, const GfPoint move[2])
{
    guint count = gf_pattern_count(start);
    g_autofree GfPoint *places = g_memdup2(gf_pattern_points(start), count * sizeof(GfPoint));
    places[gf_points_search(places, count, move[0])] = move[1];
    return gf_robots_move(start, places);
}

/* Round the diamond of the 4 × `length` points at this distance, beginning on the right. */
static GfPoint on_diamond(GfPoint centre, int length, int index)
{
    int x = ABS(2 * length - index) - length;
    return gf_point_add(centre, (GfPoint){x, (index < 2 * length ? 1 : -1) * (length - ABS(x))});
}

static gboolean find_move_of_length(const GfPattern *start, int length, GfPoint move[2])
{
    for (guint robot = gf_pattern_count(start); robot > 0; robot--) {
        move[0] = gf_pattern_points(start)[robot - 1];
        for (int i = 0; i < 4 * length; i++) {
            move[1] = on_diamond(move[0], length, i);
            if (gf_pattern_contains(start, move[1]) || !gf_point_is_within_limits(move[1]))
                continue;
            g_autoptr(GfPattern) moved = with_move(start, move);
            if (!gf_pattern_is_symmetric(moved))
                return TRUE;
        }
    }
    return FALSE;
}

gboolean gf_repair_find_move(const GfPattern *start, GfPoint move[2])
{
    if (gf_pattern_count(start) < 3)
        return FALSE;
    for (int length = 1; !find_move_of_length(start, length, move); length++)
        continue;
    return TRUE;
}

GfPattern *gf_repair_break_symmetry(const GfPattern *start)
{
    GfPoint move[2];
    return gf_repair_find_move(start, move) ? with_move(start, move) : NULL;
}

typedef struct {
    guint robot;
    guint64 worth;
} Candidate;

static int compare_worth(const void *a, const void *b)
{
    const Candidate *first = a;
    const Candidate *second = b;
    return first->worth != second->worth ? (first->worth < second->worth) - (first->worth > second->worth)
                                         : (first->robot > second->robot) - (first->robot < second->robot);
}

static gboolean is_on_outline(const GfPattern *pattern, GfPoint point)
{
    for (GfStep step = GF_STEP_RIGHT; step < GF_STEP_COUNT; step++)
        if (!gf_pattern_contains(pattern, gf_point_add(point, gf_step_offset(step))))
            return TRUE;
    return FALSE;
}

/* An outline carries a drawing, so the inside goes first. Within each, the order is that of a low-discrepancy
 * sequence (steps of 1/ρ and 1/ρ² for the plastic number ρ), which leaves gaps evenly spread instead of in
 * clumps. */
static GfPattern *thin_out(const GfPattern *start, guint count, guint attempt)
{
    guint total = gf_pattern_count(start);
    /* The outline alone may be symmetric, whatever the order. */
    gboolean keeps_outline = attempt < TRIES / 2;
    g_autofree Candidate *candidates = g_new(Candidate, total);
    for (guint i = 0; i < total; i++) {
        GfPoint at = gf_pattern_points(start)[i];
        guint32 order = ((guint32)at.x + attempt) * 0xc13fa9a9U + (guint32)at.y * 0x91e10da5U;
        candidates[i] = (Candidate){i, (guint64)(keeps_outline && is_on_outline(start, at)) << 32 | order};
    }
    qsort(candidates, total, sizeof(Candidate), compare_worth);
    GfRobotList kept = gf_robot_list_new(count);
    for (guint i = 0; i < count; i++)
        gf_robot_list_copy(&kept, start, candidates[i].robot);
    return gf_robot_list_finish(kept);
}

/* In rows beneath the drawing, with an empty row between. At the edge of the grid they go on its other side.
 * The last one stands `attempt` points further along its row. */
static GfPattern *add_rows(const GfPattern *start, guint count, guint attempt)
{
    GfBox box = gf_pattern_box(start);
    int extra = (int)(count - gf_pattern_count(start));
    int width = CLAMP(gf_box_span(box).x + 1, gf_scatter_side((guint)extra, 2), extra);
    int left = MIN(box.low.x, GF_MAX_COORDINATE - width - TRIES);
    gboolean goes_above = box.low.y - 2 - extra / width < -GF_MAX_COORDINATE;
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(GfPoint));
    for (int i = 0; points->len < (guint)extra; i++) {
        int row = 2 + i / width;
        GfPoint at = {left + i % width + (points->len + 1 == (guint)extra ? (int)attempt : 0),
                      goes_above ? MIN(box.high.y, GF_MAX_COORDINATE - 2 - (int)count) + row
                                 : box.low.y - row};
        if (!gf_pattern_contains(start, at))
            g_array_append_val(points, at);
    }
    g_autoptr(GfPattern) rows = gf_pattern_new_from_array(points);
    return gf_pattern_combine(start, rows, GF_EITHER);
}

GfPattern *gf_repair_match_count(const GfPattern *start, guint count, GfStarts starts)
{
    g_autoptr(GfPattern) matched = NULL;
    for (guint attempt = 0; attempt < TRIES; attempt++) {
        gf_pattern_replace(&matched,
                           (gf_pattern_count(start) >= count ? thin_out : add_rows)(start, count, attempt));
        if (starts != GF_STARTS_ASYMMETRIC || !gf_pattern_is_symmetric(matched))
            return g_steal_pointer(&matched);
    }
    /* Some starts, such as a 2×2 block less one robot, are symmetric whatever is chosen. */
    return gf_repair_break_symmetry(matched);
}

GfPattern *gf_repair_scatter(const GfPattern *target, GfStarts starts, GfRandom *random)
{
    guint count = gf_pattern_count(target);
    GfPoint span = gf_box_span(gf_pattern_box(target));
    int side = (int)sqrt((span.x + 1.0) * (span.y + 1.0));
    side = CLAMP(side, gf_scatter_side(count, DENSEST), gf_scatter_side(count, SPARSEST));
    return starts == GF_STARTS_ASYMMETRIC ? gf_scatter_solvable(random, count, side)
                                          : gf_scatter(random, count, side);
}

/* Hands out points of a box that have neither a wall nor a robot. */
typedef struct {
    GfBox box;
    const GfPattern *walls;
    GHashTable *taken;
    GfPoint next; /* all points before this one are taken */
} Floor;

static gboolean take(Floor *floor, GfPoint at)
{
    gint64 key = gf_point_key(at);
    return gf_box_contains(floor->box, at) && !gf_pattern_contains(floor->walls, at) &&
           !g_hash_table_contains(floor->taken, &key) &&
           g_hash_table_add(floor->taken, g_memdup2(&key, sizeof key));
}

/* There must be a free point. */
static GfPoint take_near(Floor *floor, GfPoint wanted)
{
    GfBox box = floor->box;
    GfPoint centre = {CLAMP(wanted.x, box.low.x, box.high.x), CLAMP(wanted.y, box.low.y, box.high.y)};
    for (int length = 0; length <= NEARBY; length++)
        for (int i = 0; i < MAX(4 * length, 1); i++)
            if (take(floor, on_diamond(centre, length, i)))
                return on_diamond(centre, length, i);
    while (!take(floor, floor->next))
        floor->next = floor->next.x < box.high.x ? (GfPoint){floor->next.x + 1, floor->next.y}
                                                 : (GfPoint){box.low.x, floor->next.y + 1};
    return floor->next;
}

gboolean gf_repair_has_space(const GfScenario *scenario, guint robots)
{
    GfProblem problem = gf_scenario_problem(scenario);
    return scenario->room.x == 0 || robots <= gf_coverage_points(&problem);
}

/* The room, or else a box round the start that has space for all robots and all walls. */
static GfBox floor_box(const GfScenario *scenario, const GfPattern *start)
{
    if (scenario->room.x > 0)
        return gf_scenario_room_box(scenario);
    GfBox box =
        gf_box_grow(gf_pattern_box(start),
                    NEARBY + gf_scatter_side(gf_pattern_count(start) + gf_pattern_count(scenario->walls), 1));
    return (GfBox){{MAX(box.low.x, -GF_MAX_COORDINATE), MAX(box.low.y, -GF_MAX_COORDINATE)},
                   {MIN(box.high.x, GF_MAX_COORDINATE), MIN(box.high.y, GF_MAX_COORDINATE)}};
}

/* As little as brings it into the box, along each axis on which it fits. */
static GfPattern *shift_into(const GfPattern *start, GfBox box)
{
    GfPoint corner = gf_pattern_box(start).low;
    GfPoint last = gf_point_subtract(box.high, gf_box_span(gf_pattern_box(start)));
    if (last.x >= box.low.x)
        corner.x = CLAMP(corner.x, box.low.x, last.x);
    if (last.y >= box.low.y)
        corner.y = CLAMP(corner.y, box.low.y, last.y);
    return gf_pattern_place(start, GF_IDENTITY, corner);
}

static GfPattern *settle(const GfScenario *scenario, const GfPattern *start, gboolean keeps_stacks)
{
    GfBox box = floor_box(scenario, start);
    g_autoptr(GHashTable) taken = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL);
    Floor floor = {box, scenario->walls, taken, box.low};
    g_autoptr(GfPattern) shifted = shift_into(start, box);
    guint count = gf_pattern_count(shifted);
    const GfPoint *points = gf_pattern_points(shifted);
    g_autofree gboolean *stays = g_new(gboolean, count);
    for (guint i = 0; i < count; i++)
        stays[i] = take(&floor, points[i]);
    g_autofree GfPoint *places = g_new(GfPoint, count);
    for (guint i = 0; i < count; i++) {
        if (keeps_stacks && i > 0 && gf_point_equal(points[i], points[i - 1]))
            places[i] = places[i - 1];
        else
            places[i] = stays[i] ? points[i] : take_near(&floor, points[i]);
    }
    return gf_robots_move(shifted, places);
}

GfPattern *gf_repair_settle(const GfScenario *scenario)
{
    return gf_repair_has_space(scenario, gf_pattern_count(scenario->initial))
               ? settle(scenario, scenario->initial, gf_algorithm_takes_stacked_start(scenario->algorithm))
               : NULL;
}

guint gf_repair_count_to_scatter(const GfScenario *scenario, const GfPattern *target)
{
    gboolean has_target = gf_scenario_has_target(scenario);
    guint count = gf_pattern_count(has_target ? target : scenario->initial);
    if (count == 0 && !has_target)
        count = gf_repair_has_space(scenario, FEW_ROBOTS) ? FEW_ROBOTS : 1;
    gboolean is_hopeless = count == 2 && scenario->algorithm->starts == GF_STARTS_ASYMMETRIC;
    return !is_hopeless && gf_repair_has_space(scenario, count) ? count : 0;
}

/* Some may fall on walls, or on each other. */
static GfPattern *throw_into_room(GfPoint room, guint count, GfRandom *random)
{
    g_autofree GfPoint *points = g_new(GfPoint, count);
    for (guint i = 0; i < count; i++) {
        points[i].x = (int)gf_random_below(random, (guint)room.x);
        points[i].y = (int)gf_random_below(random, (guint)room.y);
    }
    return gf_pattern_new_with_stacks(points, count);
}

static GfPattern *throw_robots(const GfScenario *scenario, const GfPattern *target, guint count,
                               GfRandom *random)
{
    GfStarts starts = scenario->algorithm->starts;
    if (scenario->room.x > 0)
        return throw_into_room(scenario->room, count, random);
    if (gf_scenario_has_target(scenario))
        return gf_repair_scatter(target, starts, random);
    return (starts == GF_STARTS_ASYMMETRIC ? gf_scatter_solvable
                                           : gf_scatter)(random, count, gf_scatter_side(count, SPARSEST));
}

GfPattern *gf_repair_scatter_start(const GfScenario *scenario, const GfPattern *target, GfRandom *random)
{
    guint count = gf_repair_count_to_scatter(scenario, target);
    if (count == 0)
        return NULL;
    g_autoptr(GfPattern) places = NULL;
    for (guint attempt = 0; attempt < TRIES; attempt++) {
        gf_pattern_replace(&places, throw_robots(scenario, target, count, random));
        if (scenario->all_walls)
            gf_pattern_replace(&places, settle(scenario, places, FALSE));
        if (scenario->algorithm->starts != GF_STARTS_ASYMMETRIC || !gf_pattern_is_symmetric(places))
            break;
    }
    GfRobotList list = gf_robot_list_new(count);
    for (guint i = 0; i < count; i++)
        gf_robot_list_add(&list, gf_pattern_points(places)[i],
                          i < gf_pattern_count(scenario->initial) ? gf_pattern_light(scenario->initial, i)
                                                                  : NULL);
    return gf_robot_list_finish(list);
}

GfPattern *gf_repair_lights(const GfScenario *scenario)
{
    const GfPattern *start = scenario->initial;
    GfRobotList list = gf_robot_list_new(gf_pattern_count(start));
    for (guint i = 0; i < gf_pattern_count(start); i++) {
        const char *light = gf_pattern_light(start, i);
        gboolean is_kept = gf_algorithm_takes_any_setting(scenario->algorithm) &&
                           gf_algorithm_find_light(scenario->algorithm, light) >= 0;
        gf_robot_list_add(&list, gf_pattern_points(start)[i], is_kept ? light : NULL);
    }
    return gf_robot_list_finish(list);
}
