/* Every round that can follow a state in which all robots are at rest. */
#pragma once

#include "core/verify/transitions.h"

typedef struct GfRounds GfRounds;

GfRounds *gf_rounds_new(const GfProblem *problem, GfScheduler scheduler);
void gf_rounds_free(GfRounds *rounds);

/* `looks` has each robot's Looks, in the order of the robots. Returns NULL if the rounds are too many to
 * list. The list is valid until the next call. */
const GfTransitions *gf_rounds_list(GfRounds *rounds, const GfPacked *state, const GfTransitions *looks);
