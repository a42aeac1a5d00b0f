#include "core/algorithms/goal.h"

#include "core/geometry/frames.h"

static void mark_inner_rows(GfGoal *goal)
{
    GfGoalPoint *points = goal->points;
    for (guint first = 1; first + 1 < goal->count;) {
        guint last = first;
        while (last + 2 < goal->count && points[last + 1].at.y == points[first].at.y)
            last++;
        for (guint rank = first; rank <= last; rank++) {
            points[rank].row_first = first;
            points[rank].row_last = last;
        }
        first = last + 1;
    }
}

void gf_goal_init(GfGoal *goal, const GfPattern *target, GfShape shape, GfSymmetries orientations)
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
    *goal = (GfGoal){count, gf_box_span(box), g_new0(GfGoalPoint, count)};
    for (guint rank = 0; rank < count; rank++)
        goal->points[rank].at = gf_point_subtract(layout.spots[rank].at, box.low);
    mark_inner_rows(goal);
    gf_layout_clear(&layout);
}

void gf_goal_clear(GfGoal *goal)
{
    g_clear_pointer(&goal->points, g_free);
}

guint gf_goal_find_inner(const GfGoal *goal, GfPoint at)
{
    if (at.x > goal->span.x || at.y > goal->span.y)
        return 0;
    for (guint low = 1, high = goal->count - 1; low < high;) {
        guint middle = (low + high) / 2;
        int order = gf_point_compare(goal->points[middle].at, at);
        if (order == 0)
            return middle;
        if (order < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return 0;
}
