#include "ui/edit/diagnosis.h"

#include "ui/edit/repair.h"

void gf_diagnosis_update(GfDiagnosis *diagnosis, GfPattern *start, GfPattern *target)
{
    if (start == diagnosis->start && target == diagnosis->target)
        return;
    g_autoptr(GfScenario) scenario = gf_scenario_new_for(&gf_luminous, start, target);
    gf_diagnosis_clear(diagnosis);
    diagnosis->start = gf_pattern_ref(start);
    diagnosis->target = gf_pattern_ref(target);
    diagnosis->obstacle = gf_scenario_find_obstacle(scenario, &diagnosis->cause);
    if (diagnosis->obstacle != GF_OBSTACLE_NONE)
        diagnosis->symmetry = gf_pattern_find_symmetry(start);
    if (diagnosis->obstacle == GF_OBSTACLE_SYMMETRIC_START)
        diagnosis->has_move = gf_repair_find_move(start, diagnosis->move);
}

void gf_diagnosis_clear(GfDiagnosis *diagnosis)
{
    gf_pattern_replace(&diagnosis->start, NULL);
    gf_pattern_replace(&diagnosis->target, NULL);
    g_free(diagnosis->cause);
    *diagnosis = (GfDiagnosis){0};
}
