/* Writing the document's rule table to a file that the user chooses. */
#pragma once

#include "ui/model/document.h"
#include "ui/widgets/message-area.h"

/* It lasts as long as `panel`. */
void gf_table_export_attach(GtkWidget *panel, GfDocument *document, GfMessageArea *messages);
/* As a figure of its cards, or else as .web-algo. */
void gf_table_export_choose(GtkWidget *panel, gboolean is_figure);
