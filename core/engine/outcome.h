/* How a run, or a search of all runs, ends. */
#pragma once

#include "core/scenario/scenario.h"

/* A translated sentence. */
const char *gf_outcome_description(GfOutcome outcome);

static inline gboolean gf_outcome_is_failure(GfOutcome outcome)
{
    return outcome >= GF_OUTCOME_COLLISION && outcome <= GF_OUTCOME_RUNAWAY;
}

/* Past these a run counts as a runaway. The built-in algorithms stay well inside them. */
typedef struct {
    GfBox reach; /* in half-steps */
    guint moves_for_each_robot;
} GfRunawayLimits;

GfRunawayLimits gf_runaway_limits(const GfScenario *scenario);
