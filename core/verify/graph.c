#include "core/verify/graph.h"

#define NONE G_MAXUINT

/* Tarjan's strongly connected components, with a stack of its own as the paths are long. */
typedef struct {
    const GfGraph *graph;
    guint *component; /* named by one of its states; NONE until known */
    guint *visit;     /* the order of discovery, from 1 */
    guint *lowest;
    guint *next_edge;
    GArray *path, *undecided;
    guint visits;
} Components;

static guint top(const GArray *stack)
{
    return g_array_index(stack, guint, stack->len - 1);
}

static guint pop(GArray *stack)
{
    guint value = top(stack);
    g_array_set_size(stack, stack->len - 1);
    return value;
}

static void discover(Components *search, guint state)
{
    search->visit[state] = search->lowest[state] = ++search->visits;
    search->next_edge[state] = search->graph->first_edge[state];
    g_array_append_val(search->path, state);
    g_array_append_val(search->undecided, state);
}

static void retreat(Components *search)
{
    guint state = pop(search->path);
    if (search->path->len > 0)
        search->lowest[top(search->path)] = MIN(search->lowest[top(search->path)], search->lowest[state]);
    if (search->lowest[state] == search->visit[state])
        while (search->component[state] == NONE)
            search->component[pop(search->undecided)] = state;
}

/* Every state is reachable from state 0. */
static guint *find_components(const GfGraph *graph)
{
    g_autofree guint *visit = g_new0(guint, graph->states);
    g_autofree guint *lowest = g_new0(guint, graph->states);
    g_autofree guint *next_edge = g_new0(guint, graph->states);
    g_autoptr(GArray) path = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GArray) undecided = g_array_new(FALSE, FALSE, sizeof(guint));
    Components search = {graph, g_new(guint, graph->states), visit, lowest, next_edge, path, undecided, 0};
    memset(search.component, 0xff, graph->states * sizeof(guint));

    for (discover(&search, 0); path->len > 0;) {
        guint state = top(path);
        if (next_edge[state] == graph->first_edge[state + 1]) {
            retreat(&search);
            continue;
        }
        guint to = graph->edges[next_edge[state]++].to;
        if (to < graph->states && visit[to] == 0)
            discover(&search, to);
        else if (to < graph->states && search.component[to] == NONE)
            lowest[state] = MIN(lowest[state], visit[to]);
    }
    return search.component;
}

static gboolean stays_inside(const GfGraph *graph, const guint *component, guint from, const GfEdge *edge)
{
    return edge->to < graph->states && component[edge->to] == component[from];
}

static guint first_state_of_fair_component(const GfGraph *graph, const guint *component)
{
    gsize bytes = (graph->robots + 7) / 8;
    g_autofree guint8 *takes_part = g_malloc0_n(graph->states, bytes);
    g_autofree guint *taking_part = g_new0(guint, graph->states);
    for (guint state = 0; state < graph->states; state++) {
        for (guint i = graph->first_edge[state]; i < graph->first_edge[state + 1]; i++) {
            guint robot = graph->edges[i].step.robot;
            guint8 *byte = &takes_part[component[state] * bytes + robot / 8];
            if (stays_inside(graph, component, state, &graph->edges[i]) && !(*byte >> robot % 8 & 1)) {
                *byte |= (guint8)(1U << robot % 8);
                taking_part[component[state]]++;
            }
        }
    }
    for (guint state = 0; state < graph->states; state++)
        if (taking_part[component[state]] == graph->robots)
            return state;
    return NONE;
}

typedef struct {
    const GfGraph *graph;
    const guint *component;
    GArray *steps;
    gboolean *has_acted;
    guint yet_to_act;
    guint home;
} Tour;

typedef struct {
    guint state;
    guint previous; /* an index into the same queue */
    const GfEdge *edge;
} Visit;

static gboolean is_wanted(const Tour *tour, const GfEdge *edge)
{
    return tour->yet_to_act > 0 ? !tour->has_acted[edge->step.robot] : edge->to == tour->home;
}

static void append_path(Tour *tour, const GArray *queue)
{
    guint insert_at = tour->steps->len;
    for (const Visit *visit = &g_array_index(queue, Visit, queue->len - 1); visit->edge;
         visit = &g_array_index(queue, Visit, visit->previous)) {
        g_array_insert_val(tour->steps, insert_at, visit->edge->step);
        tour->yet_to_act -= !tour->has_acted[visit->edge->step.robot];
        tour->has_acted[visit->edge->step.robot] = TRUE;
    }
}

/* Walks to the nearest step of a robot that has not acted, or else home, and returns where that leads. */
static guint extend_tour(Tour *tour, guint from)
{
    const GfGraph *graph = tour->graph;
    g_autofree guint8 *is_queued = g_new0(guint8, graph->states);
    g_autoptr(GArray) queue = g_array_new(FALSE, FALSE, sizeof(Visit));
    g_array_append_vals(queue, &(Visit){from, NONE, NULL}, 1);
    for (guint head = 0; head < queue->len; head++) {
        guint state = g_array_index(queue, Visit, head).state;
        for (guint i = graph->first_edge[state]; i < graph->first_edge[state + 1]; i++) {
            const GfEdge *edge = &graph->edges[i];
            if (!stays_inside(graph, tour->component, state, edge) ||
                (is_queued[edge->to] && !is_wanted(tour, edge)))
                continue;
            is_queued[edge->to] = TRUE;
            g_array_append_vals(queue, &(Visit){edge->to, head, edge}, 1);
            if (is_wanted(tour, edge)) {
                append_path(tour, queue);
                return edge->to;
            }
        }
    }
    g_assert_not_reached();
}

guint gf_graph_find_fair_loop(const GfGraph *graph, GArray *steps)
{
    if (graph->states == 0)
        return NONE;
    g_autofree guint *component = find_components(graph);
    guint home = first_state_of_fair_component(graph, component);
    if (home == NONE)
        return NONE;

    g_autofree gboolean *has_acted = g_new0(gboolean, graph->robots);
    Tour tour = {graph, component, steps, has_acted, graph->robots, home};
    for (guint at = home; tour.yet_to_act > 0 || at != home;)
        at = extend_tour(&tour, at);
    return home;
}
