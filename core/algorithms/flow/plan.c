#include "core/algorithms/flow/plan.h"

#include "core/algorithms/flow/shortest.h"
#include "core/algorithms/flow/whirls.h"

void flow_plan_clear(FlowPlan *plan)
{
    g_free(plan->points);
    g_clear_pointer(&plan->route, g_bytes_unref);
    *plan = (FlowPlan){0};
}

/* Pages that no load touches take no memory, so a large stage with few robots is cheap. */
void flow_plan_reset(FlowPlan *plan, GfBox box)
{
    GfPoint span = gf_box_span(box);
    flow_plan_clear(plan);
    *plan = (FlowPlan){box, span.x + 2, g_new0(FlowPlanPoint, (gsize)(span.x + 2) * (gsize)(span.y + 2))};
}

static GfBox box_of(FlowTask task)
{
    GfBox box = {task.robots[0], task.robots[0]};
    for (guint i = 0; i < task.count; i++)
        box = gf_box_include(gf_box_include(box, task.robots[i]), task.places[i]);
    return (GfBox){flow_low_end(box.low), flow_high_end(box.high)};
}

/* For each x and each y of the box, 0 or the number from 1 of its line in the network. */
typedef struct {
    GfPoint low;
    int *columns, *rows;
} Lines;

static void mark_lines(Lines lines, GfPoint point)
{
    lines.columns[point.x - lines.low.x] = lines.rows[point.y - lines.low.y] = 1;
}

static int number_lines(int *lines, int span)
{
    int count = 0;
    for (int i = 0; i <= span; i++)
        lines[i] = lines[i] ? ++count : 0;
    return count;
}

static void place_lines(const int *lines, int span, int low, int *coordinates)
{
    for (int i = 0; i <= span; i++)
        if (lines[i])
            coordinates[lines[i] - 1] = low + i;
}

static FlowNode *node_at(const FlowNetwork *network, Lines lines, GfPoint point)
{
    return flow_network_at(network, lines.columns[point.x - lines.low.x] - 1,
                           lines.rows[point.y - lines.low.y] - 1);
}

static void build_network(FlowNetwork *network, FlowTask task, GfBox box)
{
    GfPoint span = gf_box_span(box);
    g_autofree int *both = g_new0(int, (gsize)(span.x + span.y) + 2);
    Lines lines = {box.low, both, both + span.x + 1};
    for (guint i = 0; i < task.count; i++) {
        mark_lines(lines, flow_low_end(task.robots[i]));
        mark_lines(lines, flow_high_end(task.robots[i]));
        mark_lines(lines, flow_low_end(task.places[i]));
    }
    flow_network_init(network, number_lines(lines.columns, span.x), number_lines(lines.rows, span.y));
    place_lines(lines.columns, span.x, box.low.x, network->xs);
    place_lines(lines.rows, span.y, box.low.y, network->ys);
    for (guint i = 0; i < task.count; i++) {
        FlowNode *node = node_at(network, lines, flow_low_end(task.robots[i]));
        node->spare++;
        if (gf_point_is_on_edge(task.robots[i]))
            node->sums[flow_way_along(task.robots[i])] = -1;
        node_at(network, lines, flow_low_end(task.places[i]))->spare--;
    }
}

static void take_loads(FlowPlan *plan, const FlowNetwork *network)
{
    for (int row = 0; row < network->rows; row++) {
        for (int column = 0; column < network->columns; column++) {
            const FlowLoadSum *sums = flow_network_at(network, column, row)->sums;
            const int *x = network->xs + column;
            const int *y = network->ys + row;
            for (GfPoint at = {*x, *y}; sums[FLOW_RIGHT] != 0 && at.x < x[1]; at.x++)
                flow_plan_set_sum(plan, at, FLOW_RIGHT, sums[FLOW_RIGHT]);
            for (GfPoint at = {*x, *y}; sums[FLOW_UP] != 0 && at.y < y[1]; at.y++)
                flow_plan_set_sum(plan, at, FLOW_UP, sums[FLOW_UP]);
        }
    }
}

gboolean flow_plan_solve(FlowPlan *plan, FlowTask task, FlowProgress progress)
{
    flow_plan_reset(plan, box_of(task));
    g_auto(FlowNetwork) network;
    build_network(&network, task, plan->box);
    if (!flow_find_shortest(&network, progress))
        return FALSE;
    flow_whirl_left(&network);
    take_loads(plan, &network);
    return TRUE;
}

gboolean flow_plan_follow(FlowPlan *plan, GfPoint from, GfPoint to)
{
    GfPoint middle = gf_point_is_on_edge(from) ? from : to;
    GfPoint end = flow_low_end(middle);
    if (!gf_box_contains(plan->box, end) || !gf_box_contains(plan->box, flow_high_end(middle)))
        return FALSE;
    FlowLoadSum sum = flow_plan_sum(plan, end, flow_way_along(middle));
    int direction = to.x - from.x + to.y - from.y;
    if (sum * direction <= 0)
        return FALSE;
    flow_plan_set_sum(plan, end, flow_way_along(middle), sum - direction);
    return TRUE;
}
