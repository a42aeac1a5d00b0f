/* The primal-dual method, in passes of two halves. A search from the nodes that lack robots changes the
 * heights until every spare robot has a path that climbs by what it costs. Push-relabel then moves robots
 * along such edges, until its labels are too far off to be of use. */
#include "core/algorithms/flow/balance.h"

#include "core/algorithms/flow/heap.h"

#include <math.h>

enum {
    /* A pass may relabel once for so many nodes that its search has seen. From 12 to 50 is about as quick. */
    NODES_FOR_A_RELABEL = 32,
    PASSES_BETWEEN_REVERSALS = 4,
    /* Nodes that the search fetches before it needs them. */
    LOOK_AHEAD = 8,
};

typedef struct {
    FlowNetwork network;
    int *seen; /* by the latest search, in its order; the first `lacks` lack robots */
    int seen_count, lacks;
    int *unsettled; /* the nodes that have spares or lacks, between passes */
    int unsettled_count;
    int *queue; /* a ring of the nodes with spares, during one */
    int queue_first, queued, queue_size;
    FlowHeap heap;
} Work;

/* ---- The search ---- */

/* By how much the edge into a node from this side falls short of climbing what it costs. */
static inline int slack_into(const FlowNetwork *network, int index, FlowWay side, int length)
{
    const FlowNode *from = &network->nodes[flow_network_next(network, index, side)];
    return flow_cost(-flow_network_sum(network, index, side), length) -
           (network->nodes[index].height - from->height);
}

/* A node sinks by its distance when it is reached. So the slack of an edge from an unseen node is the
 * distance at which that edge reaches it. */
static inline void reach(Work *work, int index, int label, int distance)
{
    work->network.nodes[index].label = label;
    work->network.nodes[index].height -= distance;
    work->seen[work->seen_count++] = index;
}

static inline void spread(Work *work, int index, int distance)
{
    const FlowNetwork *network = &work->network;
    FlowLengths lengths = flow_network_lengths(network, index);
    int label = network->nodes[index].label + 1;
    if (network->nodes[index].spare > 0)
        work->queue[--work->queue_first] = index;
    FLOW_FOR_EACH_WAY (side) {
        int next = flow_network_next(network, index, side);
        if (network->nodes[next].label == FLOW_UNSEEN &&
            slack_into(network, index, side, lengths.by_way[side]) == distance)
            reach(work, next, label, distance);
    }
}

/* The search jumps about a grid that is larger than the cache. */
static inline void prefetch_round(const FlowNetwork *network, int index)
{
    for (int row = -1; row <= 1; row++)
        __builtin_prefetch(&network->nodes[index + row * network->stride].label);
}

static inline void note_edges_out_of_reach(Work *work, int index)
{
    const FlowNetwork *network = &work->network;
    FLOW_FOR_EACH_WAY (side) {
        if (network->nodes[flow_network_next(network, index, side)].label == FLOW_UNSEEN)
            flow_heap_push(
                &work->heap,
                slack_into(network, index, side, flow_network_lengths(network, index).by_way[side]),
                index * FLOW_WAY_COUNT + (int)side);
    }
}

static inline void begin_search(Work *work)
{
    FlowNode *nodes = work->network.nodes;
    for (int i = 0; i < work->seen_count; i++)
        nodes[work->seen[i]].label = FLOW_UNSEEN;
    work->seen_count = 0;
    for (int i = 0; i < work->unsettled_count; i++) {
        if (nodes[work->unsettled[i]].spare < 0) {
            nodes[work->unsettled[i]].label = 0;
            work->seen[work->seen_count++] = work->unsettled[i];
        }
    }
    work->lacks = work->seen_count;
    work->queue_first = work->queued = work->unsettled_count - work->lacks;
    work->heap.count = 0;
}

/* Dijkstra's algorithm, which stops at the last spare. Most edges have no slack, so all that lies at one
 * distance is found breadth first, and only its rim goes through the heap. Labels count the edges to a lack.
 * The spares end up in the queue, the furthest first. */
static inline void search(Work *work)
{
    FlowNode *nodes = work->network.nodes;
    begin_search(work);
    int distance = 0;
    for (int first = 0;;) {
        for (int i = first; i < work->seen_count && work->queue_first > 0; i++) {
            prefetch_round(&work->network, work->seen[MIN(i + LOOK_AHEAD, work->seen_count - 1)]);
            spread(work, work->seen[i], distance);
        }
        if (work->queue_first == 0)
            break;
        for (; first < work->seen_count; first++)
            note_edges_out_of_reach(work, work->seen[first]);
        for (distance = flow_heap_least(&work->heap); flow_heap_least(&work->heap) == distance;) {
            int edge = flow_heap_pop(&work->heap);
            int index = edge / FLOW_WAY_COUNT;
            int next = flow_network_next(&work->network, index, (FlowWay)(edge % FLOW_WAY_COUNT));
            if (nodes[next].label == FLOW_UNSEEN)
                reach(work, next, nodes[index].label + 1, distance);
        }
    }
    /* The unseen nodes would have to sink by the last distance. Lifting the others does the same. */
    for (int i = 0; distance > 0 && i < work->seen_count; i++)
        nodes[work->seen[i]].height += distance;
}

/* ---- Push-relabel ---- */

static inline void push(Work *work, int index, FlowWay way, int load)
{
    FlowNetwork *network = &work->network;
    int next = flow_network_next(network, index, way);
    int before = network->nodes[next].spare;
    flow_network_carry(network, index, way, load);
    if (before <= 0 && before + load > 0) {
        int end = work->queue_first + work->queued++;
        work->queue[end < work->queue_size ? end : end - work->queue_size] = next;
    }
}

/* Passes the node's spares on to lower labels. Returns the least label that it could still push to. */
static inline int discharge(Work *work, int index)
{
    const FlowNetwork *network = &work->network;
    const FlowNode *node = &network->nodes[index];
    FlowLengths lengths = flow_network_lengths(network, index);
    int least = FLOW_UNSEEN;
    FLOW_FOR_EACH_WAY (way) {
        const FlowNode *next = &network->nodes[flow_network_next(network, index, way)];
        int room = flow_network_free_room(network, index, way, lengths.by_way[way]);
        if (next->label == FLOW_WALL || room == 0)
            continue;
        if (next->label >= node->label) {
            least = MIN(least, next->label);
            continue;
        }
        push(work, index, way, MIN(node->spare, room));
        if (node->spare == 0)
            break;
    }
    return least;
}

/* The spare nearest to a lack finds its path untouched, so each pass settles at least one robot. */
static inline void push_spares(Work *work)
{
    FlowNode *nodes = work->network.nodes;
    int relabels_left = work->seen_count / NODES_FOR_A_RELABEL;
    work->unsettled_count = 0;
    for (; work->queued > 0; work->queued--) {
        int index = work->queue[work->queue_first];
        int least = discharge(work, index);
        while (nodes[index].spare != 0 && least != FLOW_UNSEEN && relabels_left-- > 0) {
            nodes[index].label = least + 1;
            least = discharge(work, index);
        }
        if (nodes[index].spare != 0)
            work->unsettled[work->unsettled_count++] = index;
        work->queue_first = work->queue_first + 1 < work->queue_size ? work->queue_first + 1 : 0;
    }
    for (int i = 0; i < work->lacks; i++)
        if (nodes[work->seen[i]].spare < 0)
            work->unsettled[work->unsettled_count++] = work->seen[i];
}

/* Makes it the same problem backward, with spares and lacks exchanged. A crowd of spares finds the same
 * nearest lack in pass after pass, whereas scattered lacks find different spares. Trying both is up to nine
 * times as quick. */
static void reverse(FlowNetwork *network)
{
    for (FlowNode *node = network->nodes; node < network->nodes + network->size; node++)
        *node = (FlowNode){-node->height, -node->spare, node->label, {-node->sums[0], -node->sums[1]}};
}

/* Each pass settles about the same share of what is left. */
static gboolean report(FlowProgress progress, int left, int at_first)
{
    return !progress.report ||
           progress.report(progress.data,
                           progress.to - (progress.to - progress.from) * log(left + 1) / log(at_first + 1));
}

gboolean flow_balance(FlowNetwork *network, FlowProgress progress)
{
    gsize size = (gsize)network->size;
    g_autofree int *lists = g_new(int, 3 * size);
    Work work = {*network, .seen = lists, .unsettled = lists + size, .queue = lists + 2 * size,
                 .queue_size = network->size};
    for (int index = 0; index < network->size; index++)
        if (network->nodes[index].spare != 0)
            work.unsettled[work.unsettled_count++] = index;

    int at_first = work.unsettled_count;
    int fewest = work.unsettled_count;
    gboolean is_reversed = FALSE;
    for (int pass = 1; work.unsettled_count > 0; pass++) {
        fewest = MIN(fewest, work.unsettled_count);
        if (!report(progress, fewest, at_first))
            break;
        if (pass % PASSES_BETWEEN_REVERSALS == 0) {
            reverse(network);
            is_reversed = !is_reversed;
        }
        search(&work);
        push_spares(&work);
    }
    if (is_reversed)
        reverse(network);
    flow_heap_clear(&work.heap);
    return work.unsettled_count == 0;
}
