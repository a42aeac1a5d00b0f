#include "core/verify/proof.h"

#include "core/geometry/pattern.h"
#include "core/verify/state-set.h"

typedef enum {
    UNEXPLORED,
    OPEN,    /* on the current path */
    LOOPING, /* explored and safe, but it may lead to a loop */
    PROVED,
    DOUBTED, /* may lead to what stopped an earlier search */
} Mark;

enum {
    STATES_BETWEEN_REPORTS = 256,
};

/* A state that is to be explored, and the transition that led to it. */
typedef struct {
    guint state, parent, moves;
} Entry;

struct GfProof {
    GfStateSpace *space;
    const GfProblem *problem;
    GfMonitor *monitor;
    guint state_limit;
    guint64 explored;
    gboolean merges_shifts;
    GfBox start_box;
    int widest; /* the longest side, in half-steps, that the robots' box may have from the present start */
    GfStateSet set;
    guint capacity;
    guint8 *marks;
    guint *worst_moves; /* from each PROVED state on, and from an OPEN one as far as is known */
    guint start;
    Entry *stack; /* an OPEN state on top has had all its successors explored */
    guint height, stack_capacity;
    guint looping_below; /* the OPEN states below this height of the stack may lead to a loop */
    GArray *looping;     /* the LOOPING states, those that were explored to their end first coming first */
    GfPacked *state, *successor;
};

GfProof *gf_proof_new(GfStateSpace *space, guint state_limit, GfMonitor *monitor)
{
    GfProof *proof = g_new(GfProof, 1);
    const GfProblem *problem = gf_state_space_problem(space);
    guint words = gf_state_words(problem);
    *proof = (GfProof){
        .space = space,
        .problem = problem,
        .monitor = monitor,
        .state_limit = state_limit,
        .merges_shifts = gf_problem_is_the_same_everywhere(problem),
        .looping = g_array_new(FALSE, FALSE, sizeof(guint)),
        .state = g_new(GfPacked, words),
        .successor = g_new(GfPacked, words),
    };
    gf_state_set_init(&proof->set, words, state_limit);
    return proof;
}

void gf_proof_free(GfProof *proof)
{
    gf_state_set_clear(&proof->set);
    g_free(proof->successor);
    g_free(proof->state);
    g_array_unref(proof->looping);
    g_free(proof->stack);
    g_free(proof->worst_moves);
    g_free(proof->marks);
    g_free(proof);
}

/* Returns whether the robots are still near enough to each other, or to their start. */
static inline gboolean normalise_successor(GfProof *proof)
{
    GfBox box = gf_state_box(proof->successor, proof->problem->robots);
    gf_state_sort(proof->successor, proof->problem->robots);
    if (proof->merges_shifts)
        gf_state_shift(proof->successor, proof->problem->robots, box.low);
    else
        box = gf_box_include(gf_box_include(box, proof->start_box.low), proof->start_box.high);
    return MAX(gf_box_span(box).x, gf_box_span(box).y) <= proof->widest;
}

static inline guint number_successor(GfProof *proof)
{
    guint count = proof->set.count;
    guint number = gf_state_set_add(&proof->set, proof->successor);
    if (number != count)
        return number;
    if (G_UNLIKELY(number == proof->capacity)) {
        proof->capacity = proof->set.capacity;
        proof->marks = g_renew(guint8, proof->marks, proof->capacity);
        proof->worst_moves = g_renew(guint, proof->worst_moves, proof->capacity);
    }
    proof->marks[number] = UNEXPLORED;
    proof->worst_moves[number] = 0;
    return number;
}

static inline void push(GfProof *proof, Entry entry)
{
    if (G_UNLIKELY(proof->height == proof->stack_capacity)) {
        proof->stack_capacity = 2 * proof->height + 64;
        proof->stack = g_renew(Entry, proof->stack, proof->stack_capacity);
    }
    proof->stack[proof->height++] = entry;
}

static inline void hand_up_moves(GfProof *proof, Entry entry)
{
    if (entry.parent != GF_NO_STATE)
        proof->worst_moves[entry.parent] =
            MAX(proof->worst_moves[entry.parent], entry.moves + proof->worst_moves[entry.state]);
}

static GfProofResult reach_successor(GfProof *proof, guint parent, guint moves)
{
    if (!normalise_successor(proof))
        return GF_PROOF_IN_DOUBT;
    Entry entry = {number_successor(proof), parent, moves};
    if (entry.state == GF_NO_STATE)
        return GF_PROOF_UNFINISHED;
    if (parent == GF_NO_STATE)
        proof->start = entry.state;
    Mark mark = proof->marks[entry.state];
    if (mark == UNEXPLORED)
        push(proof, entry);
    else if (mark == PROVED)
        hand_up_moves(proof, entry);
    if (mark == UNEXPLORED || mark == PROVED)
        return GF_PROOF_HOLDS;
    /* The successor is on the path, or may lead to a loop; so may every state on the path now. Without coins
     * only the exact search can tell whether that loop is fair. */
    proof->looping_below = proof->height;
    return mark == DOUBTED || !proof->problem->model.has_coins ? GF_PROOF_IN_DOUBT : GF_PROOF_HOLDS;
}

/* It works on a copy, as adding a successor may move the set. */
static GfExpansion expand(GfProof *proof, guint number)
{
    memcpy(proof->state, gf_state_set_get(&proof->set, number), proof->set.words * sizeof(GfPacked));
    return gf_state_space_expand(proof->space, proof->state);
}

/* Returns FALSE for an idle cycle, which has none. */
static inline gboolean make_successor(GfProof *proof, const GfTransition *transition)
{
    if (transition->size == 1 && transition->becomes == proof->state[transition->step.robot])
        return FALSE;
    memcpy(proof->successor, proof->state, proof->set.words * sizeof(GfPacked));
    return gf_state_space_take(proof->space, transition, proof->successor);
}

static GfProofResult explore(GfProof *proof, guint number)
{
    if (++proof->explored % STATES_BETWEEN_REPORTS == 0)
        gf_monitor_advance(proof->monitor, STATES_BETWEEN_REPORTS);
    if (gf_monitor_is_cancelled(proof->monitor))
        return GF_PROOF_UNFINISHED;
    GfExpansion expansion = expand(proof, number);
    if (gf_state_space_error(proof->space))
        return GF_PROOF_UNFINISHED;
    GfProofResult result = expansion.fault == GF_OUTCOME_RUNNING ? GF_PROOF_HOLDS : GF_PROOF_IN_DOUBT;
    for (guint i = 0; i < expansion.count && result == GF_PROOF_HOLDS; i += expansion.transitions[i].size) {
        const GfTransition *transition = &expansion.transitions[i];
        if (transition->collides)
            result = GF_PROOF_IN_DOUBT;
        else if (make_successor(proof, transition))
            result = reach_successor(proof, number, transition->moves);
    }
    return result;
}

/* Whether all that the scheduler can pick here has at least one outcome of the coins that is proved. */
static gboolean always_has_a_way_out(GfProof *proof, guint number)
{
    GfExpansion expansion = expand(proof, number);
    gboolean has_way_out = FALSE;
    for (guint i = 0; i < expansion.count;) {
        const GfTransition *transition = &expansion.transitions[i];
        i += transition->size;
        gboolean is_last_outcome = i == expansion.count || !expansion.transitions[i].is_other_outcome;
        if (make_successor(proof, transition)) {
            normalise_successor(proof);
            has_way_out |= proof->marks[gf_state_set_add(&proof->set, proof->successor)] == PROVED;
        } else {
            /* A pick that is sure to be idle changes nothing, and a fair scheduler must make others too. */
            has_way_out |= is_last_outcome && !transition->is_other_outcome;
        }
        if (is_last_outcome && !has_way_out)
            return FALSE;
        has_way_out &= !is_last_outcome;
    }
    return TRUE;
}

/* If every looping state is proved in this way, then from each the goal is reached with a probability that
 * has a positive lower bound, whatever the scheduler does. So it is reached with probability 1. */
static GfProofResult leave_loops(GfProof *proof)
{
    guint left = proof->looping->len;
    for (guint left_before = G_MAXUINT; left > 0 && left < left_before;) {
        left_before = left;
        for (guint i = 0; i < proof->looping->len; i++) {
            guint number = g_array_index(proof->looping, guint, i);
            if (gf_monitor_is_cancelled(proof->monitor))
                return GF_PROOF_UNFINISHED;
            if (proof->marks[number] == LOOPING && always_has_a_way_out(proof, number)) {
                proof->marks[number] = PROVED;
                left--;
            }
        }
    }
    return left == 0 ? GF_PROOF_HOLDS : GF_PROOF_IN_DOUBT;
}

/* A state may be on the stack more than once, and only the entry that was explored is OPEN. */
static void close_top(GfProof *proof)
{
    Entry entry = proof->stack[--proof->height];
    gboolean may_loop = proof->height < proof->looping_below;
    if (proof->marks[entry.state] == OPEN) {
        proof->marks[entry.state] = may_loop ? LOOPING : PROVED;
        if (may_loop)
            g_array_append_val(proof->looping, entry.state);
    }
    hand_up_moves(proof, entry);
    proof->looping_below = MIN(proof->looping_below, proof->height);
}

/* The search stopped halfway, so a later start that meets one of these states must not take it for safe. */
static void doubt_unproved(GfProof *proof)
{
    for (guint i = 0; i < proof->height; i++) {
        guint8 *mark = &proof->marks[proof->stack[i].state];
        *mark = *mark == OPEN ? DOUBTED : *mark;
    }
    for (guint i = 0; i < proof->looping->len; i++)
        proof->marks[g_array_index(proof->looping, guint, i)] = DOUBTED;
}

static GfProofResult search(GfProof *proof, const GfPattern *start)
{
    g_array_set_size(proof->looping, 0);
    proof->height = proof->looping_below = 0;
    gf_state_space_begin(proof->space, start, proof->successor);
    proof->start_box = gf_state_box(proof->successor, proof->problem->robots);
    GfProofResult result = reach_successor(proof, GF_NO_STATE, 0);
    while (result == GF_PROOF_HOLDS && proof->height > 0) {
        guint number = proof->stack[proof->height - 1].state;
        if (proof->marks[number] == UNEXPLORED) {
            proof->marks[number] = OPEN;
            result = explore(proof, number);
        } else {
            close_top(proof);
        }
    }
    if (result == GF_PROOF_HOLDS)
        result = leave_loops(proof);
    if (result != GF_PROOF_HOLDS)
        doubt_unproved(proof);
    return result;
}

static void forget(GfProof *proof)
{
    gf_state_set_clear(&proof->set);
    gf_state_set_init(&proof->set, gf_state_words(proof->problem), proof->state_limit);
}

GfProofResult gf_proof_check(GfProof *proof, const GfPattern *start)
{
    /* Half the box that a run allows, so that whatever a run would call a runaway raises a doubt. Without
     * such a limit, it is still the exact search that finds a failure soonest among endless states. */
    GfPoint reach = gf_box_span(gf_problem_usual_reach(proof->problem, start));
    proof->widest = MIN(MIN(reach.x, reach.y) / 2, GF_PACKED_REACH - GF_UNIT * GF_MAX_COORDINATE);
    if (proof->problem->room.x > 0)
        proof->widest = G_MAXINT;

    /* What earlier starts have left may be what fills the memory, so this one gets a try without it. */
    gboolean had_all_the_room = proof->set.count == 0;
    GfProofResult result = search(proof, start);
    if (result == GF_PROOF_UNFINISHED && !had_all_the_room && !gf_monitor_is_cancelled(proof->monitor)) {
        forget(proof);
        result = search(proof, start);
    }
    /* Here the doubted states say nothing about other starts. */
    if (result == GF_PROOF_UNFINISHED)
        forget(proof);
    return result;
}

guint64 gf_proof_states_explored(const GfProof *proof)
{
    return proof->explored;
}

guint64 gf_proof_worst_moves(const GfProof *proof)
{
    return proof->worst_moves[proof->start];
}
