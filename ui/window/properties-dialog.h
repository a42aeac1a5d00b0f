/* Edits the scenario's title and description. */
#pragma once

#include "ui/model/document.h"

#include <gtk/gtk.h>

#define GF_TYPE_PROPERTIES_DIALOG (gf_properties_dialog_get_type())
G_DECLARE_FINAL_TYPE(GfPropertiesDialog, gf_properties_dialog, GF, PROPERTIES_DIALOG, GtkDialog)

void gf_properties_dialog_open(GtkWidget *parent_widget, GfDocument *document);
