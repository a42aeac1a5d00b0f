#include "core/algorithms/flow/network.h"

void flow_network_init(FlowNetwork *network, int columns, int rows)
{
    int *lines = g_new0(int, (gsize)(columns + rows) + 4);
    *network = (FlowNetwork){columns, rows, lines + 1, lines + columns + 3, .stride = columns + 1};
    network->size = network->stride * (rows + 2) + 1;
    network->nodes = g_new(FlowNode, (gsize)network->size);
    for (int row = -1; row <= rows; row++)
        for (int column = 0; column <= columns; column++)
            *flow_network_at(network, column, row) =
                (FlowNode){.label = row >= 0 && row < rows && column < columns ? FLOW_UNSEEN : FLOW_WALL};
    network->nodes[0] = (FlowNode){.label = FLOW_WALL};
}

void flow_network_clear(FlowNetwork *network)
{
    g_free(network->xs - 1);
    g_free(network->nodes);
}
