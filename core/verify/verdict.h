/* What a check is asked, and what it finds. */
#pragma once

#include "core/base/parallel.h"
#include "core/scenario/scenario.h"
#include "core/verify/graph.h"
#include "core/verify/state-space.h"

/* What one search may hold in memory unless told otherwise. Each thread may run one search. */
#define GF_DEFAULT_SEARCH_MEMORY (G_GUINT64_CONSTANT(1) << 30)

typedef struct {
    guint state_limit; /* for each search; 0 for as many as fit `memory` */
    GfShard shard;     /* of the targets, or where there is one, of the starts */
    guint threads;     /* 0 for one on each core */
    GfMonitor *monitor;
    gboolean names_scheduler; /* otherwise the algorithm's takes the place of the one in `schedules` */
    GfSchedules schedules;
    guint failures_to_keep;
    guint64 memory; /* in bytes; 0 for GF_DEFAULT_SEARCH_MEMORY */
} GfVerifyOptions;

GfSchedules gf_verify_schedules(GfVerifyOptions options, const GfAlgorithm *algorithm);
guint gf_verify_state_limit(GfVerifyOptions options, const GfProblem *problem);

typedef struct {
    guint64 index; /* of its start among all */
    GfOutcome outcome;
    GfScenario *scenario; /* replays it */
} GfFailure;

/* As gf_outcome_description, for a failure of this scenario that has not been replayed. */
const char *gf_failure_description(GfOutcome outcome, const GfScenario *scenario);

typedef enum {
    GF_FAILS_WITH_FIXED_AXES,
    GF_MAY_NEED_CHANGING_AXES, /* the search with fixed axes was too large to tell */
    GF_NEEDS_CHANGING_AXES,
} GfAxesBlame;

struct GfVerdict {
    GfOutcome outcome;
    guint64 starts, targets;
    guint64 checked; /* pairs of a start and a target, or sampled runs, with a verdict */
    guint64 states;
    guint64 failures;
    guint64 incomplete;
    guint64 failures_by_outcome[GF_OUTCOME_COUNT];
    GfSchedules schedules; /* that were checked */
    guint64 worst_moves;   /* GF_UNBOUNDED unless it is a success without coins, and there is a most */

    GfScenario *counterexample; /* replays the failure with the shortest schedule; NULL if there is none */
    guint64 index;              /* of its start */
    guint leg;                  /* of a sequence: the one that it is of */
    char *violation;            /* as in gf_sim_violation */
    GfAxesBlame blame;
    GArray *kept; /* the first GfFailures, as many as were asked for; may be NULL */

    GfLookError *error; /* of a decision that failed, which ends the check */
};

void gf_verdict_clear(GfVerdict *verdict);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfVerdict, gf_verdict_clear)

/* Takes all that the verdict of one pair holds. The order in which parts come makes no difference, so threads
 * do not. */
void gf_verdict_merge(GfVerdict *whole, GfVerdict *part, guint failures_to_keep);
/* Gives the whole its outcome, once `expected` pairs should have been checked. */
void gf_verdict_conclude(GfVerdict *verdict, guint64 expected, const GfAlgorithm *algorithm);
