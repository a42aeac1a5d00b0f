#include "app/cli/command.h"
#include "app/cli/export-moments.h"

#include "core/base/words.h"
#include "core/io/scenario/scenario-file.h"
#include "core/replay/reasons.h"
#include "ui/export/export.h"
#include "ui/show/show.h"
#include "ui/slides/figure.h"

typedef struct {
    char *algorithm, *off, *scheduler, *seed, *size, *duration, *theme, *at, *overlays, *versus, *leg,
        *camera, *pace, *language, *most_megabytes;
    gboolean race, storyboard, figure, no_counters, lanes, lanes_only, hide_targets, robots_only, cards;
} ExportOptions;

typedef struct {
    GfExport export;
    GfOverlays overlays;
    gboolean is_even;
} Look;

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
    gboolean is_page = gf_path_has_extension(path, GF_PAGE_EXTENSIONS);
    gboolean is_race = options->race || options->versus;
    gboolean has_lanes = options->lanes || options->lanes_only;
    const struct {
        gboolean applies;
        const char *cause;
    } faults[] = {
        {options->storyboard && !gf_path_has_extension(path, "pdf"), "a storyboard must be a .pdf"},
        {is_page && options->at,
         "a web page has all moments; its address can name one, as in page.html#epoch=40"},
        {is_page && (options->size || options->theme),
         "a web page takes its size and its theme from the reader's browser"},
        {is_page && (options->figure || has_lanes), "a web page has no panels and no lanes"},
        {options->most_megabytes && !is_page, "--max-size goes only with a web page"},
        {options->at && (is_film || options->storyboard), "--at goes only with a still"},
        {options->at && strchr(options->at, ',') && !options->figure,
         "several moments make a figure; add --figure"},
        {options->duration && !is_film, "--duration goes only with a film"},
        {options->pace && !is_film && !is_page, "--pace goes only with a film or a web page"},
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

/* Without an error, the work was interrupted. */
static ExitStatus status_of_failure(GError **error)
{
    return *error ? EXIT_BAD_INPUT : EXIT_INTERRUPTED;
}

static GfShow *compute_show(const GfScenario *scenario, const ExportOptions *options, const Look *look,
                            GError **error)
{
    GfRace race;
    gboolean is_race = options->race || options->versus;
    if (is_race && !read_race(options, scenario, &race, error))
        return NULL;
    gboolean is_start = g_strcmp0(options->at, "start") == 0 && !is_fitted(options) &&
                        look->export.slide.lanes == GF_LANES_HIDDEN;
    g_autoptr(GfShow) show = (is_start ? gf_show_compute_start : gf_show_compute)(
        scenario, is_race ? &race : NULL, progress_begin("moves"));
    progress_end();
    if (!show)
        return NULL;
    if (gf_show_failed_decision(show)) {
        command_fail_for_decision(gf_show_failed_decision(show), error);
        return NULL;
    }
    show->overlays = look->overlays;
    show->is_even = look->is_even;
    if (options->hide_targets || options->robots_only)
        show->hiding = options->robots_only ? GF_HIDE_ALL_BUT_ROBOTS : GF_HIDE_TARGETS;
    return g_steal_pointer(&show);
}

static ExitStatus report_outcome(const GfRecording *recording, const char *path)
{
    GfOutcome outcome = gf_recording_outcome(recording);
    if (gf_outcome_is_failure(outcome)) {
        g_autofree char *note =
            g_strdup_printf("The export is complete. The exit status is 1 because the run ends in a %s.",
                            command_failure_noun(outcome));
        g_autofree char *reasons = gf_reasons_of_recording(recording, NULL);
        command_note(path, note);
        if (outcome == GF_OUTCOME_VIOLATED)
            command_note(path, gf_recording_last_leg(recording)->timeline->ending);
        command_print_reasons(reasons);
    } else if (outcome == GF_OUTCOME_UNFINISHED) {
        command_note(
            path,
            "The export is complete. The exit status is 3 because the run reached its limit on epochs.");
    }
    return outcome == GF_OUTCOME_RUNNING ? EXIT_GOOD : command_status_for(outcome);
}

static ExitStatus write_show(GfShow *show, const ExportOptions *options, GfExport export, const char *path,
                             GError **error)
{
    g_autoptr(GArray) moments = export_find_moments(options->at ? options->at : "end", show, error);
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
        return status_of_failure(error);
    return report_outcome(show->tracks[0].recording, path);
}

static void drop_recording(gpointer recording)
{
    if (recording)
        gf_recording_unref(recording);
}

/* The status is that of the worst: a failure, or else a run that is unfinished. */
static ExitStatus report_outcomes(const GPtrArray *recordings, char **paths)
{
    ExitStatus status = EXIT_GOOD;
    for (guint i = 0; i < recordings->len; i++) {
        ExitStatus own = recordings->pdata[i] ? report_outcome(recordings->pdata[i], paths[i]) : EXIT_GOOD;
        status = own == EXIT_GOOD || status == EXIT_FOUND_FAILURE ? status : own;
    }
    return status;
}

static gboolean add_to_page(GfWebPage *page, GfShow *show, const char *file, GError **error)
{
    gboolean is_added = gf_web_page_add(page, show, progress_begin("moments"), error);
    progress_end();
    gf_prefix_error_with_path(error, file);
    if (is_added && gf_web_page_note(page))
        command_note(file, gf_web_page_note(page));
    return is_added;
}

/* The page's path follows those of the scenarios. */
static ExitStatus write_page(char **files, guint count, const ExportOptions *options, const Look *look,
                             GError **error)
{
    const char *path = files[count];
    double megabytes = GF_USUAL_RECORD_SIZE / 1e6;
    if (options->most_megabytes && !command_read_decimal(options->most_megabytes, "", 0.01, 50, &megabytes))
        return command_refuse(error, "--max-size must be from 0.01 to 50 megabytes");
    /* A bad file is better found before the long work. */
    g_autoptr(GPtrArray) scenarios = g_ptr_array_new_with_free_func((GDestroyNotify)gf_scenario_free);
    for (guint i = 0; i < count; i++) {
        GfScenario *scenario = load(files[i], options, error);
        if (!scenario)
            return EXIT_BAD_INPUT;
        g_ptr_array_add(scenarios, scenario);
    }
    g_autoptr(GfWebPage) page = gf_web_page_new(&look->export.slide, (gsize)(megabytes * 1e6));
    g_autoptr(GPtrArray) recordings = g_ptr_array_new_with_free_func(drop_recording);
    for (guint i = 0; i < count; i++) {
        g_autoptr(GfShow) show = compute_show(scenarios->pdata[i], options, look, error);
        if (!show || !add_to_page(page, show, files[i], error))
            return status_of_failure(error);
        /* One that has succeeded has nothing to report, and may be large. */
        GfRecording *recording = show->tracks[0].recording;
        g_ptr_array_add(recordings, gf_outcome_is_success(gf_recording_outcome(recording))
                                        ? NULL
                                        : gf_recording_ref(recording));
    }
    progress_hold_interrupts();
    if (!gf_web_page_save(page, path, error))
        return EXIT_BAD_INPUT;
    return report_outcomes(recordings, count > 1 ? files : files + count);
}

/* A table needs no run, and so takes none of the options that describe one. */
static ExitStatus export_table(const char *in, const char *out, const ExportOptions *options,
                               const GOptionEntry *entries, GError **error)
{
    for (const GOptionEntry *entry = entries; entry->long_name; entry++) {
        gboolean is_given = entry->arg == G_OPTION_ARG_NONE ? *(gboolean *)entry->arg_data
                                                            : *(char **)entry->arg_data != NULL;
        if (is_given && entry->arg_data != &options->algorithm && entry->arg_data != &options->cards &&
            (entry->arg_data != &options->language || !options->cards) &&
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
        return status_of_failure(error);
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
        {"pace", 0, 0, G_OPTION_ARG_STRING, &options.pace,
         "Of a film or a page: interest (the default) or even", "P"},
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
        {"language", 0, 0, G_OPTION_ARG_STRING, &options.language, "Of the words: en (the default), de or es",
         "L"},
        {"max-size", 0, 0, G_OPTION_ARG_STRING, &options.most_megabytes,
         "Of each run in a web page, in megabytes (default: 5)", "MB"},
        {"algorithm", 0, 0, G_OPTION_ARG_STRING, &options.algorithm, "Instead of the file's", "A"},
        COMMAND_OFF_ENTRY(&options.off),
        {"scheduler", 0, 0, G_OPTION_ARG_STRING, &options.scheduler, "Instead of the file's", "P"},
        {"seed", 0, 0, G_OPTION_ARG_STRING, &options.seed, "Instead of the file's", "N"},
        G_OPTION_ENTRY_NULL,
    };
    g_auto(OptionValues) values G_GNUC_UNUSED = entries;
    if (!command_parse(
            "FILE… OUT",
            "Export a still (.png, .svg, .pdf, .tex for TikZ), a film (.gif, .mp4, .webm),\n"
            "a web page (.html) of one or more scenarios, or a rule table as cards or as .web-algo.",
            entries, G_MAXINT, &argc, &argv, error))
        return EXIT_BAD_INPUT;
    if (argc < 3)
        return command_refuse(error, "name a scenario file and the file to write");
    const char *out = argv[argc - 1];
    gboolean is_page = gf_path_has_extension(out, GF_PAGE_EXTENSIONS) && !options.cards;
    if (argc > 3 && !is_page)
        return command_refuse(
            error, "unexpected argument “%s”; only a web page (.html) takes several scenarios", argv[3]);
    if (!command_use_language(options.language, error))
        return EXIT_BAD_INPUT;
    if (options.cards || gf_path_has_extension(out, GF_WEB_ALGO_EXTENSIONS))
        return export_table(argv[1], out, &options, entries, error);
    Look look = {.overlays = options.figure ? GF_FIGURE_OVERLAYS : gf_usual_overlays()};
    if (!gf_export_check(out, error) || !options_suit(&options, out, error) ||
        !read_look(&options, &look.export, &look.is_even, error) ||
        (options.overlays && !read_overlays(options.overlays, &look.overlays, error)))
        return EXIT_BAD_INPUT;
    if (is_page)
        return write_page(argv + 1, (guint)argc - 2, &options, &look, error);
    g_autoptr(GfScenario) scenario = load(argv[1], &options, error);
    g_autoptr(GfShow) show = scenario ? compute_show(scenario, &options, &look, error) : NULL;
    return show ? write_show(show, &options, look.export, out, error) : status_of_failure(error);
}
