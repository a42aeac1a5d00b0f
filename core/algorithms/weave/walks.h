/* The walks of the head and the tail: out to their posts at the stage's corners, and home to their target
 * points. A walker is the only robot that moves. All of these need every robot on a grid point. */
#pragma once

#include "core/algorithms/weave/terms.h"

/* The nearest of a walker's open errands. An errand is a point together with an orientation. */
typedef struct {
    GfFrames orientations; /* none if no errand is open */
    int distance;
    GfPoint ways[GF_SYMMETRY_COUNT]; /* by orientation: from the walker to the point, in those axes */
} WeaveErrands;

/* `walker` is the light of the head or the tail. The head has homes only while there is no tail. */
WeaveErrands weave_find_homes(GfSurvey *survey, GfLight walker);
WeaveErrands weave_find_head_posts(GfSurvey *survey);

/* Orders a step toward the errand, or on it, the light off. */
void weave_walk(GfSurvey *survey, guint phase, GfLight walker, const WeaveErrands *errands);

/* Orders the tail on toward its post, or on it, ROWS on. */
void weave_post_tail(GfSurvey *survey);
