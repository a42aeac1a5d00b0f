#include "core/io/reading/collector.h"

#include "core/base/words.h"
#include "core/io/reading/number.h"

#include <glib/gi18n-lib.h>

enum {
    MOST_COLUMNS = 100,
};

void gf_table_preview_begin(GfTablePreview *preview, const char *const *names, guint count)
{
    gf_table_preview_clear(preview);
    *preview = (GfTablePreview){g_ptr_array_new_with_free_func(g_free),
                                g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev), -1, -1, -1};
    for (guint i = 0; i < MIN(count, MOST_COLUMNS); i++)
        g_ptr_array_add(preview->names, gf_excerpt(names[i]));
}

void gf_table_preview_add_row(GfTablePreview *preview, const char *const *cells, guint count)
{
    if (preview->rows->len == GF_PREVIEW_ROWS)
        return;
    count = MIN(count, MOST_COLUMNS);
    GStrv row = g_new0(char *, count + 1);
    for (guint i = 0; i < count; i++)
        row[i] = gf_excerpt(cells[i]);
    g_ptr_array_add(preview->rows, row);
    while (preview->names->len < count)
        g_ptr_array_add(preview->names, g_strdup(""));
}

void gf_table_preview_set_columns(GfTablePreview *preview, GfColumns columns)
{
    preview->x = columns.x;
    preview->y = columns.y;
    preview->alive = columns.alive;
}

void gf_table_preview_clear(GfTablePreview *preview)
{
    g_clear_pointer(&preview->names, g_ptr_array_unref);
    g_clear_pointer(&preview->rows, g_ptr_array_unref);
    preview->is_unsure = FALSE;
}

void gf_collector_init(GfCollector *collector)
{
    *collector = (GfCollector){g_array_new(FALSE, FALSE, sizeof(GfPoint)),
                               g_array_new(FALSE, FALSE, sizeof(GfLocation))};
}

void gf_collector_clear(GfCollector *collector)
{
    g_clear_pointer(&collector->points, g_array_unref);
    g_clear_pointer(&collector->places, g_array_unref);
    gf_table_preview_clear(&collector->preview);
}

gboolean gf_collector_add(GfCollector *collector, gint64 x, gint64 y, GError **error)
{
    if (collector->points->len == GF_MAX_ROBOTS)
        return gf_fail(error, GF_ERROR_LIMIT, _("the pattern is larger than the limit of 100,000 robots"));
    if (x < -GF_MAX_COORDINATE || x > GF_MAX_COORDINATE || y < -GF_MAX_COORDINATE || y > GF_MAX_COORDINATE)
        return gf_fail(error, GF_ERROR_LIMIT,
                       _("this point is outside the limit of ±1,000,000 on coordinates"));
    g_array_append_vals(collector->points, &(GfPoint){(int)x, (int)y}, 1);
    g_array_append_val(collector->places, collector->location);
    return TRUE;
}

gboolean gf_collector_add_cell(GfCollector *collector, gint64 column, gint64 row, GError **error)
{
    return gf_collector_add(collector, GF_TOP_LEFT.x + column, GF_TOP_LEFT.y - row, error);
}

gboolean gf_collector_add_bit(GfCollector *collector, const char *value, gint64 column, gint64 row,
                              GError **error)
{
    if (gf_read_bit(value) != 1)
        return TRUE;
    if (collector->points->len == 0)
        gf_note(collector->notes,
                _("The values are read as a grid, top row first, with a robot for each 1 or mark."));
    return gf_collector_add_cell(collector, column, row, error);
}

void gf_collector_count_rows_downward(GfCollector *collector)
{
    GfPoint *points = (GfPoint *)(gpointer)collector->points->data;
    int low = GF_MAX_COORDINATE;
    int high = -GF_MAX_COORDINATE;
    for (guint i = 0; i < collector->points->len; i++) {
        low = MIN(low, points[i].y);
        high = MAX(high, points[i].y);
    }
    for (guint i = 0; i < collector->points->len; i++)
        points[i].y = low + high - points[i].y;
    gf_note(collector->notes, _("Rows are taken to count downward, and columns to the right."));
}

static gboolean fail_on_character(const char *at, char alive, GError **error)
{
    if (g_ascii_isspace(*at))
        return gf_fail(
            error, GF_ERROR_INVALID,
            _("a row of the picture has a space in it; write “.” for an empty point, and each row on "
              "a line of its own (in YAML, after “|”)"));
    g_autofree char *character = g_utf8_substring(at, 0, 1);
    g_autofree char *shown = gf_excerpt(character);
    return gf_fail(
        error, GF_ERROR_INVALID,
        _("a row of the picture has “%s” in it; write “%c” for a robot and “.” for an empty point"), shown,
        alive);
}

gboolean gf_collector_add_row(GfCollector *collector, const char *row, GfPoint left, const char *alive,
                              GError **error)
{
    for (guint i = 0; row[i]; i++) {
        if (row[i] == '.')
            continue;
        collector->location.column = i + 1;
        if (!strchr(alive, row[i]))
            return fail_on_character(row + i, alive[0], error);
        if (!gf_collector_add(collector, (gint64)left.x + i, left.y, error))
            return FALSE;
    }
    return TRUE;
}

char *gf_collector_next_line(GfCollector *collector, char **rest)
{
    char *line = *rest;
    if (*line == '\0')
        return NULL;
    char *end = line + strcspn(line, "\n");
    *rest = *end ? end + 1 : end;
    /* Tabs stay, as in a table they are empty cells. */
    while (end > line && end[-1] == ' ')
        end--;
    *end = '\0';
    collector->location = (GfLocation){collector->location.line + 1, 1};
    return line;
}

gboolean gf_collector_check_repeats(GfCollector *collector, GError **error)
{
    GfPoint *points = (GfPoint *)(gpointer)collector->points->data;
    guint count = collector->points->len;
    /* A repeat comes right after the point that it repeats. */
    g_autofree guint *order = gf_points_order(points, count);

    guint repeat = 0;
    for (guint i = 1; i < count; i++)
        if (gf_point_equal(points[order[i - 1]], points[order[i]]) &&
            (repeat == 0 || order[i] < order[repeat]))
            repeat = i;
    if (repeat == 0)
        return TRUE;
    GfLocation first = g_array_index(collector->places, GfLocation, order[repeat - 1]);
    collector->location = g_array_index(collector->places, GfLocation, order[repeat]);
    return gf_fail(error, GF_ERROR_INVALID,
                   _("duplicate point (%d, %d); it is already listed at line %u, column %u"),
                   points[order[repeat]].x, points[order[repeat]].y, first.line, first.column);
}

gboolean gf_parse_coordinate(const char *typed, gint64 *value, GError **error)
{
    char *end = NULL;
    *value = g_ascii_strtoll(typed, &end, 10);
    if (end > typed && end[strspn(end, " \t")] == '\0') {
        *value = CLAMP(*value, -G_MAXINT / 2, G_MAXINT / 2);
        return TRUE;
    }
    g_autofree char *shown = gf_excerpt(typed);
    return gf_fail(error, GF_ERROR_INVALID, _("a coordinate must be a whole number, not “%s”"), shown);
}
