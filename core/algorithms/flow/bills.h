/* Comparing robots with the target without a plan, which tells where the stage should stand and in which
 * orientation. Lengths are in grid points. */
#pragma once

#include "core/algorithms/framed-target.h"

/* What a step of the head adds to a bill: as much as one of another robot, which counts in six costs. */
#define FLOW_BILL_FOR_A_STEP 6

/* The target's inner points as they are compared, with memory to work in. */
typedef struct FlowBiller FlowBiller;

FlowBiller *flow_biller_new(const GfFramedTarget *target, gboolean has_compass);
void flow_biller_free(FlowBiller *biller);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(FlowBiller, flow_biller_free)

/* The k robots that the next calls are about, for the caller to fill in. */
GfPoint *flow_biller_robots(FlowBiller *biller);

typedef struct {
    GfPoint way;   /* from the head to the post, in the robots' coordinates */
    guint64 cost;  /* the bill without the head's steps */
    GfPoint stage; /* the size that the stage will have */
} FlowPost;

static inline guint64 flow_bill_of(FlowPost post)
{
    return post.cost + FLOW_BILL_FOR_A_STEP * (guint64)(ABS(post.way.x) + ABS(post.way.y));
}

FlowPost flow_head_post(FlowBiller *biller, guint head, GfSymmetry orientation);
/* The robot that comes first in scan order in this orientation. */
guint flow_first_robot(const FlowBiller *biller, GfSymmetry orientation);
/* Those of the frames whose first robot has the least bill for the post in that orientation. */
GfFrames flow_cheapest_frames(FlowBiller *biller, GfFrames frames);
/* The least x and y of the tail's post. The robots are in the agreed frame and in its scan order. */
GfPoint flow_tail_post(FlowBiller *biller);
