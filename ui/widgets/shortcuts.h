/* One table gives the keys themselves, the tooltips that mention them and the window that lists them. */
#pragma once

#include <gtk/gtk.h>

/* Binds the keys of all actions with this prefix, for as long as `widget` is on show. */
void gf_shortcuts_install(gpointer widget, const char *prefix);
/* The action's first key as a user would read it, or NULL. Free it. */
char *gf_shortcut_describe(const char *action);
void gf_shortcuts_show_window(GtkWindow *parent);
