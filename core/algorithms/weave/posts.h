/* Where Weave's head and tail stand. Their stage is the least that holds both patterns in its middle. */
#pragma once

#include "core/algorithms/stage/terms.h"

/* As in StageRules. */
void weave_offer_head_posts(GfSurvey *survey, guint head, StageErrands *posts);
GfPoint weave_find_tail_post(GfSurvey *survey);
