/* One-click ways from a start that cannot run to one that can. None exists for two robots. */
#pragma once

#include "core/base/random.h"
#include "core/geometry/pattern.h"

/* Finds the shortest move of one robot that leaves the start solvable: `move` receives from and to. */
gboolean gf_repair_find_move(const GfPattern *start, GfPoint move[2]);

/* These return a new, solvable start, or NULL. */
GfPattern *gf_repair_break_symmetry(const GfPattern *start);
/* Adds robots in and around the start, or removes some. */
GfPattern *gf_repair_match_count(const GfPattern *start, guint count, GfRandom *random);
/* As many robots as the target has, spread over an area like the target's. */
GfPattern *gf_repair_scatter(const GfPattern *target, GfRandom *random);
