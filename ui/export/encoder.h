/* What the film formats share. Each writes into a file that the caller commits. */
#pragma once

#include "core/io/files/atomic-file.h"
#include "ui/slides/slide.h"

/* Takes frames one at a time, so a film of any length needs the memory of a few. */
typedef struct GfEncoder GfEncoder;
struct GfEncoder {
    int frames_per_second;
    /* `hundredths` is how long the frame lasts, for a format in which that can vary. */
    gboolean (*add_frame)(GfEncoder *encoder, cairo_surface_t *image, guint hundredths);
    /* Frees the encoder. Without `is_whole` the result is not wanted. */
    gboolean (*finish)(GfEncoder *encoder, gboolean is_whole, GError **error);
};
