#include "ui/model/leg-counts.h"

#include "ui/model/repair.h"
#include "ui/model/spares.h"

static guint drawn_legs(const GfScenario *scenario)
{
    return gf_scenario_leg_count(scenario) - (guint)gf_scenario_loops(scenario);
}

guint gf_legs_largest_drawing(const GfScenario *scenario)
{
    guint most = 0;
    for (guint i = 0; i < drawn_legs(scenario); i++) {
        GfLeg leg = gf_scenario_leg(scenario, i);
        most = MAX(most, gf_pattern_count(leg.target) - (leg.spare ? gf_pattern_count(leg.spare) : 0));
    }
    return most;
}

guint gf_legs_count_for_redrawing(const GfScenario *scenario, const GfSources *sources)
{
    guint most = 0;
    for (guint i = 0; i < drawn_legs(scenario); i++) {
        g_autoptr(GfPattern) drawing = gf_leg_drawing(gf_scenario_leg(scenario, i));
        guint fewest = gf_sources_fewest_robots(sources, drawing);
        most = MAX(most, fewest);
    }
    return MIN(most, GF_MAX_ROBOTS);
}

static GfPattern *match_start(const GfScenario *scenario, const GfPattern *target, GfSources *sources,
                              GfRandom *random)
{
    GfStarts starts = scenario->algorithm->starts;
    guint count = gf_pattern_count(target);
    if (gf_pattern_count(scenario->initial) == count)
        return gf_pattern_ref(scenario->initial);
    if (gf_pattern_count(scenario->initial) == 0)
        return gf_repair_scatter(target, starts, random);
    g_autoptr(GfPattern) redrawn = sources && gf_sources_know(sources, scenario->initial)
                                       ? gf_sources_redraw(sources, scenario->initial, count)
                                       : NULL;
    return redrawn ? g_steal_pointer(&redrawn) : gf_repair_match_count(scenario->initial, count, starts);
}

GfScenario *gf_scenario_match_counts(const GfScenario *scenario, guint count, GfSources *sources,
                                     GfRandom *random, GfMonitor *monitor)
{
    g_autoptr(GArray) legs = gf_scenario_list_legs(scenario);
    for (guint i = 0; i < drawn_legs(scenario); i++) {
        GfLeg leg = gf_scenario_leg(scenario, i);
        g_autoptr(GfPattern) drawing = gf_leg_drawing(leg);
        GfPattern *redrawn = sources ? gf_sources_redraw(sources, drawing, count) : NULL;
        if (redrawn)
            gf_pattern_replace(&drawing, redrawn);
        if (gf_pattern_count(drawing) > count || gf_monitor_is_cancelled(monitor))
            return NULL;
        if (redrawn || gf_pattern_count(leg.target) != count)
            gf_legs_replace(legs, i,
                            gf_leg_new_with_count(leg.title, drawing, count, scenario->algorithm->starts));
        gf_monitor_report(monitor, i + 1, legs->len);
    }
    GfScenario *matched = gf_scenario_copy(scenario);
    GfPattern *start = match_start(scenario, g_array_index(legs, GfLeg, 0).target, sources, random);
    if (start) /* two robots cannot be made asymmetric */
        gf_pattern_replace(&matched->initial, start);
    if (gf_scenario_loops(scenario))
        gf_legs_replace(
            legs, legs->len - 1,
            gf_leg_new_of_start(scenario, gf_scenario_leg(scenario, legs->len - 1).title, matched->initial));
    gf_scenario_set_legs(matched, legs);
    return matched;
}
