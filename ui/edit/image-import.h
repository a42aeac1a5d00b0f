/* A PNG or JPEG picture as a pattern. */
#pragma once

#include "core/geometry/pattern.h"

#define GF_IMAGE_EXTENSIONS "png jpg jpeg"

typedef struct GfImage GfImage;

typedef struct {
    guint threshold;     /* from 1 to 255: pixels darker than this are ink */
    gboolean is_inverse; /* the other pixels are ink instead */
    guint robots;
} GfTracing;

/* The picture is turned as its EXIF data says. */
GfImage *gf_image_load(const char *path, GError **error);
void gf_image_free(GfImage *image);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfImage, gf_image_free)

/* The threshold that best parts dark from light; ink is what differs from the rim. */
GfTracing gf_image_suggest(const GfImage *image);
/* One robot for each pixel of ink in a small picture, and a moderate number for a large one. */
guint gf_image_suggest_robots(const GfImage *image, GfTracing tracing);
/* Has exactly the wanted number of robots. */
GfPattern *gf_image_trace(const GfImage *image, GfTracing tracing, GError **error);
