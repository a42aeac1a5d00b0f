/* The main colours in a part of a picture. */
#pragma once

#include "ui/model/image/background.h"
#include "ui/model/image/outline.h"

#define GF_PALETTE_SIZE 4

/* The commonest first. What is transparent is none of them. */
typedef struct {
    GfBackground colours[GF_PALETTE_SIZE];
    double shares[GF_PALETTE_SIZE];
    guint count;
} GfPalette;

/* Of the pixels within `area` that are not within `hole` (optional). */
GfPalette gf_palette_of(const GfPixels *pixels, const GfOutline *area, const GfOutline *hole);
/* Like gf_background_distance, but what is transparent is unlike any colour. */
guint gf_palette_distance(const GfBackground *colour, const guint8 *rgba);
