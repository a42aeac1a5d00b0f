/* One-click ways from a start that cannot run to one that can. Two robots cannot be made asymmetric. */
#pragma once

#include "core/algorithms/algorithm.h"
#include "core/base/random.h"
#include "core/geometry/pattern.h"

/* Finds the shortest move of one robot that leaves the start solvable: `move` receives from and to. */
gboolean gf_repair_find_move(const GfPattern *start, GfPoint move[2]);

/* These return a new start of the kind that is asked for, or NULL. */
GfPattern *gf_repair_break_symmetry(const GfPattern *start);
/* Adds robots in tidy rows beneath the start, or thins it out evenly, so that a drawing stays recognisable.
 */
GfPattern *gf_repair_match_count(const GfPattern *start, guint count, GfStarts starts);
/* As many robots as the target has, spread over an area like the target's. */
GfPattern *gf_repair_scatter(const GfPattern *target, GfStarts starts, GfRandom *random);
