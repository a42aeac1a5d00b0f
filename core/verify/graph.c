#include "core/verify/graph.h"

#define NONE G_MAXUINT

/* Tarjan's strongly connected components, with a stack of its own as the paths are long. */
typedef struct {
    const GfGraph *graph;
    const guint8 *is_kept; /* by edge */
    guint *component;      /* named by one of its states; NONE until known */
    guint *visit;          /* the order of discovery, from 1 */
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

/* A state that reaches none that was found earlier is the first of a component, whose others lie above it. */
static void retreat(Components *search)
{
    guint state = pop(search->path);
    if (search->path->len > 0)
        search->lowest[top(search->path)] = MIN(search->lowest[top(search->path)], search->lowest[state]);
    if (search->lowest[state] == search->visit[state])
        while (search->component[state] == NONE)
            search->component[pop(search->undecided)] = state;
}

static void search_from(Components *search, guint root)
{
    const GfGraph *graph = search->graph;
    for (discover(search, root); search->path->len > 0;) {
        guint state = top(search->path);
        if (search->next_edge[state] == graph->first_edge[state + 1]) {
            retreat(search);
            continue;
        }
        guint edge = search->next_edge[state]++;
        guint to = graph->edges[edge].to;
        if (search->is_kept[edge] && search->visit[to] == 0)
            discover(search, to);
        else if (search->is_kept[edge] && search->component[to] == NONE)
            search->lowest[state] = MIN(search->lowest[state], search->visit[to]);
    }
}

static void find_components(const GfGraph *graph, const guint8 *is_kept, guint *component)
{
    g_autofree guint *visit = g_new0(guint, graph->states);
    g_autofree guint *lowest = g_new0(guint, graph->states);
    g_autofree guint *next_edge = g_new0(guint, graph->states);
    g_autoptr(GArray) path = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GArray) undecided = g_array_new(FALSE, FALSE, sizeof(guint));
    Components search = {graph, is_kept, component, visit, lowest, next_edge, path, undecided, 0};
    memset(component, 0xff, graph->states * sizeof(guint));
    for (guint root = 0; root < graph->states; root++)
        if (visit[root] == 0)
            search_from(&search, root);
}

/* The edges of one state that are outcomes of the same Look as this one: from `low` up to `high`. */
static void find_outcomes(const GfGraph *graph, guint state, guint edge, guint *low, guint *high)
{
    GfScheduleStep step = graph->edges[edge].step;
    for (*low = edge;
         *low > graph->first_edge[state] && gf_steps_are_one_look(graph->edges[*low - 1].step, step);)
        (*low)--;
    for (*high = edge + 1;
         *high < graph->first_edge[state + 1] && gf_steps_are_one_look(graph->edges[*high].step, step);)
        (*high)++;
}

/* Drops each edge that leaves its component, with the other outcomes of its Look. Returns whether one of
 * those others stayed inside, in which case the components may have come apart. */
static gboolean drop_ways_out(const GfGraph *graph, const guint *component, guint8 *is_kept)
{
    gboolean may_have_split = FALSE;
    for (guint state = 0; state < graph->states; state++) {
        for (guint edge = graph->first_edge[state]; edge < graph->first_edge[state + 1]; edge++) {
            guint to = graph->edges[edge].to;
            if (to < graph->states && component[to] == component[state])
                continue;
            guint low = 0;
            guint high = 0;
            find_outcomes(graph, state, edge, &low, &high);
            for (guint other = low; other < high; other++) {
                may_have_split |= other != edge && is_kept[other];
                is_kept[other] = FALSE;
            }
        }
    }
    return may_have_split;
}

/* Fair: every robot has a kept edge in it. Each component has a bit for each robot, so none counts twice. */
static guint first_state_of_fair_component(const GfGraph *graph, const guint *component,
                                           const guint8 *is_kept)
{
    gsize bytes = (graph->robots + 7) / 8;
    g_autofree guint8 *takes_part = g_malloc0_n(graph->states, bytes);
    g_autofree guint *taking_part = g_new0(guint, graph->states);
    for (guint state = 0; state < graph->states; state++) {
        for (guint i = graph->first_edge[state]; i < graph->first_edge[state + 1]; i++) {
            guint robot = graph->edges[i].step.robot;
            guint8 *byte = &takes_part[component[state] * bytes + robot / 8];
            if (is_kept[i] && !(*byte >> robot % 8 & 1)) {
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

typedef enum {
    EDGE_FREE,
    EDGE_OWED, /* another outcome of its Look is in the tour */
    EDGE_TAKEN,
} EdgeUse;

typedef struct {
    const GfGraph *graph;
    const guint8 *is_kept;
    GArray *steps;
    gboolean *has_acted;
    guint8 *uses; /* an EdgeUse for each edge */
    guint debts;  /* robots that have yet to act, and edges that are owed */
    guint home;
} Tour;

typedef struct {
    guint state;
    guint previous; /* an index into the same queue */
    guint edge;
} Visit;

static gboolean is_wanted(const Tour *tour, guint edge)
{
    if (tour->debts == 0)
        return tour->graph->edges[edge].to == tour->home;
    return tour->uses[edge] == EDGE_OWED || !tour->has_acted[tour->graph->edges[edge].step.robot];
}

/* The scheduler cannot choose coins, so a tour that takes one outcome of a Look owes all the others. */
static void take(Tour *tour, guint state, guint edge)
{
    guint robot = tour->graph->edges[edge].step.robot;
    guint low = 0;
    guint high = 0;
    find_outcomes(tour->graph, state, edge, &low, &high);
    for (guint other = low; other < high; other++) {
        tour->debts += tour->uses[other] == EDGE_FREE;
        tour->uses[other] = MAX(tour->uses[other], EDGE_OWED);
    }
    tour->debts -= (guint)(tour->uses[edge] == EDGE_OWED) + !tour->has_acted[robot];
    tour->uses[edge] = EDGE_TAKEN;
    tour->has_acted[robot] = TRUE;
}

/* The path is read backward from the last visit, so each step goes in before the one that follows it. */
static void append_path(Tour *tour, const GArray *queue)
{
    guint insert_at = tour->steps->len;
    for (const Visit *visit = &g_array_index(queue, Visit, queue->len - 1); visit->edge != NONE;) {
        const Visit *previous = &g_array_index(queue, Visit, visit->previous);
        g_array_insert_val(tour->steps, insert_at, tour->graph->edges[visit->edge].step);
        take(tour, previous->state, visit->edge);
        visit = previous;
    }
}

/* Walks to the nearest step that pays a debt, or else home, and returns where that leads. */
static guint extend_tour(Tour *tour, guint from)
{
    const GfGraph *graph = tour->graph;
    g_autofree guint8 *is_queued = g_new0(guint8, graph->states);
    g_autoptr(GArray) queue = g_array_new(FALSE, FALSE, sizeof(Visit));
    g_array_append_vals(queue, &(Visit){from, NONE, NONE}, 1);
    for (guint head = 0; head < queue->len; head++) {
        guint state = g_array_index(queue, Visit, head).state;
        for (guint edge = graph->first_edge[state]; edge < graph->first_edge[state + 1]; edge++) {
            guint to = graph->edges[edge].to;
            if (!tour->is_kept[edge] || (is_queued[to] && !is_wanted(tour, edge)))
                continue;
            is_queued[to] = TRUE;
            g_array_append_vals(queue, &(Visit){to, head, edge}, 1);
            if (is_wanted(tour, edge)) {
                append_path(tour, queue);
                return to;
            }
        }
    }
    g_assert_not_reached();
}

guint gf_graph_find_fair_loop(const GfGraph *graph, GArray *steps)
{
    guint edges = graph->first_edge[graph->states];
    if (edges == 0)
        return NONE;
    g_autofree guint *component = g_new(guint, graph->states);
    g_autofree guint8 *is_kept = g_new0(guint8, edges);
    for (guint edge = 0; edge < edges; edge++)
        is_kept[edge] = graph->edges[edge].to < graph->states;
    do
        find_components(graph, is_kept, component);
    while (drop_ways_out(graph, component, is_kept));
    guint home = first_state_of_fair_component(graph, component, is_kept);
    if (home == NONE)
        return NONE;

    g_autofree gboolean *has_acted = g_new0(gboolean, graph->robots);
    g_autofree guint8 *uses = g_new0(guint8, edges);
    Tour tour = {graph, is_kept, steps, has_acted, uses, graph->robots, home};
    for (guint at = home; tour.debts > 0 || at != home;)
        at = extend_tour(&tour, at);
    return home;
}
