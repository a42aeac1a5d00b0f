#include "core/io/scenario/yaml-values.h"

#include "core/io/patterns/picture.h"
#include "core/io/reading/collector.h"
#include "core/io/reading/number.h"
#include "core/io/scenario/yaml-tree.h"

#include <glib/gi18n-lib.h>

enum {
    LONGEST_LIGHT = 40,
};

static gboolean has_only(const char *line, const char *marks)
{
    line += strspn(line, marks);
    return strchr("\n", line[strspn(line, " \t")]) != NULL;
}

static gboolean is_blank(const char *line)
{
    return has_only(line, "");
}

static gboolean looks_like_row(const char *text)
{
    return !is_blank(text) && has_only(text, "#.");
}

static gboolean looks_like_spaced_row(const char *text)
{
    return !is_blank(text) && has_only(text, "# ");
}

static gboolean has_rows(const GfYamlNode *value)
{
    return value && value->is_block && *value->text;
}

/* The first line that is not part of the value. */
static guint line_after(GfYamlEntry entry)
{
    if (!entry.value || !has_rows(entry.value))
        return entry.key->location.line + 1;
    guint line = entry.value->location.line + 1;
    for (const char *row = entry.value->text; *row; row = gf_yaml_next_line(row))
        line++;
    return line;
}

/* Without "|", or when indented too little, a row that begins with '#' is a comment to YAML. The picture
 * would lose the row without a word, so the source itself is searched for one. */
static guint line_of_lost_row(GfYamlEntry entry, GfYamlSource *source)
{
    const GfYamlNode *value = entry.value;
    const char *at = gf_yaml_find_line(source, entry.key->location.line);
    const char *after_key = at + strcspn(at, ":\n");
    after_key += strspn(after_key, ": \t");
    if (!value && *after_key == '#' && (looks_like_row(after_key) || looks_like_spaced_row(after_key)))
        return entry.key->location.line;
    if (value && !value->is_plain && !value->is_block)
        return 0;

    for (guint line = line_after(entry);; line++) {
        at = gf_yaml_find_line(source, line);
        gsize indent = strspn(at, " \t");
        if (!looks_like_row(at + indent) && (has_rows(value) || !looks_like_spaced_row(at + indent)))
            return 0;
        /* Below a whole picture, a line of '#' as far left as the key is a rule between sections. */
        gboolean is_rule = has_rows(value) && indent < entry.key->location.column &&
                           at[indent + strspn(at + indent, "#")] != '.';
        if (at[indent] == '#' && !is_rule)
            return line;
    }
}

/* YAML measures a block's indentation at its first row, so in a picture with spaces for empty points, the
 * block ends at the first row that reaches further left. Returns the first line that is not part of the
 * drawing. */
static guint find_end_of_spaced_rows(GfYamlEntry entry, GfYamlSource *source)
{
    guint after_block = line_after(entry);
    guint end = after_block;
    guint before_gap = end;
    for (guint line = after_block;; line++) {
        const char *at = gf_yaml_find_line(source, line);
        gsize indent = strspn(at, " ");
        gboolean is_within = indent >= entry.key->location.column;
        if (*at && is_blank(at))
            before_gap = end;
        else if (looks_like_spaced_row(at) && (is_within || (line == end && end > after_block)))
            end = line + 1;
        else /* a lone "#" above words belongs to their comment */
            return is_within && at[indent] == '#' ? before_gap : end;
    }
}

/* The lines below the "|" up to `end`, less the indentation that they share. Free it. */
static char *copy_rows(const GfYamlNode *block, guint end, GfYamlSource *source)
{
    const char *first = gf_yaml_find_line(source, block->location.line + 1);
    const char *after = gf_yaml_find_line(source, end);
    gsize indent = G_MAXSIZE;
    for (const char *row = first; row < after; row = gf_yaml_next_line(row))
        indent = is_blank(row) ? indent : MIN(indent, strspn(row, " "));
    GString *rows = g_string_new(NULL);
    for (const char *row = first; row < after; row = gf_yaml_next_line(row)) {
        if (!is_blank(row))
            g_string_append_len(rows, row + indent, (gssize)(strcspn(row, "\n") - indent));
        g_string_append_c(rows, '\n');
    }
    return g_string_free(rows, FALSE);
}

/* Returns whether any was not at the end of its row. */
static gboolean replace_spaces_by_dots(char *rows)
{
    gboolean has_spaces = FALSE;
    gboolean is_before_a_mark = FALSE;
    for (char *at = rows + strlen(rows); at-- > rows;) {
        is_before_a_mark = *at == '#' || (is_before_a_mark && *at != '\n');
        if (*at == ' ' && is_before_a_mark) {
            *at = '.';
            has_spaces = TRUE;
        }
    }
    return has_spaces;
}

/* It may be a rule or an ellipsis, so it is no error. */
static void note_comment_like_a_row(GfYamlEntry entry, guint line, GfYamlSource *source)
{
    const char *at = gf_yaml_find_line(source, line);
    while (*at && is_blank(at))
        at = gf_yaml_find_line(source, ++line);
    gsize indent = strspn(at, " ");
    gboolean is_rule = has_only(at + indent, "#") && indent < entry.key->location.column;
    if (at[indent] == '#' && has_only(at, "#. ") && !is_rule)
        gf_note(source->notes,
                _("YAML takes line %u for a comment. If it is a row of the picture, indent it like the "
                  "others, and "
                  "write “.” for each empty point."),
                line);
}

static gboolean read_rows(const GfYamlNode *node, char *rows, GfPoint corner, GfYamlSource *source,
                          GfCollector *collector, GError **error)
{
    g_autofree char *whole = g_strdup(rows);
    if (gf_picture_read(rows, corner, collector, error))
        return TRUE;
    if (!node->is_block)
        return gf_blame(node->location, error);
    GfLocation within = collector->location;
    guint line = node->location.line + within.line;
    gsize indent = strcspn(gf_yaml_find_line(source, line), "\n") -
                   strcspn(gf_yaml_find_line(&(GfYamlSource){whole}, within.line), "\n");
    return gf_blame((GfLocation){line, (guint)indent + within.column}, error);
}

/* The bottom-left character lands on `corner`. An absent entry has no rows. A row that begins with "#" is
 * easily taken for a comment, so the rows are checked against the file's text. */
static gboolean read_picture_rows(GfYamlEntry entry, GfPoint corner, GfYamlSource *source,
                                  GfCollector *collector, GError **error)
{
    const GfYamlNode *node = entry.value;
    if (!entry.key)
        return TRUE;
    gboolean lacks_dots = node && has_rows(node) && node->text[strspn(node->text, "# \n")] == '\0';
    guint end = lacks_dots ? find_end_of_spaced_rows(entry, source) : line_after(entry);
    gboolean has_more_rows = end > line_after(entry);
    guint lost = has_more_rows ? 0 : line_of_lost_row(entry, source);
    if (lost > 0)
        return gf_fail_at(error, GF_ERROR_INVALID, (GfLocation){lost, 1},
                          _("YAML takes this row of the picture for a comment, because it begins with “#”; "
                            "write “%s: |” and indent all rows equally below it"),
                          entry.key->text);
    if (!node)
        return TRUE;
    if (has_rows(node))
        note_comment_like_a_row(entry, end, source);
    g_autofree char *rows = has_more_rows ? copy_rows(node, end, source) : g_strdup(node->text);
    if (lacks_dots && replace_spaces_by_dots(rows))
        gf_note(source->notes, _("In the picture below line %u, each space is read as an empty point."),
                node->location.line);
    return read_rows(node, rows, corner, source, collector, error);
}

static gboolean read_coordinate(const GfYamlNode *node, gint64 *value, GError **error)
{
    /* YAML has no decimal comma, so "1,000" is no number. */
    return gf_parse_coordinate(node->text, value, NULL) ||
           (!strchr(node->text, ',') && gf_read_whole_number(node->text, node->is_plain, value, NULL)) ||
           gf_parse_coordinate(node->text, value, error) || gf_blame(node->location, error);
}

/* `values` is 3 if a light follows. */
static gboolean read_point(const GfYamlNode *node, guint values, GfCollector *collector, GError **error)
{
    if (node->kind != GF_YAML_LIST || node->count != values || node->depth != 1)
        return gf_fail_at(error, GF_ERROR_INVALID, node->location,
                          _("a point must be two numbers, written [x, y]"));
    gint64 x = 0;
    gint64 y = 0;
    collector->location = node->location;
    return read_coordinate(node->children[0], &x, error) && read_coordinate(node->children[1], &y, error) &&
           (gf_collector_add(collector, x, y, error) || gf_blame(node->location, error));
}

static gboolean check_length(const GfYamlNode *list, GError **error)
{
    return list->count <= GF_MAX_ROBOTS ||
           gf_fail_at(error, GF_ERROR_LIMIT, list->location,
                      _("the pattern is larger than the limit of 100,000 robots"));
}

static gboolean read_list(const GfYamlNode *list, GfCollector *collector, GError **error)
{
    if (!check_length(list, error))
        return FALSE;
    for (guint i = 0; i < list->count; i++)
        if (!read_point(list->children[i], 2, collector, error))
            return FALSE;
    return gf_collector_check_repeats(collector, error) || gf_blame(collector->location, error);
}

static gboolean read_placed_picture(const GfYamlNode *map, GfYamlSource *source, GfCollector *collector,
                                    GError **error)
{
    static const char *const keys[] = {"at", "picture", NULL};
    GfYamlEntry entries[2];
    g_auto(GfCollector) at;
    gf_collector_init(&at);
    if (!gf_yaml_read_map(map, keys, entries, error) ||
        (entries[0].value && !read_point(entries[0].value, 2, &at, error)))
        return FALSE;
    if (!entries[1].key || (entries[1].value && entries[1].value->kind != GF_YAML_SCALAR))
        return gf_fail_at(error, GF_ERROR_INVALID, map->location,
                          _("“picture” with rows of “#” and “.” is missing here"));
    GfPoint corner = at.points->len > 0 ? g_array_index(at.points, GfPoint, 0) : (GfPoint){0, 0};
    return read_picture_rows(entries[1], corner, source, collector, error);
}

static gboolean read_any(GfYamlEntry entry, GfYamlSource *source, GfCollector *collector, GError **error)
{
    if (entry.value && entry.value->kind == GF_YAML_LIST)
        return read_list(entry.value, collector, error);
    if (entry.value && entry.value->kind == GF_YAML_MAP)
        return read_placed_picture(entry.value, source, collector, error);
    return read_picture_rows(entry, (GfPoint){0, 0}, source, collector, error);
}

GfPattern *gf_pattern_from_yaml(GfYamlEntry entry, GfYamlSource *source, GError **error)
{
    g_auto(GfCollector) collector;
    gf_collector_init(&collector);
    return read_any(entry, source, &collector, error) ? gf_pattern_new_from_array(collector.points) : NULL;
}

static gboolean has_third_value(const GfYamlNode *node)
{
    return node->kind == GF_YAML_LIST && node->count == 3 && node->depth == 1;
}

/* `names` holds the different ones so far, as each is kept for good. */
static gboolean read_light(const GfYamlNode *node, GPtrArray *names, const char **light, GError **error)
{
    if (node->kind != GF_YAML_SCALAR || *node->text == '\0' || strlen(node->text) > LONGEST_LIGHT)
        return gf_fail_at(error, GF_ERROR_INVALID, node->location,
                          _("a robot’s third value must be the name of a light, of up to 40 bytes"));
    *light = g_ascii_strcasecmp(node->text, "off") == 0 ? NULL : node->text;
    if (*light && !g_ptr_array_find_with_equal_func(names, *light, g_str_equal, NULL))
        g_ptr_array_add(names, (gpointer)*light);
    return names->len <= GF_LIGHT_LIMIT ||
           gf_fail_at(error, GF_ERROR_LIMIT, node->location,
                      _("the start has more different lights than the limit of 16"));
}

static GfPattern *read_robots(const GfYamlNode *list, GArray *locations, GError **error)
{
    if (!check_length(list, error))
        return NULL;
    g_autoptr(GPtrArray) names = g_ptr_array_new();
    g_autofree const char **lights = g_new0(const char *, list->count + 1);
    g_auto(GfCollector) collector;
    gf_collector_init(&collector);
    for (guint i = 0; i < list->count; i++) {
        const GfYamlNode *node = list->children[i];
        gboolean is_lit = locations && has_third_value(node);
        if (!read_point(node, is_lit ? 3 : 2, &collector, error) ||
            (is_lit && !read_light(node->children[2], names, &lights[i], error)))
            return NULL;
        if (locations)
            g_array_append_vals(
                locations, &(GfRobotLocation){g_array_index(collector.points, GfPoint, i), node->location},
                1);
    }
    return gf_pattern_new_with_lights((const GfPoint *)(gpointer)collector.points->data, lights, list->count);
}

GfPattern *gf_robots_from_yaml(GfYamlEntry entry, GfYamlSource *source, GfRobotListing listing,
                               GError **error)
{
    if (!entry.value || entry.value->kind != GF_YAML_LIST)
        return gf_pattern_from_yaml(entry, source, error);
    if (listing.is_version_3)
        return read_robots(entry.value, listing.locations, error);

    g_autoptr(GError) cause = NULL;
    GfPattern *pattern = gf_pattern_from_yaml(entry, source, &cause);
    g_autoptr(GfPattern) newer = pattern ? NULL : read_robots(entry.value, listing.locations, NULL);
    if (newer)
        gf_fail(error, (GfError)cause->code,
                gf_pattern_is_lit(newer) ? _("%s; for a first light, the file needs “version: 3”")
                                         : _("%s; for a stack, the file needs “version: 3”"),
                cause->message);
    else if (!pattern)
        g_propagate_error(error, g_steal_pointer(&cause));
    return pattern;
}
