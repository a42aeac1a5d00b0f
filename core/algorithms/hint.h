/* What rules that solve something large may hand on from one configuration to another, so that seeking in a
 * run need not solve it again. They must check a hint before they use it, so none can change a decision. The
 * literal engine drops it before each Look. It never changes, so threads share it. */
#pragma once

#include "core/algorithms/algorithm.h"

/* NULL if there is none. */
GBytes *gf_survey_hint(const GfSurvey *survey);
/* Takes a reference, if it is not NULL. */
void gf_survey_set_hint(GfSurvey *survey, GBytes *hint);
