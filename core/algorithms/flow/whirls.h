/* Picks the plan among the shortest transports. */
#pragma once

#include "core/algorithms/flow/network.h"

/* Turns a shortest transport into the one whose paths hug the left turn. */
void flow_whirl_left(FlowNetwork *network);
