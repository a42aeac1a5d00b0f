/* Small functions for building and updating widgets, their commands and their menus. */
#pragma once

#include <gtk/gtk.h>

/* The resource of a .ui file, by its path in ui/ without the extension. */
#define GF_TEMPLATE(path) "/org/gridform/Gridform/ui/" path ".ui"

/* gtk_widget_init_template, and then for each button and menu button in the template what every one needs: a
 * name for screen readers, its action's key in the tooltip, and no grabbing of the focus from the canvas. */
void gf_init_template(gpointer widget);

/* For what is built from a list. `css_class` is optional. A label starts at the left, and is never markup. */
GtkWidget *gf_append(gpointer box, GtkWidget *child);
GtkWidget *gf_box_new(GtkOrientation orientation, int spacing, const char *css_class);
GtkWidget *gf_label_new(const char *text, const char *css_class);
GtkWidget *gf_wrapping_label_new(const char *text, const char *css_class, int width_in_characters);

/* Gives a control without a text of its own a name for screen readers, and a tooltip. */
void gf_name_control(GtkWidget *control, const char *name);
/* Moves the focus back to the canvas of the widget's window, so that Space and the arrows act on that again.
 */
void gf_focus_canvas(gpointer widget);

void gf_set_css_class(GtkWidget *widget, const char *css_class, gboolean is_set);
/* Setting a label to the text that it has would still lay the window out again. */
void gf_label_update(GtkWidget *label, const char *text);
void gf_label_update_number(GtkWidget *label, guint64 number);
/* Removes all children of a box or a grid. */
void gf_remove_children(GtkWidget *parent);

/* Gives the widget actions named "prefix.name" that receive it as their data. The widget owns the map. */
GActionMap *gf_add_actions(gpointer widget, const char *prefix, const GActionEntry *entries, int count);
void gf_enable_action(GActionMap *actions, const char *name, gboolean is_enabled);
gboolean gf_action_is_on(GActionMap *actions, const char *name);

/* Only shows the state; the action's handler is not called. */
void gf_set_action_state(GActionMap *actions, const char *name, GVariant *state);
/* A new section at the end of `menu`, which owns it. */
GMenu *gf_menu_add_section(GMenu *menu, const char *heading);
