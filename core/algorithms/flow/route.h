/* A route is the edges that a plan uses, each with its direction. They form no loop, even against their
 * directions, so robots and places leave only one way to load them. If all that load runs with the
 * directions, the proof that the first plan was the best holds for it too.
 *
 * So the plan of any later moment of a run follows from the route without solving, and a route that does not
 * fit is found out. A route never changes, so threads share it. */
#pragma once

#include "core/algorithms/flow/plan.h"

/* Gives a plan its route. The task is the one that it was just solved for, and has no robot on an edge. */
void flow_route_trace(FlowPlan *plan, FlowTask task);
/* Makes the task's plan, if that runs along the route. Otherwise clears it and returns FALSE. */
gboolean flow_route_fill(FlowPlan *plan, GBytes *route, FlowTask task);

/* A straight piece of a plan with one load. */
typedef struct {
    GfPoint from, to; /* in grid points */
    int load;
    int greatest_load; /* anywhere in the plan whose route it is */
} FlowStream;

/* Lists nothing for a plan without a route. A robot on an edge counts as having arrived. */
void flow_route_list_streams(const FlowPlan *plan, void (*take)(FlowStream stream, gpointer data),
                             gpointer data);
