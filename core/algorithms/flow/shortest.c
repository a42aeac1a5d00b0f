/* The problem is first solved on every other row and column, and so on down. A coarse grid's heights are
 * nearly right for the next finer one, which makes 100,000 robots eight times as quick. Handing its loads
 * down as well gains nothing. */
#include "core/algorithms/flow/shortest.h"

enum {
    /* A grid with no more nodes than this is solved as it is. */
    SMALL_GRID = 100,
    /* Enough to halve the longest side. */
    MOST_LEVELS = 32,
};

/* The fine line that a coarse one lies on. The last is always kept. */
static int fine_line(int coarse, int fine_count)
{
    return MIN(2 * coarse, fine_count - 1);
}

static void coarsen(const FlowNetwork *fine, FlowNetwork *coarse)
{
    flow_network_init(coarse, fine->columns / 2 + 1, fine->rows / 2 + 1);
    for (int column = 0; column < coarse->columns; column++)
        coarse->xs[column] = fine->xs[fine_line(column, fine->columns)];
    for (int row = 0; row < coarse->rows; row++)
        coarse->ys[row] = fine->ys[fine_line(row, fine->rows)];
    for (int row = 0; row < fine->rows; row++)
        for (int column = 0; column < fine->columns; column++)
            flow_network_at(coarse, column / 2, row / 2)->spare += flow_network_at(fine, column, row)->spare;
}

/* As high as its neighbours on both sides allow. */
static void fill_in_height(FlowNetwork *network, int column, int row, FlowWay way)
{
    FlowNode *node = flow_network_at(network, column, row);
    const int *line = way == FLOW_RIGHT ? network->xs + column : network->ys + row;
    int step = way == FLOW_RIGHT ? 1 : network->stride;
    node->height = MIN(node[-step].height + line[0] - line[-1], node[step].height + line[1] - line[0]);
}

static void take_heights(FlowNetwork *fine, const FlowNetwork *coarse)
{
    for (int row = 0; row < coarse->rows; row++) {
        int fine_row = fine_line(row, fine->rows);
        for (int column = 0; column < coarse->columns; column++)
            flow_network_at(fine, fine_line(column, fine->columns), fine_row)->height =
                flow_network_at(coarse, column, row)->height;
        for (int column = 1; column + 1 < fine->columns; column += 2)
            fill_in_height(fine, column, fine_row, FLOW_RIGHT);
    }
    for (int row = 1; row + 1 < fine->rows; row += 2)
        for (int column = 0; column < fine->columns; column++)
            fill_in_height(fine, column, row, FLOW_UP);
}

/* A robot on an edge must head for the end that is not lower. */
static void send_robots_on_edges_uphill(FlowNetwork *network)
{
    for (int index = 0; index < network->size; index++)
        for (FlowWay way = FLOW_RIGHT; way <= FLOW_UP; way++)
            if (network->nodes[index].sums[way] == -1 &&
                network->nodes[flow_network_next(network, index, way)].height > network->nodes[index].height)
                flow_network_carry(network, index, way, 1);
}

gboolean flow_find_shortest(FlowNetwork *network, FlowProgress progress)
{
    FlowNetwork levels[MOST_LEVELS];
    levels[0] = *network;
    int level = 0;
    double all_nodes = network->size;
    for (; levels[level].columns * levels[level].rows > SMALL_GRID; level++) {
        coarsen(&levels[level], &levels[level + 1]);
        all_nodes += levels[level + 1].size;
    }
    /* With these, every edge climbs one way, so distances take half as many values. */
    const FlowNetwork *coarsest = &levels[level];
    for (int row = 0; row < coarsest->rows; row++)
        for (int column = 0; column < coarsest->columns; column++)
            flow_network_at(coarsest, column, row)->height = coarsest->xs[column] + coarsest->ys[row];

    double share = (progress.to - progress.from) / all_nodes;
    gboolean goes_on = TRUE;
    for (; level >= 0; level--) {
        if (level == 0)
            send_robots_on_edges_uphill(network);
        progress.to = progress.from + share * levels[level].size;
        goes_on = goes_on && flow_balance(&levels[level], progress);
        progress.from = progress.to;
        if (level > 0) {
            take_heights(&levels[level - 1], &levels[level]);
            flow_network_clear(&levels[level]);
        }
    }
    return goes_on;
}
