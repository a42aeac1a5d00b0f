/* "Check all schedules": verifies the document's start, all small starts or all small rooms. A start that is
 * too large for that is sampled. */
#pragma once

#include "ui/model/document.h"

#include <gtk/gtk.h>

#define GF_TYPE_CHECK_DIALOG (gf_check_dialog_get_type())
G_DECLARE_FINAL_TYPE(GfCheckDialog, gf_check_dialog, GF, CHECK_DIALOG, GtkDialog)

/* The document must be able to run. A failure can be put into it and played. */
void gf_check_dialog_open(GtkWidget *parent_widget, GfDocument *document);
