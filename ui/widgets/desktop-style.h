/* Whether the desktop asks programs for a dark style. GTK 4.8 does not find that out by itself. */
#pragma once

#include <gio/gio.h>

typedef void (*GfStyleFunc)(gpointer owner, gboolean is_dark);

/* Calls `changed` once the desktop has answered, and again at each change, for as long as the GObject `owner`
 * lives. It asks the settings portal, or without one, GNOME's settings. */
void gf_desktop_style_watch(gpointer owner, GfStyleFunc changed);
