/* The illustrations of the Help page. */
#pragma once

#include "ui/render/paint/theme.h"

#define GF_HELP_PICTURE_WIDTH 300
#define GF_HELP_PICTURE_HEIGHT 124

typedef enum {
    GF_HELP_CYCLE,
    GF_HELP_EPOCHS,
    GF_HELP_LIGHTS,
    GF_HELP_SYMMETRY,
    GF_HELP_PICTURE_COUNT,
} GfHelpPicture;

void gf_help_picture_draw(cairo_t *cr, const GfTheme *theme, GfHelpPicture picture);
