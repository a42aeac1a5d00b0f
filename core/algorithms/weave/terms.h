/* The lights, phases and conditions that Weave adds to those of the stage. */
#pragma once

#include "core/algorithms/stage/terms.h"

enum {
    ROWS = FIRST_SIGNAL,
    COLUMNS,
    BID,
};

enum {
    PHASE_SPREAD = FIRST_CROWD_PHASE,
    PHASE_COLUMNS,
    PHASE_PLACE,
    PHASE_TAIL_HOME,
};

enum {
    TAIL_SHOWS_COLUMNS = FIRST_CROWD_CONDITION,
    ROWS_MATCH,
    ALL_ON_SLOTS,
    SELF_ON_SLOT,
    SELF_IS_BLOCKED,
    CONDITION_COUNT,
};

typedef struct {
    StageCache stage;
    guint sweep; /* the phase that the slots are for, or GF_NO_PHASE if there are none */
    GfRanks maybe_off_slot;
    GfPoint slots[]; /* by rank */
} WeaveCache;

static inline WeaveCache *weave_cache(const GfSurvey *survey)
{
    return gf_survey_cache(survey);
}
