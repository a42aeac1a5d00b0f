/* Names for screen readers, also for the inner parts that GTK 4.8 leaves nameless or calls by their class. */
#pragma once

#include <gtk/gtk.h>

void gf_accessible_name(gpointer widget, const char *name);
void gf_accessible_describe(gpointer widget, const char *description);

/* For a drop-down, a menu button or a scrolled window: passes the name on to the button, list and scroll bars
 * that it is made of, which are what takes the focus. */
void gf_accessible_name_parts(gpointer control, const char *name);

/* GTK leaves the mnemonic's mark in a name, as in "_Save Save". This fixes all such buttons inside `widget`.
 */
void gf_accessible_fix_mnemonics(gpointer widget);

/* Walks depth first through all that is inside `top`, and returns NULL after the last. */
GtkWidget *gf_widget_next_inside(GtkWidget *top, GtkWidget *widget);
