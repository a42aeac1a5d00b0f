/* The algorithm and the scheduler of a document, or of one side of a race. The seed is beneath the
 * schedulers, and a script may have a button for its switches. After a choice, the keys go back to the
 * canvas. */
#pragma once

#include "ui/model/playback.h"

#include <gtk/gtk.h>

#define GF_TYPE_RUN_SETTINGS (gf_run_settings_get_type())
G_DECLARE_FINAL_TYPE(GfRunSettings, gf_run_settings, GF, RUN_SETTINGS, GtkBox)

/* Call one of these, once. The document must outlive the widget. */
void gf_run_settings_set_document(GfRunSettings *self, GfDocument *document, gboolean offers_switches);
void gf_run_settings_set_side(GfRunSettings *self, GfPlayback *playback, guint side);
