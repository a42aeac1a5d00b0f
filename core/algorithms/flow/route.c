#include "core/algorithms/flow/route.h"

typedef struct {
    GfPoint twig;        /* its end that no later edge of the route touches */
    guint8 way;          /* a FlowWay, from there */
    gint8 load_is_along; /* 1 if the load goes that way, and −1 if it comes from there */
} Edge;

typedef struct {
    GfBox box;
    int greatest_load;
    guint count;
    Edge edges[];
} Route;

/* FLOW_WAY_COUNT unless exactly one edge at the point has load. */
static FlowWay only_way(const FlowPlan *plan, GfPoint point)
{
    guint ways = 0;
    FLOW_FOR_EACH_WAY (way)
        ways |= (flow_plan_sum(plan, point, way) != 0 ? 1U : 0U) << way;
    return __builtin_popcount(ways) == 1 ? (FlowWay)__builtin_ctz(ways) : FLOW_WAY_COUNT;
}

/* Takes the load off, from a twig's end to the next fork. */
static void prune(FlowPlan *plan, GfPoint twig, GByteArray *bytes)
{
    for (FlowWay way = only_way(plan, twig); way != FLOW_WAY_COUNT; way = only_way(plan, twig)) {
        FlowLoadSum sum = flow_plan_sum(plan, twig, way);
        Edge edge = {twig, (guint8)way, sum > 0 ? 1 : -1};
        g_byte_array_append(bytes, (const guint8 *)&edge, sizeof edge);
        Route *route = (Route *)(gpointer)bytes->data;
        route->count++;
        route->greatest_load = MAX(route->greatest_load, ABS(sum) / 2);
        flow_plan_set_sum(plan, twig, way, 0);
        twig = gf_point_add(twig, flow_offset(way));
    }
}

/* Load ends only at a robot or a place, so pruning from all of those leaves nothing. */
void flow_route_trace(FlowPlan *plan, FlowTask task)
{
    GByteArray *bytes = g_byte_array_sized_new((guint)(sizeof(Route) + 4 * sizeof(Edge) * task.count));
    g_byte_array_append(bytes, (const guint8 *)&(Route){plan->box}, sizeof(Route));
    for (guint i = 0; i < task.count; i++) {
        prune(plan, flow_low_end(task.robots[i]), bytes);
        prune(plan, flow_low_end(task.places[i]), bytes);
    }
    plan->route = g_byte_array_free_to_bytes(bytes);
    flow_route_fill(plan, plan->route, task);
}

/* Returns by how many the points whose spare is not 0 have grown. */
static inline int add_spare(FlowPlan *plan, GfPoint point, int more)
{
    int *spare = &flow_plan_at(plan, point)->spare;
    *spare += more;
    return (*spare != 0) - (*spare != more);
}

/* A robot on an edge counts at the edge's low end. */
static gboolean load_edges(FlowPlan *plan, const Route *route, FlowTask task)
{
    int unbalanced = 0;
    for (guint i = 0; i < task.count; i++)
        unbalanced += add_spare(plan, flow_low_end(task.robots[i]), 1) +
                      add_spare(plan, flow_low_end(task.places[i]), -1);
    for (const Edge *edge = route->edges; edge < route->edges + route->count; edge++) {
        int load = flow_plan_at(plan, edge->twig)->spare;
        unbalanced += add_spare(plan, edge->twig, -load) +
                      add_spare(plan, gf_point_add(edge->twig, flow_offset(edge->way)), load);
        flow_plan_set_sum(plan, edge->twig, edge->way, 2 * load);
    }
    for (guint i = 0; i < task.count; i++) {
        GfPoint end = flow_low_end(task.robots[i]);
        FlowWay way = flow_way_along(task.robots[i]);
        if (gf_point_is_on_edge(task.robots[i]))
            flow_plan_set_sum(plan, end, way, flow_plan_sum(plan, end, way) - 1);
    }
    return unbalanced == 0;
}

/* Load that is off the route, or runs against it, would be missing from this sum. */
static gboolean all_load_runs_along(const FlowPlan *plan, const Route *route)
{
    gint64 along = 0;
    for (const Edge *edge = route->edges; edge < route->edges + route->count; edge++)
        along += (gint64)edge->load_is_along * flow_plan_sum(plan, edge->twig, edge->way);
    return along == plan->total;
}

static gboolean lies_within(FlowTask task, GfBox box)
{
    GfBox within = {gf_point_to_half_steps(box.low), gf_point_to_half_steps(box.high)};
    for (guint i = 0; i < task.count; i++)
        if (!gf_box_contains(within, task.robots[i]) || !gf_box_contains(within, task.places[i]))
            return FALSE;
    return TRUE;
}

gboolean flow_route_fill(FlowPlan *plan, GBytes *route, FlowTask task)
{
    const Route *edges = g_bytes_get_data(route, NULL);
    gboolean fits = lies_within(task, edges->box);
    if (fits && plan->route != route) {
        flow_plan_reset(plan, edges->box);
        plan->route = g_bytes_ref(route);
    }
    fits = fits && load_edges(plan, edges, task) && all_load_runs_along(plan, edges);
    if (!fits)
        flow_plan_clear(plan);
    return fits;
}

void flow_route_list_streams(const FlowPlan *plan, void (*take)(FlowStream stream, gpointer data),
                             gpointer data)
{
    const Route *route = plan->route ? g_bytes_get_data(plan->route, NULL) : NULL;
    for (guint i = 0; route && i < route->count; i++) {
        Edge edge = route->edges[i];
        FlowWay way = edge.load_is_along > 0 ? edge.way : flow_opposite(edge.way);
        GfPoint from = edge.load_is_along > 0 ? edge.twig : gf_point_add(edge.twig, flow_offset(edge.way));
        FlowStream stream = {from, from, flow_plan_sum(plan, from, way) / 2, route->greatest_load};
        if (stream.load == 0 || -flow_plan_sum(plan, from, flow_opposite(way)) / 2 == stream.load)
            continue;
        while (flow_plan_sum(plan, stream.to, way) / 2 == stream.load)
            stream.to = gf_point_add(stream.to, flow_offset(way));
        take(stream, data);
    }
}
