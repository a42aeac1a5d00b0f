/* Modal windows. Each closes on any response, and with the window of `widget`. */
#pragma once

#include <gtk/gtk.h>

GtkWindow *gf_window_of(gpointer widget);

/* A message with no buttons yet. */
GtkDialog *gf_question_new(gpointer widget, const char *heading, const char *detail);
void gf_show_error(gpointer widget, const char *heading, const char *detail);

/* Of a GtkDialog type, with a header bar and no buttons yet. `content` receives a padded box to fill. */
gpointer gf_dialog_new(GType type, gpointer widget, const char *title, GtkWidget **content);
/* Fills that box with a child that scrolls if the dialog would be higher than its window. */
void gf_dialog_fill_scrolling(GtkDialog *dialog, GtkWidget *content, GtkWidget *child);
