#include "core/algorithms/flow/stage-size.h"

#include "core/algorithms/flow/bills.h"

static guint64 points_of(GfPoint size)
{
    return (guint64)size.x * (guint64)size.y;
}

/* A post may open while the head walks. But a step takes no more off any bill than off the best, so a post
 * that is dearer at first never wins. */
static GfPoint largest_stage_of(FlowBiller *biller, GfSymmetry elected, GfFrames orientations,
                                GfPoint largest)
{
    guint head = flow_first_robot(biller, elected);
    guint64 bill = flow_bill_of(flow_head_post(biller, head, elected));
    for (; orientations; orientations = gf_frames_rest(orientations)) {
        FlowPost post = flow_head_post(biller, head, gf_frames_first(orientations));
        if (flow_bill_of(post) <= bill && points_of(post.stage) > points_of(largest))
            largest = post.stage;
    }
    return largest;
}

GfPoint flow_measure_stage(const GfProblem *problem, const GfPattern *start, guint64 harmless_points)
{
    /* A margin is at most D, or 3·D where it has to make the stage wide. Two robots need no stage. */
    int d = (int)gf_problem_sizes(problem, start).d;
    GfPoint largest = {0, 0};
    if (problem->robots <= 2 || points_of((GfPoint){7 * d + 2, 3 * d}) <= harmless_points)
        return largest;

    GfFrames orientations = gf_model_orientations(problem->model);
    GfFramedTarget target;
    gf_framed_target_init(&target, problem->target, GF_SHAPE_WIDE, orientations);
    g_autoptr(FlowBiller) biller = flow_biller_new(&target, problem->model.axes == GF_AXES_COMPASS);
    gf_framed_target_clear(&target);
    memcpy(flow_biller_robots(biller), gf_pattern_points(start), problem->robots * sizeof(GfPoint));
    for (GfFrames left = flow_cheapest_frames(biller, orientations); left; left = gf_frames_rest(left))
        largest = largest_stage_of(biller, gf_frames_first(left), orientations, largest);
    return largest;
}
