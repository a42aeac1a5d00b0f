#include "core/io/pattern-yaml.h"
#include "core/io/scenario-file.h"
#include "core/io/text-file.h"

#include <glib/gi18n-lib.h>

enum {
    KEY_VERSION,
    KEY_TITLE,
    KEY_DESCRIPTION,
    KEY_ALGORITHM,
    KEY_SCHEDULER,
    KEY_INITIAL,
    KEY_TARGET,
    KEY_SCHEDULE,
    KEY_COUNT,
};

static const char *const scenario_keys[KEY_COUNT + 1] = {
    "version", "title", "description", "algorithm", "scheduler", "initial", "target", "schedule",
};

/* Comes before all else, as a newer file's unknown keys are not its author's mistake. */
static gboolean check_version(const GfYamlNode *root, GError **error)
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
                error, GF_ERROR_INVALID, value->place,
                _("this file has format version %u, which is newer than this Gridform reads (%d); "
                  "update Gridform to open it"),
                (guint)version, GF_SCENARIO_VERSION);
        if (version == 0)
            return gf_fail_at(error, GF_ERROR_INVALID, value->place, _("format versions begin at 1"));
    }
    return TRUE;
}

static gboolean check_scalar(GfYamlEntry entry, GError **error)
{
    if (!entry.value || entry.value->kind == GF_YAML_SCALAR)
        return TRUE;
    return gf_fail_at(error, GF_ERROR_INVALID, entry.value->place,
                      _("“%s” must be plain text; put it in quotes if it has brackets or colons"),
                      entry.key->text);
}

static gboolean read_text(GfYamlEntry entry, char **text, GError **error)
{
    if (!check_scalar(entry, error))
        return FALSE;
    if (entry.value) {
        g_free(*text);
        *text = g_strdup(entry.value->text);
    }
    return TRUE;
}

static gboolean read_algorithm(GfYamlEntry entry, const GfAlgorithm *instead, GfScenario *scenario,
                               GError **error)
{
    if (!check_scalar(entry, error))
        return FALSE;
    if (instead)
        scenario->algorithm = instead;
    else if (entry.value)
        scenario->algorithm = gf_algorithm_find(entry.value->text, error);
    return !entry.value || scenario->algorithm || gf_blame(entry.value->place, error);
}

static gboolean read_policy(GfYamlEntry entry, GfScenario *scenario, GError **error)
{
    if (!check_scalar(entry, error))
        return FALSE;
    return !entry.value || gf_policy_find(entry.value->text, &scenario->policy, error) ||
           gf_blame(entry.value->place, error);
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

static gboolean read_pattern(GfYamlEntry entry, const char *source, GfPattern **pattern, GfPlace *place,
                             GError **error)
{
    GfPattern *read = gf_pattern_from_yaml(entry, source, error);
    if (!read)
        return FALSE;
    gf_pattern_unref(*pattern);
    *pattern = read;
    *place = entry.key ? entry.key->place : (GfPlace){1, 1};
    return TRUE;
}

static gboolean read_step(const GfYamlNode *node, guint robots, GfScheduleStep *step, GError **error)
{
    guint64 robot = 0;
    guint64 axes = GF_OWN_AXES;
    gboolean has_axes = node->kind == GF_YAML_LIST && node->count == 2;
    if (!has_axes && node->kind != GF_YAML_SCALAR)
        return gf_fail_at(error, GF_ERROR_INVALID, node->place,
                          _("a step must be a robot's number or [robot, axes]"));
    if (!gf_yaml_read_unsigned(has_axes ? node->children[0] : node, _("a robot's number"), robots - 1, &robot,
                               error))
        return FALSE;
    if (has_axes &&
        !gf_yaml_read_unsigned(node->children[1], _("the axes"), GF_SYMMETRY_COUNT - 1, &axes, error))
        return FALSE;
    *step = (GfScheduleStep){(guint)robot, (GfSymmetry)axes};
    return TRUE;
}

static gboolean read_steps(const GfYamlNode *list, guint robots, GArray *steps, GError **error)
{
    if (!list)
        return TRUE;
    if (list->kind != GF_YAML_LIST || (robots == 0 && list->count > 0))
        return gf_fail_at(error, GF_ERROR_INVALID, list->place,
                          _("this must be a list of the start's robots"));
    if (steps->len + list->count > GF_MAX_SCHEDULE_STEPS)
        return gf_fail_at(error, GF_ERROR_LIMIT, list->place,
                          _("the schedule is longer than the limit of 100,000 steps"));
    for (guint i = 0; i < list->count; i++) {
        GfScheduleStep step;
        if (!read_step(list->children[i], robots, &step, error))
            return FALSE;
        g_array_append_val(steps, step);
    }
    return TRUE;
}

static gboolean read_schedule(GfYamlEntry entry, GfScenario *scenario, GError **error)
{
    static const char *const keys[] = {"steps", "loop", NULL};
    if (!entry.value)
        return TRUE;
    if (entry.value->kind != GF_YAML_MAP)
        return gf_fail_at(error, GF_ERROR_INVALID, entry.value->place,
                          _("a schedule must have “steps”; to name a policy, use “scheduler”"));

    GfYamlEntry entries[2];
    guint robots = gf_pattern_count(scenario->initial);
    g_autoptr(GArray) steps = g_array_new(FALSE, FALSE, sizeof(GfScheduleStep));
    if (!gf_yaml_read_map(entry.value, keys, entries, error) ||
        !read_steps(entries[0].value, robots, steps, error))
        return FALSE;
    guint before_loop = steps->len;
    if (!read_steps(entries[1].value, robots, steps, error))
        return FALSE;
    scenario->schedule = gf_schedule_new((const GfScheduleStep *)(gpointer)steps->data, steps->len,
                                         steps->len > before_loop ? before_loop : GF_NO_LOOP);
    return TRUE;
}

static gboolean read_scenario(const GfYamlNode *root, const char *source, const GfAlgorithm *instead,
                              GfScenario *scenario, GError **error)
{
    if (!root || root->kind != GF_YAML_MAP)
        return gf_fail_at(error, GF_ERROR_INVALID, root ? root->place : (GfPlace){1, 1},
                          _("this is not a scenario, which has the keys “initial” and “target”"));
    GfYamlEntry entries[KEY_COUNT];
    return check_version(root, error) && gf_yaml_read_map(root, scenario_keys, entries, error) &&
           read_text(entries[KEY_TITLE], &scenario->title, error) &&
           read_text(entries[KEY_DESCRIPTION], &scenario->description, error) &&
           read_algorithm(entries[KEY_ALGORITHM], instead, scenario, error) &&
           read_scheduler(entries[KEY_SCHEDULER], scenario, error) &&
           read_pattern(entries[KEY_INITIAL], source, &scenario->initial, &scenario->initial_place, error) &&
           read_pattern(entries[KEY_TARGET], source, &scenario->target, &scenario->target_place, error) &&
           read_schedule(entries[KEY_SCHEDULE], scenario, error);
}

static GfScenario *parse(const char *text, const GfAlgorithm *instead, GError **error)
{
    g_autoptr(GfYamlTree) tree = gf_yaml_tree_parse(text, error);
    g_autoptr(GfScenario) scenario = gf_scenario_new();
    return tree && read_scenario(gf_yaml_tree_root(tree), text, instead, scenario, error)
               ? g_steal_pointer(&scenario)
               : NULL;
}

GfScenario *gf_scenario_parse(const char *text, GError **error)
{
    return parse(text, NULL, error);
}

GfScenario *gf_scenario_load_for(const GfAlgorithm *algorithm, const char *path, GError **error)
{
    g_autofree char *text = gf_text_file_read(path, GF_WORDS_ARE_KEPT, error);
    if (!text)
        return NULL;
    GfScenario *scenario = parse(text, algorithm, error);
    if (!scenario)
        gf_prefix_error_with_path(error, path);
    return scenario;
}

GfScenario *gf_scenario_load(const char *path, GError **error)
{
    return gf_scenario_load_for(NULL, path, error);
}
