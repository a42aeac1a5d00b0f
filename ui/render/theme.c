#include "ui/render/theme.h"

#include <math.h>

const GfTheme gf_light_theme = {
    .paper = 0xfdfdfb,
    .grid = 0xdfe3e8,
    .ink = 0x1c2533,
    .faint_ink = 0x667285,
    .robot = 0x2b3a55,
    .target = 0x009e73,
    .head = 0xd55e00,
    .tail = 0x9c4f96,
    .line_light = 0xf0ab00,
    .accent = 0x0072b2,
    .warning = 0xc8321e,
};

const GfTheme gf_dark_theme = {
    .paper = 0x161b24,
    .grid = 0x2c3442,
    .ink = 0xeef1f6,
    .faint_ink = 0x9aa6b8,
    .robot = 0xc9d4e6,
    .target = 0x1fc496,
    .head = 0xff8438,
    .tail = 0xdb8fc4,
    .line_light = 0xffc933,
    .accent = 0x56b4e9,
    .warning = 0xff7361,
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
