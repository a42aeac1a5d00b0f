#include "core/algorithms/flow/bills.h"

#include "core/algorithms/stage/terms.h"
#include "core/geometry/line-match.h"

/* Points are compared along a·x + b·y. The last two tell a windmill from its mirror image. */
static const GfPoint LINES[] = {{1, 0}, {0, 1}, {1, 1}, {1, -1}, {2, 1}, {1, -2}};

enum {
    ALONG_X,
    ALONG_Y,
    LINE_COUNT = G_N_ELEMENTS(LINES),
};

struct FlowBiller {
    guint inner_count;
    gboolean has_compass;
    GfPoint size; /* of the target */
    GfPoint *robots, *inner;
    int *values, *room;
    int *target[LINE_COUNT]; /* its values along each line, sorted */
};

static void list_values(FlowBiller *biller, const GfPoint *inner, guint line, int *values)
{
    for (guint i = 0; i < biller->inner_count; i++)
        values[i] = LINES[line].x * inner[i].x + LINES[line].y * inner[i].y;
    gf_numbers_sort(values, biller->inner_count, biller->room);
}

FlowBiller *flow_biller_new(const GfFramedTarget *target, gboolean has_compass)
{
    gsize count = target->count;
    FlowBiller *biller = g_new(FlowBiller, 1);
    GfPoint *points = g_new(GfPoint, 2 * count);
    int *numbers = g_new(int, (2 + LINE_COUNT) * count);
    *biller = (FlowBiller){MAX(target->count, 2) - 2,
                           has_compass,
                           stage_size(target->span),
                           points,
                           points + count,
                           numbers,
                           numbers + count};
    for (guint i = 0; i < biller->inner_count; i++)
        biller->inner[i] = gf_point_to_grid(target->points[i + 1].at);
    for (guint line = 0; line < LINE_COUNT; line++) {
        biller->target[line] = numbers + (2 + line) * count;
        list_values(biller, biller->inner, line, biller->target[line]);
    }
    return biller;
}

void flow_biller_free(FlowBiller *biller)
{
    g_free(biller->robots);
    g_free(biller->values);
    g_free(biller);
}

GfPoint *flow_biller_robots(FlowBiller *biller)
{
    return biller->robots;
}

static GfLineMatch compare(FlowBiller *biller, const GfPoint *inner, guint line)
{
    list_values(biller, inner, line, biller->values);
    return gf_line_match(biller->values, biller->target[line], biller->inner_count, biller->room);
}

/* Puts all robots but the head into their frame in this orientation, with its last robot at the end. Returns
 * their box before the shift to the origin. */
static GfBox frame_others(FlowBiller *biller, guint head, GfSymmetry orientation)
{
    GfPoint *others = biller->inner;
    GfBox box = {{G_MAXINT, G_MAXINT}, {G_MININT, G_MININT}};
    guint last = 0;
    for (guint i = 0; i <= biller->inner_count; i++) {
        others[i] = gf_symmetry_apply(orientation, biller->robots[i < head ? i : i + 1]);
        box = gf_box_include(box, others[i]);
        last = gf_point_key(others[i]) > gf_point_key(others[last]) ? i : last;
    }
    GfPoint tail = others[last];
    others[last] = others[biller->inner_count];
    others[biller->inner_count] = tail;
    for (guint i = 0; i <= biller->inner_count; i++)
        others[i] = gf_point_subtract(others[i], box.low);
    return box;
}

/* The stage reaches this far beyond the shifted target on both sides, so that it holds the robots too. */
static GfPoint find_margin(const FlowBiller *biller, GfPoint size, GfPoint shift)
{
    GfPoint target = biller->size;
    GfPoint margin = {MAX(MAX(shift.x, 0), size.x - shift.x - target.x),
                      MAX(MAX(shift.y, 0), size.y - shift.y - target.y)};
    if (biller->has_compass)
        return margin;
    /* Only a strictly wide box tells x from y, before the tail's walk and after it. */
    margin.x = MAX(margin.x, (size.y - shift.y + margin.y) - (size.x - shift.x) + 1);
    int too_narrow_by = target.y + 2 * margin.y - target.x;
    margin.x = too_narrow_by < 0 ? margin.x : MAX(margin.x, too_narrow_by / 2 + 1);
    return margin;
}

FlowPost flow_head_post(FlowBiller *biller, guint head, GfSymmetry orientation)
{
    GfBox box = frame_others(biller, head, orientation);
    GfLineMatch matches[LINE_COUNT];
    FlowPost post = {0};
    for (guint line = 0; line < LINE_COUNT; line++) {
        matches[line] = compare(biller, biller->inner, line);
        post.cost += matches[line].cost;
    }
    GfPoint shift = {matches[ALONG_X].shift, matches[ALONG_Y].shift};
    GfPoint margin = find_margin(biller, gf_point_add(gf_box_span(box), (GfPoint){1, 1}), shift);
    GfPoint in_frame = {shift.x - margin.x - 1, shift.y - margin.y - 1};
    GfPoint at = gf_symmetry_apply(gf_symmetry_invert(orientation), gf_point_add(in_frame, box.low));
    post.way = gf_point_subtract(at, biller->robots[head]);
    post.stage = (GfPoint){biller->size.x + 2 * margin.x, biller->size.y + 2 * margin.y};
    return post;
}

guint flow_first_robot(const FlowBiller *biller, GfSymmetry orientation)
{
    guint first = 0;
    gint64 least = G_MAXINT64;
    for (guint i = 0; i < biller->inner_count + 2; i++) {
        gint64 key = gf_point_key(gf_symmetry_apply(orientation, biller->robots[i]));
        first = key < least ? i : first;
        least = MIN(least, key);
    }
    return first;
}

GfFrames flow_cheapest_frames(FlowBiller *biller, GfFrames frames)
{
    if (!gf_frames_rest(frames))
        return frames;
    GfFrames cheapest = 0;
    guint64 least = G_MAXUINT64;
    for (; frames; frames = gf_frames_rest(frames)) {
        GfSymmetry frame = gf_frames_first(frames);
        guint64 bill = flow_bill_of(flow_head_post(biller, flow_first_robot(biller, frame), frame));
        if (bill <= least)
            cheapest = (bill == least ? cheapest : 0) | GF_FRAME(frame);
        least = MIN(least, bill);
    }
    return cheapest;
}

GfPoint flow_tail_post(FlowBiller *biller)
{
    return (GfPoint){biller->size.x - 1 + 2 * compare(biller, biller->robots + 1, ALONG_X).shift,
                     biller->size.y - 1 + 2 * compare(biller, biller->robots + 1, ALONG_Y).shift};
}
