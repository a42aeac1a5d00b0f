/* The four directions of travel, and how one number holds the loads on both halves of an edge. */
#pragma once

#include "core/geometry/point.h"

/* In the order of their right of way. */
typedef enum {
    FLOW_RIGHT,
    FLOW_UP,
    FLOW_LEFT,
    FLOW_DOWN,
    FLOW_WAY_COUNT,
} FlowWay;

/* Unrolled, so that each way is a constant. */
#define FLOW_FOR_EACH_WAY(way) \
    _Pragma("GCC unroll 4") for (FlowWay(way) = FLOW_RIGHT; (way) < FLOW_WAY_COUNT; (way)++)

static inline FlowWay flow_opposite(FlowWay way)
{
    return way ^ 2;
}

static inline GfPoint flow_offset(FlowWay way)
{
    static const GfPoint offsets[FLOW_WAY_COUNT] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    return offsets[way];
}

/* The loads on the two halves of an edge, added up, and negative against the direction of travel. The halves
 * are equal, unless a robot is on the edge: then the far one has 1 more, and the sum is odd. */
typedef int FlowLoadSum;

static inline int flow_near_load(FlowLoadSum sum)
{
    return (sum - (sum & 1)) / 2;
}

/* The grid point of a position in half-steps, or the left or lower end of its edge. */
static inline GfPoint flow_low_end(GfPoint at)
{
    return (GfPoint){(at.x - (at.x & 1)) / GF_UNIT, (at.y - (at.y & 1)) / GF_UNIT};
}

static inline GfPoint flow_high_end(GfPoint at)
{
    return flow_low_end(gf_point_add(at, (GfPoint){1, 1}));
}

/* From the low end of the edge that a position is on to its high end. */
static inline FlowWay flow_way_along(GfPoint on_edge)
{
    return on_edge.x & 1 ? FLOW_RIGHT : FLOW_UP;
}
