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
    GArray *decided; /* optional: receives the states, those that edges lead to first */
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
    while (search->lowest[state] == search->visit[state] && search->component[state] == NONE) {
        guint member = pop(search->undecided);
        search->component[member] = state;
        if (search->decided)
            g_array_append_val(search->decided, member);
    }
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

static void find_components(const GfGraph *graph, const guint8 *is_kept, guint *component, GArray *decided)
{
    g_autofree guint *visit = g_new0(guint, graph->states);
    g_autofree guint *lowest = g_new0(guint, graph->states);
    g_autofree guint *next_edge = g_new0(guint, graph->states);
    g_autoptr(GArray) path = g_array_new(FALSE, FALSE, sizeof(guint));
    g_autoptr(GArray) undecided = g_array_new(FALSE, FALSE, sizeof(guint));
    Components search = {graph, is_kept, component, visit, lowest, next_edge, path, undecided, 0, decided};
    memset(component, 0xff, graph->states * sizeof(guint));
    for (guint root = 0; root < graph->states; root++)
        if (visit[root] == 0)
            search_from(&search, root);
}

/* The edges of one state that are outcomes of the same Look as this one: from `low` up to `high`. */
static void find_outcomes(const GfGraph *graph, guint state, guint edge, guint *low, guint *high)
{
    for (*low = edge; graph->edges[*low].is_other_outcome;)
        (*low)--;
    for (*high = edge + 1; *high < graph->first_edge[state + 1] && graph->edges[*high].is_other_outcome;)
        (*high)++;
}

/* Drops each edge that leaves its component, with the other outcomes of its Look. Returns whether one of
 * those others stayed inside, in which case the components may have come apart. */
static gboolean drop_ways_out(const GfGraph *graph, const guint *component, guint8 *is_kept)
{
    gboolean may_have_split = FALSE;
    guint dropped_until = 0;
    for (guint state = 0; state < graph->states; state++) {
        for (guint edge = graph->first_edge[state]; edge < graph->first_edge[state + 1]; edge++) {
            guint to = graph->edges[edge].to;
            if ((to < graph->states && component[to] == component[state]) || edge < dropped_until)
                continue;
            guint low = 0;
            guint high = 0;
            find_outcomes(graph, state, edge, &low, &high);
            dropped_until = high;
            for (guint other = low; other < high; other++) {
                may_have_split |= other != edge && is_kept[other];
                is_kept[other] = FALSE;
            }
        }
    }
    return may_have_split;
}

/* Adds the edge's robots to a set of them, and returns how many are new. With `is_trial`, only counts them.
 */
static guint add_cast(const GfGraph *graph, guint edge, guint64 *robots, gboolean is_trial)
{
    const guint64 *cast = gf_state_set_get(graph->casts, graph->edges[edge].cast);
    guint added = 0;
    for (guint word = 0; word < graph->casts->words; word++) {
        added += (guint)__builtin_popcountll(cast[word] & ~robots[word]);
        robots[word] |= is_trial ? 0 : cast[word];
    }
    return added;
}

/* Where shifted states are one, a step can lead from a state to itself. */
static gboolean is_change(const GfGraph *graph, guint state, guint edge)
{
    return graph->edges[edge].to != state || graph->edges[edge].moves > 0;
}

/* Fair: every robot has a kept edge in it. */
static guint first_state_of_fair_component(const GfGraph *graph, const guint *component,
                                           const guint8 *is_kept)
{
    gsize words = graph->casts->words;
    g_autofree guint64 *takes_part = g_new0(guint64, graph->states * words);
    g_autofree guint *taking_part = g_new0(guint, graph->states);
    g_autofree guint8 *has_change = g_new0(guint8, graph->states);
    for (guint state = 0; state < graph->states; state++) {
        guint own = component[state];
        for (guint i = graph->first_edge[state]; i < graph->first_edge[state + 1]; i++) {
            if (!is_kept[i])
                continue;
            taking_part[own] += add_cast(graph, i, takes_part + own * words, FALSE);
            has_change[own] |= (guint8)is_change(graph, state, i);
        }
    }
    for (guint state = 0; state < graph->states; state++)
        if (taking_part[component[state]] == graph->robots && has_change[component[state]])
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
    GArray *hops;
    guint64 *has_acted;
    guint8 *uses; /* an EdgeUse for each edge */
    guint debts;  /* robots that have yet to act, and edges that are owed */
    guint home;
    gboolean has_changed;
} Tour;

typedef struct {
    guint state;
    guint previous; /* an index into the same queue */
    guint edge;
} Visit;

static gboolean is_wanted(const Tour *tour, guint edge)
{
    if (tour->debts == 0)
        return tour->has_changed ? tour->graph->edges[edge].to == tour->home
                                 : is_change(tour->graph, tour->home, edge);
    return tour->uses[edge] == EDGE_OWED || add_cast(tour->graph, edge, tour->has_acted, TRUE) > 0;
}

/* The scheduler cannot choose coins, so a tour that takes one outcome of a Look owes all the others. */
static void take(Tour *tour, guint state, guint edge)
{
    guint low = 0;
    guint high = 0;
    find_outcomes(tour->graph, state, edge, &low, &high);
    for (guint other = low; other < high; other++) {
        tour->debts += tour->uses[other] == EDGE_FREE;
        tour->uses[other] = MAX(tour->uses[other], EDGE_OWED);
    }
    tour->debts -=
        (guint)(tour->uses[edge] == EDGE_OWED) + add_cast(tour->graph, edge, tour->has_acted, FALSE);
    tour->uses[edge] = EDGE_TAKEN;
    tour->has_changed |= is_change(tour->graph, state, edge);
}

/* The path is read backward from the last visit. */
static void append_path(Tour *tour, const GArray *queue)
{
    g_autoptr(GArray) backwards = g_array_new(FALSE, FALSE, sizeof(GfHop));
    for (const Visit *visit = &g_array_index(queue, Visit, queue->len - 1); visit->edge != NONE;) {
        const Visit *previous = &g_array_index(queue, Visit, visit->previous);
        g_array_append_vals(
            backwards, &(GfHop){previous->state, visit->edge - tour->graph->first_edge[previous->state]}, 1);
        take(tour, previous->state, visit->edge);
        visit = previous;
    }
    for (guint i = backwards->len; i-- > 0;)
        g_array_append_val(tour->hops, g_array_index(backwards, GfHop, i));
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

GArray *gf_graph_find_fair_loop(const GfGraph *graph, const guint8 *is_barred)
{
    guint edges = graph->first_edge[graph->states];
    if (edges == 0)
        return NULL;
    g_autofree guint *component = g_new(guint, graph->states);
    g_autofree guint8 *is_kept = g_new0(guint8, edges);
    for (guint edge = 0; edge < edges; edge++)
        is_kept[edge] =
            graph->edges[edge].to < graph->states && !(is_barred && is_barred[graph->edges[edge].to]);
    do
        find_components(graph, is_kept, component, NULL);
    while (drop_ways_out(graph, component, is_kept));
    guint home = first_state_of_fair_component(graph, component, is_kept);
    if (home == NONE)
        return NULL;

    g_autofree guint64 *has_acted = g_new0(guint64, graph->casts->words);
    g_autofree guint8 *uses = g_new0(guint8, edges);
    Tour tour = {graph,         is_kept, g_array_new(FALSE, FALSE, sizeof(GfHop)), has_acted, uses,
                 graph->robots, home};
    for (guint at = home; tour.debts > 0 || at != home || !tour.has_changed;)
        at = extend_tour(&tour, at);
    return tour.hops;
}

gboolean gf_graph_branches(const GfGraph *graph)
{
    for (guint state = 0; state < graph->states; state++) {
        guint other = state;
        for (guint edge = graph->first_edge[state]; edge < graph->first_edge[state + 1]; edge++) {
            guint to = graph->edges[edge].to;
            if (to != state && other != state && to != other)
                return TRUE;
            other = to != state ? to : other;
        }
    }
    return FALSE;
}

guint64 gf_graph_worst_moves(const GfGraph *graph)
{
    guint edges = graph->first_edge[graph->states];
    g_autofree guint *component = g_new(guint, graph->states);
    g_autofree guint8 *is_kept = memset(g_malloc(edges + 1), TRUE, edges);
    g_autofree guint64 *worst = g_new0(guint64, graph->states); /* by component */
    g_autoptr(GArray) decided = g_array_new(FALSE, FALSE, sizeof(guint));
    find_components(graph, is_kept, component, decided);
    for (guint i = 0; i < decided->len; i++) {
        guint state = g_array_index(decided, guint, i);
        for (guint edge = graph->first_edge[state]; edge < graph->first_edge[state + 1]; edge++) {
            guint to = component[graph->edges[edge].to];
            if (to == component[state] && graph->edges[edge].moves > 0)
                return GF_UNBOUNDED;
            worst[component[state]] = MAX(worst[component[state]], graph->edges[edge].moves + worst[to]);
        }
    }
    return worst[component[0]];
}
