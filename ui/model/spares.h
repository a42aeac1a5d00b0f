/* Spares make up a leg's count, in tidy rows beneath its drawing. */
#pragma once

#include "core/scenario/scenario.h"

/* A leg for the caller to clear. It has no spares if the drawing is empty, or has `count` points or more. */
GfLeg gf_leg_new_with_count(const char *title, GfPattern *drawing, guint count, GfStarts starts);
/* The start as a leg. Where it is one of the scenario's results, it has that one's spares. */
GfLeg gf_leg_new_of_start(const GfScenario *scenario, const char *title, GfPattern *start);
/* Clears the leg at `index` and takes `leg` in its place. */
void gf_legs_replace(GArray *legs, guint index, GfLeg leg);

/* The scenario's legs once the start and one drawing are these. A leg with spares keeps its count as far as
 * they reach, and the last leg of a loop stays the start. */
GArray *gf_legs_after_edit(const GfScenario *scenario, guint index, GfPattern *start, GfPattern *drawing);
