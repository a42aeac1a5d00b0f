/* The algorithm, the scheduler and the seed. */
#pragma once

#include "ui/model/document.h"

#include <gtk/gtk.h>

#define GF_TYPE_SETTINGS_BAR (gf_settings_bar_get_type())
G_DECLARE_FINAL_TYPE(GfSettingsBar, gf_settings_bar, GF, SETTINGS_BAR, GtkBox)

/* When the user has finished a choice, it hands the keys back through "win.focus-canvas". */
/* Call once. The document must outlive the bar. */
void gf_settings_bar_set_document(GfSettingsBar *self, GfDocument *document);
