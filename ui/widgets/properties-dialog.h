/* Edits the scenario's title and description. */
#pragma once

#include "ui/edit/document.h"

#include <gtk/gtk.h>

void gf_properties_dialog_show(GtkWidget *parent_widget, GfDocument *document);
