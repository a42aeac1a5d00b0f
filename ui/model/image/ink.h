/* The pixels of one plane of a picture that count as ink. */
#pragma once

#include "core/geometry/pattern.h"

typedef struct {
    const guint8 *plane;
    int width, height;
    guint threshold; /* pixels darker than this are ink */
    gboolean is_inverse;
    guint count;
    GfBox box;
} GfInk;

/* FALSE outside the picture. */
static inline gboolean gf_ink_at(const GfInk *ink, int x, int y)
{
    return x >= 0 && y >= 0 && x < ink->width && y < ink->height &&
           (ink->plane[y * ink->width + x] < ink->threshold) != (ink->is_inverse != 0);
}
