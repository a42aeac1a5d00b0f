/* Sends all spare robots of a network to where they lack, along shortest paths. */
#pragma once

#include "core/algorithms/flow/network.h"
#include "core/algorithms/flow/task.h"

/* Begins with the network's heights and loads, which must fit each other, and is quick if they are nearly
 * right. Returns FALSE if it is told to stop. */
gboolean flow_balance(FlowNetwork *network, FlowProgress progress);
