/* Why a scenario is refused when it is to run. */
#pragma once

#include "core/scenario/scenario.h"

/* A symmetry of the start that the algorithm cannot break, or GF_IDENTITY. */
GfSymmetry gf_scenario_forbidden_symmetry(const GfScenario *scenario);

typedef enum {
    GF_REFUSAL_NONE,
    GF_REFUSAL_NO_TARGET,
    GF_REFUSAL_NO_START,
    GF_REFUSAL_UNEQUAL_COUNTS,
    GF_REFUSAL_TWO_ROBOTS,
    GF_REFUSAL_SYMMETRIC_START,
    GF_REFUSAL_SCHEDULE_AXES,
    GF_REFUSAL_UNLOADED_SCRIPT,
    GF_REFUSAL_EMPTY_LEG,
    GF_REFUSAL_UNEQUAL_LEGS,
    GF_REFUSAL_SYMMETRIC_LEG, /* it would start from a symmetric result */
    GF_REFUSAL_LARGE_STAGE,
    GF_REFUSAL_NEEDLESS_LEGS, /* the goal is not to form patterns */
    GF_REFUSAL_STACKED_TARGET,
    GF_REFUSAL_STACKED_LEG, /* it would start from a result with a stack */
    GF_REFUSAL_WALLS,
    /* Each of these is about one robot of the start. */
    GF_REFUSAL_STACKED_START,
    GF_REFUSAL_LIT_START,
    GF_REFUSAL_UNKNOWN_LIGHT,
    GF_REFUSAL_ON_WALL,
    GF_REFUSAL_OUTSIDE_ROOM,
} GfRefusal;

/* Whether an algorithm that takes any start would remove it. */
static inline gboolean gf_refusal_is_symmetry(GfRefusal refusal)
{
    return refusal == GF_REFUSAL_TWO_ROBOTS || refusal == GF_REFUSAL_SYMMETRIC_START ||
           refusal == GF_REFUSAL_SYMMETRIC_LEG;
}

/* Looks at all legs. `cause` (optional) receives a translated clause for the caller to
 * free, or NULL. */
GfRefusal gf_scenario_find_refusal(const GfScenario *scenario, char **cause);

/* What is wrong with this robot of the start, or GF_REFUSAL_NONE. */
GfRefusal gf_scenario_refusal_of_robot(const GfScenario *scenario, guint robot);

/* `wanted`, or one that can take its place if the stage would be too large for it. */
const GfAlgorithm *gf_scenario_algorithm_to_offer(const GfScenario *scenario, const GfAlgorithm *wanted);

/* The refusal as an error, with the location of the pattern at fault if the scenario came from a file. */
gboolean gf_scenario_check(const GfScenario *scenario, GError **error);
/* Readers and the editor keep to the limits by themselves; a program's own patterns need not. */
gboolean gf_scenario_check_limits(const GfScenario *scenario, GError **error);
