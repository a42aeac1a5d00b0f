/* A robot or a target point as it looks on the canvas, for a legend. */
#pragma once

#include "ui/render/paint/glyph.h"

#include <gtk/gtk.h>

#define GF_TYPE_GLYPH_ICON (gf_glyph_icon_get_type())
G_DECLARE_FINAL_TYPE(GfGlyphIcon, gf_glyph_icon, GF, GLYPH_ICON, GtkDrawingArea)

GtkWidget *gf_glyph_icon_new(GfGlyph glyph);
/* As for gf_glyph_draw_robot. */
GtkWidget *gf_glyph_icon_new_robot(const GfRole *role, const GfLightKind *light);
