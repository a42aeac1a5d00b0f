/* What a picture is about, where that is less than all that differs from its background: the mark on a tile,
 * the cells on a grid, or the walls of a robot's map. */
#pragma once

#include "ui/model/image/decode.h"
#include "ui/model/image/ink.h"

typedef enum {
    GF_DETAIL_NONE,
    GF_DETAIL_IN_A_SHAPE,
    GF_DETAIL_ON_A_BACKDROP,
    GF_DETAIL_WALLS,
} GfDetailKind;

typedef struct {
    guint8 *plane; /* as large as the picture, and dark where the detail is */
    guint threshold;
    GfDetailKind kind;
    gboolean is_likelier; /* than the whole foreground */
} GfDetail;

/* Fills in the plane that `detail` points to, and the rest of it. */
void gf_detail_find(GfDetail *detail, const GfPixels *pixels, const GfInk *foreground,
                    gboolean has_few_colours);
