/* Names for screen readers, also for the inner parts that GTK 4.8 leaves nameless or calls by their class. */
#pragma once

#include <gtk/gtk.h>

void gf_access_name(gpointer widget, const char *name);
void gf_access_describe(gpointer widget, const char *description);

/* For a drop-down, a menu button or a scrolled window: passes the name on to the button, list and scroll bars
 * that it is made of, which are what takes the focus. */
void gf_access_name_parts(gpointer control, const char *name);

/* GTK leaves the mnemonic's mark in a name, as in "_Save Save". This mends all such buttons inside `widget`.
 */
void gf_access_mend_mnemonics(gpointer widget);

/* An icon that only repeats the words beside it. */
GtkWidget *gf_decoration_new(const char *icon);
