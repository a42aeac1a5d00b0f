#include "ui/model/shapes.h"

#include <math.h>

GfPattern *gf_shape_line(GfPoint from, GfPoint to)
{
    GfPoint span = gf_point_subtract(to, from);
    int steps = MAX(ABS(span.x), ABS(span.y));
    if (steps >= GF_MAX_ROBOTS)
        return NULL;
    g_autofree GfPoint *points = g_new(GfPoint, (gsize)steps + 1);
    for (int i = 0; i <= steps; i++) {
        double part = steps > 0 ? (double)i / steps : 0;
        points[i] = gf_point_add(from, (GfPoint){(int)lround(span.x * part), (int)lround(span.y * part)});
    }
    return gf_pattern_new(points, (guint)steps + 1);
}

/* How many points a row of the box leaves out at either end. */
typedef int (*InsetFunc)(GfPoint span, int row);

static int no_inset(GfPoint span, int row)
{
    return 0;
}

static int ellipse_inset(GfPoint span, int row)
{
    /* A little under the half step that would reach the cells' rims, so that a 3×3 ellipse is no square. */
    double rim = 0.4;
    double height = (row - span.y / 2.0) / (span.y / 2.0 + rim);
    double half_width = (span.x / 2.0 + rim) * sqrt(1 - height * height);
    if (ABS(2 * row - span.y) <= 1)
        return 0;
    return CLAMP((int)ceil(span.x / 2.0 - half_width), 0, span.x / 2);
}

static gboolean add_run(GArray *points, GfPoint first, int last_x)
{
    if ((gint64)points->len + last_x - first.x >= GF_MAX_ROBOTS)
        return FALSE;
    for (; first.x <= last_x; first.x++)
        g_array_append_val(points, first);
    return TRUE;
}

static GfPattern *shape_by_rows(GfBox box, gboolean is_filled, InsetFunc inset_of)
{
    GfPoint span = gf_box_span(box);
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(GfPoint));
    for (int row = 0; row <= span.y; row++) {
        int y = box.low.y + row;
        int inset = inset_of(span, row);
        /* In an outline, a row has those of its points that the rows above and below do not both cover. */
        int hollow = span.x + 1;
        if (!is_filled && row > 0 && row < span.y)
            hollow = MAX(inset + 1, MAX(inset_of(span, row - 1), inset_of(span, row + 1)));
        int left_end = box.low.x + MIN(hollow - 1, span.x - inset);
        GfPoint right_start = {MAX(box.high.x - hollow + 1, left_end + 1), y};
        if (!add_run(points, (GfPoint){box.low.x + inset, y}, left_end) ||
            !add_run(points, right_start, box.high.x - inset))
            return NULL;
    }
    return gf_pattern_new_from_array(points);
}

GfPattern *gf_shape_rectangle(GfBox box, gboolean is_filled)
{
    return shape_by_rows(box, is_filled, no_inset);
}

GfPattern *gf_shape_ellipse(GfBox box, gboolean is_filled)
{
    return shape_by_rows(box, is_filled, ellipse_inset);
}
