/* Taking a run over from its scheduler, one step at a time. */
#pragma once

#include "core/decide/choices.h"
#include "core/replay/timeline.h"

/* If the optional monitor cancels either of these, its answer is wrong. */

/* The run up to `tick` as a written schedule, with one more step. NULL if that is too long. */
GfSchedule *gf_takeover_schedule(const GfTimeline *timeline, guint64 tick, GfScheduleStep step,
                                 GfMonitor *monitor);

/* If the robot's next event at `tick` is a Look whose coins matter, lists the ways that they can fall (at
 * most GF_ACTION_COUNT) and returns their number. Otherwise returns 0. */
guint gf_takeover_list_coins(const GfTimeline *timeline, guint64 tick, guint robot, GfChoice *list,
                             GfMonitor *monitor);
