/* The Rules page for a script: its text, which becomes the document's draft as it is edited. The window's
 * "script" actions save that. */
#pragma once

#include "ui/model/script-watcher.h"

#include <gtk/gtk.h>

#define GF_TYPE_SCRIPT_PANEL (gf_script_panel_get_type())
G_DECLARE_FINAL_TYPE(GfScriptPanel, gf_script_panel, GF, SCRIPT_PANEL, GtkBox)

GfScriptPanel *gf_script_panel_new(GfDocument *document, GfScriptWatcher *watcher);
/* Gives the text the focus, on the line of an error if there is one. */
void gf_script_panel_begin_editing(GfScriptPanel *self);
