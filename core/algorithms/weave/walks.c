#include "core/algorithms/weave/walks.h"

/* No other robot is in the closed rectangle between the walker and the point. */
static gboolean is_open(const GfSurvey *survey, guint walker, GfPoint point)
{
    GfBox between = gf_box_between(gf_survey_at(survey, walker), point);
    for (guint rank = gf_survey_search(survey, between.low);
         rank <= gf_survey_last(survey) && gf_survey_at(survey, rank).y <= between.high.y; rank++)
        if (rank != walker && gf_box_contains(between, gf_survey_at(survey, rank)))
            return FALSE;
    return TRUE;
}

static void offer(const GfSurvey *survey, guint walker, GfSymmetry orientation, GfPoint point,
                  WeaveErrands *nearest)
{
    GfPoint way = gf_symmetry_apply(orientation, gf_point_subtract(point, gf_survey_at(survey, walker)));
    int distance = ABS(way.x) + ABS(way.y);
    if (distance > nearest->distance || !is_open(survey, walker, point))
        return;
    nearest->orientations =
        (distance == nearest->distance ? nearest->orientations : 0) | GF_FRAME(orientation);
    nearest->distance = distance;
    nearest->ways[orientation] = way;
}

/* Whether in this frame the `count` unlit robots are the target's points from 1 on, and if so, shifted how
 * far. */
static gboolean unlit_match_target(GfSurvey *survey, GfSymmetry frame, guint count, GfPoint *shift)
{
    gf_survey_scan_start(survey, frame);
    for (guint matched = 0; matched < count;) {
        GfSighting robot = gf_survey_scan_next(survey);
        if (robot.light != OFF)
            continue;
        GfPoint apart = gf_point_subtract(robot.at, gf_survey_target(survey, ++matched));
        if (matched > 1 && !gf_point_equal(apart, *shift))
            return FALSE;
        *shift = apart;
    }
    return count > 0;
}

/* Otherwise the tail could finish a placement that shuts the head out. `head` is in the target's own frame.
 */
static gboolean leaves_head_a_way(const GfSurvey *survey, GfPoint head)
{
    GfBox between = gf_box_between(head, gf_survey_target(survey, 0));
    for (guint rank = 1; rank <= gf_survey_last(survey) && gf_survey_target(survey, rank).y <= between.high.y;
         rank++)
        if (gf_box_contains(between, gf_survey_target(survey, rank)))
            return FALSE;
    return TRUE;
}

WeaveErrands weave_find_homes(GfSurvey *survey, GfLight walker)
{
    WeaveErrands homes = {.distance = G_MAXINT};
    GfBox box = gf_survey_box(survey);
    GfPoint head = gf_survey_at(survey, gf_survey_find_light(survey, HEAD));
    GfPoint home = gf_survey_target(survey, walker == HEAD ? 0 : gf_survey_last(survey));
    for (GfFrames left = gf_survey_orientations(survey); left; left = gf_frames_rest(left)) {
        GfSymmetry frame = gf_frames_first(left);
        GfPoint shift = {0, 0};
        if (unlit_match_target(survey, frame, gf_survey_count_showing(survey, OFF), &shift) &&
            leaves_head_a_way(survey, gf_point_subtract(gf_frame_enter(frame, box, head), shift)))
            offer(survey, gf_survey_find_light(survey, walker), frame,
                  gf_frame_leave(frame, box, gf_point_add(home, shift)), &homes);
    }
    return homes;
}

static GfBox box_without(const GfSurvey *survey, guint left_out)
{
    GfPoint other = gf_survey_at(survey, left_out == 0 ? 1 : 0);
    GfBox box = {other, other};
    for (guint rank = 0; rank <= gf_survey_last(survey); rank++)
        if (rank != left_out)
            box = gf_box_include(box, gf_survey_at(survey, rank));
    return box;
}

WeaveErrands weave_find_head_posts(GfSurvey *survey)
{
    WeaveErrands posts = {.distance = G_MAXINT};
    guint head = gf_survey_find_light(survey, HEAD);
    GfBox others = box_without(survey, head);
    GfPoint target = weave_size(gf_survey_framed_target(survey)->span);
    for (GfFrames left = gf_survey_allowed_frames(survey, others); left; left = gf_frames_rest(left)) {
        GfSymmetry frame = gf_frames_first(left);
        GfPoint size = weave_size(gf_box_span(gf_symmetry_apply_to_box(frame, others)));
        GfPoint stage = {MAX(size.x, target.x), MAX(size.y, target.y)};
        /* Without a compass, only a box that is clearly wide tells x from y. */
        if (!weave_has_compass(survey))
            stage.x = MAX(stage.x, stage.y + 2);
        GfPoint post = gf_point_subtract((GfPoint){0, 0}, weave_margin(stage, size));
        offer(survey, head, frame, gf_frame_leave(frame, others, post), &posts);
    }
    return posts;
}

void weave_walk(GfSurvey *survey, guint phase, GfLight walker, const WeaveErrands *errands)
{
    GfPoint way = errands->ways[gf_survey_adopt(survey, gf_survey_leading(survey, errands->orientations))];
    guint rank = gf_survey_find_light(survey, walker);
    weave_cache(survey)->errand = gf_point_add(gf_survey_at(survey, rank), way);
    if (errands->distance == 0)
        gf_survey_order_light(survey, phase, rank, OFF);
    else
        gf_survey_order_step(survey, phase, rank,
                             ABS(way.x) >= ABS(way.y) ? gf_step_toward_x(0, way.x)
                                                      : gf_step_toward_y(0, way.y));
}

/* The tail is last in scan order, so nobody is to its right or above it. */
void weave_post_tail(GfSurvey *survey)
{
    GfFrames agreed = weave_agreed_frame(survey);
    if (!agreed)
        return;
    gf_survey_adopt(survey, agreed);

    guint rank = gf_survey_last(survey);
    GfPoint tail = gf_survey_at(survey, rank);
    GfPoint target = gf_survey_framed_target(survey)->span;
    GfPoint post = {MAX(target.x + GF_UNIT, gf_survey_right_of_rest(survey)) + GF_UNIT,
                    MAX(target.y + GF_UNIT, gf_survey_at(survey, rank - 1).y) + GF_UNIT};
    post.y = MAX(post.y, tail.y);
    post.x = MAX(post.x, weave_has_compass(survey) ? tail.x : MAX(tail.x, post.y + GF_UNIT));
    weave_cache(survey)->errand = post;

    if (gf_survey_note(survey, TAIL_ON_POST, gf_point_equal(tail, post)))
        gf_survey_order_light(survey, PHASE_TAIL_TO_POST, rank, ROWS);
    else
        gf_survey_order_step(survey, PHASE_TAIL_TO_POST, rank, tail.x < post.x ? GF_STEP_RIGHT : GF_STEP_UP);
}
