/* Modal windows. Each closes on any response, and with the window of `widget`. */
#pragma once

#include <gtk/gtk.h>

GtkWindow *gf_window_of(gpointer widget);

/* A message with no buttons yet. */
GtkDialog *gf_question_new(gpointer widget, const char *heading, const char *detail);
void gf_error_dialog_open(gpointer widget, const char *heading, const char *detail);

/* Of a GtkDialog type, with a header bar. */
gpointer gf_dialog_new(GType type, gpointer widget);
/* A page to read, which scrolls if it would be higher than the window. */
void gf_scrolling_dialog_open(gpointer widget, const char *title, GtkWidget *content);
