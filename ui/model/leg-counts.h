/* Gives all legs of a sequence one count, and then the start. */
#pragma once

#include "core/base/monitor.h"
#include "core/base/random.h"
#include "core/scenario/scenario.h"
#include "ui/model/sources.h"

/* The count of the largest drawing. The last leg of a loop follows the start, and has no say. */
guint gf_legs_largest_drawing(const GfScenario *scenario);
/* A count at which all drawings can be redrawn well. */
guint gf_legs_count_for_redrawing(const GfScenario *scenario, const GfSources *sources);

/* A new scenario in which spares fill the legs up to `count`. With `sources`, the drawings are first redrawn
 * with that count. Returns NULL if one stays too large, or if the monitor cancels. An empty start is
 * scattered. */
GfScenario *gf_scenario_match_counts(const GfScenario *scenario, guint count, GfSources *sources,
                                     GfRandom *random, GfMonitor *monitor);
