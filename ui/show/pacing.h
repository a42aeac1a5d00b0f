/* How long each part of a run is on show. A leg lasts 10 to 30 seconds. At an even pace all its ticks are
 * equally long. Otherwise time goes where the crowd moves, and each phase gets enough to be noticed. A long
 * run without a target begins slowly and gathers speed. */
#pragma once

#include "core/replay/recording.h"
#include "ui/show/pace.h"
#include "ui/show/race.h"

GfPace *gf_pace_for_recording(const GfRecording *recording, gboolean is_even);
GfPace *gf_pace_for_race(const GfTimeline *first, const GfTimeline *second, GfRaceClock clock,
                         gboolean is_even);
