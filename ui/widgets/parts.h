/* Small pieces that all parts of the window are built from. */
#pragma once

#include <gtk/gtk.h>

/* Appends `child` to the box and returns it. */
GtkWidget *gf_append(gpointer box, GtkWidget *child);
/* `css_class` is optional in both. The label starts at the left, and its text is never markup. */
GtkWidget *gf_box_new(GtkOrientation orientation, int spacing, const char *css_class);
GtkWidget *gf_label_new(const char *text, const char *css_class);
GtkWidget *gf_wrapping_label_new(const char *text, const char *css_class, int width_in_characters);
GtkWidget *gf_spacer_new(void);
/* Scrolls only up and down. Here and below, `name` is for screen readers. */
GtkWidget *gf_scroller_new(GtkWidget *child, const char *name);
/* Makes the box a panel beside the run, and returns the scrolling column to fill. */
#define GF_SIDE_PANEL_WIDTH 320
GtkWidget *gf_side_column_new(gpointer box, const char *name);
GtkWidget *gf_progress_bar_new(void);

/* Gives a control without a text of its own a name for screen readers, and a tooltip. */
void gf_name_control(GtkWidget *control, const char *name);
/* `action` may carry a target, as in "design.tool::pencil". These buttons leave the focus where it is when
 * clicked, so the canvas keeps its keys. The tooltip names the action's shortcut. */
GtkWidget *gf_icon_button_new(const char *icon, const char *name, const char *action);
GtkWidget *gf_icon_toggle_new(const char *icon, const char *name, const char *action);
GtkWidget *gf_text_toggle_new(const char *text, const char *action);
GtkWidget *gf_text_button_new(const char *text, const char *action);
GtkWidget *gf_menu_button_new(const char *icon, const char *name, GMenu *menu);
GtkWidget *gf_popover_button_new(const char *text, GtkWidget *popover);

void gf_set_css_class(GtkWidget *widget, const char *css_class, gboolean is_set);
/* Setting a label to the text that it has would still lay the window out again. */
void gf_label_update(GtkWidget *label, const char *text);
void gf_label_update_number(GtkWidget *label, guint64 number);
