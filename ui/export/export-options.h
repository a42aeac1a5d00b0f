#pragma once

#include "ui/slides/slide.h"

typedef enum {
    GF_STILL_MOMENT,
    GF_STILL_STORYBOARD, /* a PDF with a page for each phase */
    GF_STILL_FIGURE,
} GfStillKind;

typedef struct {
    GfSlide slide;   /* its size in whole pixels */
    double position; /* of a moment */
    GfStillKind still;
    double seconds;       /* of a film */
    const GArray *panels; /* optional: the positions that a figure shows */
} GfExport;
