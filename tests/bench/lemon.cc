#include "tests/bench/lemon.h"

/* LEMON's own headers copy records before they fill them in. */
#ifndef __clang__
#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"
#endif

#include <chrono>
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

long long lemon_least_load(int columns, int rows, const int *spares, double *seconds)
{
    using Graph = lemon::SmartDigraph;
    Graph graph;
    Graph::NodeMap<int> supply(graph);
    for (int index = 0; index < columns * rows; index++) {
        Graph::Node node = graph.addNode();
        supply[node] = spares[index];
        for (int neighbour : {index % columns > 0 ? index - 1 : -1, index - columns}) {
            if (neighbour >= 0) {
                graph.addArc(node, Graph::nodeFromId(neighbour));
                graph.addArc(Graph::nodeFromId(neighbour), node);
            }
        }
    }
    /* Every arc costs 1 unless it is told otherwise. */
    lemon::NetworkSimplex<Graph> simplex(graph);
    simplex.supplyMap(supply);
    auto began = std::chrono::steady_clock::now();
    bool is_solved = simplex.run() == lemon::NetworkSimplex<Graph>::OPTIMAL;
    *seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count();
    return is_solved ? simplex.totalCost<long long>() : -1;
}
