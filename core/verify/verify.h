/* Checking an algorithm under every ASYNC schedule, or under many. */
#pragma once

#include "core/base/parallel.h"
#include "core/decide/look.h"
#include "core/scenario/scenario.h"

/* What one search may hold in memory unless told otherwise. Each thread runs one search. */
#define GF_DEFAULT_SEARCH_MEMORY (G_GUINT64_CONSTANT(1) << 30)

typedef struct {
    guint state_limit; /* for each search; 0 for as many as fit GF_DEFAULT_SEARCH_MEMORY */
    GfShard shard;     /* of the targets */
    guint threads;     /* 0 for one on each core */
    GfMonitor *monitor;
} GfVerifyOptions;

struct GfVerdict {
    GfOutcome outcome;
    guint64 starts, targets;
    guint64 checked; /* pairs of a start and a target, or sampled runs, with a verdict */
    guint64 states;
    guint64 failures;
    guint64 incomplete;
    guint leg;                  /* of a sequence: the one that the counterexample is of */
    GfScenario *counterexample; /* replays the failure with the shortest schedule; NULL if there is none */
    GfLookError *error;         /* of a decision that failed, which ends the check */
};

void gf_verdict_clear(GfVerdict *verdict);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfVerdict, gf_verdict_clear)

/* Every schedule of each leg of a scenario, which must pass gf_scenario_check. Its policy, seed and written
 * schedule play no part. The monitor counts states against the limit. */
GfVerdict gf_verify_scenario(const GfScenario *scenario, GfVerifyOptions options);

/* Every schedule of every start that the algorithm takes against every target in a square box. The monitor
 * counts pairs. */
gboolean gf_verify_box(const GfAlgorithm *algorithm, guint robots, guint box, GfVerifyOptions options,
                       GfVerdict *verdict, GError **error);

/* Sampling, which proves nothing: runs seeds 1 to `seeds` under every policy. The monitor counts runs. */
GfVerdict gf_verify_by_sampling(const GfScenario *scenario, guint seeds, GfVerifyOptions options);
/* As many seeds as take some seconds for a scenario of this size. */
guint gf_verify_affordable_seeds(const GfScenario *scenario);

/* Whether one quick run shows that a search of every schedule would need more states than this. FALSE
 * promises nothing. */
gboolean gf_verify_is_plainly_too_large(const GfScenario *scenario, guint state_limit, GfMonitor *monitor);
