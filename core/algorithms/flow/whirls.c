/* Two shortest transports differ by a whirl of load round each square of the grid. The plan is the one with
 * the greatest anticlockwise whirls. An edge's load changes by the whirl on its left less that on its right,
 * which its free room limits. So the greatest whirl is a square's distance from the outside, where crossing
 * an edge from right to left costs that room. A square goes by its lower left node, whose label holds its
 * whirl. */
#include "core/algorithms/flow/whirls.h"

#include "core/algorithms/flow/heap.h"

typedef struct {
    FlowNetwork *network;
    FlowHeap heap;
    int *stack; /* squares whose whirl is known, and whose neighbours are still to be tried */
    int stacked;
} Search;

static inline void settle(Search *search, int square, int whirl)
{
    search->network->nodes[square].label = whirl;
    search->stack[search->stacked++] = square;
}

static inline void cross(Search *search, int square, FlowWay side)
{
    const FlowNetwork *network = search->network;
    int next = flow_network_next(network, square, side);
    if (network->nodes[next].label != FLOW_UNSEEN)
        return;
    /* The edge on that side, taken clockwise round the square. */
    const int corners[FLOW_WAY_COUNT] = {network->stride + 1, network->stride, 0, 1};
    int corner = square + corners[side];
    FlowWay way = (side + 3) % FLOW_WAY_COUNT;
    int room =
        flow_network_free_room(network, corner, way, flow_network_lengths(network, corner).by_way[way]);
    if (room == 0)
        settle(search, next, network->nodes[square].label);
    else if (room < G_MAXINT)
        flow_heap_push(&search->heap, network->nodes[square].label + room, next);
}

static void enter_from_outside(Search *search)
{
    const FlowNetwork *network = search->network;
    int columns = network->columns - 1;
    int rows = network->rows - 1;
    for (int index = 0; index < network->size; index++)
        network->nodes[index].label = 0;
    for (int row = 0; row < rows; row++)
        for (int column = 0; column < columns; column++)
            flow_network_at(network, column, row)->label = FLOW_UNSEEN;
    for (int row = 0; row < rows; row++) {
        cross(search, flow_network_index(network, -1, row), FLOW_RIGHT);
        cross(search, flow_network_index(network, columns, row), FLOW_LEFT);
    }
    for (int column = 0; column < columns; column++) {
        cross(search, flow_network_index(network, column, -1), FLOW_UP);
        cross(search, flow_network_index(network, column, rows), FLOW_DOWN);
    }
}

static void find_whirls(FlowNetwork *network)
{
    g_autofree int *stack = g_new(int, (gsize)network->size);
    Search search = {network, .stack = stack};
    enter_from_outside(&search);
    while (search.stacked > 0 || search.heap.count > 0) {
        if (search.stacked > 0) {
            int square = search.stack[--search.stacked];
            FLOW_FOR_EACH_WAY (side)
                cross(&search, square, side);
            continue;
        }
        int whirl = flow_heap_least(&search.heap);
        int square = flow_heap_pop(&search.heap);
        if (network->nodes[square].label == FLOW_UNSEEN)
            settle(&search, square, whirl);
    }
    flow_heap_clear(&search.heap);
}

void flow_whirl_left(FlowNetwork *network)
{
    find_whirls(network);
    for (int row = 0; row < network->rows; row++) {
        for (int column = 0; column < network->columns; column++) {
            FlowNode *node = flow_network_at(network, column, row);
            node->sums[FLOW_RIGHT] += 2 * (node->label - node[-network->stride].label);
            node->sums[FLOW_UP] += 2 * (node[-1].label - node->label);
        }
    }
}
