#include "app/cli/command.h"

#include "core/base/words.h"
#include "core/io/file.h"
#include "core/io/pattern-file.h"
#include "core/io/scenario-file.h"
#include "ui/edit/image-import.h"

typedef struct {
    char *robots, *threshold;
    gboolean invert, start;
} ConvertOptions;

static GfPattern *trace_image(const char *path, const ConvertOptions *options, GError **error)
{
    guint64 robots = 0;
    guint64 threshold = 0;
    if ((options->robots &&
         !gf_parse_unsigned(options->robots, "--robots", 1, GF_MAX_ROBOTS, &robots, error)) ||
        (options->threshold &&
         !gf_parse_unsigned(options->threshold, "--threshold", 1, 255, &threshold, error)))
        return NULL;
    g_autoptr(GfImage) image = gf_image_load(path, error);
    if (!image)
        return NULL;

    GfTracing tracing = gf_image_suggest(image);
    tracing.threshold = threshold ? (guint)threshold : tracing.threshold;
    tracing.is_inverse ^= options->invert;
    tracing.robots = robots ? (guint)robots : gf_image_suggest_robots(image, tracing);
    g_autoptr(GError) cause = NULL;
    GfPattern *pattern = gf_image_trace(image, tracing, &cause);
    if (!pattern)
        gf_fail_in_file(error, (GfError)cause->code, path, cause->message);
    return pattern;
}

static GfScenario *load_as_scenario(const char *path, const ConvertOptions *options, GError **error)
{
    if (gf_path_has_extension(path, GF_SCENARIO_EXTENSIONS))
        return gf_scenario_load(path, error);
    GfPattern *pattern = gf_path_has_extension(path, GF_IMAGE_EXTENSIONS) ? trace_image(path, options, error)
                                                                          : gf_pattern_load(path, error);
    if (!pattern)
        return NULL;
    GfScenario *draft = gf_scenario_new();
    gf_pattern_replace(options->start ? &draft->initial : &draft->target, pattern);
    return draft;
}

ExitStatus command_convert(int argc, char **argv, GError **error)
{
    ConvertOptions options = {0};
    const GOptionEntry entries[] = {
        {"start", 0, 0, G_OPTION_ARG_NONE, &options.start,
         "Read or write a scenario's start instead of its target", NULL},
        {"robots", 0, 0, G_OPTION_ARG_STRING, &options.robots, "For a picture: the number of robots", "K"},
        {"threshold", 0, 0, G_OPTION_ARG_STRING, &options.threshold,
         "For a picture: the grey, 1 to 255, that parts ink from paper", "T"},
        {"invert", 0, 0, G_OPTION_ARG_NONE, &options.invert, "For a picture: swap ink and paper", NULL},
        G_OPTION_ENTRY_NULL,
    };
    g_auto(OptionValues) values G_GNUC_UNUSED = entries;
    if (!command_parse(
            "IN OUT",
            "Convert a pattern. IN is RLE, plaintext, Life 1.05 or 1.06, CSV, PNG, JPEG or a scenario.\n"
            "OUT ends in .yaml (a draft with the pattern as its target), .rle or .csv.",
            entries, 2, &argc, &argv, error))
        return EXIT_BAD_INPUT;
    if (argc < 3)
        return command_refuse(error, "name the file to read and the file to write");
    if (!gf_path_has_extension(argv[2], GF_SCENARIO_EXTENSIONS " rle csv"))
        return command_refuse(error, "the name to write must end in .yaml, .rle or .csv");
    if ((options.robots || options.threshold || options.invert) &&
        !gf_path_has_extension(argv[1], GF_IMAGE_EXTENSIONS))
        return command_refuse(error, "--robots, --threshold and --invert go only with a PNG or JPEG picture");

    g_autoptr(GfScenario) scenario = load_as_scenario(argv[1], &options, error);
    if (!scenario)
        return EXIT_BAD_INPUT;
    gboolean saved =
        gf_path_has_extension(argv[2], GF_SCENARIO_EXTENSIONS)
            ? gf_scenario_save(scenario, argv[2], error)
            : gf_pattern_save(options.start ? scenario->initial : scenario->target, argv[2], error);
    return saved ? EXIT_GOOD : EXIT_BAD_INPUT;
}
