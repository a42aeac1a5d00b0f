#include "ui/model/repair.h"

#include "core/geometry/generate.h"

#include <math.h>
#include <stdlib.h>

enum {
    TRIES = 16,
    /* A scattered start fills between one part in this many of its square, */
    DENSEST = 3,
    /* and one in this many. */
    SPARSEST = 6,
};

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
    GfPoint at;
    guint64 worth;
} Candidate;

static int compare_worth(const void *a, const void *b)
{
    const Candidate *first = a;
    const Candidate *second = b;
    return first->worth != second->worth ? (first->worth < second->worth) - (first->worth > second->worth)
                                         : gf_point_compare(first->at, second->at);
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
        candidates[i] = (Candidate){at, (guint64)(keeps_outline && is_on_outline(start, at)) << 32 | order};
    }
    qsort(candidates, total, sizeof(Candidate), compare_worth);
    g_autofree GfPoint *points = g_new(GfPoint, count);
    for (guint i = 0; i < count; i++)
        points[i] = candidates[i].at;
    return gf_pattern_new(points, count);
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
