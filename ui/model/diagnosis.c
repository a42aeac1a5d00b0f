#include "ui/model/diagnosis.h"

#include "ui/model/repair.h"
#include "ui/model/spares.h"

/* Patterns and legs never change, so equal pointers are enough. */
static gboolean has_same_parts(const GfScenario *a, const GfScenario *b)
{
    return a->legs == b->legs && a->algorithm == b->algorithm && a->schedule == b->schedule;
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
    if (diagnosis->refusal != GF_REFUSAL_NONE)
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
    g_free(diagnosis->cause);
    *diagnosis = (GfDiagnosis){0};
}

gboolean gf_diagnosis_needs_third_point(const GfDiagnosis *diagnosis)
{
    return gf_pattern_count(diagnosis->target) == 2 && diagnosis->algorithm->starts == GF_STARTS_ASYMMETRIC;
}

GfPattern *gf_diagnosis_matched_start(GfDiagnosis *diagnosis)
{
    if (!diagnosis->matched && diagnosis->refusal == GF_REFUSAL_UNEQUAL_COUNTS &&
        !gf_diagnosis_needs_third_point(diagnosis))
        diagnosis->matched = gf_repair_match_count(diagnosis->start, gf_pattern_count(diagnosis->target),
                                                   diagnosis->algorithm->starts);
    return diagnosis->matched;
}
