/* What the robots of a failed run say for themselves. For a script, that is its `why`, what it printed, and
 * its slips. */
#pragma once

#include "core/replay/recording.h"

/* Lines that name robots, each with their reason indented below it: of those that collided or ran away, or
 * else of the first few. Empty unless the run has failed and its algorithm gives reasons. `numbers`
 * (optional) are the robots' own in a sequence. Free it. */
char *gf_reasons_of_run(GfSim *ended, const guint *numbers, GfMonitor *monitor);

char *gf_reasons_of_recording(const GfRecording *recording, GfMonitor *monitor);
/* Runs the scenario, which has one leg. */
char *gf_reasons_of_scenario(const GfScenario *scenario, GfMonitor *monitor);
/* The first slip among them, or NULL. */
GfFault *gf_reasons_find_slip(const GfTimeline *timeline, GfMonitor *monitor);
