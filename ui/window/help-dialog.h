/* A short illustrated page on the model. */
#pragma once

#include <gtk/gtk.h>

void gf_help_dialog_show(GtkWidget *parent);
