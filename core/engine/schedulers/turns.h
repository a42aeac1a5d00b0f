/* Round robin and the asynchronous policies. */
#pragma once

#include "core/gridform.h"

void gf_turns_tick(GfSim *sim);
