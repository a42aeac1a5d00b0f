/* The algorithm, the scheduler and the seed. */
#pragma once

#include "ui/edit/document.h"

#include <gtk/gtk.h>

#define GF_TYPE_SETTINGS_BAR (gf_settings_bar_get_type())
G_DECLARE_FINAL_TYPE(GfSettingsBar, gf_settings_bar, GF, SETTINGS_BAR, GtkBox)

/* When the user has finished a choice, it hands the keys back through "win.focus-canvas". */
GtkWidget *gf_settings_bar_new(GfDocument *document);
