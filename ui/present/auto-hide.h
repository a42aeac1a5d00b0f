/* Shows a bar and the pointer only for a moment after the pointer has moved. */
#pragma once

#include <gtk/gtk.h>

/* Watches the pointer over `area`, and lasts as long as that. */
void gf_auto_hide_attach(GtkWidget *area, GtkWidget *bar);
