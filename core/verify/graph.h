/* The transitions between numbered states, and the search in them for a livelock. */
#pragma once

#include "core/verify/state-space.h"

typedef struct {
    guint to;
    GfScheduleStep step;
} GfEdge;

/* The edges of state s are edges[first_edge[s]] up to edges[first_edge[s + 1]]. A robot's idle cycle is an
 * edge from a state to itself. */
typedef struct {
    guint robots;
    guint states;
    const guint *first_edge;
    const GfEdge *edges; /* may lead to numbers past `states`, which were not explored */
} GfGraph;

/* A livelock is a set of states in which the scheduler can keep the robots for ever, whatever their coins
 * show, while every robot takes part. Returns the lowest state of one, or G_MAXUINT. Appends a loop from
 * there to `steps` that shows this: every robot is in it, and so is every other outcome of each of its Looks.
 */
guint gf_graph_find_fair_loop(const GfGraph *graph, GArray *steps);
