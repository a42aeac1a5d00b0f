/* A pattern drawn in whichever characters its author liked: one mark for a robot, and a second mark or a
 * space for an empty point. Scenarios have a stricter form, in picture.h. */
#pragma once

#include "core/io/reading/collector.h"

typedef enum {
    GF_DRAWING_NONE,
    GF_DRAWING_LIKELY, /* it has words above it, or too many marks */
    GF_DRAWING_SURE,
} GfDrawingOdds;

GfDrawingOdds gf_drawing_judge(const char *text);
gboolean gf_drawing_read(char *text, GfCollector *collector, GError **error);
