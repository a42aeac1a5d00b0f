/* The formats behind gf_export. Each writes into a draft, and leaves committing it to the caller. */
#pragma once

#include "core/io/draft.h"
#include "ui/export/export.h"

gboolean gf_write_still(GfShow *show, const GfExport *export, GfDraft *draft, GfMonitor *monitor,
                        GError **error);

/* Takes frames one at a time, so a film of any length needs the memory of a few. */
typedef struct GfEncoder GfEncoder;
struct GfEncoder {
    int frames_per_second;
    /* `hundredths` is how long the frame lasts, for a format in which that can vary. */
    gboolean (*add_frame)(GfEncoder *encoder, cairo_surface_t *image, guint hundredths);
    /* Frees the encoder. Without `is_whole` the result is not wanted. */
    gboolean (*finish)(GfEncoder *encoder, gboolean is_whole, GError **error);
};

GfEncoder *gf_gif_encoder_new(const GfSlide *slide, GfDraft *draft, GError **error);
GfEncoder *gf_video_encoder_new(const GfSlide *slide, GfDraft *draft, GError **error);
