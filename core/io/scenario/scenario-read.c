#include "core/algorithms/registry.h"
#include "core/io/files/file.h"
#include "core/io/files/text-file.h"
#include "core/io/patterns/pattern-file.h"
#include "core/io/patterns/readers.h"
#include "core/io/scenario/page-scenario.h"
#include "core/io/scenario/scenario-file.h"
#include "core/io/scenario/table-yaml.h"
#include "core/io/scenario/web-algo.h"
#include "core/io/scenario/yaml-values.h"

#include <glib/gi18n-lib.h>

enum {
    KEY_VERSION,
    KEY_TITLE,
    KEY_DESCRIPTION,
    KEY_ALGORITHM,
    KEY_SCHEDULER,
    KEY_INITIAL,
    KEY_TARGET,
    KEY_SPARE,
    KEY_TARGET_TITLE,
    KEY_THEN,
    KEY_SCHEDULE,
    KEY_ROOM,
    KEY_WALLS,
    KEY_COUNT,
};

static const char *const scenario_keys[KEY_COUNT + 1] = {
    "version", "title",        "description", "algorithm", "scheduler", "initial", "target",
    "spare",   "target_title", "then",        "schedule",  "room",      "walls",
};

/* Comes before all else, as a newer file's unknown keys are not its author's mistake. */
static gboolean read_version(const GfYamlNode *root, guint64 *stated, GError **error)
{
    for (guint i = 0; i + 1 < root->count; i += 2) {
        const GfYamlNode *value = root->children[i + 1];
        guint64 version = 0;
        if (g_ascii_strcasecmp(root->children[i]->text, "version") != 0 || value->kind == GF_YAML_NOTHING)
            continue;
        if (!gf_yaml_read_unsigned(value, _("the version"), G_MAXINT, &version, error))
            return FALSE;
        if (version > GF_SCENARIO_VERSION)
            return gf_fail_at(
                error, GF_ERROR_INVALID, value->location,
                _("this file has format version %u, which is newer than this Gridform reads (%d); "
                  "update Gridform to open it"),
                (guint)version, GF_SCENARIO_VERSION);
        if (version == 0)
            return gf_fail_at(error, GF_ERROR_INVALID, value->location, _("format versions begin at 1"));
        *stated = version;
    }
    return TRUE;
}

static gboolean read_text(GfYamlEntry entry, char **text, GError **error)
{
    if (!gf_yaml_check_scalar(entry, error))
        return FALSE;
    if (entry.value) {
        g_free(*text);
        *text = g_strdup(entry.value->text);
    }
    return TRUE;
}

/* A title or a description. */
static gboolean read_words(GfYamlEntry entry, GfYamlSource *source, char **text, GError **error)
{
    if (!entry.key)
        return TRUE;
    gf_yaml_note_cut_text(source, entry.key->location.line);
    return read_text(entry, text, error);
}

static gboolean read_switches(const GfYamlNode *list, GfScriptName *name, GError **error)
{
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();
    if (list->kind != GF_YAML_LIST || list->depth > 1)
        return gf_fail_at(error, GF_ERROR_INVALID, list->location,
                          _("“off” must be a list of the script’s switches, such as [O2]"));
    for (guint i = 0; i < list->count; i++)
        g_strv_builder_add(names, list->children[i]->text);
    name->switches_off = g_strv_builder_end(names);
    return TRUE;
}

static gboolean read_script(const GfYamlNode *map, GfScenario *scenario, GError **error)
{
    static const char *const keys[] = {"script", "off", NULL};
    GfYamlEntry entries[2];
    g_auto(GfScriptName) name = {0};
    if (!gf_yaml_read_map(map, keys, entries, error) || !read_text(entries[0], &name.path, error))
        return FALSE;

    scenario->script_location = entries[0].value ? entries[0].value->location : map->location;
    if (!name.path || !gf_path_has_extension(name.path, GF_SCRIPT_EXTENSIONS))
        return gf_fail_at(error, GF_ERROR_INVALID, scenario->script_location,
                          _("a script is named like this: “algorithm: {script: mine.lua}”"));
    if (entries[1].value && !read_switches(entries[1].value, &name, error))
        return FALSE;
    gf_scenario_name_script(scenario, name);
    return TRUE;
}

static gboolean read_table(const GfYamlNode *map, GfScenario *scenario, GError **error)
{
    g_autoptr(GfRuleTable) table = gf_rule_table_from_yaml(map, error);
    if (table)
        gf_scenario_set_table(scenario, table);
    return table != NULL;
}

static gboolean read_algorithm(GfYamlEntry entry, const GfAlgorithm *instead, GfScenario *scenario,
                               GError **error)
{
    if (gf_yaml_is_rule_table(entry.value))
        return read_table(entry.value, scenario, error);
    gboolean names_script = entry.value && entry.value->kind == GF_YAML_MAP;
    if (names_script ? !read_script(entry.value, scenario, error) : !gf_yaml_check_scalar(entry, error))
        return FALSE;
    if (instead || !entry.value || names_script)
        return TRUE;
    if (gf_path_has_extension(entry.value->text, GF_SCRIPT_EXTENSIONS))
        return gf_fail_at(error, GF_ERROR_INVALID, entry.value->location,
                          _("a script is named like this: “algorithm: {script: mine.lua}”"));
    const GfAlgorithm *algorithm = gf_algorithm_find(entry.value->text, error);
    if (algorithm)
        gf_algorithm_hold(&scenario->algorithm, algorithm);
    return algorithm || gf_blame(entry.value->location, error);
}

static gboolean read_policy(GfYamlEntry entry, GfScenario *scenario, GError **error)
{
    if (!gf_yaml_check_scalar(entry, error))
        return FALSE;
    scenario->names_policy = entry.value != NULL;
    return !entry.value || gf_policy_find(entry.value->text, &scenario->policy, error) ||
           gf_blame(entry.value->location, error);
}

static gboolean read_scheduler(GfYamlEntry entry, GfScenario *scenario, GError **error)
{
    static const char *const keys[] = {"policy", "seed", NULL};
    if (!entry.value || entry.value->kind != GF_YAML_MAP)
        return read_policy(entry, scenario, error);
    GfYamlEntry entries[2];
    return gf_yaml_read_map(entry.value, keys, entries, error) && read_policy(entries[0], scenario, error) &&
           (!entries[1].value ||
            gf_yaml_read_unsigned(entries[1].value, _("the seed"), GF_MAX_SEED, &scenario->seed, error));
}

static gboolean read_room(GfYamlEntry entry, GfScenario *scenario, GError **error)
{
    const GfYamlNode *node = entry.value;
    guint64 sides[2] = {0};
    if (!node)
        return TRUE;
    if (node->kind != GF_YAML_LIST || node->count != 2 || node->depth != 1)
        return gf_fail_at(error, GF_ERROR_INVALID, node->location,
                          _("a room must be two numbers, written [width, height]"));
    for (guint i = 0; i < 2; i++) {
        if (!gf_yaml_read_unsigned(node->children[i], _("a side of the room"), G_MAXUINT64, &sides[i], error))
            return FALSE;
        if (sides[i] == 0)
            return gf_fail_at(error, GF_ERROR_INVALID, node->children[i]->location,
                              _("a room is at least one point wide and one point high"));
    }
    return gf_scenario_set_room(scenario, (guint)MIN(sides[0], G_MAXUINT), (guint)MIN(sides[1], G_MAXUINT),
                                error) ||
           gf_blame(node->location, error);
}

static gboolean read_walls(const GfYamlEntry *entries, GfYamlSource *source, GfScenario *scenario,
                           GError **error)
{
    const GfYamlNode *list = entries[KEY_WALLS].value;
    if (list && list->kind == GF_YAML_LIST && list->count > GF_MAX_ROBOTS)
        return gf_fail_at(error, GF_ERROR_LIMIT, list->location,
                          _("the walls have more than the limit of 100,000 points"));
    g_autoptr(GfPattern) walls = gf_pattern_from_yaml(entries[KEY_WALLS], source, error);
    if (!walls || !read_room(entries[KEY_ROOM], scenario, error))
        return FALSE;
    gf_scenario_set_walls(scenario, walls);
    const GfYamlNode *key = entries[entries[KEY_ROOM].value ? KEY_ROOM : KEY_WALLS].key;
    scenario->walls_location = key ? key->location : (GfLocation){0};
    return TRUE;
}

static gboolean read_start(GfYamlEntry entry, GfYamlSource *source, gboolean is_version_3,
                           GfScenario *scenario, GError **error)
{
    scenario->robot_locations = g_array_new(FALSE, FALSE, sizeof(GfRobotLocation));
    GfPattern *read =
        gf_robots_from_yaml(entry, source, (GfRobotListing){is_version_3, scenario->robot_locations}, error);
    if (!read)
        return FALSE;
    gf_pattern_replace(&scenario->initial, read);
    scenario->initial_location = entry.key ? entry.key->location : (GfLocation){1, 1};
    return TRUE;
}

static gboolean check_spare(const GfPattern *drawing, const GfPattern *spare, GfYamlEntry entry,
                            GError **error)
{
    g_autoptr(GfPattern) both = gf_pattern_combine(drawing, spare, GF_BOTH);
    if (gf_pattern_count(both) > 0)
        return gf_fail_at(
            error, GF_ERROR_INVALID, entry.key->location,
            _("the spare point (%d, %d) is a point of the target too; “at” can move a picture of spares"),
            gf_pattern_points(both)->x, gf_pattern_points(both)->y);
    return gf_pattern_count(drawing) + gf_pattern_count(spare) <= GF_MAX_ROBOTS ||
           gf_fail_at(error, GF_ERROR_LIMIT, entry.key->location,
                      _("with its spares, the target is larger than the limit of 100,000 robots"));
}

/* `entries` are a leg's target, spare and title. */
static gboolean read_leg(const GfYamlEntry *entries, GfYamlSource *source, gboolean is_version_3,
                         GArray *legs, GError **error)
{
    g_autofree char *title = g_strdup("");
    g_autoptr(GfPattern) drawing =
        gf_robots_from_yaml(entries[0], source, (GfRobotListing){is_version_3}, error);
    g_autoptr(GfPattern) spare = drawing ? gf_pattern_from_yaml(entries[1], source, error) : NULL;
    if (!spare || !check_spare(drawing, spare, entries[1], error) ||
        !read_words(entries[2], source, &title, error))
        return FALSE;
    GfLeg leg = gf_leg_new(title, drawing, spare);
    leg.location = entries[0].key ? entries[0].key->location : (GfLocation){1, 1};
    g_array_append_val(legs, leg);
    return TRUE;
}

static gboolean read_item_of_then(const GfYamlNode *node, GfYamlSource *source, gboolean is_version_3,
                                  GArray *legs, GError **error)
{
    static const char *const keys[] = {"target", "spare", "title", NULL};
    GfYamlEntry entries[3] = {0};
    if (node->kind == GF_YAML_MAP && !gf_yaml_read_map(node, keys, entries, error))
        return FALSE;
    if (!entries[0].key)
        return gf_fail_at(error, GF_ERROR_INVALID, node->location,
                          _("each leg under “then” needs a target, written “- target: …”"));
    return read_leg(entries, source, is_version_3, legs, error);
}

static gboolean check_then(const GfYamlNode *list, GError **error)
{
    if (list->kind != GF_YAML_LIST)
        return gf_fail_at(error, GF_ERROR_INVALID, list->location,
                          _("“then” must be a list of legs, each written “- target: …”"));
    if (list->count >= GF_MAX_LEGS)
        return gf_fail_at(error, GF_ERROR_LIMIT, list->children[GF_MAX_LEGS - 1]->location,
                          _("the sequence is longer than the limit of 1,000 legs"));
    return gf_yaml_expands_within(list, GF_MAX_FILE_SIZE) ||
           gf_fail_at(error, GF_ERROR_LIMIT, list->location,
                      _("with its aliases written out, the sequence is larger than the limit of 16 MiB"));
}

static gboolean read_legs(const GfYamlEntry *entries, GfYamlSource *source, gboolean is_version_3,
                          GfScenario *scenario, GError **error)
{
    g_autoptr(GArray) legs = gf_legs_new();
    const GfYamlNode *later = entries[KEY_THEN].value;
    if (!read_leg(&entries[KEY_TARGET], source, is_version_3, legs, error) ||
        (later && !check_then(later, error)))
        return FALSE;
    for (guint i = 0; later && i < later->count; i++)
        if (!read_item_of_then(later->children[i], source, is_version_3, legs, error))
            return FALSE;
    gf_scenario_set_legs(scenario, legs);
    return TRUE;
}

static gboolean read_schedule(GfYamlEntry entry, GfScenario *scenario, GError **error)
{
    if (!entry.value)
        return TRUE;
    scenario->schedule_location = entry.key->location;
    scenario->schedule = gf_schedule_from_yaml(entry.value, gf_pattern_count(scenario->initial), error);
    return scenario->schedule != NULL;
}

static gboolean read_scenario(const GfYamlNode *root, GfYamlSource *source, const GfAlgorithm *instead,
                              GfScenario *scenario, GError **error)
{
    if (!root || root->kind != GF_YAML_MAP)
        return gf_fail_at(error, GF_ERROR_INVALID, root ? root->location : (GfLocation){1, 1},
                          _("this is not a scenario, which has the keys “initial” and “target”"));
    GfYamlEntry entries[KEY_COUNT];
    guint64 version = 0;
    if (!read_version(root, &version, error) || !gf_yaml_read_map(root, scenario_keys, entries, error))
        return FALSE;
    /* In an older file, a repeated point or a third value is more likely a mistake. */
    gboolean is_version_3 =
        version == 3 || (version == 0 && (entries[KEY_ROOM].key || entries[KEY_WALLS].key ||
                                          gf_yaml_is_rule_table(entries[KEY_ALGORITHM].value)));
    return read_words(entries[KEY_TITLE], source, &scenario->title, error) &&
           read_words(entries[KEY_DESCRIPTION], source, &scenario->description, error) &&
           read_algorithm(entries[KEY_ALGORITHM], instead, scenario, error) &&
           read_scheduler(entries[KEY_SCHEDULER], scenario, error) &&
           read_walls(entries, source, scenario, error) &&
           read_start(entries[KEY_INITIAL], source, is_version_3, scenario, error) &&
           read_legs(entries, source, is_version_3, scenario, error) &&
           read_schedule(entries[KEY_SCHEDULE], scenario, error);
}

static GfScenario *parse_yaml(GfYamlSource source, const GfAlgorithm *instead, GError **error)
{
    g_autoptr(GfYamlTree) tree = gf_yaml_tree_parse(&source, error);
    g_autoptr(GfScenario) scenario = gf_scenario_new();
    return tree && read_scenario(gf_yaml_tree_root(tree), &source, instead, scenario, error)
               ? g_steal_pointer(&scenario)
               : NULL;
}

/* A fence is looked for only in what cannot be read as it is, since a quoted text may hold one. */
static GfScenario *parse(const char *text, const GfAlgorithm *instead, GString *notes, GError **error)
{
    g_autoptr(GError) cause = NULL;
    GfScenario *scenario = parse_yaml((GfYamlSource){text, notes}, instead, &cause);
    g_autofree char *bare = scenario ? NULL : gf_yaml_remove_fence(text, notes);
    if (bare)
        return parse_yaml((GfYamlSource){bare, notes}, instead, error);
    if (!scenario)
        g_propagate_error(error, g_steal_pointer(&cause));
    return scenario;
}

GfScenario *gf_scenario_parse(const char *text, GString *notes, GError **error)
{
    return parse(text, NULL, notes, error);
}

void gf_scenario_resolve_script(GfScenario *scenario, const char *beside)
{
    GfScriptName name = scenario->algorithm->script;
    g_autofree char *resolved = name.path =
        gf_scenario_lacks_script(scenario) ? gf_path_resolve(name.path, beside) : NULL;
    if (resolved)
        gf_scenario_name_script(scenario, name);
}

static GfPattern *read_agents(const char *text, GfReadOptions options, GError **error)
{
    g_autofree char *simple = gf_text_simplify(text);
    g_auto(GfCollector) collector;
    gf_collector_init(&collector);
    collector.options = &options;
    collector.notes = options.notes;
    return gf_agent_list_read(simple, &collector, error) || gf_blame(collector.location, error)
               ? gf_pattern_new_from_array(collector.points)
               : NULL;
}

static GfScenario *parse_agent_list(const char *text, GString *notes, GError **error)
{
    gf_note(notes, _("The agents’ starts and goals are the two patterns. The map’s obstacles are not read, "
                     "and any robot may take any goal."));
    g_autoptr(GfPattern) starts = read_agents(text, (GfReadOptions){notes, .takes_starts = TRUE}, error);
    g_autoptr(GfPattern) goals = starts ? read_agents(text, (GfReadOptions){notes}, error) : NULL;
    return goals ? gf_scenario_new_for(gf_algorithm_default(), starts, goals) : NULL;
}

static GfScenario *parse_page(const char *html, const char *path, const GfAlgorithm *instead, GString *notes,
                              GError **error)
{
    g_auto(GfPageScenario) found = {0};
    if (!gf_page_scenario_read(&found, html, notes, error))
        return NULL;
    g_autoptr(GfScenario) scenario = parse(found.yaml, instead, notes, error);
    if (!scenario)
        g_prefix_error(error, _("in the page’s scenario: "));
    return scenario && (instead || gf_page_scenario_place_script(&found, scenario, path, notes, error))
               ? g_steal_pointer(&scenario)
               : NULL;
}

/* A scenario in YAML may have been saved under any name. */
static GfScenario *parse_by_format(const char *text, const char *path, const GfAlgorithm *instead,
                                   GString *notes, GError **error)
{
    if (gf_page_has_scenario(text, strlen(text)))
        return parse_page(text, path, instead, notes, error);
    if (gf_path_has_extension(path, GF_PAGE_EXTENSIONS) && text[strspn(text, " \t\n")] == '<') {
        gf_fail(error, GF_ERROR_INVALID,
                _("this web page holds no scenario; those that Gridform exports do"));
        return NULL;
    }
    if (gf_path_has_extension(path, GF_AGENT_LIST_EXTENSIONS) && gf_agent_list_begins(text, path))
        return parse_agent_list(text, notes, error);
    if (!gf_web_algo_begins(text) && !gf_path_has_extension(path, GF_WEB_ALGO_EXTENSIONS))
        return parse(text, instead, notes, error);
    GfScenario *scenario = gf_web_algo_begins(text) ? NULL : parse(text, instead, notes, NULL);
    return scenario ? scenario : gf_web_algo_parse(text, path, notes, error);
}

static GfScenario *load(const char *path, const GfAlgorithm *instead, GString *notes, GError **error)
{
    gsize most = gf_path_has_extension(path, GF_PAGE_EXTENSIONS) ? GF_MAX_OWN_FILE_SIZE : GF_MAX_FILE_SIZE;
    g_autofree char *text = gf_text_file_read(path, most, GF_WORDS_ARE_KEPT, error);
    if (!text)
        return NULL;
    GfScenario *scenario = parse_by_format(text, path, instead, notes, error);
    if (!scenario) {
        gf_prefix_error_with_path(error, path);
        return NULL;
    }
    if (instead)
        gf_scenario_set_algorithm(scenario, instead);
    gf_scenario_resolve_script(scenario, path);
    return scenario;
}

GfScenario *gf_scenario_load_with_notes(const char *path, GString *notes, GError **error)
{
    return load(path, NULL, notes, error);
}

GfScenario *gf_scenario_load_for(const GfAlgorithm *algorithm, const char *path, GError **error)
{
    return load(path, algorithm, NULL, error);
}

GfScenario *gf_scenario_load(const char *path, GError **error)
{
    return load(path, NULL, NULL, error);
}
