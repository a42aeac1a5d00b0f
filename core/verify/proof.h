/* The quick half of verifying: a depth-first search that shows that every path from a start ends at the goal,
 * or stays in loops that the coins leave with probability 1. It merges states that differ only by which robot
 * is which, or by a shift that nobody can tell, and it keeps what it has proved for the next start. It cannot
 * say what is wrong when it fails, nor whether an endless path is fair; counterexample.h can. */
#pragma once

#include "core/base/monitor.h"
#include "core/verify/state-space.h"

typedef enum {
    GF_PROOF_HOLDS,
    GF_PROOF_IN_DOUBT,
    GF_PROOF_UNFINISHED, /* out of states, or cancelled */
} GfProofResult;

typedef struct GfProof GfProof;

/* The model and the monitor must outlive the proof. The monitor advances by one for each state. */
GfProof *gf_proof_new(GfStateSpace *space, guint state_limit, GfMonitor *monitor);
void gf_proof_free(GfProof *proof);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfProof, gf_proof_free)

GfProofResult gf_proof_check(GfProof *proof, const GfPattern *start);
guint64 gf_proof_states_explored(const GfProof *proof);
/* After a check that holds without coins: the most moves that any schedule takes. */
guint64 gf_proof_worst_moves(const GfProof *proof);
