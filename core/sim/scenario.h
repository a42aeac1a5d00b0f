/* Everything that determines a run. A scenario may be a draft that cannot run yet. */
#pragma once

#include "core/algorithms/algorithm.h"
#include "core/base/error.h"
#include "core/sim/policy.h"
#include "core/sim/schedule.h"

#define GF_MAX_SEED G_MAXUINT64

/* Owns its strings, and one reference to each pattern and to the schedule. */
struct GfScenario {
    char *title;       /* never NULL */
    char *description; /* never NULL */
    const GfAlgorithm *algorithm;
    GfPolicy policy;
    guint64 seed;
    GfPattern *initial;
    GfPattern *target;
    GfSchedule *schedule; /* optional */
    GfPlace initial_place, target_place;
};

/* Empty, with the format's defaults. */
GfScenario *gf_scenario_new(void);

/* The first compares what decides a run; the second, all that would be saved. */
gboolean gf_scenario_runs_like(const GfScenario *a, const GfScenario *b);
gboolean gf_scenario_equal(const GfScenario *a, const GfScenario *b);

/* D' = max(k, the longest side of either box). */
guint gf_scenario_d_prime(const GfScenario *scenario);

typedef enum {
    GF_OBSTACLE_NONE,
    GF_OBSTACLE_NO_TARGET,
    GF_OBSTACLE_NO_START,
    GF_OBSTACLE_UNEQUAL_COUNTS,
    GF_OBSTACLE_TWO_ROBOTS,
    GF_OBSTACLE_SYMMETRIC_START,
} GfObstacle;

/* What keeps the scenario from running. `cause` (optional) receives a translated clause for the caller to
 * free, or NULL. */
GfObstacle gf_scenario_find_obstacle(const GfScenario *scenario, char **cause);

/* The same as an error, with the place of the pattern at fault if the scenario came from a file. */
gboolean gf_scenario_check(const GfScenario *scenario, GError **error);
/* Readers and the editor keep to the limits by themselves; a program's own patterns need not. */
gboolean gf_scenario_check_limits(const GfScenario *scenario, GError **error);
