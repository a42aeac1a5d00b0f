#include "app/cli/command.h"

#include "core/base/words.h"
#include "core/io/scenario/scenario-file.h"
#include "core/replay/reasons.h"
#include "ui/export/export.h"
#include "ui/show/show.h"
#include "ui/slides/figure.h"

#include <math.h>

enum {
    MOST_MOMENTS = 100,
};

static gboolean find_phase(const char *name, const GfShow *show, double *position)
{
    const GfAlgorithm *algorithm = gf_show_recording(show)->scenario->algorithm;
    for (guint i = 0; i < show->chapter_count; i++) {
        *position = show->chapters[i].begins;
        if (g_ascii_strcasecmp(name, gf_algorithm_phase_name(algorithm, show->chapters[i].phase)) == 0)
            return TRUE;
    }
    return FALSE;
}

static gboolean read_after(const char *typed, const char *prefix, double least, double most, double *number)
{
    return g_str_has_prefix(typed, prefix) &&
           command_read_decimal(typed + strlen(prefix), "", least, most, number);
}

static gboolean find_moment(const char *typed, const GfShow *show, double *position)
{
    const GfRecording *recording = gf_show_recording(show);
    double number = 0;
    if (g_str_equal(typed, "start") || g_str_equal(typed, "end"))
        *position = g_str_equal(typed, "start") ? 0 : show->length;
    else if (command_read_decimal(typed, "%", 0, 100, &number))
        *position = round(number / 100 * show->length);
    else if (read_after(typed, "epoch:", 0, G_MAXDOUBLE, &number))
        *position = gf_show_position_of_epoch(show, number);
    else if (read_after(typed, "step:", 0, G_MAXDOUBLE, &number) && number == floor(number) &&
             gf_show_position_of_step(show, number) <= show->length)
        *position = gf_show_position_of_step(show, number);
    else if (read_after(typed, "leg:", 1, recording->leg_count, &number) && number == floor(number))
        *position = gf_show_is_race(show) ? show->length : (double)recording->legs[(guint)number - 1].ends;
    else
        return g_str_has_prefix(typed, "phase:") && find_phase(typed + strlen("phase:"), show, position);
    return TRUE;
}

/* A new array with the position (a double) of each, or NULL. They are separated by commas. */
static GArray *find_moments(const char *typed, const GfShow *show, GError **error)
{
    g_auto(GStrv) names = g_strsplit(*typed ? typed : " ", ",", -1);
    g_autoptr(GArray) positions = g_array_new(FALSE, FALSE, sizeof(double));
    if (g_strv_length(names) > MOST_MOMENTS) {
        gf_fail(error, GF_ERROR_LIMIT, "--at takes up to %d moments", MOST_MOMENTS);
        return NULL;
    }
    for (char **name = names; *name; name++) {
        double position = 0;
        if (!find_moment(g_strstrip(*name), show, &position)) {
            gf_fail(error, GF_ERROR_INVALID,
                    "--at must be start, end, a percentage such as 40%%, epoch:N, or step:N, phase:NAME or "
                    "leg:N for one that this run has, and not “%s”",
                    *name);
            return NULL;
        }
        g_array_append_val(positions, position);
    }
    return g_steal_pointer(&positions);
}

typedef struct {
    char *algorithm, *off, *scheduler, *seed, *size, *duration, *theme, *at, *overlays, *versus, *leg,
        *camera, *pace;
    gboolean race, storyboard, figure, no_counters, lanes, lanes_only, hide_targets, robots_only, cards;
} ExportOptions;

static gboolean is_fitted(const ExportOptions *options)
{
    return g_strcmp0(options->size, "fit") == 0;
}

static gboolean read_size(const char *typed, GfSlide *slide, GError **error)
{
    g_auto(GStrv) sides = g_strsplit_set(typed, "xX", 3);
    guint64 width = 0;
    guint64 height = 0;
    if (g_strv_length(sides) != 2)
        return gf_fail(error, GF_ERROR_INVALID,
                       "--size is written WIDTHxHEIGHT, such as 1280x720, or is the word fit");
    if (!gf_parse_unsigned(sides[0], "--size: the width", GF_SMALLEST_EXPORT, GF_LARGEST_EXPORT, &width,
                           error) ||
        !gf_parse_unsigned(sides[1], "--size: the height", GF_SMALLEST_EXPORT, GF_LARGEST_EXPORT, &height,
                           error))
        return FALSE;
    slide->width = (double)width;
    slide->height = (double)height;
    return TRUE;
}

/* The index of the typed name, or `absent` if nothing was typed. */
static int read_choice(const char *typed, const char *const *names, const char *what, int absent,
                       GError **error)
{
    return typed && !*error ? gf_names_find(names, typed, what, error) : absent;
}

static gboolean read_look(const ExportOptions *options, GfExport *export, gboolean *is_even, GError **error)
{
    static const GfTheme *const themes[] = {&gf_light_theme, &gf_dark_theme, &gf_grey_theme};
    int theme = read_choice(options->theme, (const char *[]){"light", "dark", "grey", NULL}, "theme",
                            options->figure ? 2 : 0, error);
    int camera =
        read_choice(options->camera, (const char *[]){"squeezed", "true-scale", NULL}, "camera", 0, error);
    *is_even = read_choice(options->pace, (const char *[]){"interest", "even", NULL}, "pace", 0, error) == 1;
    if (*error)
        return FALSE;
    *export = (GfExport){{1280, 720, themes[theme], !options->no_counters, {.is_true_scale = camera == 1}}};
    if (options->lanes || options->lanes_only)
        export->slide.lanes = options->lanes_only ? GF_LANES_ALONE : GF_LANES_BELOW;
    if (options->storyboard || options->figure)
        export->still = options->figure ? GF_STILL_FIGURE : GF_STILL_STORYBOARD;
    if (options->size && !is_fitted(options) && !read_size(options->size, &export->slide, error))
        return FALSE;
    return !options->duration ||
           command_read_decimal(options->duration, "", GF_SHORTEST_FILM, GF_LONGEST_FILM, &export->seconds) ||
           gf_fail(error, GF_ERROR_INVALID, "--duration must be from 0.1 to 3600 seconds");
}

static void list_overlay_names(const char **names)
{
    for (guint i = 0; gf_overlay_at(i); i++)
        names[i] = gf_overlay_at(i)->name;
}

static char *describe_overlays(void)
{
    const char *names[GF_MAX_OVERLAYS + 1] = {NULL};
    list_overlay_names(names);
    g_autofree char *joined = g_strjoinv(", ", (char **)names);
    return g_strconcat("none, or some of ", joined, NULL);
}

static gboolean read_overlays(const char *typed, GfOverlays *overlays, GError **error)
{
    g_auto(GStrv) names = g_strsplit(g_str_equal(typed, "none") ? "" : typed, ",", -1);
    const char *known[GF_MAX_OVERLAYS + 1] = {NULL};
    list_overlay_names(known);
    *overlays = 0;
    for (guint i = 0; names[i]; i++) {
        int index = gf_names_find(known, names[i], "overlay", error);
        if (index < 0)
            return FALSE;
        *overlays |= 1U << index;
    }
    return TRUE;
}

static gboolean options_suit(const ExportOptions *options, const char *path, GError **error)
{
    gboolean is_film = gf_path_has_extension(path, GF_FILM_EXTENSIONS);
    gboolean is_race = options->race || options->versus;
    gboolean has_lanes = options->lanes || options->lanes_only;
    const struct {
        gboolean applies;
        const char *cause;
    } faults[] = {
        {options->storyboard && !gf_path_has_extension(path, "pdf"), "a storyboard must be a .pdf"},
        {options->at && (is_film || options->storyboard), "--at goes only with a still"},
        {options->at && strchr(options->at, ',') && !options->figure,
         "several moments make a figure; add --figure"},
        {options->duration && !is_film, "--duration goes only with a film"},
        {options->pace && !is_film, "--pace goes only with a film"},
        {options->figure && is_film, "a figure must be a .pdf, .svg, .tex or .png"},
        {options->figure && (options->storyboard || is_race || has_lanes),
         "--figure does not go with a storyboard, a race or lanes"},
        {is_race && has_lanes, "a race has no lanes"},
        {options->robots_only && (has_lanes || options->overlays),
         "--robots-only does not go with lanes or --overlays"},
        {options->race && options->algorithm && !options->versus,
         "--algorithm does not go with --race, which runs the paper's two; --versus races any two"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(faults) && !*error; i++)
        if (faults[i].applies)
            command_refuse(error, "%s", faults[i].cause);
    return *error == NULL;
}

/* ALGORITHM, SCHEDULER, or both with a colon between. What is left out is the other side's. */
static gboolean read_rival(const char *typed, GfEntrant *rival, GError **error)
{
    const char *colon =
        gf_path_has_extension(typed, COMMAND_ALGORITHM_EXTENSIONS) ? NULL : strrchr(typed, ':');
    g_autofree char *name = colon ? g_strndup(typed, (gsize)(colon - typed)) : g_strdup(*typed ? typed : " ");
    if (!colon && gf_policy_find(name, &rival->policy, NULL))
        return TRUE;
    rival->algorithm = command_find_algorithm(name, error);
    return rival->algorithm && (!colon || gf_policy_find(colon + 1, &rival->policy, error));
}

static gboolean read_race(const ExportOptions *options, const GfScenario *scenario, GfRace *race,
                          GError **error)
{
    GfEntrant own = {scenario->algorithm, scenario->policy};
    *race = options->versus ? (GfRace){{own, own}} : gf_race_default(scenario->policy);
    if ((options->versus && !read_rival(options->versus, &race->sides[1], error)) ||
        !gf_race_check(*race, scenario, error)) {
        g_prefix_error(error, options->versus ? "--versus: " : "--race: ");
        return FALSE;
    }
    if (gf_scenario_is_sequence(scenario))
        g_printerr("The race is over the first of %u legs; --leg picks another.\n",
                   gf_scenario_leg_count(scenario));
    return TRUE;
}

static GfScenario *load(const char *path, const ExportOptions *options, GError **error)
{
    guint64 leg = 0;
    g_autoptr(GfScenario) scenario = command_load_scenario(path, options->algorithm, options->off, error);
    if (!scenario || !command_apply_scheduler(options->scheduler, options->seed, scenario, error) ||
        (options->leg &&
         !gf_parse_unsigned(options->leg, "--leg", 1, gf_scenario_leg_count(scenario), &leg, error)))
        return NULL;
    if ((options->lanes || options->lanes_only) &&
        gf_pattern_count(scenario->initial) > GF_MOST_ROBOTS_FOR_LANES) {
        gf_fail(error, GF_ERROR_LIMIT, "lanes are drawn for runs of up to 2,000 robots");
        return NULL;
    }
    return leg > 0 ? gf_scenario_new_leg_as_drawn(scenario, (guint)leg - 1) : g_steal_pointer(&scenario);
}

static ExitStatus write_show(GfShow *show, const ExportOptions *options, GfExport export, const char *path,
                             GError **error)
{
    g_autoptr(GArray) moments = find_moments(options->at ? options->at : "end", show, error);
    if (!moments)
        return EXIT_BAD_INPUT;
    if (is_fitted(options) && !options->figure) {
        GfVector size = gf_slide_fitted_size(export.slide, show, export.slide.width);
        export.slide.width = size.x;
        export.slide.height = size.y;
    }
    export.position = g_array_index(moments, double, 0);
    export.panels = options->at ? moments : NULL;
    if (!options->duration)
        export.seconds = MIN(GF_FILM_SECONDS_FOR_A_LEG * gf_show_recording(show)->leg_count, GF_LONGEST_FILM);
    gboolean is_written = gf_export(show, &export, path, progress_begin("frames"), error);
    progress_end();
    if (!is_written)
        return *error ? EXIT_BAD_INPUT : EXIT_INTERRUPTED;
    GfOutcome outcome = gf_recording_outcome(show->tracks[0].recording);
    if (gf_outcome_is_failure(outcome)) {
        g_autofree char *note =
            g_strdup_printf("The export is complete. The exit status is 1 because the run ends in a %s.",
                            command_failure_noun(outcome));
        g_autofree char *reasons = gf_reasons_of_recording(show->tracks[0].recording, NULL);
        command_note(path, note);
        if (outcome == GF_OUTCOME_VIOLATED)
            command_note(path, gf_recording_last_leg(show->tracks[0].recording)->timeline->ending);
        command_print_reasons(reasons);
    } else if (outcome == GF_OUTCOME_UNFINISHED) {
        command_note(
            path,
            "The export is complete. The exit status is 3 because the run reached its limit on epochs.");
    }
    return outcome == GF_OUTCOME_RUNNING ? EXIT_GOOD : command_status_for(outcome);
}

/* A table needs no run, and so takes none of the options that describe one. */
static ExitStatus export_table(const char *in, const char *out, const ExportOptions *options,
                               const GOptionEntry *entries, GError **error)
{
    for (const GOptionEntry *entry = entries; entry->long_name; entry++) {
        gboolean is_given = entry->arg == G_OPTION_ARG_NONE ? *(gboolean *)entry->arg_data
                                                            : *(char **)entry->arg_data != NULL;
        if (is_given && entry->arg_data != &options->algorithm && entry->arg_data != &options->cards &&
            (entry->arg_data != &options->theme || !options->cards))
            return command_refuse(error, "--%s does not go with %s", entry->long_name,
                                  options->cards ? "--cards" : "a .web-algo file");
    }
    GfExport look;
    g_autoptr(GfScenario) scenario = read_look(options, &look, &(gboolean){0}, error)
                                         ? command_open_with_algorithm(in, options->algorithm, NULL, error)
                                         : NULL;
    if (!scenario)
        return EXIT_BAD_INPUT;
    if (!options->cards)
        return command_save_web_algo(scenario, out, error);
    gboolean is_written = gf_export_cards(scenario, look.slide.theme, out, progress_begin("pages"), error);
    progress_end();
    if (!is_written)
        return *error ? EXIT_BAD_INPUT : EXIT_INTERRUPTED;
    return EXIT_GOOD;
}

ExitStatus command_export(int argc, char **argv, GError **error)
{
    ExportOptions options = {0};
    g_autofree char *overlays_help = describe_overlays();
    const GOptionEntry entries[] = {
        {"at", 0, 0, G_OPTION_ARG_STRING, &options.at,
         "A still's moment: start, end (the default), 40%, step:N, epoch:N, phase:NAME or leg:N; several for "
         "a figure",
         "WHEN"},
        {"figure", 0, 0, G_OPTION_ARG_NONE, &options.figure,
         "Panels (a), (b), … for a paper: the phases, or the moments of --at", NULL},
        {"storyboard", 0, 0, G_OPTION_ARG_NONE, &options.storyboard,
         "A PDF with a captioned page for each phase", NULL},
        {"cards", 0, 0, G_OPTION_ARG_NONE, &options.cards,
         "The rules of a rule table, as a figure for a paper", NULL},
        {"race", 0, 0, G_OPTION_ARG_NONE, &options.race, "The paper's two algorithms side by side", NULL},
        {"versus", 0, 0, G_OPTION_ARG_STRING, &options.versus,
         "Race against an algorithm, a scheduler, or both", "A|P|A:P"},
        {"leg", 0, 0, G_OPTION_ARG_STRING, &options.leg, "Only this leg of a sequence", "N"},
        {"lanes", 0, 0, G_OPTION_ARG_NONE, &options.lanes,
         "A chart of each robot's cycles beneath the robots", NULL},
        {"lanes-only", 0, 0, G_OPTION_ARG_NONE, &options.lanes_only, "That chart instead of the robots",
         NULL},
        {"camera", 0, 0, G_OPTION_ARG_STRING, &options.camera, "squeezed (the default) or true-scale", "C"},
        {"pace", 0, 0, G_OPTION_ARG_STRING, &options.pace, "Of a film: interest (the default) or even", "P"},
        {"size", 0, 0, G_OPTION_ARG_STRING, &options.size,
         "In pixels (default: 1280x720), or fit for the shape that the robots fill", "WxH"},
        {"duration", 0, 0, G_OPTION_ARG_STRING, &options.duration,
         "Of a film, in seconds (default: 10 for each leg)", "S"},
        {"theme", 0, 0, G_OPTION_ARG_STRING, &options.theme,
         "light, dark or grey (default: light, and grey for a figure)", "T"},
        {"no-counters", 0, 0, G_OPTION_ARG_NONE, &options.no_counters,
         "No counters, title, caption or legend", NULL},
        {"hide-targets", 0, 0, G_OPTION_ARG_NONE, &options.hide_targets,
         "No rings where the pattern will form", NULL},
        {"robots-only", 0, 0, G_OPTION_ARG_NONE, &options.robots_only, "No rings, grid, overlays or words",
         NULL},
        {"overlays", 0, 0, G_OPTION_ARG_STRING, &options.overlays, overlays_help, "O,…"},
        {"algorithm", 0, 0, G_OPTION_ARG_STRING, &options.algorithm, "Instead of the file's", "A"},
        COMMAND_OFF_ENTRY(&options.off),
        {"scheduler", 0, 0, G_OPTION_ARG_STRING, &options.scheduler, "Instead of the file's", "P"},
        {"seed", 0, 0, G_OPTION_ARG_STRING, &options.seed, "Instead of the file's", "N"},
        G_OPTION_ENTRY_NULL,
    };
    g_auto(OptionValues) values G_GNUC_UNUSED = entries;
    if (!command_parse("FILE OUT",
                       "Export a still (.png, .svg, .pdf, .tex for TikZ) or a film (.gif, .mp4, .webm),\n"
                       "or a rule table as cards or as .web-algo.",
                       entries, 2, &argc, &argv, error))
        return EXIT_BAD_INPUT;
    if (argc < 3)
        return command_refuse(error, "name a scenario file and the file to write");
    if (options.cards || gf_path_has_extension(argv[2], GF_WEB_ALGO_EXTENSIONS))
        return export_table(argv[1], argv[2], &options, entries, error);
    GfExport export;
    gboolean is_even = FALSE;
    GfOverlays overlays = options.figure ? GF_FIGURE_OVERLAYS : gf_usual_overlays();
    if (!gf_export_check(argv[2], error) || !options_suit(&options, argv[2], error) ||
        !read_look(&options, &export, &is_even, error) ||
        (options.overlays && !read_overlays(options.overlays, &overlays, error)))
        return EXIT_BAD_INPUT;
    GfRace race;
    gboolean is_race = options.race || options.versus;
    g_autoptr(GfScenario) scenario = load(argv[1], &options, error);
    if (!scenario || (is_race && !read_race(&options, scenario, &race, error)))
        return EXIT_BAD_INPUT;

    gboolean is_start =
        g_strcmp0(options.at, "start") == 0 && !is_fitted(&options) && export.slide.lanes == GF_LANES_HIDDEN;
    g_autoptr(GfShow) show = (is_start ? gf_show_compute_start : gf_show_compute)(
        scenario, is_race ? &race : NULL, progress_begin("moves"));
    progress_end();
    if (!show)
        return EXIT_INTERRUPTED;
    if (gf_show_failed_decision(show))
        return command_fail_for_decision(gf_show_failed_decision(show), error);
    show->overlays = overlays;
    show->is_even = is_even;
    if (options.hide_targets || options.robots_only)
        show->hiding = options.robots_only ? GF_HIDE_ALL_BUT_ROBOTS : GF_HIDE_TARGETS;
    return write_show(show, &options, export, argv[2], error);
}
