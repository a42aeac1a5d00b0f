/* What keeps a scenario from running. */
#pragma once

#include "core/scenario/scenario.h"

/* A symmetry of the start that the algorithm cannot break, or GF_IDENTITY. */
GfSymmetry gf_scenario_forbidden_symmetry(const GfScenario *scenario);

typedef enum {
    GF_OBSTACLE_NONE,
    GF_OBSTACLE_NO_TARGET,
    GF_OBSTACLE_NO_START,
    GF_OBSTACLE_UNEQUAL_COUNTS,
    GF_OBSTACLE_TWO_ROBOTS,
    GF_OBSTACLE_SYMMETRIC_START,
    GF_OBSTACLE_SCHEDULE_AXES,
    GF_OBSTACLE_UNLOADED_SCRIPT,
    GF_OBSTACLE_EMPTY_LEG,
    GF_OBSTACLE_UNEQUAL_LEGS,
    GF_OBSTACLE_SYMMETRIC_LEG, /* it would start from a symmetric result */
} GfObstacle;

/* Whether an algorithm that takes any start would remove it. */
static inline gboolean gf_obstacle_is_symmetry(GfObstacle obstacle)
{
    return obstacle == GF_OBSTACLE_TWO_ROBOTS || obstacle == GF_OBSTACLE_SYMMETRIC_START ||
           obstacle == GF_OBSTACLE_SYMMETRIC_LEG;
}

/* Looks at all legs. `cause` (optional) receives a translated clause for the caller to
 * free, or NULL. */
GfObstacle gf_scenario_find_obstacle(const GfScenario *scenario, char **cause);

/* The same as an error, with the place of the pattern at fault if the scenario came from a file. */
gboolean gf_scenario_check(const GfScenario *scenario, GError **error);
/* Readers and the editor keep to the limits by themselves; a program's own patterns need not. */
gboolean gf_scenario_check_limits(const GfScenario *scenario, GError **error);
