/* Small algorithms with known faults, for three robots in a row. */
#pragma once

#include "core/algorithms/algorithm.h"

extern const GfAlgorithm reckless;    /* walks into its nearest neighbour */
extern const GfAlgorithm quitter;     /* the outlier comes within three points, and stops */
extern const GfAlgorithm one_handed;  /* as the closer, but only if the others lie along its own x axis */
extern const GfAlgorithm pacer;       /* the outlier steps in and out for ever */
extern const GfAlgorithm deserter;    /* the outlier walks away */
extern const GfAlgorithm closer;      /* sound: the outlier comes within two points */
extern const GfAlgorithm fidget;      /* sound: as the closer, while the others blink until it is done */
extern const GfAlgorithm lit_stepper; /* as the closer, but it lights up and steps in one cycle */
