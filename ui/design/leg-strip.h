/* The thumbnails of a sequence's legs, under the target. A click selects one and a drag moves it. It is
 * hidden while there is only one. */
#pragma once

#include "ui/model/document.h"

#include <gtk/gtk.h>

#define GF_TYPE_LEG_STRIP (gf_leg_strip_get_type())
G_DECLARE_FINAL_TYPE(GfLegStrip, gf_leg_strip, GF, LEG_STRIP, GtkBox)

/* The document must outlive the strip. */
GfLegStrip *gf_leg_strip_new(GfDocument *document);
/* Asks for the selected leg's title. */
void gf_leg_strip_rename(GfLegStrip *self);
