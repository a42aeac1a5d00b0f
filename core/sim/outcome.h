/* How a run, or a search of all runs, ends. */
#pragma once

#include "core/sim/scenario.h"

typedef enum {
    GF_OUTCOME_RUNNING,
    GF_OUTCOME_FORMED,
    GF_OUTCOME_COLLISION,
    GF_OUTCOME_DEADLOCK,
    GF_OUTCOME_LIVELOCK,
    GF_OUTCOME_RUNAWAY,
    GF_OUTCOME_CANCELLED,
    GF_OUTCOME_INCOMPLETE, /* a search met its state limit */
} GfOutcome;

const char *gf_outcome_name(GfOutcome outcome);
/* A translated sentence. */
const char *gf_outcome_description(GfOutcome outcome);

static inline gboolean gf_outcome_is_failure(GfOutcome outcome)
{
    return outcome >= GF_OUTCOME_COLLISION && outcome <= GF_OUTCOME_RUNAWAY;
}

/* Past these a run counts as a runaway. Both algorithms stay well inside them. */
typedef struct {
    GfBox reach; /* in half-steps */
    guint moves_for_each_robot;
} GfRunawayLimits;

GfRunawayLimits gf_runaway_limits(const GfScenario *scenario);
