/* Choosing the head. Nobody moves, and coins are tossed only if the start is symmetric. */
#pragma once

#include "core/algorithms/stage/terms.h"

/* While no robot shows HEAD. Gives no order if the positions are the target. */
void stage_elect(GfSurvey *survey);
/* Once one does: those that passed turn off. */
void stage_end_election(GfSurvey *survey);
