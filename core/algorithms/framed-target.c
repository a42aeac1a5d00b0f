#include "core/algorithms/framed-target.h"

#include "core/geometry/frames.h"

static void mark_inner_rows(GfFramedTarget *framed)
{
    GfTargetPoint *points = framed->points;
    for (guint first = 1; first + 1 < framed->count;) {
        guint last = first;
        while (last + 2 < framed->count && points[last + 1].at.y == points[first].at.y)
            last++;
        for (guint rank = first; rank <= last; rank++) {
            points[rank].row_first = first;
            points[rank].row_last = last;
        }
        first = last + 1;
    }
}

void gf_framed_target_init(GfFramedTarget *framed, const GfPattern *target, GfShape shape,
                           GfSymmetries orientations)
{
    guint count = gf_pattern_count(target);
    GfLayout layout;
    gf_layout_init(&layout, count);
    for (guint i = 0; i < count; i++)
        gf_layout_put(&layout, i, gf_point_to_half_steps(gf_pattern_points(target)[i]), 0);
    gf_layout_sort(&layout);
    GfFrames leading =
        gf_frames_leading(&layout, gf_frames_allowed(gf_layout_box(&layout), shape, orientations));
    gf_layout_turn(&layout, gf_frames_first(leading));

    GfBox box = gf_layout_box(&layout);
    *framed = (GfFramedTarget){count, gf_box_span(box), g_new0(GfTargetPoint, count)};
    for (guint rank = 0; rank < count; rank++)
        framed->points[rank].at = gf_point_subtract(layout.spots[rank].at, box.low);
    mark_inner_rows(framed);
    gf_layout_clear(&layout);
}

void gf_framed_target_clear(GfFramedTarget *framed)
{
    g_clear_pointer(&framed->points, g_free);
}

guint gf_framed_target_find_inner(const GfFramedTarget *framed, GfPoint at)
{
    if (at.x > framed->span.x || at.y > framed->span.y)
        return 0;
    for (guint low = 1, high = framed->count - 1; low < high;) {
        guint middle = (low + high) / 2;
        int order = gf_point_compare(framed->points[middle].at, at);
        if (order == 0)
            return middle;
        if (order < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return 0;
}
