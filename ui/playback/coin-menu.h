/* Lets the adversary choose how a robot's coins fall. */
#pragma once

#include "core/decide/choices.h"
#include "ui/render/paint/camera.h"

#include <gtk/gtk.h>

/* Pops up at a place in `parent`. An item activates "run.toss" with the robot, and the count and the results
 * of a GfTosses; leaving it to chance has a count of 0. `light` is the robot's present one. */
void gf_coin_menu_show(GtkWidget *parent, GfVector at, const GfAlgorithm *algorithm, guint robot,
                       GfLight light, const GfChoice *choices, guint count);
