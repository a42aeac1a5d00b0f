/* One-click ways from a start that cannot run to one that can. Two robots cannot be made asymmetric. */
#pragma once

#include "core/base/random.h"
#include "core/scenario/scenario.h"

/* Finds the shortest move of one robot that leaves the start solvable: `move` receives from and to. */
gboolean gf_repair_find_move(const GfPattern *start, GfPoint move[2]);

/* These return a new start of the kind that is asked for, or NULL. */
GfPattern *gf_repair_break_symmetry(const GfPattern *start);
/* Adds robots in tidy rows beneath the start, or thins it out evenly, so that a drawing stays recognisable.
 */
GfPattern *gf_repair_match_count(const GfPattern *start, guint count, GfStarts starts);
/* As many robots as the target has, spread over an area like the target's. */
GfPattern *gf_repair_scatter(const GfPattern *target, GfStarts starts, GfRandom *random);
/* The same within the scenario's room and off its walls, and with its first lights. Without a target, the
 * start keeps its count. */
GfPattern *gf_repair_scatter_start(const GfScenario *scenario, const GfPattern *target, GfRandom *random);
/* Brings the robots into the room, as a whole if they fit. Then those that are on a wall, still outside, or
 * in a stack that the algorithm does not take, go to free points nearby. */
GfPattern *gf_repair_settle(const GfScenario *scenario);
/* Turns off the first lights that the algorithm does not take. */
GfPattern *gf_repair_lights(const GfScenario *scenario);

/* Whether so many robots can each have a point. */
gboolean gf_repair_has_space(const GfScenario *scenario, guint robots);
/* How many robots gf_repair_scatter_start would give, or 0 if it would fail. */
guint gf_repair_count_to_scatter(const GfScenario *scenario, const GfPattern *target);
