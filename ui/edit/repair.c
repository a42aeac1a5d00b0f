#include "ui/edit/repair.h"

#include "core/geometry/scatter.h"

#include <math.h>

enum {
    TRIES = 16,
    /* A scattered start fills between one part in this many of its square, */
    DENSEST = 3,
    /* and one in this many. */
    SPARSEST = 6,
};

static gboolean is_solvable(const GfPattern *start)
{
    return gf_pattern_find_symmetry(start) == GF_IDENTITY;
}

static GfPattern *with_move(const GfPattern *start, const GfPoint move[2])
{
    g_autoptr(GfPattern) ends = gf_pattern_new(move, 2);
    return gf_pattern_combine(start, ends, GF_JUST_ONE);
}

static gboolean find_move_of_length(const GfPattern *start, int length, GfPoint move[2])
{
    for (guint robot = gf_pattern_count(start); robot > 0; robot--) {
        move[0] = gf_pattern_points(start)[robot - 1];
        for (int i = 0; i < 4 * length; i++) {
            /* Round the diamond of points at this distance, beginning on the right. */
            int x = ABS(2 * length - i) - length;
            move[1] = gf_point_add(move[0], (GfPoint){x, (i < 2 * length ? 1 : -1) * (length - ABS(x))});
            if (gf_pattern_contains(start, move[1]) || !gf_point_is_within_limits(move[1]))
                continue;
            g_autoptr(GfPattern) moved = with_move(start, move);
            if (is_solvable(moved))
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

static GfPattern *choose_some(const GfPattern *from, guint count, GfRandom *random)
{
    guint total = gf_pattern_count(from);
    g_autofree GfPoint *points = g_new(GfPoint, count);
    for (guint i = 0, chosen = 0; chosen < count; i++)
        if (gf_random_below(random, total - i) < count - chosen)
            points[chosen++] = gf_pattern_points(from)[i];
    return gf_pattern_new(points, count);
}

static GfBox box_with_room_for(const GfPattern *start, guint count)
{
    GfBox box = gf_pattern_box(start);
    while ((gf_box_span(box).x + (gint64)1) * (gf_box_span(box).y + 1) < (gint64)2 * count) {
        box = gf_box_grow(box, 1);
        box = (GfBox){{MAX(box.low.x, -GF_MAX_COORDINATE), MAX(box.low.y, -GF_MAX_COORDINATE)},
                      {MIN(box.high.x, GF_MAX_COORDINATE), MIN(box.high.y, GF_MAX_COORDINATE)}};
    }
    return box;
}

static GfPattern *add_some(const GfPattern *start, guint count, GfRandom *random)
{
    GfBox box = box_with_room_for(start, count);
    GfPattern *grown = gf_pattern_place(start, GF_IDENTITY, gf_pattern_box(start).low);
    g_autofree GfPoint *points = g_new(GfPoint, count);
    while (gf_pattern_count(grown) < count) {
        guint missing = count - gf_pattern_count(grown);
        for (guint i = 0; i < missing; i++) {
            points[i].x = box.low.x + (int)gf_random_below(random, (guint)gf_box_span(box).x + 1);
            points[i].y = box.low.y + (int)gf_random_below(random, (guint)gf_box_span(box).y + 1);
        }
        g_autoptr(GfPattern) more = gf_pattern_new(points, missing);
        gf_pattern_replace(&grown, gf_pattern_combine(grown, more, GF_EITHER));
    }
    return grown;
}

GfPattern *gf_repair_match_count(const GfPattern *start, guint count, GfRandom *random)
{
    g_autoptr(GfPattern) matched = NULL;
    for (int tries = 0; tries < TRIES; tries++) {
        gboolean too_many = gf_pattern_count(start) > count;
        gf_pattern_replace(&matched,
                           too_many ? choose_some(start, count, random) : add_some(start, count, random));
        if (is_solvable(matched))
            return g_steal_pointer(&matched);
    }
    /* Some starts, such as a 2×2 block less one robot, are symmetric whatever is chosen. */
    return gf_repair_break_symmetry(matched);
}

GfPattern *gf_repair_scatter(const GfPattern *target, GfRandom *random)
{
    guint count = gf_pattern_count(target);
    GfPoint span = gf_box_span(gf_pattern_box(target));
    int side = (int)sqrt((span.x + 1.0) * (span.y + 1.0));
    return gf_scatter_solvable(
        random, count, CLAMP(side, gf_scatter_side(count, DENSEST), gf_scatter_side(count, SPARSEST)));
}
