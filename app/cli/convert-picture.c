#include "app/cli/convert-picture.h"

#include "app/cli/command.h"
#include "core/base/notes.h"
#include "core/base/words.h"
#include "core/io/file.h"
#include "ui/model/image/tracing.h"

gboolean picture_options_check(const PictureOptions *options, gboolean is_picture, GError **error)
{
    if (options->dither && options->no_dither)
        command_refuse(error, "give only one of --dither and --no-dither");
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

GfPattern *picture_trace(const GfImport *import, const char *path, const PictureOptions *options,
                         GError **error)
{
    guint64 robots = 0;
    guint64 threshold = 0;
    if ((options->robots &&
         !gf_parse_unsigned(options->robots, "--robots", 1, GF_MAX_ROBOTS, &robots, error)) ||
        (options->threshold &&
         !gf_parse_unsigned(options->threshold, "--threshold", 1, 255, &threshold, error)))
        return NULL;
    const GfImage *image = import->image;
    GfTracing tracing = gf_image_suggest(image, choose_method(image, options, (guint)robots));
    tracing.threshold = threshold ? (guint)threshold : tracing.threshold;
    tracing.is_inverse ^= options->invert;
    tracing.robots = robots ? (guint)robots : gf_image_suggest_robots(image, tracing);
    if (tracing.method == GF_TRACE_DITHER && !options->dither)
        gf_note(import->notes, "The picture has shades, so it is dithered; --no-dither gives solid shapes.");
    else if (!robots && !threshold && !options->dither && !options->no_dither &&
             gf_image_suggest_method(image, GF_MAX_ROBOTS) == GF_TRACE_DITHER)
        gf_note(import->notes, "The picture has shades, which --dither would show.");
    g_autoptr(GError) cause = NULL;
    GfPattern *pattern = gf_image_trace(image, tracing, import->notes, &cause);
    if (!pattern)
        gf_fail_in_file(error, (GfError)cause->code, path, cause->message);
    return pattern;
}
