/* Commands, and the menus that list them. */
#pragma once

#include <gtk/gtk.h>

/* Gives the widget actions named "prefix.name" that receive it as their data. The widget owns the map. */
GActionMap *gf_add_actions(gpointer widget, const char *prefix, const GActionEntry *entries, int count);
void gf_enable_action(GActionMap *actions, const char *name, gboolean is_enabled);
gboolean gf_action_is_on(GActionMap *actions, const char *name);

/* Only shows the state; the action's handler is not called. */
void gf_set_action_state(GActionMap *actions, const char *name, GVariant *state);
/* A new section at the end of `menu`, which owns it. */
GMenu *gf_menu_add_section(GMenu *menu, const char *heading);
