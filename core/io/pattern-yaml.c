#include "core/io/pattern-yaml.h"

#include "core/io/picture.h"

#include <glib/gi18n-lib.h>

static gboolean read_coordinate(const GfYamlNode *node, gint64 *value, GError **error)
{
    return gf_parse_coordinate(node->text, value, error) || gf_blame(node->place, error);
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

static const char *next_line(const char *at)
{
    at += strcspn(at, "\n");
    return *at ? at + 1 : at;
}

static const char *find_line(GfYamlSource *source, guint line)
{
    if (source->line == 0 || source->line > line)
        *source = (GfYamlSource){source->text, source->text, 1};
    for (; source->line < line && *source->at; source->line++)
        source->at = next_line(source->at);
    return source->at;
}

static gboolean looks_like_row(const char *text)
{
    gsize length = strspn(text, "#.");
    gsize end = length + strspn(text + length, " \t");
    return length > 0 && (text[end] == '\n' || text[end] == '\0');
}

/* Without "|", or when indented too little, a row that begins with '#' is a comment to YAML. The picture
 * would lose the row without a word, so the source itself is searched for one. */
static guint line_of_lost_row(GfYamlEntry entry, GfYamlSource *source)
{
    const GfYamlNode *value = entry.value;
    guint line = entry.key->place.line;
    const char *at = find_line(source, line);
    const char *after_key = at + strcspn(at, ":\n");
    after_key += strspn(after_key, ": \t");
    if (!value && *after_key == '#' && looks_like_row(after_key))
        return line;
    if (value && !value->is_plain && !value->is_block)
        return 0;

    gboolean has_rows = value && value->is_block && *value->text;
    for (const char *row = has_rows ? value->text : ""; *row; row = next_line(row), line++)
        at = next_line(at);
    for (at = next_line(at), line++; looks_like_row(at + strspn(at, " \t")); at = next_line(at), line++) {
        gsize indent = strspn(at, " \t");
        /* Below a whole picture, a line of '#' as far left as the key is a rule between sections. */
        gboolean is_rule =
            has_rows && indent < entry.key->place.column && at[indent + strspn(at + indent, "#")] != '.';
        if (at[indent] == '#' && !is_rule)
            return line;
    }
    return 0;
}

static gboolean read_picture(GfYamlEntry entry, GfPoint corner, GfYamlSource *source, GfCollector *collector,
                             GError **error)
{
    const GfYamlNode *node = entry.value;
    guint lost = entry.key ? line_of_lost_row(entry, source) : 0;
    if (lost > 0)
        return gf_fail_at(error, GF_ERROR_INVALID, (GfPlace){lost, 1},
                          _("YAML takes this row of the picture for a comment, because it begins with “#”; "
                            "write “%s: |” and indent all rows equally below it"),
                          entry.key->text);
    g_autofree char *rows = g_strdup(node ? node->text : "");
    if (gf_picture_read(rows, corner, collector, error) || !node)
        return TRUE;
    if (!node->is_block)
        return gf_blame(node->place, error);

    GfPlace within = collector->place;
    guint line = node->place.line + within.line;
    gsize indent = strspn(find_line(source, line), " ") -
                   strspn(find_line(&(GfYamlSource){node->text}, within.line), " ");
    return gf_blame((GfPlace){line, (guint)indent + within.column}, error);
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
    return read_picture(entries[1], corner, source, collector, error);
}

static gboolean read_any(GfYamlEntry entry, GfYamlSource *source, GfCollector *collector, GError **error)
{
    if (entry.value && entry.value->kind == GF_YAML_LIST)
        return read_list(entry.value, collector, error);
    if (entry.value && entry.value->kind == GF_YAML_MAP)
        return read_placed_picture(entry.value, source, collector, error);
    return read_picture(entry, (GfPoint){0, 0}, source, collector, error);
}

GfPattern *gf_pattern_from_yaml(GfYamlEntry entry, GfYamlSource *source, GError **error)
{
    g_auto(GfCollector) collector;
    gf_collector_init(&collector);
    return read_any(entry, source, &collector, error) ? gf_pattern_new_from_array(collector.points) : NULL;
}
