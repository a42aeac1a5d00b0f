/* The parts of `convert`: turning a picture into a pattern, and telling what has changed in a scenario. */
#pragma once

#include "core/scenario/scenario.h"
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

/* Sentences such as "Replaced the target (5 points, now 7). Kept the title and the start." Free it. */
char *changes_describe(const GfScenario *old, const GfScenario *fresh);
