/* The plan: of the shortest transports that bring robots to places, the one that hugs the left turn.
 * docs/flow.md defines it. */
#pragma once

#include "core/algorithms/flow/task.h"
#include "core/algorithms/flow/ways.h"

typedef struct {
    FlowLoadSum sums[2]; /* on its edges to the right and up */
    int spare;           /* 0, except while a route is filled */
} FlowPlanPoint;

/* A zeroed plan is ready for use. */
typedef struct {
    GfBox box; /* in grid points; no load leaves it */
    int stride;
    FlowPlanPoint *points; /* with a row and a column more, below and to the left */
    gint64 total;          /* the load on all half-edges, which is twice the moves that are left */
    GBytes *route;         /* optional: see route.h */
} FlowPlan;

void flow_plan_clear(FlowPlan *plan);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FlowPlan, flow_plan_clear)

/* Makes it a plan without load in this box. */
void flow_plan_reset(FlowPlan *plan, GfBox box);
/* Returns FALSE if it is told to stop. The task must have a robot. */
gboolean flow_plan_solve(FlowPlan *plan, FlowTask task, FlowProgress progress);
/* Takes a robot's half-step away, which leaves the plan of the new positions. Returns FALSE, and does
 * nothing, if no load goes that way. */
gboolean flow_plan_follow(FlowPlan *plan, GfPoint from, GfPoint to);

/* These two are for a grid point of the box. */
static inline FlowPlanPoint *flow_plan_at(const FlowPlan *plan, GfPoint point)
{
    return &plan->points[(point.y - plan->box.low.y + 1) * plan->stride + point.x - plan->box.low.x + 1];
}

static inline FlowLoadSum flow_plan_sum(const FlowPlan *plan, GfPoint point, FlowWay way)
{
    return way < FLOW_LEFT ? flow_plan_at(plan, point)->sums[way]
                           : -flow_plan_at(plan, gf_point_add(point, flow_offset(way)))->sums[way & 1];
}

static inline void flow_plan_set_sum(FlowPlan *plan, GfPoint point, FlowWay way, FlowLoadSum sum)
{
    FlowLoadSum *kept =
        &flow_plan_at(plan, way < FLOW_LEFT ? point : gf_point_add(point, flow_offset(way)))->sums[way & 1];
    plan->total += ABS(sum) - ABS(*kept);
    *kept = way < FLOW_LEFT ? sum : -sum;
}

/* On the half-edge that touches the point. It is negative if it enters. */
static inline int flow_plan_load_leaving(const FlowPlan *plan, GfPoint point, FlowWay way)
{
    return flow_near_load(flow_plan_sum(plan, point, way));
}
