#include "core/verify/counterexample.h"

#include "core/verify/graph.h"
#include "core/verify/state-set.h"

typedef struct {
    GfStateSpace *space;
    GfBox reach;
    GfStateSet set;
    GArray *arrivals; /* of GfEdge: for each state, its parent and the step from there */
    GArray *edges, *first_edge;
    GfPacked *state;
    GArray *steps; /* the schedule that is found */
} Search;

static void prepend_path_to(Search *search, guint number)
{
    g_autoptr(GArray) backwards = g_array_new(FALSE, FALSE, sizeof(GfScheduleStep));
    for (; number > 0; number = g_array_index(search->arrivals, GfEdge, number).to)
        g_array_append_val(backwards, g_array_index(search->arrivals, GfEdge, number).step);
    for (guint i = 0; i < backwards->len; i++)
        g_array_prepend_val(search->steps, g_array_index(backwards, GfScheduleStep, i));
}

/* If robots stay idle only with certain axes, the schedule must show them looking with those, for as long as
 * a run needs to call it a deadlock: the rest of one epoch and the whole of the next. */
static void append_idle_looks(Search *search, GfExpansion expansion)
{
    for (int pass = 0; pass < 2 && expansion.count > search->set.robots; pass++)
        for (guint i = 0; i < expansion.count; i++)
            if (expansion.transitions[i].becomes == search->state[expansion.transitions[i].step.robot] &&
                expansion.transitions[i].step.coins.count == 0)
                g_array_append_val(search->steps, expansion.transitions[i].step);
}

static GfOutcome judge(const Search *search, const GfTransition *transition)
{
    GfPoint at = gf_packed_position(transition->becomes);
    if (transition->collides)
        return GF_OUTCOME_COLLISION;
    return gf_point_is_on_edge(at) || gf_box_contains(search->reach, at) ? GF_OUTCOME_RUNNING
                                                                         : GF_OUTCOME_RUNAWAY;
}

static gboolean follow(Search *search, guint from, const GfTransition *transition)
{
    GfPacked *robot = &search->state[transition->step.robot];
    GfPacked before = *robot;
    *robot = transition->becomes;
    guint to = gf_state_set_add(&search->set, search->state);
    *robot = before;
    if (to == search->arrivals->len)
        g_array_append_vals(search->arrivals, &(GfEdge){from, transition->step}, 1);
    g_array_append_vals(search->edges, &(GfEdge){to, transition->step}, 1);
    return to != GF_NO_STATE;
}

/* A deadlock at this depth is one step shorter than a collision that a state of this depth leads to, so the
 * first collision or runaway is only noted, and stands if the rest of its depth has no deadlock. */
static GfOutcome expand(Search *search, guint number, GfOutcome so_far)
{
    memcpy(search->state, gf_state_set_get(&search->set, number), search->set.robots * sizeof(GfPacked));
    GfExpansion expansion = gf_state_space_expand(search->space, search->state);
    if (expansion.may_deadlock) {
        g_array_set_size(search->steps, 0);
        prepend_path_to(search, number);
        append_idle_looks(search, expansion);
        return GF_OUTCOME_DEADLOCK;
    }
    for (guint i = 0; i < expansion.count && so_far == GF_OUTCOME_RUNNING; i++) {
        so_far = judge(search, &expansion.transitions[i]);
        if (so_far != GF_OUTCOME_RUNNING) {
            prepend_path_to(search, number);
            g_array_append_val(search->steps, expansion.transitions[i].step);
        } else if (!follow(search, number, &expansion.transitions[i])) {
            so_far = GF_OUTCOME_INCOMPLETE;
        }
    }
    g_array_append_val(search->first_edge, search->edges->len);
    return so_far;
}

static GfOutcome explore(Search *search, GfMonitor *monitor)
{
    GfOutcome outcome = GF_OUTCOME_RUNNING;
    for (guint number = 0; number < search->set.count && outcome == GF_OUTCOME_RUNNING;) {
        for (guint depth_end = search->set.count; number < depth_end && outcome != GF_OUTCOME_DEADLOCK;
             number++) {
            if (gf_monitor_is_cancelled(monitor) || gf_state_space_error(search->space))
                return GF_OUTCOME_CANCELLED;
            outcome = expand(search, number, outcome);
        }
    }
    return outcome == GF_OUTCOME_RUNNING ? GF_OUTCOME_FORMED : outcome;
}

static guint find_livelock(Search *search)
{
    GfGraph graph = {search->set.robots, search->first_edge->len - 1,
                     (guint *)(gpointer)search->first_edge->data, (GfEdge *)(gpointer)search->edges->data};
    guint home = gf_graph_find_fair_loop(&graph, search->steps);
    if (home == G_MAXUINT)
        return GF_NO_LOOP;
    guint loop_length = search->steps->len;
    prepend_path_to(search, home);
    return search->steps->len - loop_length;
}

GfFinding gf_counterexample_find(GfStateSpace *space, const GfPattern *start, guint state_limit,
                                 GfMonitor *monitor)
{
    guint robots = gf_state_space_problem(space)->robots;
    g_autoptr(GArray) arrivals = g_array_new(FALSE, TRUE, sizeof(GfEdge));
    g_autoptr(GArray) edges = g_array_new(FALSE, FALSE, sizeof(GfEdge));
    g_autoptr(GArray) first_edge = g_array_new(FALSE, TRUE, sizeof(guint));
    g_autoptr(GArray) steps = g_array_new(FALSE, FALSE, sizeof(GfScheduleStep));
    g_autofree GfPacked *state = g_new(GfPacked, robots);
    Search search = {space, gf_problem_runaway_limits(gf_state_space_problem(space), start).reach,
                     {0},   arrivals,
                     edges, first_edge,
                     state, steps};

    /* The limit stands for memory, and here each state has edges to store as well. */
    gf_state_set_init(&search.set, robots, MAX(state_limit / 3, 1));
    gf_state_from_pattern(state, start);
    gf_state_set_add(&search.set, state);
    g_array_set_size(arrivals, 1);
    g_array_set_size(first_edge, 1);

    GfFinding finding = {explore(&search, monitor), NULL, 0};
    finding.states = search.set.count;
    gf_state_set_clear(&search.set);

    guint loop_from = GF_NO_LOOP;
    if (finding.outcome == GF_OUTCOME_FORMED || finding.outcome == GF_OUTCOME_INCOMPLETE)
        loop_from = find_livelock(&search);
    if (loop_from != GF_NO_LOOP)
        finding.outcome = GF_OUTCOME_LIVELOCK;
    if (gf_outcome_is_failure(finding.outcome))
        finding.schedule = gf_schedule_new((GfScheduleStep *)(gpointer)steps->data, steps->len, loop_from);
    return finding;
}
