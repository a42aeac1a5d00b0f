/* The colours of a picture. The hues are those of Okabe and Ito's palette for colour-blind readers. */
#pragma once

#include <cairo.h>
#include <glib.h>

/* 0xRRGGBB */
typedef guint32 GfColour;

typedef struct {
    GfColour paper, grid, ink, faint_ink;
    GfColour robot, target, head, tail, line_light;
    GfColour accent, warning;
} GfTheme;

extern const GfTheme gf_light_theme;
extern const GfTheme gf_dark_theme;

GfColour gf_colour_mix(GfColour from, GfColour to, double part);
void gf_set_colour(cairo_t *cr, GfColour colour, double alpha);
