/* "Check all schedules": verifies the document's scenario, or samples it if it is too large. */
#pragma once

#include "ui/model/document.h"

#include <gtk/gtk.h>

#define GF_TYPE_CHECK_DIALOG (gf_check_dialog_get_type())
G_DECLARE_FINAL_TYPE(GfCheckDialog, gf_check_dialog, GF, CHECK_DIALOG, GtkDialog)

/* The document must be able to run. A failure can be put into it and played. */
void gf_check_dialog_open(GtkWidget *parent_widget, GfDocument *document);
