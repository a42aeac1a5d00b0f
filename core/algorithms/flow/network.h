/* The grid on which a plan is solved. It has only the rows and columns on which something stands, as a path
 * turns on no other, so its edges differ in length.
 *
 * Each node has a height, and no edge climbs by more than it costs. A transport is shortest if all its load
 * climbs by exactly what it costs. */
#pragma once

#include "core/algorithms/flow/ways.h"

typedef struct {
    int height;
    int spare;           /* robots that still have to leave it, or if negative, to arrive */
    int label;           /* for the search that is under way */
    FlowLoadSum sums[2]; /* on its edges to the right and up */
} FlowNode;

/* Labels. Walls surround the grid, so that every node has four neighbours. */
#define FLOW_UNSEEN G_MAXINT
#define FLOW_WALL (-1)

typedef struct {
    int columns, rows;
    int *xs, *ys; /* of these lines, in grid points; they may be read one past either end */
    int stride;   /* from a node to the one above it */
    int size;     /* of `nodes`, with the walls */
    FlowNode *nodes;
} FlowNetwork;

/* Without lines, loads or heights, and with all nodes unseen. */
void flow_network_init(FlowNetwork *network, int columns, int rows);
void flow_network_clear(FlowNetwork *network);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FlowNetwork, flow_network_clear)

static inline int flow_network_index(const FlowNetwork *network, int column, int row)
{
    return (row + 1) * network->stride + column + 1;
}

static inline FlowNode *flow_network_at(const FlowNetwork *network, int column, int row)
{
    return &network->nodes[flow_network_index(network, column, row)];
}

static inline int flow_network_next(const FlowNetwork *network, int index, FlowWay way)
{
    int step = way & 1 ? network->stride : 1;
    return way < FLOW_LEFT ? index + step : index - step;
}

/* Of the edge that leaves a node this way. */
static inline FlowLoadSum flow_network_sum(const FlowNetwork *network, int index, FlowWay way)
{
    return way < FLOW_LEFT ? network->nodes[index].sums[way]
                           : -network->nodes[flow_network_next(network, index, way)].sums[way & 1];
}

/* Sends spare robots on to the next node. */
static inline void flow_network_carry(FlowNetwork *network, int index, FlowWay way, int load)
{
    FlowNode *from = &network->nodes[index];
    FlowNode *to = &network->nodes[flow_network_next(network, index, way)];
    from->spare -= load;
    to->spare += load;
    if (way < FLOW_LEFT)
        from->sums[way] += 2 * load;
    else
        to->sums[way & 1] -= 2 * load;
}

typedef struct {
    int by_way[FLOW_WAY_COUNT];
} FlowLengths;

static inline FlowLengths flow_network_lengths(const FlowNetwork *network, int index)
{
    guint row = (guint)(index - 1) / (guint)network->stride;
    const int *x = network->xs + (index - 1 - (int)row * network->stride);
    const int *y = network->ys + (row - 1);
    return (FlowLengths){{x[1] - x[0], y[1] - y[0], x[0] - x[-1], y[0] - y[-1]}};
}

/* Of one more unit of load. Cancelling load gives the length back. Turning a robot round in the middle of the
 * edge costs on one half what it gives back on the other. */
static inline int flow_cost(FlowLoadSum sum, int length)
{
    if (sum >= 0)
        return length;
    return sum == -1 ? 0 : -length;
}

/* How many more units cost just as much. */
static inline int flow_room(FlowLoadSum sum)
{
    return sum >= 0 ? G_MAXINT : MAX(-sum / 2, 1);
}

/* How many more units may leave a node this way without making the transport longer. */
static inline int flow_network_free_room(const FlowNetwork *network, int index, FlowWay way, int length)
{
    FlowLoadSum sum = flow_network_sum(network, index, way);
    int climb = network->nodes[flow_network_next(network, index, way)].height - network->nodes[index].height;
    return flow_cost(sum, length) == climb ? flow_room(sum) : 0;
}
