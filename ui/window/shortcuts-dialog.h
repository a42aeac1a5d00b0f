/* The list of all keys. */
#pragma once

#include <gtk/gtk.h>

void gf_shortcuts_dialog_show(GtkWidget *parent);
