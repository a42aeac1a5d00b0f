/* The colour that a picture's subject stands on. */
#pragma once

#include "ui/model/image/decode.h"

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
