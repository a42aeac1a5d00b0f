#include "ui/render/paint/theme.h"

#include <math.h>

/* In brightness, from 0 to 1. */
#define LEAST_CONTRAST 0.2
#define BRIGHTEST_DARK_GROUND 0.55

const GfTheme gf_light_theme = {
    .paper = 0xfdfdfb,
    .margin = 0xebeef4,
    .grid = 0xdfe3e8,
    .ink = 0x1c2533,
    .faint_ink = 0x667285,
    .robot = 0x2b3a55,
    .target = 0x009e73,
    .accent = 0x0072b2,
    .warning = 0xc8321e,
    .hues = {[GF_HUE_PLAIN] = 0x2b3a55,
             [GF_HUE_ORANGE] = 0xd55e00,
             [GF_HUE_PURPLE] = 0x9c4f96,
             [GF_HUE_AMBER] = 0xf0ab00,
             [GF_HUE_GREEN] = 0x009e73,
             [GF_HUE_BLUE] = 0x0072b2,
             [GF_HUE_GREY] = 0x667285},
    .colourfulness = 1,
};

const GfTheme gf_dark_theme = {
    .paper = 0x161b24,
    .margin = 0x222a38,
    .grid = 0x2c3442,
    .ink = 0xeef1f6,
    .faint_ink = 0x9aa6b8,
    .robot = 0xc9d4e6,
    .target = 0x1fc496,
    .accent = 0x56b4e9,
    .warning = 0xff7361,
    .hues = {[GF_HUE_PLAIN] = 0xc9d4e6,
             [GF_HUE_ORANGE] = 0xff8438,
             [GF_HUE_PURPLE] = 0xdb8fc4,
             [GF_HUE_AMBER] = 0xffc933,
             [GF_HUE_GREEN] = 0x1fc496,
             [GF_HUE_BLUE] = 0x56b4e9,
             [GF_HUE_GREY] = 0x9aa6b8},
    .colourfulness = 1,
};

const GfTheme gf_grey_theme = {
    .paper = 0xffffff,
    .margin = 0xeeeeee,
    .grid = 0xdcdcdc,
    .ink = 0x000000,
    .faint_ink = 0x555555,
    .robot = 0x000000,
    .target = 0x626262,
    .accent = 0x555555,
    .warning = 0x000000,
    .hues = {[GF_HUE_PLAIN] = 0x000000,
             [GF_HUE_ORANGE] = 0x3a3a3a,
             [GF_HUE_PURPLE] = 0x5c5c5c,
             [GF_HUE_AMBER] = 0x969696,
             [GF_HUE_GREEN] = 0x626262,
             [GF_HUE_BLUE] = 0x4a4a4a,
             [GF_HUE_GREY] = 0x707070},
};

static double channel(GfColour colour, int shift)
{
    return (colour >> shift & 0xff) / 255.0;
}

GfColour gf_colour_mix(GfColour from, GfColour to, double part)
{
    GfColour mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8)
        mixed |= (GfColour)lround(255 * (channel(from, shift) * (1 - part) + channel(to, shift) * part))
                 << shift;
    return mixed;
}

void gf_set_colour(cairo_t *cr, GfColour colour, double alpha)
{
    cairo_set_source_rgba(cr, channel(colour, 16), channel(colour, 8), channel(colour, 0), alpha);
}

static double brightness(GfColour colour)
{
    return 0.299 * channel(colour, 16) + 0.587 * channel(colour, 8) + 0.114 * channel(colour, 0);
}

GfColour gf_theme_colour_of(const GfTheme *theme, GfSymbol symbol)
{
    if (!symbol.letter)
        return theme->hues[symbol.hue];
    GfColour grey = gf_colour_mix(0x000000, 0xffffff, brightness(symbol.colour));
    GfColour colour = gf_colour_mix(grey, symbol.colour, theme->colourfulness);
    /* White robots must show on white paper, and black ones on black. */
    double lacking = LEAST_CONTRAST - fabs(brightness(colour) - brightness(theme->paper));
    return gf_colour_mix(gf_colour_mix(colour, theme->ink, fmax(lacking, 0)), theme->paper, theme->paleness);
}

GfColour gf_theme_ink_on(const GfTheme *theme, GfSymbol symbol)
{
    GfColour dark = MIN(theme->ink, theme->paper);
    if (symbol.letter)
        return brightness(gf_theme_colour_of(theme, symbol)) > BRIGHTEST_DARK_GROUND
                   ? dark
                   : MAX(theme->ink, theme->paper);
    /* Amber is light in every theme. */
    return symbol.hue == GF_HUE_AMBER ? dark : theme->paper;
}
