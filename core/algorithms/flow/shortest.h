/* Finds one of the shortest transports. */
#pragma once

#include "core/algorithms/flow/balance.h"

/* The network has its lines and its spares, which add up to 0. A robot on an edge is a spare of the edge's
 * lower or left end, and makes that edge's sum −1. Returns FALSE if it is told to stop. */
gboolean flow_find_shortest(FlowNetwork *network, FlowProgress progress);
