/* The colour that a picture's subject stands on, and the main colours in a part of it. */
#pragma once

#include "ui/model/image/decode.h"
#include "ui/model/image/ink.h"

/* Colours this close are one, as noise may spread one over several bins. */
#define GF_ALIKE 24

typedef struct {
    guint8 rgb[3];
    gboolean is_transparent;
    double rim_share; /* how much of the picture's rim it takes */
} GfBackground;

guint gf_luminance(const guint8 *rgb);
GfBackground gf_background_find(const GfPixels *pixels);
/* From 0 to 255: the largest difference in any channel. */
guint gf_background_distance(const GfBackground *background, const guint8 *rgba);

/* Between two colours that are not transparent, measured as gf_background_distance does. */
guint gf_colour_distance(const GfBackground *colour, const GfBackground *other);

#define GF_PALETTE_SIZE 4

/* The commonest first. What is transparent is none of them. */
typedef struct {
    GfBackground colours[GF_PALETTE_SIZE];
    double shares[GF_PALETTE_SIZE];
    guint count;
} GfPalette;

/* Of the pixels within `area` that are not within `hole` (optional). */
GfPalette gf_palette_of(const GfPixels *pixels, const GfHull *area, const GfHull *hole);
/* Like gf_background_distance, but what is transparent is unlike any colour. */
guint gf_palette_distance(const GfBackground *colour, const guint8 *rgba);
