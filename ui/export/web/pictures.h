/* Glyphs, icons and cards as the strokes of the pen that draws them everywhere else, in the light and the
 * dark theme. Each function returns the picture's number among the values. */
#pragma once

#include "ui/export/web/values.h"
#include "ui/render/scenes/legend.h"
#include "ui/render/scenes/rule-card.h"

guint gf_picture_of_glyph(GfValues *values, GfGlyph glyph);
/* `role` is optional. The picture has the light's name. */
guint gf_picture_of_robot(GfValues *values, const GfAlgorithm *algorithm, const GfRole *role, GfLight light);
guint gf_picture_of_icon(GfValues *values, GfLegendIcon icon);
/* It has the rule in words as its name. */
guint gf_picture_of_card(GfValues *values, const GfCardScene *card);

/* Appends both themes' colours, as a JSON array. */
void gf_themes_write(GString *json);
