/* A search takes one state after another, so that its result is always the same. But a slow script takes
 * nearly all of its time. So when a Look proves slow, the state's other Looks are made on all cores, only to
 * fill the memo that the search then reads. */
#pragma once

#include "core/decide/choices.h"
#include "core/verify/packed.h"

typedef struct GfLookAhead GfLookAhead;

/* `threads` is 0 for one on each core. NULL if that is only one, or if the choices have no memo. They and the
 * problem must outlive it. */
GfLookAhead *gf_look_ahead_new(const GfAlgorithm *algorithm, const GfProblem *problem, GfChoices *choices,
                               guint threads, GfMonitor *monitor);
void gf_look_ahead_free(GfLookAhead *ahead);

/* Names the state whose choices are listed next, and what it shows. Both must last until that is done. */
void gf_look_ahead_begin(GfLookAhead *ahead, const GfPacked *state, const GfSighting *world);
