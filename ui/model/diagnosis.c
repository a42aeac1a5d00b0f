#include "ui/model/diagnosis.h"

#include "ui/model/repair.h"
#include "ui/model/spares.h"

/* Patterns and legs never change, so equal pointers are enough. */
static gboolean has_same_parts(const GfScenario *a, const GfScenario *b)
{
    return a->legs == b->legs && a->algorithm == b->algorithm && a->schedule == b->schedule &&
           a->walls == b->walls && gf_point_equal(a->room, b->room);
}

static GfPattern *find_stacks(const GfPattern *pattern)
{
    g_autoptr(GfPattern) plain = gf_pattern_plain(pattern);
    g_autoptr(GfPattern) extra = gf_pattern_combine(pattern, plain, GF_ONLY_FIRST);
    return gf_pattern_plain(extra);
}

static gboolean is_about_place(GfRefusal refusal)
{
    return refusal == GF_REFUSAL_ON_WALL || refusal == GF_REFUSAL_OUTSIDE_ROOM;
}

/* All those that the same fix would mend. */
static GfPattern *find_robots_at_fault(const GfScenario *scenario, GfRefusal refusal)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(GfPoint));
    for (guint i = 0; i < gf_pattern_count(scenario->initial); i++) {
        GfRefusal own = gf_scenario_refusal_of_robot(scenario, i);
        if (own != GF_REFUSAL_NONE && is_about_place(own) == is_about_place(refusal))
            g_array_append_val(points, gf_pattern_points(scenario->initial)[i]);
    }
    return gf_pattern_new_from_array(points);
}

static void find_faults(GfDiagnosis *diagnosis)
{
    GfRefusal refusal = diagnosis->refusal;
    if (refusal == GF_REFUSAL_STACKED_TARGET || refusal == GF_REFUSAL_STACKED_LEG)
        diagnosis->target_faults = find_stacks(diagnosis->target);
    else if (refusal == GF_REFUSAL_STACKED_START)
        diagnosis->start_faults = find_stacks(diagnosis->start);
    else if (refusal > GF_REFUSAL_STACKED_START)
        diagnosis->start_faults = find_robots_at_fault(diagnosis->drawn, refusal);
}

void gf_diagnosis_update(GfDiagnosis *diagnosis, const GfScenario *scenario, guint leg, GfPattern *start,
                         GfPattern *drawing)
{
    if (start == diagnosis->start && drawing == diagnosis->drawing && leg == diagnosis->leg &&
        has_same_parts(scenario, diagnosis->saved))
        return;
    GfScenario *drawn = gf_scenario_copy(scenario);
    g_autoptr(GArray) legs = gf_legs_after_edit(scenario, leg, start, drawing);
    gf_scenario_set_legs(drawn, legs);
    gf_pattern_replace(&drawn->initial, gf_pattern_ref(start));
    GfDiagnosis next = {gf_scenario_copy(scenario), leg,   gf_pattern_ref(start),
                        gf_pattern_ref(drawing),    drawn, gf_scenario_leg(drawn, leg).target,
                        scenario->algorithm};
    gf_diagnosis_clear(diagnosis);
    *diagnosis = next;
    diagnosis->refusal = gf_scenario_find_refusal(drawn, &diagnosis->cause);
    find_faults(diagnosis);
    /* Beside a refusal of the setting, a mirror line would mislead. */
    if (diagnosis->refusal != GF_REFUSAL_NONE && diagnosis->refusal < GF_REFUSAL_NEEDLESS_LEGS)
        diagnosis->symmetry = gf_scenario_forbidden_symmetry(drawn);
    if (diagnosis->refusal == GF_REFUSAL_SYMMETRIC_START)
        diagnosis->has_move = gf_repair_find_move(start, diagnosis->move);
}

void gf_diagnosis_clear(GfDiagnosis *diagnosis)
{
    gf_pattern_replace(&diagnosis->start, NULL);
    gf_pattern_replace(&diagnosis->drawing, NULL);
    g_clear_pointer(&diagnosis->saved, gf_scenario_free);
    g_clear_pointer(&diagnosis->drawn, gf_scenario_free);
    gf_pattern_replace(&diagnosis->matched, NULL);
    gf_pattern_replace(&diagnosis->start_faults, NULL);
    gf_pattern_replace(&diagnosis->target_faults, NULL);
    g_free(diagnosis->cause);
    *diagnosis = (GfDiagnosis){0};
}

gboolean gf_diagnosis_needs_third_point(const GfDiagnosis *diagnosis)
{
    return gf_algorithm_has_target(diagnosis->algorithm) && gf_pattern_count(diagnosis->target) == 2 &&
           diagnosis->algorithm->starts == GF_STARTS_ASYMMETRIC;
}

GfPattern *gf_diagnosis_matched_start(GfDiagnosis *diagnosis)
{
    if (!diagnosis->matched && diagnosis->refusal == GF_REFUSAL_UNEQUAL_COUNTS &&
        !gf_diagnosis_needs_third_point(diagnosis))
        diagnosis->matched = gf_repair_match_count(diagnosis->start, gf_pattern_count(diagnosis->target),
                                                   diagnosis->algorithm->starts);
    return diagnosis->matched;
}
