/* The synchronous policies. */
#pragma once

#include "core/gridform.h"

void gf_rounds_tick(GfSim *sim);
