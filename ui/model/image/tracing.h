/* A picture as a pattern. */
#pragma once

#include "ui/model/image/image.h"

typedef enum {
    GF_TRACE_DARK, /* ink is what is darker than the threshold */
    /* The others are only for pictures from files. */
    GF_TRACE_DIFFERENT, /* ink is what differs from the background */
    GF_TRACE_DITHER,
    GF_TRACE_DETAIL,
    GF_TRACE_DARK_PARTS, /* these two never take what is transparent */
    GF_TRACE_LIGHT_PARTS,
    GF_TRACE_METHOD_COUNT,
} GfTraceMethod;

typedef struct {
    guint threshold;     /* from 1 to 255: the higher, the more is ink */
    gboolean is_inverse; /* the other pixels are ink instead */
    guint robots;
    GfTraceMethod method;
} GfTracing;

/* Dithers only a shaded picture, and only with enough `robots` to show shades. */
GfTraceMethod gf_image_suggest_method(const GfImage *image, guint robots);
GfTracing gf_image_suggest(const GfImage *image, GfTraceMethod method);
/* One robot for each cell of pixel art or each pixel of ink in a small picture, and else a moderate number.
 */
guint gf_image_suggest_robots(const GfImage *image, GfTracing tracing);
/* The pixels of ink, and the cells of pixel art that they make, or 0. */
guint gf_image_count_pixels(const GfImage *image, GfTracing tracing);
guint gf_image_count_cells(const GfImage *image, GfTracing tracing);
/* Has exactly the wanted number of robots. Says in `notes` (optional) if they are the cells of pixel art. */
GfPattern *gf_image_trace(const GfImage *image, GfTracing tracing, GString *notes, GError **error);
