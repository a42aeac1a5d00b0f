/* One table gives the keys themselves, the tooltips that mention them and the window that lists them. */
#pragma once

#include <gtk/gtk.h>

/* Binds the keys of all actions with this prefix, for as long as `widget` is on show. */
void gf_shortcuts_install(gpointer widget, const char *prefix);
/* While a mouse button is down, lets through only the keys that cancel, pause and fill. A menu that opened
 * then would get the button's release, and GTK would lose count of what is pressed. */
void gf_shortcuts_hold_during_drags(GtkWindow *window);
/* The action's first key as a user would read it, or NULL. Free it. */
char *gf_shortcut_describe(const char *action);
void gf_shortcuts_show_window(GtkWindow *parent);
