#include "core/verify/counterexample.h"

#include "core/model/coverage.h"

enum {
    /* The state limit stands for memory, and here each state has edges to store as well. */
    PART_OF_THE_LIMIT = 3,
    EDGES_FOR_EACH_STATE = 4,
    FEWEST_EDGES = 1 << 20,
};

typedef struct {
    GfStateSpace *space;
    const GfProblem *problem;
    GfMonitor *monitor;
    GfBox reach;
    guint most_edges;
    GfStateSet set, casts;
    const GfStateSet *patrolling;
    GArray *arrivals; /* of GfHop: for each state, the one from its parent */
    GArray *edges, *first_edge;
    GfPacked *state, *successor;
    guint64 *cast;
    GfHop failure; /* the state at fault, and for a collision or a runaway the edge */
} Search;

/* It works on a copy, as adding a successor may move the set. */
static GfExpansion expand_state(Search *search, guint number)
{
    memcpy(search->state, gf_state_set_get(&search->set, number), search->set.words * sizeof(GfPacked));
    return gf_state_space_expand(search->space, search->state);
}

/* ---- Exploring ---- */

static GfOutcome judge(const Search *search, const GfTransition *transition)
{
    if (transition->collides)
        return GF_OUTCOME_COLLISION;
    for (const GfTransition *part = transition; part < transition + transition->size; part++) {
        GfPoint at = gf_packed_position(part->becomes);
        if (!gf_point_is_on_edge(at) && !gf_box_contains(search->reach, at))
            return GF_OUTCOME_RUNAWAY;
        if (MAX(ABS(at.x), ABS(at.y)) > GF_PACKED_REACH)
            return GF_OUTCOME_INCOMPLETE;
    }
    return GF_OUTCOME_RUNNING;
}

/* Robots that have no limit on how far they go can also fail by drifting for ever. */
static guint add_successor(Search *search)
{
    if (gf_problem_lets_loops_drift(search->problem))
        gf_state_shift(search->successor, search->problem->robots, gf_packed_position(search->successor[0]));
    return gf_state_set_add(&search->set, search->successor);
}

static guint number_cast(Search *search, const GfTransition *transition)
{
    memset(search->cast, 0, search->casts.words * sizeof(guint64));
    for (const GfTransition *part = transition; part < transition + transition->size; part++)
        search->cast[part->step.robot / 64] |= G_GUINT64_CONSTANT(1) << (part->step.robot % 64);
    return gf_state_set_add(&search->casts, search->cast);
}

static gboolean follow(Search *search, GfHop hop, const GfTransition *transition)
{
    memcpy(search->successor, search->state, search->set.words * sizeof(GfPacked));
    gf_state_space_take(search->space, transition, search->successor);
    GfEdge edge = {add_successor(search), number_cast(search, transition), transition->moves & G_MAXINT,
                   transition->is_other_outcome};
    if (edge.to == search->arrivals->len)
        g_array_append_val(search->arrivals, hop);
    g_array_append_val(search->edges, edge);
    return edge.to != GF_NO_STATE && search->edges->len < search->most_edges;
}

static gboolean is_fault_of_state(GfOutcome outcome)
{
    return outcome == GF_OUTCOME_DEADLOCK || outcome == GF_OUTCOME_VIOLATED;
}

/* A state's own fault at this depth is one step shorter than a collision that a state of this depth leads to,
 * so the first collision or runaway is only noted, and stands if the rest of its depth has no such fault. */
static GfOutcome expand(Search *search, guint number, GfOutcome so_far)
{
    gboolean is_settled =
        search->patrolling && gf_state_set_has(search->patrolling, gf_state_set_get(&search->set, number));
    GfExpansion expansion = is_settled ? (GfExpansion){0} : expand_state(search, number);
    if (is_fault_of_state(expansion.fault)) {
        search->failure.state = number;
        return expansion.fault;
    }
    if (so_far != GF_OUTCOME_RUNNING)
        return so_far;
    so_far = expansion.fault;
    GfHop hop = {number, 0};
    for (guint i = 0; i < expansion.count && so_far == GF_OUTCOME_RUNNING;
         i += expansion.transitions[i].size) {
        search->failure = hop;
        so_far = judge(search, &expansion.transitions[i]);
        if (so_far == GF_OUTCOME_RUNNING && !follow(search, hop, &expansion.transitions[i]))
            so_far = GF_OUTCOME_INCOMPLETE;
        hop.edge++;
    }
    /* With only some outcomes of a Look, a state could seem to be in a loop that it has a way out of. */
    if (so_far == GF_OUTCOME_RUNNING)
        g_array_append_val(search->first_edge, search->edges->len);
    return so_far;
}

/* GF_OUTCOME_RUNNING if every state has been explored and none is at fault. */
static GfOutcome explore(Search *search)
{
    GfOutcome outcome = GF_OUTCOME_RUNNING;
    for (guint number = 0; number < search->set.count && outcome == GF_OUTCOME_RUNNING;) {
        for (guint depth_end = search->set.count; number < depth_end && !is_fault_of_state(outcome);
             number++) {
            if (gf_monitor_is_cancelled(search->monitor) || gf_state_space_error(search->space))
                return GF_OUTCOME_CANCELLED;
            outcome = expand(search, number, outcome);
            gf_monitor_advance(search->monitor, 1);
        }
    }
    return outcome;
}

/* ---- Loops ---- */

/* Sets the bit of each point on which a robot stands in this state. */
static void add_points_of(const Search *search, guint number, guint64 *bits)
{
    const GfPacked *state = gf_state_set_get(&search->set, number);
    for (guint robot = 0; robot < search->problem->robots; robot++)
        if (!gf_point_is_on_edge(gf_packed_position(state[robot])))
            gf_coverage_add(search->problem, bits, gf_packed_position(state[robot]));
}

static gboolean covers_room(const Search *search, const GArray *loop)
{
    g_autofree guint64 *bits = g_new(guint64, gf_coverage_words(search->problem));
    gf_coverage_begin(search->problem, bits);
    for (guint i = 0; i < loop->len; i++)
        add_points_of(search, g_array_index(loop, GfHop, i).state, bits);
    return gf_coverage_is_whole(search->problem, bits);
}

static GArray *find_loop_that_avoids(const Search *search, const GfGraph *graph, GfPoint point)
{
    g_autofree guint8 *is_barred = g_new0(guint8, graph->states);
    for (guint number = 0; number < graph->states; number++)
        for (guint robot = 0; robot < graph->robots; robot++)
            is_barred[number] |=
                (guint8)gf_point_equal(gf_packed_position(gf_state_set_get(&search->set, number)[robot]),
                                       gf_point_to_half_steps(point));
    return gf_graph_find_fair_loop(graph, is_barred);
}

/* A patrol is meant to loop, and fails only by a loop that misses a point. */
static GArray *find_livelock(const Search *search, const GfGraph *graph)
{
    const GfProblem *problem = search->problem;
    g_autoptr(GArray) loop = gf_graph_find_fair_loop(graph, NULL);
    if (!loop || problem->aim.kind != GF_GOAL_PATROL || !covers_room(search, loop))
        return g_steal_pointer(&loop);
    int points = gf_graph_branches(graph) ? problem->room.x * problem->room.y : 0;
    GArray *missing = NULL;
    for (int i = 0; i < points && !missing && !gf_monitor_is_cancelled(search->monitor); i++) {
        GfPoint point = {i % problem->room.x, i / problem->room.x};
        if (!gf_pattern_contains(problem->walls, point))
            missing = find_loop_that_avoids(search, graph, point);
    }
    return missing;
}

/* ---- Writing the schedule. The graph keeps no steps, so the states on the way are expanded again. ---- */

static void append_hop(Search *search, GfHop hop, GArray *steps)
{
    const GfTransition *transition = expand_state(search, hop.state).transitions;
    if (gf_state_space_error(search->space) || gf_monitor_is_cancelled(search->monitor))
        return;
    for (guint edge = 0; edge < hop.edge; edge++)
        transition += transition->size;
    for (guint i = 0; i < transition->size; i++)
        g_array_append_val(steps, transition[i].step);
}

static void append_path_to(Search *search, guint number, GArray *steps)
{
    g_autoptr(GArray) backwards = g_array_new(FALSE, FALSE, sizeof(GfHop));
    for (; number > 0; number = g_array_index(search->arrivals, GfHop, number).state)
        g_array_append_val(backwards, g_array_index(search->arrivals, GfHop, number));
    for (guint i = backwards->len; i-- > 0;)
        append_hop(search, g_array_index(backwards, GfHop, i), steps);
}

static void write_failure(Search *search, const GArray *loop, GfFinding *finding)
{
    g_autoptr(GArray) steps = g_array_new(FALSE, FALSE, sizeof(GfScheduleStep));
    append_path_to(search, loop ? g_array_index(loop, GfHop, 0).state : search->failure.state, steps);
    guint loop_from = loop ? steps->len : GF_NO_LOOP;
    for (guint i = 0; loop && i < loop->len; i++)
        append_hop(search, g_array_index(loop, GfHop, i), steps);
    if (is_fault_of_state(finding->outcome))
        expand_state(search, search->failure.state);
    else if (!loop)
        append_hop(search, search->failure, steps);
    /* A run needs the rest of one epoch and the whole of the next to call it a deadlock. */
    for (int pass = 0; pass < 2 && finding->outcome == GF_OUTCOME_DEADLOCK; pass++)
        gf_state_space_append_idle_looks(search->space, steps);
    if (finding->outcome == GF_OUTCOME_VIOLATED)
        finding->violation = gf_state_space_explain_violation(search->space);
    finding->schedule = gf_schedule_new((GfScheduleStep *)(gpointer)steps->data, steps->len, loop_from);
}

static GfFinding conclude(Search *search, GfOutcome explored)
{
    GfFinding finding = {explored, .states = search->set.count, .worst_moves = GF_UNBOUNDED};
    GfGraph graph = {search->problem->robots, search->first_edge->len - 1,
                     (guint *)(gpointer)search->first_edge->data, (GfEdge *)(gpointer)search->edges->data,
                     &search->casts};
    g_autoptr(GArray) loop = explored == GF_OUTCOME_RUNNING || explored == GF_OUTCOME_INCOMPLETE
                                 ? find_livelock(search, &graph)
                                 : NULL;
    if (loop)
        finding.outcome = GF_OUTCOME_LIVELOCK;
    if (gf_outcome_is_failure(finding.outcome)) {
        write_failure(search, loop, &finding);
    } else if (explored == GF_OUTCOME_RUNNING) {
        finding.outcome = gf_outcome_of_success(search->problem->aim.kind);
        if (search->problem->aim.kind != GF_GOAL_PATROL)
            finding.worst_moves = gf_graph_worst_moves(&graph);
    }
    if (!gf_monitor_is_cancelled(search->monitor))
        return finding;
    g_clear_pointer(&finding.schedule, gf_schedule_unref);
    g_free(finding.violation);
    return (GfFinding){GF_OUTCOME_CANCELLED, .states = finding.states};
}

GfFinding gf_counterexample_find(GfStateSpace *space, const GfPattern *start, guint state_limit,
                                 GfStateSet *patrolling, GfMonitor *monitor)
{
    const GfProblem *problem = gf_state_space_problem(space);
    guint words = gf_state_words(problem);
    guint cast_words = (problem->robots + 63) / 64;
    g_autoptr(GArray) arrivals = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(GfHop)), 1);
    g_autoptr(GArray) edges = g_array_new(FALSE, FALSE, sizeof(GfEdge));
    g_autoptr(GArray) first_edge = g_array_set_size(g_array_new(FALSE, TRUE, sizeof(guint)), 1);
    g_autofree GfPacked *state = g_new(GfPacked, 2 * (gsize)words + cast_words);
    guint64 most_edges = (guint64)state_limit * MAX(EDGES_FOR_EACH_STATE, problem->robots);
    Search search = {space,
                     problem,
                     monitor,
                     gf_problem_limits(problem, start).reach,
                     (guint)CLAMP(most_edges, FEWEST_EDGES, 1 << 30),
                     .patrolling = patrolling,
                     .arrivals = arrivals,
                     .edges = edges,
                     .first_edge = first_edge,
                     .state = state,
                     .successor = state + words,
                     .cast = state + 2 * (gsize)words};
    gf_state_set_init(&search.set, words, MAX(state_limit / PART_OF_THE_LIMIT, 1));
    gf_state_set_init(&search.casts, cast_words, G_MAXUINT);
    gf_state_space_begin(space, start, search.successor);
    add_successor(&search);

    GfFinding finding = conclude(&search, explore(&search));
    for (guint i = 0; patrolling && gf_outcome_is_success(finding.outcome) && i < search.set.count; i++)
        gf_state_set_add(patrolling, gf_state_set_get(&search.set, i));
    gf_state_set_clear(&search.casts);
    gf_state_set_clear(&search.set);
    return finding;
}
