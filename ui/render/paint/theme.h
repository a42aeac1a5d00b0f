/* The colours of a picture. The hues are those of Okabe and Ito's palette for colour-blind readers. */
#pragma once

#include "core/algorithms/symbol.h"

#include <cairo.h>

/* 0xRRGGBB */
typedef guint32 GfColour;

typedef struct {
    GfColour paper, margin, grid, ink, faint_ink;
    GfColour robot, target;
    GfColour accent, warning;
    GfColour hues[GF_HUE_COUNT];
    double colourfulness; /* of colours that an algorithm brings itself: 1, or 0 for shades of grey */
    double paleness;      /* how far those have faded into the paper */
} GfTheme;

extern const GfTheme gf_light_theme;
extern const GfTheme gf_dark_theme;
/* For print. */
extern const GfTheme gf_grey_theme;

GfColour gf_colour_mix(GfColour from, GfColour to, double part);
void gf_set_colour(cairo_t *cr, GfColour colour, double alpha);
/* The colour of a symbol, and that of letters on it. */
GfColour gf_theme_colour_of(const GfTheme *theme, GfSymbol symbol);
GfColour gf_theme_ink_on(const GfTheme *theme, GfSymbol symbol);
