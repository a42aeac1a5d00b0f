/* Moves against epochs for both sides of a race, up to its clock. */
#pragma once

#include "ui/show/show.h"

/* `unit` is the size of one pixel of a 720-line slide. */
void gf_race_chart_draw(cairo_t *cr, const GfShow *show, const GfTheme *theme, GfBounds area, double unit);
GfColour gf_race_colour(const GfTheme *theme, guint track);
