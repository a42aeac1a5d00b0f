/* Why two patterns cannot run, worked out once for each change while the user draws. */
#pragma once

#include "core/scenario/refusal.h"

/* A zeroed struct is ready for use. */
typedef struct {
    GfScenario *saved; /* what it was worked out from */
    guint leg;
    GfPattern *start, *drawing;

    GfScenario *drawn; /* the scenario with those two */
    GfPattern *target; /* that leg's, with its spares; it belongs to `drawn` */
    const GfAlgorithm *algorithm;
    GfRefusal refusal;
    char *cause;
    GfSymmetry symmetry; /* of the start, if it stands in the way or will once the counts match */
    gboolean has_move;
    GfPoint move[2];                         /* what "Break symmetry" would do */
    GfPattern *start_faults, *target_faults; /* the points to mark; each is NULL for none */
    GfPattern *matched;
} GfDiagnosis;

/* For `scenario` with this start, and this drawing in one of its legs. */
void gf_diagnosis_update(GfDiagnosis *diagnosis, const GfScenario *scenario, guint leg, GfPattern *start,
                         GfPattern *drawing);
void gf_diagnosis_clear(GfDiagnosis *diagnosis);

/* Whether the target has two points, while the algorithm needs a start that is not symmetric. */
gboolean gf_diagnosis_needs_third_point(const GfDiagnosis *diagnosis);
/* The start with the target's count, or NULL unless unequal counts are the trouble. It is made when first
 * asked for. */
GfPattern *gf_diagnosis_matched_start(GfDiagnosis *diagnosis);
