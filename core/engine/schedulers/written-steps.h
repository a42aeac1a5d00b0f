/* Following a written schedule. */
#pragma once

#include "core/gridform.h"

void gf_written_steps_tick(GfSim *sim);
