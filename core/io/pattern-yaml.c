#include "core/io/pattern-yaml.h"

#include "core/base/words.h"
#include "core/io/picture.h"

#include <glib/gi18n-lib.h>

static gboolean read_coordinate(const GfYamlNode *node, int *coordinate, GError **error)
{
    g_autofree char *shown = g_strstrip(gf_excerpt(node->text));
    g_autoptr(GError) cause = NULL;
    gint64 value = 0;
    if (g_ascii_string_to_signed(shown, 10, -GF_MAX_COORDINATE, GF_MAX_COORDINATE, &value, &cause)) {
        *coordinate = (int)value;
        return TRUE;
    }
    if (cause->code == G_NUMBER_PARSER_ERROR_OUT_OF_BOUNDS)
        return gf_fail_at(error, GF_ERROR_LIMIT, node->place,
                          _("%s is outside the limit of ±1,000,000 on coordinates"), shown);
    return gf_fail_at(error, GF_ERROR_INVALID, node->place,
                      _("a coordinate must be a whole number, not “%s”"), shown);
}

static gboolean read_point(const GfYamlNode *node, GfPoint *point, GError **error)
{
    if (node->kind != GF_YAML_LIST || node->count != 2 || node->depth != 1)
        return gf_fail_at(error, GF_ERROR_INVALID, node->place,
                          _("a point must be two numbers, written [x, y]"));
    return read_coordinate(node->children[0], &point->x, error) &&
           read_coordinate(node->children[1], &point->y, error);
}

static void blame_repeated_point(const GfYamlNode *list, const GfPoint *points, GError **error)
{
    g_autofree gint64 *keys = g_new(gint64, list->count);
    g_autoptr(GHashTable) seen = g_hash_table_new(g_int64_hash, g_int64_equal);
    for (guint i = 0; i < list->count; i++) {
        /* Multiplying spreads the keys, which g_int64_hash alone would not do for a column of points. */
        keys[i] = points[i].y * (gint64)(2 * GF_MAX_COORDINATE + 1) + points[i].x;
        const GfYamlNode *first = g_hash_table_lookup(seen, &keys[i]);
        if (first) {
            gf_fail_at(error, GF_ERROR_INVALID, list->children[i]->place,
                       _("duplicate point (%d, %d); it is already listed at line %u, column %u"), points[i].x,
                       points[i].y, first->place.line, first->place.column);
            return;
        }
        g_hash_table_insert(seen, &keys[i], list->children[i]);
    }
}

static GfPattern *read_list(const GfYamlNode *list, GError **error)
{
    if (list->count > GF_MAX_ROBOTS) {
        gf_fail_at(error, GF_ERROR_LIMIT, list->place,
                   _("the pattern is larger than the limit of 100,000 robots"));
        return NULL;
    }
    g_autofree GfPoint *points = g_new0(GfPoint, list->count);
    for (guint i = 0; i < list->count; i++)
        if (!read_point(list->children[i], &points[i], error))
            return NULL;

    g_autoptr(GfPattern) pattern = gf_pattern_new(points, list->count);
    if (gf_pattern_count(pattern) == list->count)
        return g_steal_pointer(&pattern);
    blame_repeated_point(list, points, error);
    return NULL;
}

static const char *next_line(const char *at)
{
    at += strcspn(at, "\n");
    return *at ? at + 1 : at;
}

static const char *find_line(const char *source, guint line)
{
    for (guint n = 1; n < line && *source; n++)
        source = next_line(source);
    return source;
}

static gboolean looks_like_row(const char *text)
{
    gsize length = strspn(text, "#.");
    gsize end = length + strspn(text + length, " \t");
    return length > 0 && (text[end] == '\n' || text[end] == '\0');
}

/* Without "|", or when indented too little, a row that begins with '#' is a comment to YAML. The picture
 * would lose the row without a word, so the source itself is searched for one. */
static gboolean check_no_row_is_lost(GfYamlEntry entry, const char *source, GError **error)
{
    guint line = entry.key->place.line;
    const char *at = find_line(source, line);
    gsize rows_kept = 0;
    if (entry.value && entry.value->is_block)
        for (const char *row = entry.value->text; *row; row = next_line(row))
            rows_kept++;

    const char *after_colon = at + strcspn(at, ":\n");
    if (*after_colon == ':' && !entry.value &&
        looks_like_row(after_colon + 1 + strspn(after_colon + 1, " \t"))) {
        at = after_colon + 1;
    } else {
        for (gsize skipped = 0; skipped <= rows_kept; skipped++, line++)
            at = next_line(at);
    }
    for (; looks_like_row(at + strspn(at, " \t")); at = next_line(at), line++) {
        if (at[strspn(at, " \t")] == '#')
            return gf_fail_at(
                error, GF_ERROR_INVALID, (GfPlace){line, 1},
                _("YAML takes this row of the picture for a comment, because it begins with “#”; "
                  "write “%s: |” and indent all rows equally below it"),
                entry.key->text);
    }
    return TRUE;
}

static GfPattern *read_picture(GfYamlEntry entry, GfPoint corner, const char *source, GError **error)
{
    const GfYamlNode *node = entry.value;
    if (entry.key && !check_no_row_is_lost(entry, source, error))
        return NULL;
    if (!node)
        return gf_pattern_new(NULL, 0);

    GfPlace fault = {0};
    GfPattern *pattern = gf_picture_parse(node->text, corner, &fault, error);
    if (!pattern && node->is_block) {
        guint line = node->place.line + fault.line;
        gsize indent = strspn(find_line(source, line), " ") - strspn(find_line(node->text, fault.line), " ");
        g_prefix_error(error, "%u:%u: ", line, (guint)indent + fault.column);
    } else if (!pattern) {
        gf_yaml_blame(node, error);
    }
    return pattern;
}

static GfPattern *read_placed_picture(const GfYamlNode *map, const char *source, GError **error)
{
    static const char *const keys[] = {"at", "picture", NULL};
    GfYamlEntry entries[2];
    GfPoint corner = {0, 0};
    if (!gf_yaml_read_map(map, keys, entries, error) ||
        (entries[0].value && !read_point(entries[0].value, &corner, error)))
        return NULL;
    if (!entries[1].key || (entries[1].value && entries[1].value->kind != GF_YAML_SCALAR)) {
        gf_fail_at(error, GF_ERROR_INVALID, map->place,
                   _("“picture” with rows of “#” and “.” is missing here"));
        return NULL;
    }
    return read_picture(entries[1], corner, source, error);
}

GfPattern *gf_pattern_from_yaml(GfYamlEntry entry, const char *source, GError **error)
{
    if (entry.value && entry.value->kind == GF_YAML_LIST)
        return read_list(entry.value, error);
    if (entry.value && entry.value->kind == GF_YAML_MAP)
        return read_placed_picture(entry.value, source, error);
    return read_picture(entry, (GfPoint){0, 0}, source, error);
}
