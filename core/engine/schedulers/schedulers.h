/* The schedulers, which choose when each robot goes on with its cycle, and nothing else. Each function plays
 * one tick of a run. */
#pragma once

#include "core/engine/ending.h"
#include "core/engine/play.h"
#include "core/engine/world.h"

/* fsync and ssync. */
void gf_rounds_tick(GfSim *sim);
/* Round robin and the asynchronous policies. */
void gf_beats_tick(GfSim *sim);
/* The next entry of a written schedule. */
void gf_written_steps_tick(GfSim *sim);
