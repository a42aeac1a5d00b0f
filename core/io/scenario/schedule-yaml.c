#include "core/io/scenario/yaml-values.h"

#include <glib/gi18n-lib.h>

static gboolean read_coin(const GfYamlNode *node, GfTosses *coins, GError **error)
{
    gboolean is_true = g_ascii_strcasecmp(node->text, "true") == 0;
    if (!is_true && g_ascii_strcasecmp(node->text, "false") != 0)
        return gf_fail_at(error, GF_ERROR_INVALID, node->location, _("a coin must be true or false"));
    coins->results |= (guint16)((is_true ? 1U : 0U) << coins->count++);
    return TRUE;
}

static gboolean read_coins(const GfYamlNode *node, GfTosses *coins, GError **error)
{
    if (node->kind != GF_YAML_LIST)
        return read_coin(node, coins, error);
    if (node->count > GF_MAX_TOSSES)
        return gf_fail_at(error, GF_ERROR_LIMIT, node->location,
                          _("a step fixes more coins than the limit of %d"), GF_MAX_TOSSES);
    for (guint i = 0; i < node->count; i++)
        if (!read_coin(node->children[i], coins, error))
            return FALSE;
    return TRUE;
}

static gboolean read_step(const GfYamlNode *node, guint robots, GfScheduleStep *step, GError **error)
{
    enum {
        ROBOT,
        AXES,
        COINS,
        KEY_COUNT
    };
    static const char *const keys[KEY_COUNT + 1] = {"robot", "axes", "coins"};
    GfYamlEntry parts[KEY_COUNT] = {0};
    if (node->kind == GF_YAML_SCALAR) {
        parts[ROBOT].value = node;
    } else if (node->kind == GF_YAML_LIST && node->count == 2) {
        parts[ROBOT].value = node->children[0];
        parts[AXES].value = node->children[1];
    } else if (node->kind == GF_YAML_MAP && !gf_yaml_read_map(node, keys, parts, error)) {
        return FALSE;
    }
    if (!parts[ROBOT].value)
        return gf_fail_at(error, GF_ERROR_INVALID, node->location,
                          _("a step must be a robot's number, [robot, axes], or a map with “robot”"));

    guint64 robot = 0;
    guint64 axes = GF_SEEDED_AXES;
    GfTosses coins = {0};
    if (!gf_yaml_read_unsigned(parts[ROBOT].value, _("a robot's number"), robots - 1, &robot, error) ||
        (parts[AXES].value &&
         !gf_yaml_read_unsigned(parts[AXES].value, _("the axes"), GF_SYMMETRY_COUNT - 1, &axes, error)) ||
        (parts[COINS].value && !read_coins(parts[COINS].value, &coins, error)))
        return FALSE;
    *step = (GfScheduleStep){(guint)robot, (GfSymmetry)axes, coins};
    return TRUE;
}

static gboolean check_list(const GfYamlNode *list, guint robots, const GArray *steps, GError **error)
{
    if (list->kind != GF_YAML_LIST || (robots == 0 && list->count > 0))
        return gf_fail_at(error, GF_ERROR_INVALID, list->location,
                          _("this must be a list of the start's robots"));
    return steps->len + list->count <= GF_MAX_SCHEDULE_STEPS ||
           gf_fail_at(error, GF_ERROR_LIMIT, list->location,
                      _("the schedule is longer than the limit of 100,000 steps"));
}

static gboolean is_round(const GfYamlNode *node)
{
    for (guint i = 0; node->kind == GF_YAML_MAP && i < node->count; i += 2)
        if (g_ascii_strcasecmp(node->children[i]->text, "round") == 0)
            return TRUE;
    return FALSE;
}

static gboolean read_round(const GfYamlNode *map, guint robots, GArray *steps, GError **error)
{
    GfYamlEntry entry;
    if (!gf_yaml_read_map(map, (const char *[]){"round", NULL}, &entry, error))
        return FALSE;
    const GfYamlNode *list = entry.value;
    if (!list || (list->kind == GF_YAML_LIST && list->count == 0))
        return gf_fail_at(error, GF_ERROR_INVALID, map->location, _("a round needs at least one robot"));
    if (!check_list(list, robots, steps, error))
        return FALSE;
    g_autoptr(GHashTable) members = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < list->count; i++) {
        GfScheduleStep step = {0};
        if (!read_step(list->children[i], robots, &step, error))
            return FALSE;
        if (!g_hash_table_add(members, GUINT_TO_POINTER(step.robot)))
            return gf_fail_at(error, GF_ERROR_INVALID, list->children[i]->location,
                              _("robot %u is in this round already"), step.robot);
        step.company = i == 0 ? GF_OPENS_ROUND : GF_JOINS_ROUND;
        g_array_append_val(steps, step);
    }
    return TRUE;
}

static gboolean read_steps(const GfYamlNode *list, guint robots, GArray *steps, GError **error)
{
    if (!list)
        return TRUE;
    if (!check_list(list, robots, steps, error))
        return FALSE;
    for (guint i = 0; i < list->count; i++) {
        GfScheduleStep step = {0};
        const GfYamlNode *node = list->children[i];
        if (is_round(node) ? !read_round(node, robots, steps, error) : !read_step(node, robots, &step, error))
            return FALSE;
        if (!is_round(node))
            g_array_append_val(steps, step);
    }
    /* Rounds may have left no room for the single steps after them. */
    return steps->len <= GF_MAX_SCHEDULE_STEPS || check_list(list, robots, steps, error);
}

GfSchedule *gf_schedule_from_yaml(const GfYamlNode *node, guint robots, GError **error)
{
    static const char *const keys[] = {"steps", "loop", NULL};
    if (node->kind != GF_YAML_MAP) {
        gf_fail_at(error, GF_ERROR_INVALID, node->location,
                   _("a schedule must have “steps”; to name a policy, use “scheduler”"));
        return NULL;
    }
    GfYamlEntry entries[2];
    g_autoptr(GArray) steps = g_array_new(FALSE, FALSE, sizeof(GfScheduleStep));
    if (!gf_yaml_read_map(node, keys, entries, error) || !read_steps(entries[0].value, robots, steps, error))
        return NULL;
    guint before_loop = steps->len;
    if (!read_steps(entries[1].value, robots, steps, error))
        return NULL;
    return gf_schedule_new((const GfScheduleStep *)(gpointer)steps->data, steps->len,
                           steps->len > before_loop ? before_loop : GF_NO_LOOP);
}

static char *format_step(GfScheduleStep step)
{
    if (step.coins.count == 0)
        return step.axes == GF_SEEDED_AXES ? g_strdup_printf("%u", step.robot)
                                           : g_strdup_printf("[%u, %u]", step.robot, step.axes);
    GString *text = g_string_new(NULL);
    g_string_append_printf(text, "{robot: %u, ", step.robot);
    if (step.axes != GF_SEEDED_AXES)
        g_string_append_printf(text, "axes: %u, ", step.axes);
    for (guint i = 0; i < step.coins.count; i++)
        g_string_append_printf(text, "%s%s", i == 0 ? "coins: [" : ", ",
                               step.coins.results >> i & 1 ? "true" : "false");
    return g_string_free(g_string_append(text, "]}"), FALSE);
}

char *gf_schedule_entry_format(const GfScheduleStep *steps, guint count)
{
    if (steps->company == GF_ALONE)
        return format_step(*steps);
    GString *text = g_string_new("{round: [");
    for (guint i = 0; i < count; i++) {
        g_autofree char *step = format_step(steps[i]);
        g_string_append_printf(text, "%s%s", i > 0 ? ", " : "", step);
    }
    return g_string_free(g_string_append(text, "]}"), FALSE);
}
