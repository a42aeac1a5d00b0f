#include "core/io/point-csv.h"

#include "core/base/words.h"
#include "core/io/number.h"
#include "core/io/table-layout.h"
#include "core/io/totals.h"

#include <glib/gi18n-lib.h>

typedef struct {
    GfTableLayout layout;
    GfCollector *collector;
    GfTotals totals;
    guint line_like_a_sum; /* if the last point is one */
    /* Words are a footer if no point follows, and else a mistake. */
    GfPlace footer;
    GError *footer_error;
} Table;

static gboolean read_cell(const GfCsv *row, int index, GfCollector *collector, gint64 *value, GError **error)
{
    collector->place = row->place;
    if ((guint)index >= row->count || *row->cells[index].text == '\0')
        return gf_fail(error, GF_ERROR_INVALID, _("this row lacks its x or its y"));
    collector->place = row->cells[index].place;
    return gf_read_whole_number(row->cells[index].text, FALSE, value, error);
}

static gboolean find_unnamed_cells(const GfCsv *row, int cells[2], GError **error)
{
    guint filled = 0;
    for (guint i = 0; i < row->count && !(filled == 2 && *row->cells[i].text == '#'); i++)
        if (*row->cells[i].text && filled++ < 2)
            cells[filled - 1] = (int)i;
    return filled == 2 ||
           gf_fail(error, GF_ERROR_INVALID,
                   _("a row must have two values, x and y, unless a header names the columns “x” and “y”"));
}

/* In a row that is longer than the header, a number after the point may be part of it: decimal commas and
 * row names make cells slip. */
static gboolean find_named_cells(const GfTableLayout *layout, const GfCsv *row, int cells[2], GError **error)
{
    guint width = layout->width + (guint)layout->has_row_names;
    cells[0] = layout->columns.x + layout->has_row_names;
    cells[1] = layout->columns.y + layout->has_row_names;
    guint after = (guint)MAX(cells[0], cells[1]) + 1;
    gboolean has_slipped = layout->has_row_names && row->count < width;
    for (guint i = width; i < row->count && *row->cells[i].text != '#'; i++)
        has_slipped |= *row->cells[i].text && gf_is_number(row->cells[after].text, NULL);
    return !has_slipped ||
           gf_fail(error, GF_ERROR_INVALID,
                   _("this row has %u cells where %u are expected, so x and y cannot be told"), row->count,
                   width);
}

static const char *label_of(const GfCsv *row, const int cells[2])
{
    for (int i = 0; i < (int)row->count; i++)
        if (i != cells[0] && i != cells[1] && *row->cells[i].text)
            return row->cells[i].text;
    return "";
}

static void note_summary(const Table *table, const GfCsv *row)
{
    gf_note(table->collector->notes, _("Line %u sums up the table, and is left out."), row->place.line);
}

static gboolean read_point(Table *table, const GfCsv *row, GError **error)
{
    GfCollector *collector = table->collector;
    int cells[2] = {0, 0};
    gint64 x = 0;
    gint64 y = 0;
    collector->place = row->place;
    if (!(table->layout.columns.x < 0 ? find_unnamed_cells(row, cells, error)
                                      : find_named_cells(&table->layout, row, cells, error)) ||
        !read_cell(row, cells[0], collector, &x, error) || !read_cell(row, cells[1], collector, &y, error))
        return FALSE;
    const char *label = label_of(row, cells);
    GfRowKind kind = gf_totals_judge(&table->totals, label, x, y);
    if (kind == GF_ROW_SUMMARY) {
        note_summary(table, row);
        return TRUE;
    }
    collector->place = row->place;
    if (!gf_collector_add(collector, x, y, error))
        return FALSE;
    table->line_like_a_sum = kind == GF_ROW_LIKE_A_SUM ? row->place.line : 0;
    gf_totals_add(&table->totals, label, (GfPoint){(int)x, (int)y});
    return TRUE;
}

/* People mix tabs and spaces, which look alike. */
static gboolean read_point_anyhow(Table *table, const GfCsv *row, GError **error)
{
    if (row->count > 1 || row->separator != '\t')
        return read_point(table, row, error);
    g_auto(GfCsv) spaced;
    gf_csv_init(&spaced, row->source, ' ');
    spaced.line = row->place.line;
    return read_point(table, gf_csv_next(&spaced) ? &spaced : row, error);
}

static const char *first_filled(const GfCsv *row)
{
    return label_of(row, (int[]){-1, -1});
}

static gboolean is_words(const GfCsv *row)
{
    const char *first = first_filled(row);
    if (g_ascii_isdigit(first[strspn(first, "+-−")]))
        return FALSE;
    if (row->separator == ' ')
        return row->count > 1 && (gf_csv_count_numbers(row) == 0 || strchr("([", *first));
    return gf_csv_count_filled(row) == 1 && strchr(first, ' ');
}

/* Files that were joined have their header more than once. */
static gboolean take_repeated_header(GfTableLayout *layout, const GfCsv *row)
{
    if (layout->columns.x < 0 || row->count != layout->width || gf_csv_count_numbers(row) > 0)
        return FALSE;
    GfColumns columns = gf_table_columns(row);
    if (columns.x < 0 || columns.counts_downward != layout->columns.counts_downward)
        return FALSE;
    layout->columns = columns;
    return TRUE;
}

static gboolean read_row(Table *table, const GfCsv *row, GError **error)
{
    if (gf_table_is_filler(row) || take_repeated_header(&table->layout, row))
        return TRUE;
    if (gf_totals_is_label(first_filled(row))) {
        note_summary(table, row);
        return TRUE;
    }
    if (table->totals.count > 0 && is_words(row)) {
        if (!table->footer_error && !read_point(table, row, &table->footer_error))
            table->footer = table->collector->place;
        return TRUE;
    }
    if (!table->footer_error)
        return read_point_anyhow(table, row, error);
    table->collector->place = table->footer;
    g_propagate_error(error, g_steal_pointer(&table->footer_error));
    return FALSE;
}

/* pandas writes "0,1" over columns without names. If the point comes again, it was that header. */
static void weigh_first_point(GfCollector *collector)
{
    const GfPoint *points = (GfPoint *)(gpointer)collector->points->data;
    if (collector->points->len < 2 || !gf_point_equal(points[0], (GfPoint){0, 1}))
        return;
    guint line = g_array_index(collector->places, GfPlace, 0).line;
    for (guint i = 1; i < collector->points->len; i++)
        if (gf_point_equal(points[i], points[0])) {
            g_array_remove_index(collector->points, 0);
            g_array_remove_index(collector->places, 0);
            gf_note(collector->notes, _("Line %u, with 0 and 1, is taken for a header."), line);
            return;
        }
    gf_note(collector->notes, _("Line %u, with 0 and 1, is read as a point. If it is a header, delete it."),
            line);
}

static gboolean read_points(const GfTableLayout *layout, GfCsv *row, GfCollector *collector, GError **error)
{
    Table table = {*layout, collector};
    gboolean is_read = TRUE;
    while (is_read && gf_csv_next(row))
        is_read = row->place.line < layout->first_line || read_row(&table, row, error);
    if (table.footer_error)
        gf_note(collector->notes, _("The words from line %u on are left out."), table.footer.line);
    g_clear_error(&table.footer_error);
    if (!is_read || row->error)
        return is_read;

    if (layout->has_row_names)
        gf_note(collector->notes,
                _("Rows have one more cell than the header, so the first is taken for the row's name."));
    if (table.line_like_a_sum)
        gf_note(
            collector->notes,
            _("Line %u equals the sum of those above, and is read as a point. If it is a total, delete it."),
            table.line_like_a_sum);
    if (layout->columns.x < 0)
        weigh_first_point(collector);
    if (!gf_collector_check_repeats(collector, error))
        return FALSE;
    if (layout->columns.counts_downward)
        gf_collector_count_rows_downward(collector);
    collector->keeps_place = TRUE;
    return TRUE;
}

static gboolean read_grid(const GfTableLayout *layout, GfCsv *row, GfCollector *collector, GError **error)
{
    for (gint64 y = 0; gf_csv_next(row);) {
        if (row->place.line < layout->first_line || (gf_table_is_filler(row) && gf_csv_count_filled(row) > 0))
            continue;
        for (guint x = (guint)layout->has_row_names; x < row->count; x++) {
            collector->place = row->cells[x].place;
            if (!gf_collector_add_bit(collector, row->cells[x].text, x, y, error))
                return FALSE;
        }
        y++;
    }
    return TRUE;
}

gboolean gf_point_csv_read(char *text, GfCollector *collector, GError **error)
{
    GfTableLayout layout;
    if (!gf_table_find_layout(text, &layout, collector->notes, &collector->place, error))
        return FALSE;
    g_auto(GfCsv) row;
    gf_csv_init(&row, text, layout.separator);
    if (!(layout.is_grid ? read_grid : read_points)(&layout, &row, collector, error))
        return FALSE;
    if (!row.error)
        return TRUE;
    collector->place = row.place;
    g_propagate_error(error, g_steal_pointer(&row.error));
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
