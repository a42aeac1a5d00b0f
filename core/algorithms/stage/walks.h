/* The walks of the head and the tail: out to their posts at the stage's corners, and home to their target
 * points. A walker is the only robot that moves. All of these need every robot on a grid point. */
#pragma once

#include "core/algorithms/stage/terms.h"

/* Keeps the errand if it is open and among the best: those with the least bill, and of these the nearest.
 * `best` begins zeroed. */
void stage_offer(const GfSurvey *survey, guint walker, GfSymmetry orientation, GfPoint point, guint64 bill,
                 StageErrands *best);

/* `walker` is the light of the head or the tail. The head has homes only while there is no tail. */
StageErrands stage_find_homes(GfSurvey *survey, GfLight walker);

/* Orders a step toward the errand, or on it, the light off. */
void stage_walk(GfSurvey *survey, guint phase, GfLight walker, const StageErrands *errands);

/* Orders the tail on toward its post, or on it, its first signal on. */
void stage_post_tail(GfSurvey *survey);
