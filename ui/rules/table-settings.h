/* A dialog for all of a rule table but its rules. Each change counts at once, and is an undo step. */
#pragma once

#include "ui/model/document.h"

#include <gtk/gtk.h>

#define GF_TYPE_TABLE_SETTINGS (gf_table_settings_get_type())
G_DECLARE_FINAL_TYPE(GfTableSettings, gf_table_settings, GF, TABLE_SETTINGS, GtkBox)

/* The document's algorithm must be a table. */
void gf_table_settings_open(GtkWidget *parent_widget, GfDocument *document);
