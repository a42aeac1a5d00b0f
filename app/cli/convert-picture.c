#include "app/cli/convert.h"

#include "app/cli/command.h"
#include "core/base/error.h"
#include "core/base/words.h"
#include "core/io/files/file.h"
#include "ui/model/image/readings.h"

gboolean picture_options_check(const PictureOptions *options, gboolean is_picture, GError **error)
{
    if (options->dither && options->no_dither)
        command_refuse(error, "give only one of --dither and --no-dither");
    else if (options->reading && (options->dither || options->no_dither))
        command_refuse(error,
                       "--reading says whether to dither, so it goes with neither --dither nor --no-dither");
    else if (!is_picture && (options->reading || options->robots || options->threshold || options->invert ||
                             options->dither || options->no_dither))
        command_refuse(error,
                       "--reading, --robots, --threshold, --invert and --dither go only with a picture");
    else
        return TRUE;
    return FALSE;
}

static GfTraceMethod choose_method(const GfImage *image, const PictureOptions *options, guint robots)
{
    if (options->dither)
        return GF_TRACE_DITHER;
    return options->threshold ? GF_TRACE_DARK
                              : gf_image_suggest_method(image, options->no_dither ? 0 : robots);
}

static GfPattern *trace_as_suggested(const GfImport *import, const PictureOptions *options, GfTracing typed,
                                     GError **error)
{
    const GfImage *image = import->image;
    GfTracing tracing = gf_image_suggest(image, choose_method(image, options, typed.robots));
    tracing.threshold = typed.threshold ? typed.threshold : tracing.threshold;
    tracing.is_inverse ^= options->invert;
    tracing.robots = typed.robots ? typed.robots : gf_image_suggest_robots(image, tracing);
    if (tracing.method == GF_TRACE_DITHER && !options->dither)
        gf_note(import->notes, "The picture has shades, so it is dithered; --no-dither gives solid shapes.");
    else if (!typed.robots && !typed.threshold && !options->dither && !options->no_dither &&
             gf_image_suggest_method(image, GF_MAX_ROBOTS) == GF_TRACE_DITHER)
        gf_note(import->notes, "The picture has shades, which --dither would show.");
    GfPattern *pattern = gf_image_trace(image, tracing, import->notes, error);
    if (tracing.method == GF_TRACE_DETAIL)
        gf_note(import->notes, "--reading foreground, dark or light reads it otherwise.");
    return pattern;
}

static GfPattern *trace_as_read(const GfImport *import, GfReading reading, GfTracing typed, GError **error)
{
    const GfImage *image = import->image;
    GfTracing tracing;
    /* A threshold is a grey, so pixels and cells are then those darker than it. */
    if (reading >= GF_READING_PIXELS && typed.threshold)
        tracing = gf_image_suggest(image, GF_TRACE_DARK);
    else if (!gf_reading_prepare(reading, image, &tracing, error))
        return NULL;
    if (typed.threshold)
        tracing.threshold = reading == GF_READING_LIGHT ? 256 - typed.threshold : typed.threshold;
    tracing.is_inverse ^= typed.is_inverse;
    tracing.robots = typed.robots ? typed.robots : gf_image_suggest_robots(image, tracing);
    return gf_reading_recount(reading, image, &tracing, error)
               ? gf_image_trace(image, tracing, import->notes, error)
               : NULL;
}

GfPattern *picture_trace(const GfImport *import, const char *path, const PictureOptions *options,
                         GError **error)
{
    guint64 robots = 0;
    guint64 threshold = 0;
    int reading = options->reading ? gf_names_find(gf_reading_names, options->reading, "reading", error) : 0;
    if (reading < 0 ||
        (options->robots &&
         !gf_parse_unsigned(options->robots, "--robots", 1, GF_MAX_ROBOTS, &robots, error)) ||
        (options->threshold &&
         !gf_parse_unsigned(options->threshold, "--threshold", 1, 255, &threshold, error)))
        return NULL;
    if (reading >= GF_READING_PIXELS && robots) {
        command_refuse(error, "--reading %s sets the number of robots, so it does not go with --robots",
                       gf_reading_names[reading]);
        return NULL;
    }
    GfTracing typed = {(guint)threshold, options->invert, (guint)robots};
    g_autoptr(GError) cause = NULL;
    GfPattern *pattern = options->reading ? trace_as_read(import, (GfReading)reading, typed, &cause)
                                          : trace_as_suggested(import, options, typed, &cause);
    if (!pattern)
        gf_fail_in_file(error, (GfError)cause->code, path, cause->message);
    return pattern;
}
