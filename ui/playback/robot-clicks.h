/* Clicking on robots, in whichever view a controller has. */
#pragma once

#include "ui/playback/run-controller.h"
#include "ui/widgets/canvas.h"

/* A click explains a robot, or for the adversary advances it. Over a robot the pointer becomes a hand. */
void gf_robot_clicks_attach(GfCanvas *canvas, GfRunController *controller);
