/* Points and boxes. Wherever a robot may be on an edge, lengths are in half-steps. */
#pragma once

#include "core/gridform.h"

/* Both corners belong to the box. */
typedef struct {
    GfPoint low;
    GfPoint high;
} GfBox;

/* Neither may be negative. */
static inline int gf_greatest_common_divisor(int a, int b)
{
    while (b != 0) {
        int rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

static inline gboolean gf_point_equal(GfPoint a, GfPoint b)
{
    return a.x == b.x && a.y == b.y;
}

/* A number that sorts points in scan order: by y, then by x. */
static inline gint64 gf_point_key(GfPoint point)
{
    return point.y * (G_GINT64_CONSTANT(1) << 32) + point.x;
}

static inline int gf_point_compare(GfPoint a, GfPoint b)
{
    return (gf_point_key(a) > gf_point_key(b)) - (gf_point_key(a) < gf_point_key(b));
}

static inline GfPoint gf_point_add(GfPoint a, GfPoint b)
{
    return (GfPoint){a.x + b.x, a.y + b.y};
}

static inline GfPoint gf_point_subtract(GfPoint a, GfPoint b)
{
    return (GfPoint){a.x - b.x, a.y - b.y};
}

static inline GfPoint gf_point_to_half_steps(GfPoint point)
{
    return (GfPoint){point.x * GF_UNIT, point.y * GF_UNIT};
}

static inline GfPoint gf_point_to_grid(GfPoint half_steps)
{
    return (GfPoint){half_steps.x / GF_UNIT, half_steps.y / GF_UNIT};
}

static inline gboolean gf_point_is_on_edge(GfPoint half_steps)
{
    return (half_steps.x | half_steps.y) & 1;
}

static inline GfBox gf_box_include(GfBox box, GfPoint point)
{
    return (GfBox){{MIN(box.low.x, point.x), MIN(box.low.y, point.y)},
                   {MAX(box.high.x, point.x), MAX(box.high.y, point.y)}};
}

static inline GfBox gf_box_between(GfPoint a, GfPoint b)
{
    return gf_box_include((GfBox){a, a}, b);
}

static inline GfBox gf_box_grow(GfBox box, int margin)
{
    return (GfBox){{box.low.x - margin, box.low.y - margin}, {box.high.x + margin, box.high.y + margin}};
}

static inline gboolean gf_box_contains(GfBox box, GfPoint point)
{
    return point.x >= box.low.x && point.x <= box.high.x && point.y >= box.low.y && point.y <= box.high.y;
}

/* The distance between the corners, which is one less than the number of points along each side. */
static inline GfPoint gf_box_span(GfBox box)
{
    return gf_point_subtract(box.high, box.low);
}

/* Into scan order. */
void gf_points_sort(GfPoint *points, guint count);
gboolean gf_points_contain(const GfPoint *sorted, guint count, GfPoint point);
/* The index of the first point that is not before `point`, or else the count. */
static inline guint gf_points_search(const GfPoint *sorted, guint count, GfPoint point)
{
    gint64 key = gf_point_key(point);
    guint low = 0;
    for (guint length = count; length > 1; length -= length / 2)
        low += gf_point_key(sorted[low + length / 2 - 1]) < key ? length / 2 : 0;
    return low + (count > 0 && gf_point_key(sorted[low]) < key);
}

/* The points' indexes in scan order. Equal points keep theirs. Free it. */
guint *gf_points_order(const GfPoint *points, guint count);
