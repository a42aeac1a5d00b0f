/* The switches that hold for all windows, as "app" actions. GSettings keeps each under its action's name. */
#pragma once

#include "ui/show/track.h"

#include <gtk/gtk.h>

/* The schema is looked for in `folder`, then in the system's places. Without it the switches still work, but
 * are not kept. */
void gf_preferences_install(GApplication *application, const char *folder);
/* Calls `changed` with `widget` after any switch, for as long as the widget lives. */
void gf_preferences_watch(gpointer widget, GCallback changed);

GfOverlays gf_preferred_overlays(void);
GfHiding gf_preferred_hiding(void);
GfCameraOptions gf_preferred_camera(void);
gboolean gf_prefers_even_pace(void);
gboolean gf_prefers_lanes(void);
/* Replaces the items of `menu` by switches for the targets, the offered overlays, the lanes, the camera and
 * the pace. Some of them need a target. */
void gf_preferences_fill_view_menu(GMenu *menu, GfOverlays offered, gboolean has_target);
