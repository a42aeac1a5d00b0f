#include "ui/model/spares.h"

#include "ui/model/repair.h"

GfLeg gf_leg_new_with_count(const char *title, GfPattern *drawing, guint count, GfStarts starts)
{
    if (gf_pattern_count(drawing) == 0 || gf_pattern_count(drawing) >= count)
        return gf_leg_new(title, drawing, NULL);
    g_autoptr(GfPattern) whole = gf_repair_match_count(drawing, count, starts);
    g_autoptr(GfPattern) kept = whole ? gf_pattern_combine(whole, drawing, GF_BOTH) : NULL;
    /* Avoiding a symmetry is not worth a point of the drawing. */
    if (!kept || !gf_pattern_equal(kept, drawing))
        gf_pattern_replace(&whole, gf_repair_match_count(drawing, count, GF_STARTS_ANY));
    return gf_leg_new(title, drawing, whole);
}

GfLeg gf_leg_new_of_start(const GfScenario *scenario, const char *title, GfPattern *start)
{
    for (guint i = 0; i < gf_scenario_leg_count(scenario); i++) {
        GfLeg same = gf_scenario_leg(scenario, i);
        if (same.spare && gf_pattern_equal(same.target, start)) {
            g_autoptr(GfPattern) drawing = gf_leg_drawing(same);
            return gf_leg_new(title, drawing, same.spare);
        }
    }
    return gf_leg_new(title, start, NULL);
}

void gf_legs_replace(GArray *legs, guint index, GfLeg leg)
{
    gf_leg_clear(&g_array_index(legs, GfLeg, index));
    g_array_index(legs, GfLeg, index) = leg;
}

GArray *gf_legs_after_edit(const GfScenario *scenario, guint index, GfPattern *start, GfPattern *drawing)
{
    GArray *legs = gf_legs_copy(scenario->legs);
    guint last = legs->len - 1;
    if (gf_scenario_loops(scenario) && !gf_pattern_equal(start, scenario->initial))
        gf_legs_replace(legs, last,
                        gf_leg_new_of_start(scenario, gf_scenario_leg(scenario, last).title, start));
    GfLeg old = gf_scenario_leg(scenario, index);
    g_autoptr(GfPattern) old_drawing = gf_leg_drawing(old);
    if (!gf_pattern_equal(drawing, old_drawing))
        gf_legs_replace(legs, index,
                        gf_leg_new_with_count(old.title, drawing,
                                              old.spare ? gf_pattern_count(old.target) : 0,
                                              scenario->algorithm->starts));
    return legs;
}
