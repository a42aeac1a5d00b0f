/* The three sweeps, in which all inner robots slide at once and none passes another in its lane.
 *
 * For the sweep along columns the rules adopt the agreed frame with x and y swapped. So a lane is always a
 * row, a robot keeps its rank for a whole sweep, and its neighbours in the lane are the ranks beside its own.
 */
#pragma once

#include "core/algorithms/weave/terms.h"

/* While the tail shows ROWS or COLUMNS. */
void weave_sweep(GfSurvey *survey, GfSymmetry agreed_frame);
/* Drops the slots, unless the change is an inner robot's slide. */
void weave_notice(GfSurvey *survey, const GfChange *change);
