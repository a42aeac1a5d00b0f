#include "app/cli/command.h"
#include "app/cli/progress.h"

#include "core/base/words.h"
#include "ui/export/export.h"

#include <math.h>

typedef struct {
    char *algorithm, *scheduler, *seed, *size, *duration, *theme, *at, *overlays;
    gboolean race, storyboard, no_counters;
} ExportOptions;

static gboolean read_size(const char *typed, GfSlide *slide, GError **error)
{
    g_auto(GStrv) sides = g_strsplit_set(typed, "xX", 3);
    guint64 width = 0;
    guint64 height = 0;
    if (g_strv_length(sides) != 2)
        return gf_fail(error, GF_ERROR_INVALID, "--size is written WIDTHxHEIGHT, such as 1280x720");
    if (!gf_parse_unsigned(sides[0], "--size: the width", GF_SMALLEST_EXPORT, GF_LARGEST_EXPORT, &width,
                           error) ||
        !gf_parse_unsigned(sides[1], "--size: the height", GF_SMALLEST_EXPORT, GF_LARGEST_EXPORT, &height,
                           error))
        return FALSE;
    slide->width = (double)width;
    slide->height = (double)height;
    return TRUE;
}

static gboolean read_decimal(const char *typed, const char *ending, double least, double most, double *value)
{
    char *end = NULL;
    *value = g_ascii_strtod(typed, &end);
    return end > typed && g_str_equal(end, ending) && *value >= least && *value <= most;
}

static gboolean read_look(const ExportOptions *options, GfExport *export, GError **error)
{
    static const char *const themes[] = {"light", "dark", NULL};
    int theme = options->theme ? gf_names_find(themes, options->theme, "theme", error) : 0;
    *export = (GfExport){{1280, 720, theme == 1 ? &gf_dark_theme : &gf_light_theme, !options->no_counters},
                         0,
                         options->storyboard,
                         10};
    if (theme < 0 || (options->size && !read_size(options->size, &export->slide, error)))
        return FALSE;
    return !options->duration ||
           read_decimal(options->duration, "", GF_SHORTEST_FILM, GF_LONGEST_FILM, &export->seconds) ||
           gf_fail(error, GF_ERROR_INVALID, "--duration must be from 0.1 to 3600 seconds");
}

static gboolean read_overlays(const char *typed, GfOverlays *overlays, GError **error)
{
    g_auto(GStrv) names = g_strsplit(g_str_equal(typed, "none") ? "" : typed, ",", -1);
    *overlays = 0;
    for (guint i = 0; names[i]; i++) {
        int index = gf_names_find(gf_overlay_names, names[i], "overlay", error);
        if (index < 0)
            return FALSE;
        *overlays |= 1U << index;
    }
    return TRUE;
}

static gboolean find_moment(const char *typed, const GfShow *show, double *position, GError **error)
{
    double number = 0;
    *position = g_str_equal(typed, "start") ? 0 : (double)show->length;
    if (g_str_equal(typed, "start") || g_str_equal(typed, "end"))
        return TRUE;
    if (read_decimal(typed, "%", 0, 100, &number)) {
        *position = round(number / 100 * (double)show->length);
        return TRUE;
    }
    if (g_str_has_prefix(typed, "epoch:") &&
        read_decimal(typed + strlen("epoch:"), "", 0, G_MAXDOUBLE, &number)) {
        *position = gf_show_position_of_epoch(show, number);
        return TRUE;
    }
    for (guint i = 0; i < show->chapter_count && g_str_has_prefix(typed, "phase:"); i++) {
        *position = (double)show->chapters[i].tick;
        if (g_ascii_strcasecmp(typed + strlen("phase:"),
                               gf_algorithm_phase_name(show->chaptered, show->chapters[i].phase)) == 0)
            return TRUE;
    }
    return gf_fail(error, GF_ERROR_INVALID,
                   "--at must be start, end, a percentage such as 40%%, epoch:N, or phase:NAME for a phase "
                   "that this run has");
}

static gboolean options_suit(const ExportOptions *options, const char *path, GError **error)
{
    gboolean is_film = gf_path_has_extension(path, GF_FILM_EXTENSIONS);
    if (options->storyboard && !gf_path_has_extension(path, "pdf"))
        command_refuse(error, "a storyboard must be a .pdf");
    else if (options->at && (is_film || options->storyboard))
        command_refuse(error, "--at goes only with a still");
    else if (options->duration && !is_film)
        command_refuse(error, "--duration goes only with a film");
    else if (options->race && options->algorithm)
        command_refuse(error, "--algorithm does not go with --race, which runs both");
    return *error == NULL;
}

ExitStatus command_export(int argc, char **argv, GError **error)
{
    ExportOptions options = {0};
    const GOptionEntry entries[] = {
        {"at", 0, 0, G_OPTION_ARG_STRING, &options.at,
         "A still's moment: start, end (the default), 40%, epoch:N or phase:NAME", "WHEN"},
        {"storyboard", 0, 0, G_OPTION_ARG_NONE, &options.storyboard,
         "A PDF with a captioned page for each phase", NULL},
        {"race", 0, 0, G_OPTION_ARG_NONE, &options.race, "Both algorithms side by side", NULL},
        {"size", 0, 0, G_OPTION_ARG_STRING, &options.size, "In pixels (default: 1280x720)", "WxH"},
        {"duration", 0, 0, G_OPTION_ARG_STRING, &options.duration, "Of a film, in seconds (default: 10)",
         "S"},
        {"theme", 0, 0, G_OPTION_ARG_STRING, &options.theme, "light (the default) or dark", "T"},
        {"no-counters", 0, 0, G_OPTION_ARG_NONE, &options.no_counters,
         "Only the robots: no counters, title or caption", NULL},
        {"overlays", 0, 0, G_OPTION_ARG_STRING, &options.overlays,
         "none, or some of box, axes, scan-order, saturated-rows, parking, trails, intents", "O,…"},
        {"algorithm", 0, 0, G_OPTION_ARG_STRING, &options.algorithm, "Instead of the file's", "A"},
        {"scheduler", 0, 0, G_OPTION_ARG_STRING, &options.scheduler, "Instead of the file's", "P"},
        {"seed", 0, 0, G_OPTION_ARG_STRING, &options.seed, "Instead of the file's", "N"},
        G_OPTION_ENTRY_NULL,
    };
    g_auto(OptionValues) values G_GNUC_UNUSED = entries;
    if (!command_parse("FILE OUT",
                       "Export a still (.png, .svg, .pdf, .tex for TikZ) or a film (.gif, .mp4, .webm).",
                       entries, 2, &argc, &argv, error))
        return EXIT_BAD_INPUT;
    if (argc < 3)
        return command_refuse(error, "name a scenario file and the file to write");
    GfExport export;
    GfOverlays overlays = GF_USUAL_OVERLAYS;
    if (!gf_export_check(argv[2], error) || !options_suit(&options, argv[2], error) ||
        !read_look(&options, &export, error) ||
        (options.overlays && !read_overlays(options.overlays, &overlays, error)))
        return EXIT_BAD_INPUT;
    g_autoptr(GfScenario) scenario = command_load_scenario(argv[1], options.algorithm, error);
    if (!scenario || !command_apply_scheduler(options.scheduler, options.seed, scenario, error))
        return EXIT_BAD_INPUT;

    g_autoptr(GfShow) show = gf_show_compute(scenario, options.race, progress_begin("moves"));
    progress_end();
    if (!show)
        return EXIT_INTERRUPTED;
    show->overlays = overlays;
    if (!find_moment(options.at ? options.at : "end", show, &export.position, error))
        return EXIT_BAD_INPUT;
    gboolean is_written = gf_export(show, &export, argv[2], progress_begin("frames"), error);
    progress_end();
    if (!is_written)
        return *error ? EXIT_BAD_INPUT : EXIT_INTERRUPTED;
    return command_status_for(gf_timeline_outcome(show->tracks[0].timeline));
}
