/* The ways to read a picture that a user chooses from, in the window and with `convert --reading`. */
#pragma once

#include "ui/model/image/tracing.h"

typedef enum {
    GF_READING_DARK,
    GF_READING_LIGHT,
    GF_READING_FOREGROUND,
    GF_READING_DETAIL,
    GF_READING_DITHERED,
    GF_READING_PIXELS,
    GF_READING_CELLS,
    GF_READING_COUNT,
} GfReading;

extern const char *const gf_reading_names[GF_READING_COUNT + 1];
/* Translated. */
const char *gf_reading_title(GfReading reading);

GfReading gf_reading_suggest(const GfImage *image);
/* With a good threshold and number. Fails if the picture has no detail or no cells, or too many pixels. */
gboolean gf_reading_prepare(GfReading reading, const GfImage *image, GfTracing *tracing, GError **error);
/* For pixels and cells, whose number follows from the ink: sets it anew after a change to that. */
gboolean gf_reading_recount(GfReading reading, const GfImage *image, GfTracing *tracing, GError **error);

/* All readings of one picture. Making them takes a moment, so it is for another thread than the window's. */
typedef struct {
    GfImage *image;
    GfReading suggested;
    GfTracing tracings[GF_READING_COUNT];
    GfPattern *patterns[GF_READING_COUNT]; /* NULL for one that gives no robots */
} GfReadings;

GfReadings *gf_readings_new(GfImage *image);
void gf_readings_free(GfReadings *readings);
