#include "ui/model/image/readings.h"

#include <glib/gi18n.h>

const char *const gf_reading_names[GF_READING_COUNT + 1] = {"dark",     "light",  "foreground", "detail",
                                                            "dithered", "pixels", "cells"};

static const GfTraceMethod methods[GF_READING_PIXELS] = {
    GF_TRACE_DARK_PARTS, GF_TRACE_LIGHT_PARTS, GF_TRACE_DIFFERENT, GF_TRACE_DETAIL, GF_TRACE_DITHER};

const char *gf_reading_title(GfReading reading)
{
    const char *const titles[GF_READING_COUNT] = {
        _("Dark parts"),           _("Light parts"), _("All but the background"),
        _("The detail"),           _("Dithered"),    _("A robot for each pixel"),
        _("A robot for each cell")};
    return titles[reading];
}

GfReading gf_reading_suggest(const GfImage *image)
{
    GfTraceMethod method = gf_image_suggest_method(image, GF_MAX_ROBOTS);
    for (GfReading reading = 0; reading < G_N_ELEMENTS(methods); reading++)
        if (methods[reading] == method)
            return reading;
    /* This is pixel art without a background. */
    return GF_READING_CELLS;
}

gboolean gf_reading_recount(GfReading reading, const GfImage *image, GfTracing *tracing, GError **error)
{
    if (reading == GF_READING_CELLS) {
        tracing->robots = gf_image_count_cells(image, *tracing);
        return tracing->robots > 0 || gf_fail(error, GF_ERROR_INVALID, _("the picture has no grid of cells"));
    }
    if (reading == GF_READING_PIXELS)
        tracing->robots = gf_image_count_pixels(image, *tracing);
    return tracing->robots <= GF_MAX_ROBOTS ||
           gf_fail(error, GF_ERROR_LIMIT, _("the pattern is larger than the limit of 100,000 robots"));
}

gboolean gf_reading_prepare(GfReading reading, const GfImage *image, GfTracing *tracing, GError **error)
{
    if (reading == GF_READING_DETAIL && image->detail.kind == GF_DETAIL_NONE)
        return gf_fail(error, GF_ERROR_INVALID,
                       _("the picture has no detail inside a plain shape or on a grid"));
    *tracing = gf_image_suggest(image, reading < G_N_ELEMENTS(methods) ? methods[reading]
                                                                       : gf_image_suggest_method(image, 0));
    return gf_reading_recount(reading, image, tracing, error);
}

GfReadings *gf_readings_new(GfImage *image)
{
    GfReadings *readings = g_new(GfReadings, 1);
    *readings = (GfReadings){gf_image_ref(image), gf_reading_suggest(image)};
    for (GfReading reading = 0; reading < GF_READING_COUNT; reading++)
        if (gf_reading_prepare(reading, image, &readings->tracings[reading], NULL))
            readings->patterns[reading] = gf_image_trace(image, readings->tracings[reading], NULL, NULL);
    return readings;
}

void gf_readings_free(GfReadings *readings)
{
    for (GfReading reading = 0; reading < GF_READING_COUNT; reading++)
        gf_pattern_replace(&readings->patterns[reading], NULL);
    gf_image_unref(readings->image);
    g_free(readings);
}
