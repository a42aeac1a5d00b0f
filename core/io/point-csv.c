#include "core/io/point-csv.h"

#include "core/base/words.h"
#include "core/io/csv.h"

#include <glib/gi18n-lib.h>
#include <math.h>

typedef struct {
    int x, y; /* the columns that a header names; −1 without one */
    /* A row above the points that has a number in it is a title if a header follows, and else a mistake. */
    GError *doubt;
    GfPlace doubt_place;
} Table;

/* Spreadsheets write 3 as 3.0, 3,00 or 3E+00. Three digits after the mark could be thousands, though. */
static gboolean read_number(char *cell, gint64 *value, GError **error)
{
    if (g_str_has_prefix(cell, "−")) {
        cell += strlen("−") - 1;
        *cell = '-';
    }
    const char *mark = cell + strcspn(cell, ".,");
    if (*mark && mark > cell && strspn(mark + 1, "0123456789") == 3 && g_ascii_tolower(mark[4]) != 'e') {
        g_autofree char *shown = gf_excerpt(cell);
        return gf_fail(error, GF_ERROR_INVALID,
                       _("“%s” is ambiguous, as the mark may set off decimals or thousands; write a whole "
                         "number without one"),
                       shown);
    }
    g_autofree char *with_point = g_strdelimit(g_strdup(cell), ",", '.');
    char *end = NULL;
    double number = g_ascii_strtod(with_point, &end);
    if (*end != '\0' || cell[strspn(cell, "0123456789+-.,eE")] != '\0' || number != floor(number))
        return gf_parse_coordinate(cell, value, error);
    *value = (gint64)CLAMP(number, -G_MAXINT, G_MAXINT);
    return TRUE;
}

static gboolean read_cell(const GfCsvRow *row, int index, GfCollector *collector, gint64 *value,
                          GError **error)
{
    if ((guint)index >= row->count || *row->cells[index] == '\0')
        return gf_fail(error, GF_ERROR_INVALID, _("this row lacks its x or its y"));
    collector->place.column = row->columns[index];
    return read_number(row->cells[index], value, error);
}

static gboolean read_point(const Table *table, const GfCsvRow *row, GfCollector *collector, GError **error)
{
    int columns[2] = {table->x, table->y};
    if (table->x < 0) {
        guint filled = 0;
        for (guint i = 0; i < row->count; i++)
            if (*row->cells[i] && filled++ < 2)
                columns[filled - 1] = (int)i;
        if (filled != 2)
            return gf_fail(
                error, GF_ERROR_INVALID,
                _("a row must have two values, x and y, unless a header names the columns “x” and “y”"));
    }
    gint64 x = 0;
    gint64 y = 0;
    if (!read_cell(row, columns[0], collector, &x, error) ||
        !read_cell(row, columns[1], collector, &y, error))
        return FALSE;
    collector->place.column = 1;
    return gf_collector_add(collector, x, y, error);
}

static guint count_filled(const GfCsvRow *row, guint *numbers)
{
    guint filled = 0;
    for (guint i = 0; i < row->count; i++) {
        const char *cell = row->cells[i];
        filled += *cell != '\0';
        *numbers += g_ascii_isdigit(cell[strspn(cell, "+-−")]) != 0;
    }
    return filled;
}

/* "Glider 2" or "Exported, 2024" is a title; "3, 4x" is a point with a slip in it. */
static gboolean is_title(const GfCsvRow *row, guint numbers)
{
    const char *first = row->cells[0];
    return numbers == 0 || (g_unichar_isalpha(g_utf8_get_char(first)) && g_utf8_strlen(first, -1) > 2 &&
                            (numbers == 1 || row->count > 3));
}

static gboolean read_row(Table *table, const GfCsvRow *row, GfCollector *collector, GError **error)
{
    guint numbers = 0;
    guint filled = count_filled(row, &numbers);
    /* A spreadsheet's #N/A in the first column is a missing point, not a comment. */
    const char *first = row->cells[0];
    if (filled == 0 || (first[0] == '#' && (filled == 1 || first[1] == ' ' || first[1] == '\0')))
        return TRUE;
    if (collector->points->len > 0)
        return read_point(table, row, collector, error);

    if (gf_csv_find(row, "x") >= 0 && gf_csv_find(row, "y") >= 0) {
        g_clear_error(&table->doubt);
        *table = (Table){gf_csv_find(row, "x"), gf_csv_find(row, "y")};
        return TRUE;
    }
    if (table->x >= 0)
        return read_point(table, row, collector, error);
    if (!is_title(row, numbers) && !table->doubt && !read_point(table, row, collector, &table->doubt))
        table->doubt_place = collector->place;
    return TRUE;
}

gboolean gf_point_csv_read(char *text, GfCollector *collector, GError **error)
{
    Table table = {-1, -1};
    GfCsvRow row;
    for (char *line = NULL; (line = gf_collector_next_line(collector, &text));) {
        gf_csv_split(line, &row);
        if (!read_row(&table, &row, collector, error))
            return FALSE;
    }
    if (!table.doubt)
        return gf_collector_check_repeats(collector, error);
    collector->place = table.doubt_place;
    g_propagate_error(error, table.doubt);
    return FALSE;
}

char *gf_point_csv_format(const GfPattern *pattern)
{
    GString *csv = g_string_new("x,y\n");
    for (guint i = 0; i < gf_pattern_count(pattern); i++)
        g_string_append_printf(csv, "%d,%d\n", gf_pattern_points(pattern)[i].x,
                               gf_pattern_points(pattern)[i].y);
    return g_string_free(csv, FALSE);
}
