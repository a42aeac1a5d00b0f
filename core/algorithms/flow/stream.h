/* The stream, in which all inner robots follow the plan at once. */
#pragma once

#include "core/algorithms/flow/terms.h"

/* While the tail shows GO. */
void flow_stream(GfSurvey *survey, GfSymmetry agreed_frame);
/* Takes an inner robot's half-step off the plan, and drops the plan at any other change. */
void flow_stream_notice(GfSurvey *survey, const GfChange *change);
