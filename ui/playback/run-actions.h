/* How the user steers a run: by the "run" actions, which buttons and keys activate, and by clicking on
 * robots. */
#pragma once

#include "ui/model/playback.h"
#include "ui/widgets/canvas.h"

/* Lets everything inside `widget` use them. A playback has one set, however many widgets do. */
void gf_run_actions_insert(GfPlayback *playback, gpointer widget);

/* A click explains a robot, or for the adversary advances it. Over a robot the pointer becomes a hand. */
void gf_robot_clicks_attach(GfCanvas *canvas, GfPlayback *playback);
