#include "app/cli/convert.h"
#include "app/cli/command.h"

#include "core/base/error.h"
#include "core/base/words.h"
#include "core/io/files/file.h"
#include "core/io/patterns/pattern-file.h"
#include "core/io/scenario/scenario-file.h"

#include <glib/gstdio.h>

#define COLUMNS_ADVICE "--columns X,Y picks the columns to read, by name or by number"

typedef struct {
    PictureOptions picture;
    char *leg, *columns;
    gboolean start, force;
} ConvertOptions;

/* `spare_places` is 1 where the leg after the last may be named too. */
static gboolean read_leg_number(const ConvertOptions *options, const GfScenario *scenario, guint spare_places,
                                guint *index, GError **error)
{
    guint64 number = 1;
    guint most = MIN(gf_scenario_leg_count(scenario) + spare_places, GF_MAX_LEGS);
    gboolean is_read = !options->leg || gf_parse_unsigned(options->leg, "--leg", 1, most, &number, error);
    *index = (guint)number - 1;
    return is_read;
}

static GfPattern *pick_pattern(const char *path, const ConvertOptions *options, GError **error)
{
    guint leg = 0;
    g_autoptr(GfScenario) scenario = command_open_scenario(path, error);
    if (!scenario || !read_leg_number(options, scenario, 0, &leg, error))
        return NULL;
    if (gf_scenario_is_sequence(scenario) && !options->leg && !options->start)
        g_printerr("%s: this is the first of %u legs; --leg picks another\n", path,
                   gf_scenario_leg_count(scenario));
    return gf_pattern_ref(options->start ? scenario->initial : gf_scenario_leg(scenario, leg).target);
}

static GfPattern *take_pattern(const GfImport *import, const char *path, const ConvertOptions *options,
                               GError **error)
{
    if (import->is_scenario)
        return pick_pattern(path, options, error);
    GfPattern *pattern = import->image ? picture_trace(import, path, &options->picture, error)
                                       : gf_pattern_ref(import->pattern);
    if (import->table.is_unsure)
        gf_note(import->notes, COLUMNS_ADVICE ".");
    if (pattern)
        command_note(path, import->notes->str);
    return pattern;
}

static gboolean has_content(const char *path)
{
    GStatBuf status;
    return g_stat(path, &status) == 0 && S_ISREG(status.st_mode) && status.st_size > 0;
}

/* `old` receives the scenario that the file to write holds now, if any. Anything else is kept from harm. */
static gboolean load_old(const char *path, const ConvertOptions *options, GfScenario **old, GError **error)
{
    g_autoptr(GError) cause = NULL;
    *old = has_content(path) ? command_open_scenario(path, &cause) : NULL;
    return !cause || options->force ||
           gf_fail(error, (GfError)cause->code, "%s; it is left as it is, unless --force is given",
                   cause->message);
}

/* `old` is optional. */
static gboolean save(const GfScenario *scenario, const GfScenario *old, const char *path, GError **error)
{
    gboolean had_content = has_content(path);
    progress_hold_interrupts();
    if (!gf_scenario_save(scenario, path, error))
        return FALSE;
    g_autofree char *changes = old ? changes_describe(old, scenario) : NULL;
    if (had_content)
        command_note(path, changes ? changes : "Replaced the whole file, which was no scenario.");
    return TRUE;
}

static void set_target(GfScenario *scenario, guint index, GfPattern *pattern)
{
    g_autoptr(GArray) legs = gf_legs_copy(scenario->legs);
    GfLeg leg = gf_leg_new(index < legs->len ? gf_scenario_leg(scenario, index).title : "", pattern, NULL);
    if (index < legs->len)
        g_array_remove_index(legs, index);
    g_array_insert_val(legs, index, leg);
    gf_scenario_set_legs(scenario, legs);
}

/* Whatever else the file holds stays. */
static gboolean put_into_scenario(GfPattern *pattern, const char *path, const ConvertOptions *options,
                                  GError **error)
{
    guint leg = 0;
    g_autoptr(GfScenario) old = NULL;
    if (!load_old(path, options, &old, error))
        return FALSE;
    g_autoptr(GfScenario) scenario = old ? gf_scenario_copy(old) : gf_scenario_new();
    if (!read_leg_number(options, scenario, 1, &leg, error))
        return FALSE;
    const GfPattern *replaced = options->start ? scenario->initial : gf_scenario_target(scenario);
    if (scenario->schedule && leg == 0 && !gf_pattern_equal(pattern, replaced)) {
        g_printerr("%s: the written schedule was for the old pattern, and goes with it\n", path);
        g_clear_pointer(&scenario->schedule, gf_schedule_unref);
    }
    if (options->start)
        gf_pattern_replace(&scenario->initial, gf_pattern_ref(pattern));
    else
        set_target(scenario, leg, pattern);
    return save(scenario, old, path, error);
}

/* The whole, or with --leg that leg as a scenario by itself. */
static gboolean rewrite_scenario(const char *in, const char *out, const ConvertOptions *options,
                                 GError **error)
{
    guint leg = 0;
    g_autoptr(GfScenario) scenario = command_open_scenario(in, error);
    if (!scenario || !read_leg_number(options, scenario, 0, &leg, error))
        return FALSE;
    g_autoptr(GfScenario) old = NULL;
    if (!load_old(out, options, &old, error))
        return FALSE;
    g_autoptr(GfScenario) part = options->leg ? gf_scenario_new_leg_as_drawn(scenario, leg) : NULL;
    return save(part ? part : scenario, old, out, error);
}

static gboolean save_pattern(const GfPattern *pattern, const char *path, GError **error)
{
    progress_hold_interrupts();
    if (!gf_pattern_save(pattern, path, error))
        return FALSE;
    if (gf_pattern_count(pattern) == 0)
        command_note(path, "The pattern is empty, so this file has no robots.");
    if (!gf_pattern_is_plain(pattern))
        command_note(path,
                     "The file has each point once, and no lights. Only a scenario keeps stacks and lights.");
    return TRUE;
}

static GStrv split_columns(const char *typed, GError **error)
{
    g_auto(GStrv) columns = g_strsplit(typed, ",", -1);
    guint count = 0;
    while (columns[count] && *g_strstrip(columns[count]))
        count++;
    if (!columns[count] && (count == 2 || count == 3))
        return g_steal_pointer(&columns);
    command_refuse(error, "--columns is written X,Y or X,Y,ALIVE, with names or with numbers from 1");
    return NULL;
}

static ExitStatus convert_to_web_algo(const char *in, const char *out, const ConvertOptions *options,
                                      GError **error)
{
    if (options->start || options->leg || options->columns)
        return command_refuse(
            error,
            "a .web-algo file takes a whole scenario, so --start, --leg and --columns do not go with it");
    g_autoptr(GfScenario) scenario =
        picture_options_check(&options->picture, FALSE, error) ? command_open_scenario(in, error) : NULL;
    return scenario ? command_save_web_algo(scenario, out, error) : EXIT_BAD_INPUT;
}

static ExitStatus convert(const char *in, const char *out, const ConvertOptions *options, GError **error)
{
    g_auto(GStrv) columns = options->columns ? split_columns(options->columns, error) : NULL;
    g_auto(GfImport) import = {(const char *const *)columns, options->start};
    g_autoptr(GError) cause = NULL;
    if (*error)
        return EXIT_BAD_INPUT;
    if (!gf_import_file(&import, in, NULL, &cause)) {
        gf_fail(error, (GfError)cause->code, "%s%s", cause->message,
                import.table.is_unsure ? "; " COLUMNS_ADVICE : "");
        return EXIT_BAD_INPUT;
    }
    if (columns && !import.pattern)
        return command_refuse(error, "--columns goes only with a table");
    gboolean writes_scenario = gf_path_has_extension(out, GF_SCENARIO_EXTENSIONS);
    if (!picture_options_check(&options->picture, import.image != NULL, error))
        return EXIT_BAD_INPUT;
    if (options->leg && !import.is_scenario && !writes_scenario)
        return command_refuse(error, "--leg goes only with a scenario");
    if (writes_scenario && import.is_scenario && !(options->start && has_content(out)))
        return rewrite_scenario(in, out, options, error) ? EXIT_GOOD : EXIT_BAD_INPUT;
    g_autoptr(GfPattern) pattern = take_pattern(&import, in, options, error);
    gboolean is_written = pattern && (writes_scenario ? put_into_scenario(pattern, out, options, error)
                                                      : save_pattern(pattern, out, error));
    return is_written ? EXIT_GOOD : EXIT_BAD_INPUT;
}

ExitStatus command_convert(int argc, char **argv, GError **error)
{
    ConvertOptions options = {0};
    const GOptionEntry entries[] = {
        {"start", 0, 0, G_OPTION_ARG_NONE, &options.start,
         "Read or write a scenario's start instead of its target", NULL},
        {"leg", 0, 0, G_OPTION_ARG_STRING, &options.leg,
         "Read or write this leg of a sequence; one past the last adds a leg", "N"},
        {"columns", 0, 0, G_OPTION_ARG_STRING, &options.columns,
         "For a table: its two columns, by name or by number from 1, and perhaps a third that marks the "
         "robots",
         "X,Y"},
        {"force", 0, 0, G_OPTION_ARG_NONE, &options.force, "Replace a .yaml file that is no scenario", NULL},
        {"reading", 0, 0, G_OPTION_ARG_STRING, &options.picture.reading,
         "For a picture: dark, light, foreground, detail, dithered, pixels or cells", "R"},
        {"robots", 0, 0, G_OPTION_ARG_STRING, &options.picture.robots, "For a picture: the number of robots",
         "K"},
        {"threshold", 0, 0, G_OPTION_ARG_STRING, &options.picture.threshold,
         "For a picture: the grey, 1 to 255, that parts ink from paper", "T"},
        {"invert", 0, 0, G_OPTION_ARG_NONE, &options.picture.invert, "For a picture: swap ink and paper",
         NULL},
        {"dither", 0, 0, G_OPTION_ARG_NONE, &options.picture.dither,
         "For a picture: show shades by the density of robots", NULL},
        {"no-dither", 0, 0, G_OPTION_ARG_NONE, &options.picture.no_dither,
         "For a photograph: keep to solid shapes even with many robots", NULL},
        G_OPTION_ENTRY_NULL,
    };
    g_auto(OptionValues) values G_GNUC_UNUSED = entries;
    if (!command_parse(
            "IN OUT",
            "Convert a pattern. IN is a Life pattern, a table, JSON, a drawing, a map, a picture or a "
            "scenario.\n"
            "OUT ends in .yaml (the pattern becomes its target, and the rest stays), .rle or .csv.\n"
            "A scenario with a rule table also converts to and from .web-algo.",
            entries, 2, &argc, &argv, error))
        return EXIT_BAD_INPUT;
    if (argc < 3)
        return command_refuse(error, "name the file to read and the file to write");
    if (gf_path_has_extension(argv[2], GF_WEB_ALGO_EXTENSIONS))
        return convert_to_web_algo(argv[1], argv[2], &options, error);
    if (!gf_path_has_extension(argv[2], GF_SCENARIO_EXTENSIONS " rle csv"))
        return command_refuse(
            error, "the name to write must end in .yaml, .rle or .csv, or for a rule table in .web-algo");
    if (options.leg && options.start)
        return command_refuse(error, "--leg names a target, so it does not go with --start");
    return convert(argv[1], argv[2], &options, error);
}
