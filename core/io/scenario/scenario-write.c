#include "core/io/files/atomic-file.h"
#include "core/io/files/file.h"
#include "core/io/patterns/picture.h"
#include "core/io/scenario/scenario-file.h"
#include "core/io/scenario/table-yaml.h"
#include "core/io/scenario/yaml-values.h"
#include "core/scenario/refusal.h"

#include <glib/gi18n-lib.h>
#include <yaml.h>

enum {
    LINE_WIDTH = 100,
    /* About the length of "[12, 34], ", so that a picture is never much longer than the list would be. */
    CHARACTERS_FOR_EACH_POINT = 12,
    ALWAYS_COMPACT_AREA = 1024,
};

static int append_to_string(void *string, unsigned char *bytes, size_t size)
{
    g_string_append_len(string, (const char *)bytes, (gssize)size);
    return 1;
}

/* The emitter quotes and escapes, so that any text comes back as it was. */
static void append_text(GString *yaml, const char *key, const char *text)
{
    if (*text == '\0')
        return;
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    yaml_document_t document;
    yaml_document_initialize(&document, NULL, NULL, NULL, 1, 1);
    int map = yaml_document_add_mapping(&document, NULL, YAML_BLOCK_MAPPING_STYLE);
    int key_node =
        yaml_document_add_scalar(&document, NULL, (const yaml_char_t *)key, -1, YAML_PLAIN_SCALAR_STYLE);
    int value_node = yaml_document_add_scalar(&document, NULL, (const yaml_char_t *)valid, -1,
                                              YAML_DOUBLE_QUOTED_SCALAR_STYLE);
    yaml_document_append_mapping_pair(&document, map, key_node, value_node);

    yaml_emitter_t emitter;
    yaml_emitter_initialize(&emitter);
    yaml_emitter_set_unicode(&emitter, 1);
    yaml_emitter_set_width(&emitter, LINE_WIDTH);
    yaml_emitter_set_output(&emitter, append_to_string, yaml);
    yaml_emitter_dump(&emitter, &document);
    yaml_emitter_delete(&emitter);
}

/* Adds to a list in brackets, which goes on in a new line when this one is full. */
static void append_item(GString *yaml, gsize *line_start, const char *item)
{
    if (yaml->str[yaml->len - 1] != '[') {
        gboolean is_full = yaml->len - *line_start + strlen(item) + 3 > LINE_WIDTH;
        if (is_full)
            *line_start = yaml->len + 2;
        g_string_append(yaml, is_full ? ",\n    " : ", ");
    }
    g_string_append(yaml, item);
}

static void append_list(GString *yaml, const char *key, const GfPattern *pattern)
{
    gsize line_start = yaml->len;
    g_autoptr(GString) item = g_string_new(NULL);
    g_string_append_printf(yaml, "%s: [", key);
    for (guint i = 0; i < gf_pattern_count(pattern); i++) {
        g_string_printf(item, "[%d, %d", gf_pattern_points(pattern)[i].x, gf_pattern_points(pattern)[i].y);
        if (gf_pattern_light(pattern, i))
            gf_yaml_append_quoted(g_string_append(item, ", "), gf_pattern_light(pattern, i));
        append_item(yaml, &line_start, g_string_append_c(item, ']')->str);
    }
    g_string_append(yaml, "]\n");
}

static void append_picture(GString *yaml, const char *key, const GfPattern *pattern)
{
    GfPoint corner = gf_pattern_box(pattern).low;
    gboolean is_placed = corner.x != 0 || corner.y != 0;
    if (is_placed)
        g_string_append_printf(yaml, "%s:\n  at: [%d, %d]\n  picture: |\n", key, corner.x, corner.y);
    else
        g_string_append_printf(yaml, "%s: |\n", key);

    g_autofree char *picture = gf_picture_format(pattern);
    g_auto(GStrv) rows = g_strsplit(g_strchomp(picture), "\n", -1);
    for (guint i = 0; rows[i]; i++)
        g_string_append_printf(yaml, "%s%s\n", is_placed ? "    " : "  ", rows[i]);
}

static void append_pattern(GString *yaml, const char *key, const GfPattern *pattern)
{
    gint64 count = gf_pattern_count(pattern);
    if (count > 0 && gf_pattern_is_plain(pattern) &&
        gf_picture_area(pattern) <= MAX(ALWAYS_COMPACT_AREA, count * CHARACTERS_FOR_EACH_POINT))
        append_picture(yaml, key, pattern);
    else
        append_list(yaml, key, pattern);
}

static void append_leg(GString *yaml, GfLeg leg, const char *title_key)
{
    g_autoptr(GfPattern) drawing = gf_leg_drawing(leg);
    append_text(yaml, title_key, leg.title);
    append_pattern(yaml, "target", drawing);
    if (leg.spare)
        append_pattern(yaml, "spare", leg.spare);
}

static void append_steps(GString *yaml, const char *key, const GfScheduleStep *steps, guint count)
{
    gsize line_start = yaml->len;
    g_string_append_printf(yaml, "  %s: [", key);
    for (guint i = 0; i < count; i += gf_steps_in_entry(steps + i, count - i)) {
        g_autofree char *item = gf_schedule_entry_format(steps + i, gf_steps_in_entry(steps + i, count - i));
        append_item(yaml, &line_start, item);
    }
    g_string_append(yaml, "]\n");
}

static void append_schedule(GString *yaml, const GfSchedule *schedule)
{
    guint before_loop = MIN(schedule->loop_from, schedule->length);
    g_string_append(yaml, "schedule:\n");
    append_steps(yaml, "steps", schedule->steps, before_loop);
    if (before_loop < schedule->length)
        append_steps(yaml, "loop", schedule->steps + before_loop, schedule->length - before_loop);
}

/* As an item of a list, indented. */
static void append_item_of_then(GString *yaml, GfLeg leg)
{
    g_autoptr(GString) keys = g_string_new(NULL);
    append_leg(keys, leg, "title");
    g_string_truncate(keys, keys->len - 1);
    g_auto(GStrv) lines = g_strsplit(keys->str, "\n", -1);
    for (guint i = 0; lines[i]; i++)
        g_string_append_printf(yaml, "%s%s\n", i == 0 ? "  - " : "    ", lines[i]);
}

static gboolean needs_version_3(const GfScenario *scenario)
{
    for (guint leg = 0; leg < gf_scenario_leg_count(scenario); leg++)
        if (gf_pattern_has_stacks(gf_scenario_leg(scenario, leg).target))
            return TRUE;
    return scenario->all_walls || scenario->algorithm->table || !gf_pattern_is_plain(scenario->initial) ||
           (scenario->schedule && gf_schedule_has_rounds(scenario->schedule));
}

static int version_needed(const GfScenario *scenario)
{
    if (needs_version_3(scenario))
        return 3;
    gboolean fixes_coins = scenario->schedule && gf_schedule_fixes_coins(scenario->schedule);
    GfLeg first = gf_scenario_leg(scenario, 0);
    return fixes_coins || gf_scenario_is_sequence(scenario) || first.spare || *first.title ||
                   scenario->algorithm->script.path
               ? 2
               : 1;
}

static void append_algorithm(GString *yaml, const GfScenario *scenario, const char *path)
{
    GfScriptName script = scenario->algorithm->script;
    if (scenario->algorithm->table) {
        gf_rule_table_append_yaml(scenario->algorithm->table, yaml);
        return;
    }
    if (!script.path) {
        g_string_append_printf(yaml, "algorithm: %s\n", scenario->algorithm->name);
        return;
    }
    g_autofree char *relative = path ? gf_path_make_relative(script.path, path) : g_strdup(script.path);
    gf_yaml_append_quoted(g_string_append(yaml, "algorithm: {script: "), relative);
    for (guint i = 0; script.switches_off && script.switches_off[i]; i++)
        gf_yaml_append_quoted(g_string_append(yaml, i == 0 ? ", off: [" : ", "), script.switches_off[i]);
    g_string_append(yaml, script.switches_off && script.switches_off[0] ? "]}\n" : "}\n");
}

static char *format(const GfScenario *scenario, const char *path)
{
    GString *yaml = g_string_new(NULL);
    g_string_append_printf(yaml, "version: %d\n", version_needed(scenario));
    append_text(yaml, "title", scenario->title);
    append_text(yaml, "description", scenario->description);
    append_algorithm(yaml, scenario, path);
    GfLeg first = gf_scenario_leg(scenario, 0);
    gboolean lacks_target =
        gf_pattern_count(first.target) == 0 && !*first.title && !gf_scenario_is_sequence(scenario);
    g_string_append(yaml, "scheduler:\n");
    /* A script that is not loaded may have a goal and a scheduler of its own, unless it has a target in an
     * older file. */
    if (scenario->names_policy || !gf_scenario_lacks_script(scenario) ||
        !(lacks_target || needs_version_3(scenario)))
        g_string_append_printf(yaml, "  policy: %s\n", gf_policy_name(scenario->policy));
    g_string_append_printf(yaml, "  seed: %" G_GUINT64_FORMAT "\n", scenario->seed);
    if (scenario->room.x > 0)
        g_string_append_printf(yaml, "room: [%d, %d]\n", scenario->room.x, scenario->room.y);
    if (gf_pattern_count(scenario->walls) > 0)
        append_pattern(yaml, "walls", scenario->walls);
    append_pattern(yaml, "initial", scenario->initial);
    if (!lacks_target || (gf_scenario_has_target(scenario) && !needs_version_3(scenario)))
        append_leg(yaml, first, "target_title");
    if (gf_scenario_is_sequence(scenario))
        g_string_append(yaml, "then:\n");
    for (guint leg = 1; leg < gf_scenario_leg_count(scenario); leg++)
        append_item_of_then(yaml, gf_scenario_leg(scenario, leg));
    if (scenario->schedule)
        append_schedule(yaml, scenario->schedule);
    return g_string_free(yaml, FALSE);
}

char *gf_scenario_format(const GfScenario *scenario)
{
    return format(scenario, NULL);
}

/* What could not be opened again must not be written. */
static const char *find_excess(const GfScenario *scenario)
{
    if (gf_scenario_leg_count(scenario) > GF_MAX_LEGS)
        return _("the sequence is longer than the limit of 1,000 legs");
    return scenario->schedule && scenario->schedule->length > GF_MAX_SCHEDULE_STEPS
               ? _("the schedule is longer than the limit of 100,000 steps")
               : NULL;
}

static gboolean check_for_file(const GfScenario *scenario, GError **error)
{
    g_autoptr(GError) cause = NULL;
    const char *excess = gf_scenario_check_limits(scenario, &cause) ? find_excess(scenario) : cause->message;
    if (excess)
        return gf_fail(error, GF_ERROR_LIMIT, "%s", excess);
    const char *script = scenario->algorithm->script.path;
    if (script && !g_utf8_validate(script, -1, NULL))
        return gf_fail(error, GF_ERROR_INVALID,
                       _("the script’s path is not UTF-8, so a scenario cannot name it"));
    return !script || gf_path_has_extension(script, GF_SCRIPT_EXTENSIONS) ||
           gf_fail(error, GF_ERROR_INVALID,
                   _("the script’s name does not end in .lua, so a scenario cannot name it"));
}

char *gf_scenario_format_for_file(const GfScenario *scenario, const char *path, GError **error)
{
    g_autofree char *yaml = check_for_file(scenario, error) ? format(scenario, path) : NULL;
    if (!yaml || strlen(yaml) <= GF_MAX_FILE_SIZE)
        return g_steal_pointer(&yaml);
    gf_fail(error, GF_ERROR_LIMIT, _("the file would be larger than the limit of 16 MiB"));
    return NULL;
}

gboolean gf_scenario_save(const GfScenario *scenario, const char *path, GError **error)
{
    g_autofree char *yaml = gf_scenario_format_for_file(scenario, path, error);
    g_autofree char *shown = g_filename_display_name(path);
    if (!yaml)
        g_prefix_error(error, "%s: ", shown);
    return yaml && gf_file_replace(path, yaml, strlen(yaml), error);
}
