/* The rules that Weave and Flow have in common, for their descriptors to call. */
#pragma once

#include "core/algorithms/stage/terms.h"

void stage_assess(GfSurvey *survey, const StageRules *rules);
/* Marks the roles, the stage and the walker's errand. Returns whether the crowd is on the move. */
gboolean stage_annotate(GfSurvey *survey);

extern const GfOverlay stage_overlay, stage_errand_overlay;
