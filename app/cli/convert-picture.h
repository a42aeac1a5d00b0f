/* The part of `convert` that turns a picture into a pattern. */
#pragma once

#include "ui/model/import.h"

typedef struct {
    char *reading, *robots, *threshold;
    gboolean invert, dither, no_dither;
} PictureOptions;

/* Refuses options that contradict each other, and any at all if what was read is no picture. */
gboolean picture_options_check(const PictureOptions *options, gboolean is_picture, GError **error);
/* Adds to the import's notes what was assumed. */
GfPattern *picture_trace(const GfImport *import, const char *path, const PictureOptions *options,
                         GError **error);
