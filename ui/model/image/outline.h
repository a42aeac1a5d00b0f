/* The convex outline of some of a picture's pixels, as one stretch for each row. */
#pragma once

#include "ui/model/image/ink.h"

typedef struct {
    int height;
    int *left, *right; /* both are inside; a row without a stretch has left > right */
    guint area;
} GfOutline;

GfOutline gf_outline_of_picture(int width, int height);
GfOutline gf_outline_round(const GfInk *ink);
/* Without the pixels that are within `depth` of its edge. */
GfOutline gf_outline_shrink(const GfOutline *outline, int depth);
void gf_outline_clear(GfOutline *outline);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfOutline, gf_outline_clear)

guint gf_outline_count(const GfOutline *outline, const GfInk *ink);
/* The share of ink among the pixels on its edge. */
double gf_outline_rim_share(const GfOutline *outline, const GfInk *ink);
