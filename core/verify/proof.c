#include "core/verify/proof.h"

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

struct GfProof {
    GfStateSpace *space;
    GfMonitor *monitor;
    guint state_limit;
    guint64 explored;
    int widest; /* the longest side, in half-steps, that the robots' box may have from the present start */
    GfStateSet set;
    GByteArray *marks;
    GArray *stack;       /* states to explore; an OPEN one on top has had all its successors explored */
    guint looping_below; /* the OPEN states below this height of the stack may lead to a loop */
    GArray *looping;     /* the LOOPING states, those that were explored to their end first coming first */
    GfPacked *state, *successor;
};

GfProof *gf_proof_new(GfStateSpace *space, guint state_limit, GfMonitor *monitor)
{
    GfProof *proof = g_new(GfProof, 1);
    guint robots = gf_state_space_problem(space)->robots;
    *proof = (GfProof){
        .space = space,
        .monitor = monitor,
        .state_limit = state_limit,
        .marks = g_byte_array_new(),
        .stack = g_array_new(FALSE, FALSE, sizeof(guint)),
        .looping = g_array_new(FALSE, FALSE, sizeof(guint)),
        .state = g_new(GfPacked, robots),
        .successor = g_new(GfPacked, robots),
    };
    gf_state_set_init(&proof->set, robots, state_limit);
    return proof;
}

void gf_proof_free(GfProof *proof)
{
    gf_state_set_clear(&proof->set);
    g_free(proof->successor);
    g_free(proof->state);
    g_array_unref(proof->looping);
    g_array_unref(proof->stack);
    g_byte_array_unref(proof->marks);
    g_free(proof);
}

static GfProofResult reach_successor(GfProof *proof)
{
    if (gf_state_normalise(proof->successor, proof->set.robots) > proof->widest)
        return GF_PROOF_IN_DOUBT;
    guint number = gf_state_set_add(&proof->set, proof->successor);
    if (number == GF_NO_STATE)
        return GF_PROOF_UNFINISHED;
    if (number == proof->marks->len)
        g_byte_array_append(proof->marks, &(guint8){UNEXPLORED}, 1);
    Mark mark = proof->marks->data[number];
    if (mark == UNEXPLORED)
        g_array_append_val(proof->stack, number);
    if (mark == UNEXPLORED || mark == PROVED)
        return GF_PROOF_HOLDS;
    /* The successor is on the path, or may lead to a loop; so may every state on the path now. Without coins
     * only the exact search can tell whether that loop is fair. */
    proof->looping_below = proof->stack->len;
    return mark == DOUBTED || !gf_state_space_problem(proof->space)->model.has_coins ? GF_PROOF_IN_DOUBT
                                                                                     : GF_PROOF_HOLDS;
}

/* It works on a copy, as adding a successor may move the set. */
static GfExpansion expand(GfProof *proof, guint number)
{
    memcpy(proof->state, gf_state_set_get(&proof->set, number), proof->set.robots * sizeof(GfPacked));
    return gf_state_space_expand(proof->space, proof->state);
}

/* Returns FALSE for an idle cycle, which has none. */
static inline gboolean make_successor(GfProof *proof, const GfTransition *transition)
{
    if (transition->becomes == proof->state[transition->step.robot])
        return FALSE;
    memcpy(proof->successor, proof->state, proof->set.robots * sizeof(GfPacked));
    proof->successor[transition->step.robot] = transition->becomes;
    return TRUE;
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
    GfProofResult result = expansion.may_deadlock ? GF_PROOF_IN_DOUBT : GF_PROOF_HOLDS;
    for (guint i = 0; i < expansion.count && result == GF_PROOF_HOLDS; i++)
        if (make_successor(proof, &expansion.transitions[i]))
            result = expansion.transitions[i].collides ? GF_PROOF_IN_DOUBT : reach_successor(proof);
    return result;
}

/* Whether all that the scheduler can pick here has at least one outcome of the coins that is proved. */
static gboolean always_has_a_way_out(GfProof *proof, guint number)
{
    GfExpansion expansion = expand(proof, number);
    gboolean has_way_out = FALSE;
    for (guint i = 0; i < expansion.count; i++) {
        const GfTransition *transition = &expansion.transitions[i];
        if (make_successor(proof, transition)) {
            gf_state_normalise(proof->successor, proof->set.robots);
            has_way_out |= proof->marks->data[gf_state_set_add(&proof->set, proof->successor)] == PROVED;
        } else {
            /* A Look that is sure to be idle changes nothing, and a fair scheduler must pick others too. */
            has_way_out |= transition->step.coins.count == 0;
        }
        if (i + 1 < expansion.count && gf_steps_are_one_look(transition->step, transition[1].step))
            continue;
        if (!has_way_out)
            return FALSE;
        has_way_out = FALSE;
    }
    return TRUE;
}

/* If every looping state is proved in this way, then from each the target is reached with a probability that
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
            if (proof->marks->data[number] == LOOPING && always_has_a_way_out(proof, number)) {
                proof->marks->data[number] = PROVED;
                left--;
            }
        }
    }
    return left == 0 ? GF_PROOF_HOLDS : GF_PROOF_IN_DOUBT;
}

/* A state may be on the stack more than once, and only the entry that was explored is OPEN. */
static void close_top(GfProof *proof, guint number)
{
    guint height = proof->stack->len - 1;
    gboolean may_loop = height < proof->looping_below;
    if (proof->marks->data[number] == OPEN) {
        proof->marks->data[number] = may_loop ? LOOPING : PROVED;
        if (may_loop)
            g_array_append_val(proof->looping, number);
    }
    proof->looping_below = MIN(proof->looping_below, height);
    g_array_set_size(proof->stack, height);
}

/* The search stopped halfway, so a later start that meets one of these states must not take it for safe. */
static void doubt_unproved(GfProof *proof)
{
    for (guint i = 0; i < proof->stack->len; i++) {
        guint8 *mark = &proof->marks->data[g_array_index(proof->stack, guint, i)];
        *mark = *mark == OPEN ? DOUBTED : *mark;
    }
    for (guint i = 0; i < proof->looping->len; i++)
        proof->marks->data[g_array_index(proof->looping, guint, i)] = DOUBTED;
}

static GfProofResult search(GfProof *proof, const GfPattern *start)
{
    g_array_set_size(proof->stack, 0);
    g_array_set_size(proof->looping, 0);
    proof->looping_below = 0;
    gf_state_from_pattern(proof->successor, start);
    GfProofResult result = reach_successor(proof);
    while (result == GF_PROOF_HOLDS && proof->stack->len > 0) {
        guint number = g_array_index(proof->stack, guint, proof->stack->len - 1);
        if (proof->marks->data[number] == UNEXPLORED) {
            proof->marks->data[number] = OPEN;
            result = explore(proof, number);
        } else {
            close_top(proof, number);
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
    gf_state_set_init(&proof->set, gf_state_space_problem(proof->space)->robots, proof->state_limit);
    g_byte_array_set_size(proof->marks, 0);
}

GfProofResult gf_proof_check(GfProof *proof, const GfPattern *start)
{
    /* Half the box that a run allows, so that whatever a run would call a runaway raises a doubt. */
    GfPoint reach = gf_box_span(gf_problem_runaway_limits(gf_state_space_problem(proof->space), start).reach);
    proof->widest = MIN(reach.x, reach.y) / 2;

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
