#include "core/io/picture.h"

#include "core/base/words.h"

#include <glib/gi18n-lib.h>

enum {
    /* About the length of "[12, 34], ", so a picture is never much longer than the list would be. */
    CHARACTERS_FOR_EACH_POINT = 12,
    ALWAYS_COMPACT_AREA = 256,
};

static gboolean fail_on_character(const char *at, GError **error)
{
    g_autofree char *character = g_utf8_substring(at, 0, 1);
    g_autofree char *shown = gf_excerpt(character);
    if (g_ascii_isspace(*at))
        g_set_error(error, GF_ERROR, GF_ERROR_INVALID,
                    _("a picture has a space inside a row; write “.” for an empty point, and put the rows on "
                      "lines of their own after “|”"));
    else
        g_set_error(error, GF_ERROR, GF_ERROR_INVALID,
                    _("a picture has “%s” in it; write “#” for a robot and “.” for an empty point"), shown);
    return FALSE;
}

static gboolean add_point(GArray *points, GfPoint point, GError **error)
{
    if (points->len == GF_MAX_ROBOTS) {
        g_set_error(error, GF_ERROR, GF_ERROR_LIMIT,
                    _("the pattern is larger than the limit of 100,000 robots"));
        return FALSE;
    }
    if (!gf_point_is_within_limits(point)) {
        g_set_error(error, GF_ERROR, GF_ERROR_LIMIT,
                    _("the point (%d, %d) is outside the limit of ±1,000,000 on coordinates"), point.x,
                    point.y);
        return FALSE;
    }
    g_array_append_val(points, point);
    return TRUE;
}

static gboolean read_row(const char *row, gsize length, GfPoint left, GArray *points, GfPlace *fault,
                         GError **error)
{
    while (length > 0 && g_ascii_isspace(row[length - 1]))
        length--;
    for (gsize i = 0; i < length; i++) {
        fault->column = (guint)i + 1;
        if (row[i] != '#' && row[i] != '.')
            return fail_on_character(row + i, error);
        if (row[i] == '#' && !add_point(points, (GfPoint){left.x + (int)i, left.y}, error))
            return FALSE;
    }
    return TRUE;
}

GfPattern *gf_picture_parse(const char *text, GfPoint corner, GfPlace *fault, GError **error)
{
    g_autofree char *rows = g_strchomp(g_strdup(text));
    GfPoint left = corner;
    for (const char *at = rows; *at; at++)
        left.y += *at == '\n';

    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(GfPoint));
    const char *row = rows;
    for (fault->line = 1; left.y >= corner.y; fault->line++, left.y--) {
        gsize length = strcspn(row, "\n");
        if (!read_row(row, length, left, points, fault, error))
            return NULL;
        row += length + 1;
    }
    return gf_pattern_new((const GfPoint *)(gpointer)points->data, points->len);
}

char *gf_picture_format(const GfPattern *pattern)
{
    GfBox box = gf_pattern_box(pattern);
    gsize stride = (gsize)gf_box_span(box).x + 2;
    gsize rows = (gsize)gf_box_span(box).y + 1;
    char *text = g_strnfill(stride * rows, '.');
    for (gsize row = 1; row <= rows; row++)
        text[row * stride - 1] = '\n';
    for (guint i = 0; i < gf_pattern_count(pattern); i++) {
        GfPoint point = gf_pattern_points(pattern)[i];
        text[(gsize)(box.high.y - point.y) * stride + (gsize)(point.x - box.low.x)] = '#';
    }
    return text;
}

gboolean gf_picture_is_compact(const GfPattern *pattern)
{
    GfPoint span = gf_box_span(gf_pattern_box(pattern));
    gint64 area = (span.x + (gint64)1) * (span.y + 1);
    gint64 count = gf_pattern_count(pattern);
    return count > 0 && area <= MAX(ALWAYS_COMPACT_AREA, count * CHARACTERS_FOR_EACH_POINT);
}
