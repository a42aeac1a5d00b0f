#include "core/scenario/estimate.h"

#include "core/algorithms/framed-target.h"

#include <math.h>

/* Nearly all moves take robot i out to column i and back to the target. */
static guint64 by_way_of_a_line(const GfScenario *scenario)
{
    GfFramedTarget start;
    GfFramedTarget target;
    gf_framed_target_init(&start, scenario->initial, GF_SHAPE_WIDE, GF_ALL_SYMMETRIES);
    gf_framed_target_init(&target, gf_scenario_target(scenario), GF_SHAPE_WIDE, GF_ALL_SYMMETRIES);
    guint64 half_steps = 0;
    for (guint rank = 0; rank < start.count; rank++) {
        GfPoint from = start.points[rank].at;
        GfPoint to = target.points[rank].at;
        int column = (int)rank * GF_UNIT;
        half_steps += (guint64)(ABS(from.x - column) + ABS(to.x - column) + MAX(from.y, to.y));
    }
    gf_framed_target_clear(&start);
    gf_framed_target_clear(&target);
    return half_steps / GF_UNIT + (guint64)2 * gf_scenario_sizes(scenario).d_prime;
}

/* Beyond what any algorithm needs, evening out a lane of random points takes about √D steps for each robot.
 */
static guint64 by_staying_near(const GfScenario *scenario)
{
    guint side = gf_scenario_sizes(scenario).d;
    return gf_scenario_moves_floor(scenario) + (guint64)(gf_pattern_count(scenario->initial) * sqrt(side)) +
           side;
}

guint64 gf_estimate_moves(const GfScenario *scenario)
{
    guint64 moves = 0;
    for (guint i = 0; i < gf_scenario_leg_count(scenario); i++) {
        g_autoptr(GfScenario) leg = gf_scenario_new_leg_as_drawn(scenario, i);
        moves += scenario->algorithm->stays_near ? by_staying_near(leg) : by_way_of_a_line(leg);
    }
    return moves;
}
