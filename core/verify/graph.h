/* The transitions between numbered states, and what their loops show. */
#pragma once

#include "core/verify/state-set.h"

typedef struct {
    guint to;
    guint cast; /* the robots that take part */
    guint moves : 31;
    guint is_other_outcome : 1; /* as in a GfTransition */
} GfEdge;

/* The edges of state s are edges[first_edge[s]] up to edges[first_edge[s + 1]]. A robot's idle cycle is an
 * edge from a state to itself. */
typedef struct {
    guint robots;
    guint states;
    const guint *first_edge;
    const GfEdge *edges;     /* may lead to numbers past `states`, which were not explored */
    const GfStateSet *casts; /* each has a bit for each robot */
} GfGraph;

/* A state, and which of its edges is taken, counted from 0. */
typedef struct {
    guint state, edge;
} GfHop;

/* A livelock is a set of states in which the scheduler can keep the robots busy for ever, whatever
 * their coins show, while every robot takes part. If there is one without the states that are barred
 * (optional), returns the GfHops of a loop from its lowest state that shows this: every robot is in it, and
 * so is every other outcome of each of its Looks. Otherwise returns NULL. */
GArray *gf_graph_find_fair_loop(const GfGraph *graph, const guint8 *is_barred);

/* Whether some state has edges to two others. */
gboolean gf_graph_branches(const GfGraph *graph);

#define GF_UNBOUNDED G_MAXUINT64

/* The most moves on a path from state 0, in a graph that was explored to its end. */
guint64 gf_graph_worst_moves(const GfGraph *graph);
