/* The shapes of robots and target points. Each differs from the others by more than its colour. */
#pragma once

#include "ui/render/camera.h"
#include "ui/render/pen.h"
#include "ui/render/theme.h"

typedef enum {
    GF_GLYPH_RING,     /* a target point */
    GF_GLYPH_ROBOT,    /* a disc */
    GF_GLYPH_PLACED,   /* a disc that fills its ring */
    GF_GLYPH_LINE,     /* a glowing disc with a bar */
    GF_GLYPH_SELECTED, /* a disc with a hole */
    GF_GLYPH_HEAD,     /* a diamond with an H */
    GF_GLYPH_HEAD_LIT,
    GF_GLYPH_TAIL, /* a square with a T */
    GF_GLYPH_TAIL_LIT,
    GF_GLYPH_COUNT,
} GfGlyph;

/* For one of the named lights. */
static inline GfGlyph gf_glyph_of_light(GfLight light)
{
    if (light == GF_LIGHT_OFF)
        return GF_GLYPH_ROBOT;
    return light == GF_LIGHT_HEAD ? GF_GLYPH_HEAD_LIT : GF_GLYPH_LINE;
}

/* No glyph reaches further from its centre than this many radii. */
#define GF_GLYPH_REACH 1.9

void gf_glyph_draw(cairo_t *cr, const GfTheme *theme, GfGlyph glyph, GfVector at, double radius);
/* How far this glyph reaches, in radii. */
double gf_glyph_reach(GfGlyph glyph);
