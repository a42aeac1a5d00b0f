/* The switches that hold for all windows, as "app" actions. GSettings keeps each under its action's name. */
#pragma once

#include "ui/render/run-scene.h"

#include <gtk/gtk.h>

/* The schema is looked for in `folder`, then in the system's places. Without it the switches still work, but
 * are not kept. */
void gf_preferences_install(GApplication *application, const char *folder);
/* Calls `changed` with `widget` after any switch, for as long as the widget lives. */
void gf_preferences_watch(gpointer widget, GCallback changed);

GfOverlays gf_preferred_overlays(void);
gboolean gf_prefers_turn_as_drawn(void);
/* A new menu of what those two tell. */
GMenu *gf_preferences_view_menu(void);
