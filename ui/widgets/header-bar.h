/* The window's title, its file buttons, the switch between the pages and the main menu. */
#pragma once

#include "ui/edit/document.h"

#include <gtk/gtk.h>

/* Also keeps the window's own title up to date. `run_button` receives the switch's second half. */
void gf_header_bar_attach(GtkWindow *window, GfDocument *document, GMenu *recent_files,
                          GtkWidget **run_button);
