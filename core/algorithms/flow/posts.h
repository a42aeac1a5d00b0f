/* Flow's candidates, and where its head and tail stand. Their stage has the target at the shift that costs
 * least in its middle. */
#pragma once

#include "core/algorithms/flow/terms.h"

/* As in StageRules. */
GfFrames flow_find_candidates(GfSurvey *survey, GfFrames leading);
void flow_offer_head_posts(GfSurvey *survey, guint head, StageErrands *posts);
GfPoint flow_find_tail_post(GfSurvey *survey);
/* A walker's own steps do not move its posts, so a long walk compares the patterns only once. */
void flow_posts_notice(GfSurvey *survey, const GfChange *change);
