/* The "run" actions, through which buttons and keys steer a controller. */
#pragma once

#include "ui/playback/run-controller.h"

/* Lets everything inside `widget` use them. A controller has one set, however many widgets do. */
void gf_run_actions_insert(GfRunController *controller, gpointer widget);
