/* Why two patterns cannot run, worked out once for each change while the user draws. */
#pragma once

#include "core/sim/scenario.h"

/* A zeroed struct is ready for use. */
typedef struct {
    GfPattern *start, *target;
    GfObstacle obstacle;
    char *cause;
    GfSymmetry symmetry; /* of the start, if it stands in the way or will once the counts match */
    gboolean has_move;
    GfPoint move[2]; /* what "Break symmetry" would do */
} GfDiagnosis;

void gf_diagnosis_update(GfDiagnosis *diagnosis, GfPattern *start, GfPattern *target);
void gf_diagnosis_clear(GfDiagnosis *diagnosis);
