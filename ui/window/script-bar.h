/* Shows the switches and the errors of the document's script. It is hidden unless the algorithm is a script.
 */
#pragma once

#include "ui/model/playback.h"

#include <gtk/gtk.h>

#define GF_TYPE_SCRIPT_BAR (gf_script_bar_get_type())
G_DECLARE_FINAL_TYPE(GfScriptBar, gf_script_bar, GF, SCRIPT_BAR, GtkBox)

/* Call once, when the bar is in its window, which gets the actions "script.open" and "script.new". */
void gf_script_bar_attach(GfScriptBar *self, GfDocument *document, GfPlayback *playback);
/* Makes this script the algorithm. */
void gf_script_bar_open(GfScriptBar *self, const char *path);
