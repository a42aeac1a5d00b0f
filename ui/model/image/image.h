/* A picture, reduced to what tracing needs. It never changes, so threads share it. */
#pragma once

#include "ui/model/image/detail.h"

/* The most points in a grid that a picture is laid on. */
#define GF_IMAGE_MOST_CELLS 8000000

typedef struct {
    int width, height;
    guint8 *grey;
    /* The rest is only for pictures from files. This plane is the darker the more a pixel differs from the
     * background. */
    guint8 *likeness;
    guint likeness_threshold; /* below which the faintest colour of ink lies; 0 if none stands out */
    /* These two are dark where the picture is dark, and where it is light. What is transparent is white in
     * both. */
    guint8 *dark_parts, *light_parts;
    GfDetail detail;
    guint8 *rgba; /* the picture itself, to show to the user */
    gboolean has_background;
    gboolean has_few_colours;
    gboolean is_shaded;       /* like a photograph */
    gboolean is_light_cutout; /* light on nothing, and so laid on black */
} GfImage;

/* Noise is not taken for colours if the picture `is_lossy`. */
GfImage *gf_image_new_of_pixels(const GfPixels *pixels, gboolean is_lossy);
/* Dark where the coverage, in rows `stride` bytes apart, is high. */
GfImage *gf_image_new_of_coverage(const guint8 *coverage, int width, int height, int stride);
/* A dark pixel for each point. NULL if the pattern is too wide. */
GfImage *gf_image_new_of_pattern(const GfPattern *pattern);
GfImage *gf_image_ref(GfImage *image);
void gf_image_unref(GfImage *image);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfImage, gf_image_unref)
