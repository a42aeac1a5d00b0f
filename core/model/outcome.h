/* How a run, or a search of all runs, ends. */
#pragma once

#include "core/gridform.h"

/* A translated sentence. */
const char *gf_outcome_description(GfOutcome outcome);

static inline gboolean gf_outcome_is_failure(GfOutcome outcome)
{
    return outcome >= GF_OUTCOME_COLLISION && outcome <= GF_OUTCOME_RUNAWAY;
}
