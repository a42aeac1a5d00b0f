/* How large a stage a run will need, before it begins. */
#pragma once

#include "core/model/problem.h"

/* As GfAlgorithm's `measure_stage`. */
GfPoint flow_measure_stage(const GfProblem *problem, const GfPattern *start, guint64 harmless_points);
