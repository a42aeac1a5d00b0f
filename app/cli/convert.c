#include "app/cli/command.h"
#include "app/cli/convert-picture.h"

#include "core/base/notes.h"
#include "core/base/words.h"
#include "core/io/file.h"
#include "core/io/pattern-file.h"
#include "core/io/scenario-file.h"
#include "ui/model/import.h"

#include <glib/gstdio.h>

typedef struct {
    PictureOptions picture;
    char *leg;
    gboolean start, force;
} ConvertOptions;

static void print_notes(const char *path, const GString *notes)
{
    g_autofree char *shown = g_filename_display_name(path);
    for (const char *note = notes->str; *note; note += strcspn(note, "\n") + 1)
        g_printerr("%s: note: %.*s\n", shown, (int)strcspn(note, "\n"), note);
}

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
    g_autoptr(GfScenario) scenario = gf_scenario_load(path, error);
    if (!scenario || !read_leg_number(options, scenario, 0, &leg, error))
        return NULL;
    if (scenario->later_legs && !options->leg && !options->start)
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
    if (pattern)
        print_notes(path, import->notes);
    return pattern;
}

static gboolean has_content(const char *path)
{
    GStatBuf status;
    return g_stat(path, &status) == 0 && S_ISREG(status.st_mode) && status.st_size > 0;
}

/* What the file to write holds now. Anything but a scenario is kept from harm. */
static GfScenario *load_or_begin(const char *path, const ConvertOptions *options, GError **error)
{
    g_autoptr(GError) cause = NULL;
    GfScenario *scenario = has_content(path) ? gf_scenario_load(path, &cause) : NULL;
    if (!cause || options->force)
        return scenario ? scenario : gf_scenario_new();
    gf_fail(error, (GfError)cause->code, "%s; it is left as it is, unless --force is given", cause->message);
    return NULL;
}

static void set_target(GfScenario *scenario, guint index, GfPattern *pattern)
{
    g_autoptr(GArray) legs = gf_scenario_list_legs(scenario);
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
    g_autoptr(GfScenario) scenario = load_or_begin(path, options, error);
    if (!scenario || !read_leg_number(options, scenario, 1, &leg, error))
        return FALSE;
    const GfPattern *old = options->start ? scenario->initial : scenario->target;
    if (scenario->schedule && leg == 0 && !gf_pattern_equal(pattern, old)) {
        g_printerr("%s: the written schedule was for the old pattern, and goes with it\n", path);
        g_clear_pointer(&scenario->schedule, gf_schedule_unref);
    }
    if (options->start)
        gf_pattern_replace(&scenario->initial, gf_pattern_ref(pattern));
    else
        set_target(scenario, leg, pattern);
    return gf_scenario_save(scenario, path, error);
}

/* The whole, or with --leg that leg as a scenario by itself. */
static gboolean rewrite_scenario(const char *in, const char *out, const ConvertOptions *options,
                                 GError **error)
{
    guint leg = 0;
    g_autoptr(GfScenario) scenario = gf_scenario_load(in, error);
    if (!scenario || !read_leg_number(options, scenario, 0, &leg, error))
        return FALSE;
    g_autoptr(GfScenario) old = load_or_begin(out, options, error);
    if (!old)
        return FALSE;
    g_autoptr(GfScenario) part = options->leg ? gf_scenario_new_leg_as_drawn(scenario, leg) : NULL;
    return gf_scenario_save(part ? part : scenario, out, error);
}

static ExitStatus convert(const char *in, const char *out, const ConvertOptions *options, GError **error)
{
    g_auto(GfImport) import = {0};
    if (!gf_import_file(&import, in, NULL, error))
        return EXIT_BAD_INPUT;
    gboolean writes_scenario = gf_path_has_extension(out, GF_SCENARIO_EXTENSIONS);
    if (!picture_options_check(&options->picture, import.image != NULL, error))
        return EXIT_BAD_INPUT;
    if (options->leg && !import.is_scenario && !writes_scenario)
        return command_refuse(error, "--leg goes only with a scenario");
    if (writes_scenario && import.is_scenario && !(options->start && has_content(out)))
        return rewrite_scenario(in, out, options, error) ? EXIT_GOOD : EXIT_BAD_INPUT;
    g_autoptr(GfPattern) pattern = take_pattern(&import, in, options, error);
    gboolean is_written = pattern && (writes_scenario ? put_into_scenario(pattern, out, options, error)
                                                      : gf_pattern_save(pattern, out, error));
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
        {"force", 0, 0, G_OPTION_ARG_NONE, &options.force, "Replace a .yaml file that is no scenario", NULL},
        {"reading", 0, 0, G_OPTION_ARG_STRING, &options.picture.reading,
         "For a picture: dark, light, foreground, dithered, pixels or cells", "R"},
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
            "OUT ends in .yaml (the pattern becomes its target, and the rest stays), .rle or .csv.",
            entries, 2, &argc, &argv, error))
        return EXIT_BAD_INPUT;
    if (argc < 3)
        return command_refuse(error, "name the file to read and the file to write");
    if (!gf_path_has_extension(argv[2], GF_SCENARIO_EXTENSIONS " rle csv"))
        return command_refuse(error, "the name to write must end in .yaml, .rle or .csv");
    if (options.leg && options.start)
        return command_refuse(error, "--leg names a target, so it does not go with --start");
    return convert(argv[1], argv[2], &options, error);
}
