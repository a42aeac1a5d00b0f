/* The choices of algorithm and scheduler for the two sides of a race, each above its side. */
#pragma once

#include "ui/model/playback.h"

#include <gtk/gtk.h>

#define GF_TYPE_RACE_BAR (gf_race_bar_get_type())
G_DECLARE_FINAL_TYPE(GfRaceBar, gf_race_bar, GF, RACE_BAR, GtkBox)

/* It must outlive the bar. */
void gf_race_bar_set_playback(GfRaceBar *self, GfPlayback *playback);
