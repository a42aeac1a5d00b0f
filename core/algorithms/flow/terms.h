/* The light, phase and conditions that Flow adds to those of the stage, and what it keeps between surveys. */
#pragma once

#include "core/algorithms/flow/bills.h"
#include "core/algorithms/flow/plan.h"
#include "core/algorithms/stage/terms.h"

enum {
    GO = FIRST_SIGNAL,
    BID,
};

enum {
    PHASE_STREAM = FIRST_CROWD_PHASE,
    PHASE_TAIL_HOME,
};

enum {
    ALL_ON_PLACES = FIRST_CROWD_CONDITION,
    LOAD_LEAVES,
    EDGE_IS_EMPTY,
    HAS_RIGHT_OF_WAY,
    NEXT_HAS_ROOM,
    CONDITION_COUNT,
};

typedef struct {
    StageCache stage;
    FlowBiller *biller;
    GfFrames candidate_frames; /* none if they are not known */
    gboolean knows_head_posts, knows_tail_post, knows_plan;
    FlowPost head_posts[GF_SYMMETRY_COUNT]; /* by orientation */
    GfPoint head_has_walked;                /* since their ways were right */
    GfPoint tail_post;
    FlowPlan plan;
    GfPoint room[]; /* for a task's robots and places */
} FlowCache;

static inline FlowCache *flow_cache(const GfSurvey *survey)
{
    return gf_survey_cache(survey);
}
