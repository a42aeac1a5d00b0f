/* The lane chart under the Run page's canvas. A click goes to that moment, and a drag moves the run along. */
#pragma once

#include "ui/model/playback.h"

#include <gtk/gtk.h>

#define GF_TYPE_LANE_PANEL (gf_lane_panel_get_type())
G_DECLARE_FINAL_TYPE(GfLanePanel, gf_lane_panel, GF, LANE_PANEL, GtkDrawingArea)

/* It must outlive the panel. */
void gf_lane_panel_set_playback(GfLanePanel *self, GfPlayback *playback);
/* Call for each frame. It shows itself if lanes are wanted and there is a single run. */
void gf_lane_panel_update(GfLanePanel *self);
