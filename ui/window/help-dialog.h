/* Two pages of help: a short illustrated one on the model, and the list of all keys. */
#pragma once

#include <gtk/gtk.h>

void gf_help_dialog_open(GtkWidget *parent);

void gf_shortcuts_dialog_open(GtkWidget *parent);
