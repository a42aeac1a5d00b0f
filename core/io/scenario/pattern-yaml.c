#include "core/io/scenario/pattern-yaml.h"

#include "core/io/reading/number.h"
#include "core/io/scenario/picture-yaml.h"

#include <glib/gi18n-lib.h>

static gboolean read_coordinate(const GfYamlNode *node, gint64 *value, GError **error)
{
    /* YAML has no decimal comma, so "1,000" is no number. */
    return gf_parse_coordinate(node->text, value, NULL) ||
           (!strchr(node->text, ',') && gf_read_whole_number(node->text, node->is_plain, value, NULL)) ||
           gf_parse_coordinate(node->text, value, error) || gf_blame(node->place, error);
}

static gboolean read_point(const GfYamlNode *node, GfCollector *collector, GError **error)
{
    if (node->kind != GF_YAML_LIST || node->count != 2 || node->depth != 1)
        return gf_fail_at(error, GF_ERROR_INVALID, node->place,
                          _("a point must be two numbers, written [x, y]"));
    gint64 x = 0;
    gint64 y = 0;
    collector->place = node->place;
    return read_coordinate(node->children[0], &x, error) && read_coordinate(node->children[1], &y, error) &&
           (gf_collector_add(collector, x, y, error) || gf_blame(node->place, error));
}

static gboolean read_list(const GfYamlNode *list, GfCollector *collector, GError **error)
{
    if (list->count > GF_MAX_ROBOTS)
        return gf_fail_at(error, GF_ERROR_LIMIT, list->place,
                          _("the pattern is larger than the limit of 100,000 robots"));
    for (guint i = 0; i < list->count; i++)
        if (!read_point(list->children[i], collector, error))
            return FALSE;
    return gf_collector_check_repeats(collector, error) || gf_blame(collector->place, error);
}

static gboolean read_placed_picture(const GfYamlNode *map, GfYamlSource *source, GfCollector *collector,
                                    GError **error)
{
    static const char *const keys[] = {"at", "picture", NULL};
    GfYamlEntry entries[2];
    g_auto(GfCollector) at;
    gf_collector_init(&at);
    if (!gf_yaml_read_map(map, keys, entries, error) ||
        (entries[0].value && !read_point(entries[0].value, &at, error)))
        return FALSE;
    if (!entries[1].key || (entries[1].value && entries[1].value->kind != GF_YAML_SCALAR))
        return gf_fail_at(error, GF_ERROR_INVALID, map->place,
                          _("“picture” with rows of “#” and “.” is missing here"));
    GfPoint corner = at.points->len > 0 ? g_array_index(at.points, GfPoint, 0) : (GfPoint){0, 0};
    return gf_picture_from_yaml(entries[1], corner, source, collector, error);
}

static gboolean read_any(GfYamlEntry entry, GfYamlSource *source, GfCollector *collector, GError **error)
{
    if (entry.value && entry.value->kind == GF_YAML_LIST)
        return read_list(entry.value, collector, error);
    if (entry.value && entry.value->kind == GF_YAML_MAP)
        return read_placed_picture(entry.value, source, collector, error);
    return gf_picture_from_yaml(entry, (GfPoint){0, 0}, source, collector, error);
}

GfPattern *gf_pattern_from_yaml(GfYamlEntry entry, GfYamlSource *source, GError **error)
{
    g_auto(GfCollector) collector;
    gf_collector_init(&collector);
    return read_any(entry, source, &collector, error) ? gf_pattern_new_from_array(collector.points) : NULL;
}
