#pragma once

#include "core/scenario/scenario.h"

/* A rough count of the moves that a run will take, at far less cost than the run. Never 0. */
guint64 gf_estimate_moves(const GfScenario *scenario);
