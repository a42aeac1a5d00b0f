/* What a plan is asked for. */
#pragma once

#include "core/geometry/point.h"

/* As many robots as places, in half-steps and in any order. A robot may be on an edge. */
typedef struct {
    guint count;
    const GfPoint *robots, *places;
} FlowTask;

/* Hears of the part of the work that is done, and returns whether to go on. `report` is optional. */
typedef struct {
    gboolean (*report)(gconstpointer data, double fraction);
    gconstpointer data;
    double from, to; /* the stretch of the whole that this work is */
} FlowProgress;
