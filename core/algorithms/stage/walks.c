#include "core/algorithms/stage/walks.h"

/* No other robot is in the closed rectangle between the walker and the point. A home may be in a stack, so
 * there the point itself does not count. */
static gboolean is_open(const GfSurvey *survey, guint walker, GfPoint point, gboolean is_home)
{
    GfBox between = gf_box_between(gf_survey_at(survey, walker), point);
    for (guint rank = gf_survey_search(survey, between.low);
         rank <= gf_survey_last(survey) && gf_survey_at(survey, rank).y <= between.high.y; rank++)
        if (rank != walker && gf_box_contains(between, gf_survey_at(survey, rank)) &&
            !(is_home && gf_point_equal(gf_survey_at(survey, rank), point)))
            return FALSE;
    return TRUE;
}

static void offer(const GfSurvey *survey, guint walker, GfSymmetry orientation, GfPoint point, guint64 bill,
                  gboolean is_home, StageErrands *best)
{
    GfPoint way = gf_symmetry_apply(orientation, gf_point_subtract(point, gf_survey_at(survey, walker)));
    int distance = ABS(way.x) + ABS(way.y);
    gboolean is_worse = bill != best->bill ? bill > best->bill : distance > best->distance;
    if ((best->orientations && is_worse) || !is_open(survey, walker, point, is_home))
        return;
    gboolean is_tie = bill == best->bill && distance == best->distance;
    best->orientations = (is_tie ? best->orientations : 0) | GF_FRAME(orientation);
    best->bill = bill;
    best->distance = distance;
    best->ways[orientation] = way;
}

void stage_offer(const GfSurvey *survey, guint walker, GfSymmetry orientation, GfPoint point, guint64 bill,
                 StageErrands *best)
{
    offer(survey, walker, orientation, point, bill, FALSE, best);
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
        if (gf_box_contains(between, gf_survey_target(survey, rank)) &&
            !gf_point_equal(gf_survey_target(survey, rank), gf_survey_target(survey, 0)))
            return FALSE;
    return TRUE;
}

StageErrands stage_find_homes(GfSurvey *survey, GfLight walker)
{
    StageErrands homes = {0};
    GfBox box = gf_survey_box(survey);
    GfPoint head = gf_survey_at(survey, gf_survey_find_light(survey, HEAD));
    GfPoint home = gf_survey_target(survey, walker == HEAD ? 0 : gf_survey_last(survey));
    for (GfFrames left = gf_survey_orientations(survey); left; left = gf_frames_rest(left)) {
        GfSymmetry frame = gf_frames_first(left);
        GfPoint shift = {0, 0};
        if (unlit_match_target(survey, frame, gf_survey_count_showing(survey, OFF), &shift) &&
            leaves_head_a_way(survey, gf_point_subtract(gf_frame_enter(frame, box, head), shift)))
            offer(survey, gf_survey_find_light(survey, walker), frame,
                  gf_frame_leave(frame, box, gf_point_add(home, shift)), 0, TRUE, &homes);
    }
    return homes;
}

void stage_walk(GfSurvey *survey, guint phase, GfLight walker, const StageErrands *errands)
{
    GfPoint way = errands->ways[gf_survey_adopt(survey, gf_survey_leading(survey, errands->orientations))];
    guint rank = gf_survey_find_light(survey, walker);
    stage_cache(survey)->errand = gf_point_add(gf_survey_at(survey, rank), way);
    if (errands->distance == 0)
        gf_survey_order_light(survey, phase, rank, OFF);
    else
        gf_survey_order_step(survey, phase, rank,
                             ABS(way.x) >= ABS(way.y) ? gf_step_toward_x(0, way.x)
                                                      : gf_step_toward_y(0, way.y));
}

/* The tail is last in scan order, so nobody is to its right or above it. */
void stage_post_tail(GfSurvey *survey)
{
    GfFrames agreed = stage_agreed_frame(survey);
    if (!agreed)
        return;
    gf_survey_adopt(survey, agreed);

    guint rank = gf_survey_last(survey);
    GfPoint tail = gf_survey_at(survey, rank);
    GfPoint post = gf_box_between(tail, stage_cache(survey)->rules->find_tail_post(survey)).high;
    stage_cache(survey)->errand = post;
    if (gf_survey_note(survey, TAIL_ON_POST, gf_point_equal(tail, post)))
        gf_survey_order_light(survey, PHASE_TAIL_TO_POST, rank, FIRST_SIGNAL);
    else
        gf_survey_order_step(survey, PHASE_TAIL_TO_POST, rank, tail.x < post.x ? GF_STEP_RIGHT : GF_STEP_UP);
}
