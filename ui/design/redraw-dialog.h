/* Asks for a number of robots, shows how the legs would look, and draws them all again with that many. */
#pragma once

#include "ui/model/document.h"
#include "ui/model/sources.h"

#include <gtk/gtk.h>

#define GF_TYPE_REDRAW_DIALOG (gf_redraw_dialog_get_type())
G_DECLARE_FINAL_TYPE(GfRedrawDialog, gf_redraw_dialog, GF, REDRAW_DIALOG, GtkDialog)

/* The sources learn of the new drawings. */
void gf_redraw_dialog_open(GtkWidget *parent_widget, GfDocument *document, GfSources *sources);
