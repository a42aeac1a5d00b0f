#include "core/verify/proof.h"

#include "core/verify/state-set.h"

typedef enum {
    UNEXPLORED,
    /* On the current path. A search that stops leaves these as they are: all lead to what stopped it. */
    OPEN,
    PROVED,
} Mark;

enum {
    STATES_BETWEEN_REPORTS = 256,
};

struct GfProof {
    GfModel *model;
    GfMonitor *monitor;
    guint state_limit;
    guint64 explored;
    GfStateSet set;
    GByteArray *marks;
    GArray *stack; /* states to explore; an OPEN one on top has had all its successors proved */
    GfPacked *state, *successor;
};

GfProof *gf_proof_new(GfModel *model, guint state_limit, GfMonitor *monitor)
{
    GfProof *proof = g_new(GfProof, 1);
    guint robots = gf_model_robots(model);
    *proof = (GfProof){
        .model = model,
        .monitor = monitor,
        .state_limit = state_limit,
        .marks = g_byte_array_new(),
        .stack = g_array_new(FALSE, FALSE, sizeof(guint)),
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
    g_array_unref(proof->stack);
    g_byte_array_unref(proof->marks);
    g_free(proof);
}

static GfProofResult reach_successor(GfProof *proof, int widest)
{
    if (gf_state_normalise(proof->successor, proof->set.robots) > widest)
        return GF_PROOF_IN_DOUBT;
    guint number = gf_state_set_add(&proof->set, proof->successor);
    if (number == GF_NO_STATE)
        return GF_PROOF_UNFINISHED;
    if (number == proof->marks->len)
        g_byte_array_append(proof->marks, &(guint8){UNEXPLORED}, 1);
    if (proof->marks->data[number] == UNEXPLORED)
        g_array_append_val(proof->stack, number);
    return proof->marks->data[number] == OPEN ? GF_PROOF_IN_DOUBT : GF_PROOF_HOLDS;
}

static GfProofResult explore(GfProof *proof, guint number, int widest)
{
    if (++proof->explored % STATES_BETWEEN_REPORTS == 0) {
        gf_monitor_advance(proof->monitor, STATES_BETWEEN_REPORTS);
        if (gf_monitor_is_cancelled(proof->monitor))
            return GF_PROOF_UNFINISHED;
    }
    gsize size = proof->set.robots * sizeof(GfPacked);
    memcpy(proof->state, gf_state_set_get(&proof->set, number), size);
    GfExpansion expansion = gf_model_expand(proof->model, proof->state);
    GfProofResult result = expansion.may_deadlock ? GF_PROOF_IN_DOUBT : GF_PROOF_HOLDS;

    for (guint i = 0; i < expansion.count && result == GF_PROOF_HOLDS; i++) {
        const GfTransition *transition = &expansion.transitions[i];
        if (transition->becomes == proof->state[transition->step.robot])
            continue;
        memcpy(proof->successor, proof->state, size);
        proof->successor[transition->step.robot] = transition->becomes;
        result = transition->collides ? GF_PROOF_IN_DOUBT : reach_successor(proof, widest);
    }
    return result;
}

static GfProofResult search(GfProof *proof, const GfPattern *start, int widest)
{
    g_array_set_size(proof->stack, 0);
    gf_state_from_pattern(proof->successor, start);
    GfProofResult result = reach_successor(proof, widest);
    while (result == GF_PROOF_HOLDS && proof->stack->len > 0) {
        guint number = g_array_index(proof->stack, guint, proof->stack->len - 1);
        if (proof->marks->data[number] == UNEXPLORED) {
            proof->marks->data[number] = OPEN;
            result = explore(proof, number, widest);
        } else {
            proof->marks->data[number] = PROVED;
            g_array_set_size(proof->stack, proof->stack->len - 1);
        }
    }
    return result;
}

static void forget(GfProof *proof)
{
    gf_state_set_clear(&proof->set);
    gf_state_set_init(&proof->set, gf_model_robots(proof->model), proof->state_limit);
    g_byte_array_set_size(proof->marks, 0);
}

GfProofResult gf_proof_check(GfProof *proof, const GfPattern *start, int widest)
{
    gboolean had_all_the_room = proof->set.count == 0;
    GfProofResult result = search(proof, start, widest);
    if (result == GF_PROOF_UNFINISHED && !had_all_the_room && !gf_monitor_is_cancelled(proof->monitor)) {
        forget(proof);
        result = search(proof, start, widest);
    }
    /* Here the states left open say nothing about other starts. */
    if (result == GF_PROOF_UNFINISHED)
        forget(proof);
    return result;
}

guint64 gf_proof_states_explored(const GfProof *proof)
{
    return proof->explored;
}
