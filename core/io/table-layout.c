#include "core/io/table-layout.h"

#include "core/base/notes.h"
#include "core/base/words.h"
#include "core/io/number.h"
#include "core/io/totals.h"

#include <glib/gi18n-lib.h>

enum {
    /* Enough to tell names from coordinates, which soon repeat. */
    MOST_ROW_NAMES = 200000,
    /* Fewer coordinates may count up by chance. */
    FEWEST_NUMBERED_ROWS = 4,
};

typedef struct {
    GStrv names;
    guint count;
    GfPlace place;
} Header;

typedef struct {
    Header named;        /* the last row above the data that names two axes */
    Header comment;      /* the same among the comments */
    Header last;         /* the row right above the data */
    guint width, filled; /* of the first row of data */
    gboolean has_even_rows, has_only_pairs;
    gboolean has_bits[2]; /* in the first column, and in the others */
    gboolean has_other_first_cells;
    guint rows, numbered_rows; /* the latter begin with 1, 2, 3 and so on */
} Survey;

typedef enum {
    ROW_NAMES_NONE,
    ROW_NAMES_POSSIBLE,
    ROW_NAMES_SURE,
} RowNames;

static void survey_clear(Survey *survey)
{
    g_strfreev(survey->named.names);
    g_strfreev(survey->comment.names);
    g_strfreev(survey->last.names);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Survey, survey_clear)

static gboolean is_comment(const GfCsv *row)
{
    /* A spreadsheet's #N/A in the first column is a missing point, and a lone # before a separator a cell. */
    const char *first = row->source;
    return (first[0] == '#' && (strchr(" #\n", first[1]) || gf_csv_count_filled(row) == 1)) ||
           first[0] == '%' || g_str_has_prefix(first, "//");
}

gboolean gf_table_is_filler(const GfCsv *row)
{
    gsize ruled = strspn(row->source, "-=+:|,;\" \t");
    gboolean is_rule = strchr("\n", row->source[ruled]) &&
                       (g_strstr_len(row->source, (gssize)ruled, "--") ||
                        g_strstr_len(row->source, (gssize)ruled, "==") || *row->source == '|');
    gboolean has_only_separators = strchr("\n", row->source[strspn(row->source, ",;| \t")]) != NULL;
    return is_rule || has_only_separators || is_comment(row) || gf_csv_count_filled(row) == 0;
}

GfColumns gf_table_columns(const GfCsv *row)
{
    g_autofree const char **names = g_new(const char *, row->count);
    for (guint i = 0; i < row->count; i++)
        names[i] = row->cells[i].text;
    return gf_columns_find(names, row->count);
}

static gboolean names_axes(const GfCsv *row)
{
    return row->count >= 2 && gf_table_columns(row).x >= 0;
}

static void keep(Header *header, const GfCsv *row, guint first)
{
    g_strfreev(header->names);
    *header = (Header){g_new0(char *, row->count + 1), row->count - first, row->place};
    for (guint i = first; i < row->count; i++)
        header->names[i - first] = g_strdup(row->cells[i].text);
}

static gboolean is_all_bits(const GfCsv *row, guint first)
{
    for (guint i = first; i < row->count; i++)
        if (gf_read_bit(row->cells[i].text) < 0)
            return FALSE;
    return TRUE;
}

/* "Glider 2" or "Exported, 2024" is a title; "3, 4x" is a point with a slip in it. */
static gboolean is_title(const GfCsv *row)
{
    guint numbers = 0;
    for (guint i = 0; i < row->count; i++)
        numbers += g_ascii_isdigit(row->cells[i].text[strspn(row->cells[i].text, "+-−'=\"")]) != 0;
    const char *first = row->cells[0].text;
    if (numbers == 0)
        return row->count < 3 || !is_all_bits(row, 0);
    return g_unichar_isalpha(g_utf8_get_char(first)) && g_utf8_strlen(first, -1) > 2 &&
           (numbers == 1 || row->count > 3);
}

/* pandas calls columns without names 0, 1, 2 and so on, and may leave a cell before them for its index. */
static gboolean is_numbering(const GfCsv *row)
{
    guint filled = 0;
    for (guint i = 0; i < row->count; i++) {
        double number = 0;
        if (*row->cells[i].text && (!gf_is_number(row->cells[i].text, &number) || number != filled++))
            return FALSE;
    }
    return filled >= 2;
}

/* The header may come below rows with numbers, such as a date. */
static void find_named_header(const char *text, char separator, Survey *survey)
{
    g_auto(GfCsv) row;
    gf_csv_init(&row, text, separator);
    while (gf_csv_next(&row)) {
        guint numbers = gf_csv_count_numbers(&row);
        if (is_comment(&row) && names_axes(&row))
            keep(&survey->comment, &row,
                 separator == ' ' && row.cells[0].text[strspn(row.source, "#%/")] == '\0');
        if (gf_table_is_filler(&row))
            continue;
        if (numbers >= 2 && (survey->named.names || numbers == gf_csv_count_filled(&row)))
            return;
        if (names_axes(&row))
            keep(&survey->named, &row, 0);
    }
}

/* Such as "(m),(m)" or "<int> <int>" below the header. */
static gboolean gives_units(const GfCsv *row)
{
    for (guint i = 0; i < row->count; i++)
        if (!strchr("([<", *row->cells[i].text) || strpbrk(row->cells[i].text, "0123456789"))
            return FALSE;
    return TRUE;
}

/* Leaves `row` at the first row of data. */
static gboolean find_data(GfCsv *row, Survey *survey)
{
    while (gf_csv_next(row)) {
        if (gf_table_is_filler(row) || row->place.line <= survey->named.place.line)
            continue;
        if (survey->named.names ? !gives_units(row) : !is_title(row))
            return TRUE;
        keep(&survey->last, row, 0);
    }
    return FALSE;
}

static void survey_rows(GfCsv *row, Survey *survey)
{
    g_autoptr(GHashTable) first_cells = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    survey->width = row->count;
    survey->filled = gf_csv_count_filled(row);
    survey->has_even_rows = survey->has_only_pairs = survey->has_bits[0] = survey->has_bits[1] = TRUE;
    survey->has_other_first_cells = TRUE;
    do {
        if (gf_table_is_filler(row) || gf_totals_is_label(row->cells[0].text))
            continue;
        double number = 0;
        survey->rows++;
        survey->numbered_rows += gf_is_number(row->cells[0].text, &number) && number == survey->rows;
        survey->has_even_rows &= row->count == survey->width;
        survey->has_bits[0] &= gf_read_bit(row->cells[0].text) >= 0;
        survey->has_bits[1] = survey->has_bits[1] && is_all_bits(row, 1);
        survey->has_only_pairs = survey->has_only_pairs && gf_csv_count_numbers(row) == 2;
        if (row->count != survey->width)
            continue;
        if (survey->has_other_first_cells && g_hash_table_size(first_cells) < MOST_ROW_NAMES)
            survey->has_other_first_cells = g_hash_table_add(first_cells, g_strdup(row->cells[0].text));
    } while (gf_csv_next(row));
}

static gboolean has_point_at(const GfCsv *row, GfColumns columns, int shift)
{
    return gf_is_number(row->cells[columns.x + shift].text, NULL) &&
           gf_is_number(row->cells[columns.y + shift].text, NULL);
}

static gboolean is_numbered_by_an_axis(const Survey *survey, GfColumns columns)
{
    return MIN(columns.x, columns.y) == 0 && survey->rows >= FEWEST_NUMBERED_ROWS &&
           survey->numbered_rows == survey->rows;
}

/* R leaves the column of row names without a header. A note that trails a row is no such case. */
static RowNames find_row_names(const Survey *survey, const Header *header, GfColumns columns,
                               const GfCsv *first)
{
    if (survey->width != header->count + 1 || !survey->has_other_first_cells)
        return ROW_NAMES_NONE;
    if (first->cells[0].is_quoted && !first->cells[columns.x + 1].is_quoted &&
        gf_is_number(first->cells[columns.x + 1].text, NULL))
        return ROW_NAMES_SURE;
    guint last_named = header->count - 1;
    while (!*header->names[last_named])
        last_named--;
    gboolean ends_empty = !*first->cells[last_named + 1].text;
    if (!has_point_at(first, columns, 1))
        return ends_empty && is_numbered_by_an_axis(survey, columns) ? ROW_NAMES_POSSIBLE : ROW_NAMES_NONE;
    return ends_empty && has_point_at(first, columns, 0) ? ROW_NAMES_POSSIBLE : ROW_NAMES_SURE;
}

/* "1,3,4," below "x,y,note" is a named row without a note, or a row with a separator left over. The second is
 * the common case, but hardly where a coordinate would then count the rows. */
static gboolean weigh_row_names(const Survey *survey, GfColumns columns, GString *notes, GError **error)
{
    if (is_numbered_by_an_axis(survey, columns))
        return gf_fail(error, GF_ERROR_INVALID,
                       _("rows have one more cell than this header, so either their first is a name or their "
                         "last is left over; add a name for it to the header"));
    gf_note(notes,
            _("Rows end in an empty cell that the header lacks, which is left out. If they begin with a "
              "name instead, add its column to the header."));
    return TRUE;
}

/* As in "id,x". */
static gboolean lacks_an_axis(const Header *header, GfColumns columns)
{
    static const char *const identifiers[] = {"id", "index", "name", "no", "nr", "robot", NULL};
    const char *const names[] = {header->names[columns.x], header->names[columns.y]};
    for (int i = 0; i < 2; i++) {
        g_autofree char *small = g_ascii_strdown(names[i], -1);
        if (g_strv_contains(identifiers, small) && gf_column_is_axis(names[!i]))
            return TRUE;
    }
    return FALSE;
}

/* Two names that mean nothing to us, perhaps beside an empty cell over an index. */
static GfColumns guess_columns(const Header *header)
{
    int filled[2] = {-1, -1};
    guint count = 0;
    for (guint i = 0; i < header->count; i++)
        if (*header->names[i] && !g_str_has_prefix(header->names[i], "Unnamed: ") && count++ < 2)
            filled[count - 1] = (int)i;
    if (count != 2)
        return (GfColumns){-1, -1};
    gboolean is_swapped = g_ascii_strcasecmp(header->names[filled[0]], "y") == 0 ||
                          g_ascii_strcasecmp(header->names[filled[1]], "x") == 0;
    return (GfColumns){filled[is_swapped], filled[!is_swapped], FALSE, -1};
}

static void note_columns(const Header *header, GfColumns columns, GString *notes)
{
    g_autofree char *x = gf_excerpt(header->names[columns.x]);
    g_autofree char *y = gf_excerpt(header->names[columns.y]);
    gf_note(notes, _("The column “%s” is read as x, and “%s” as y, which grows upward."), x, y);
}

/* Whether the row above the data leaves room for an index before its names. */
static gboolean has_index(const Survey *survey)
{
    const Header *header = &survey->last;
    return header->names &&
           (header->count + 1 == survey->width || (header->count == survey->width && !*header->names[0]));
}

/* Takes the row above the data for a header of two names, if the data has two columns to match. */
static gboolean lay_out_two_names(const Survey *survey, const GfCsv *first, GfTableLayout *layout,
                                  GString *notes)
{
    const Header *header = &survey->last;
    GfColumns columns = guess_columns(header);
    if (columns.x < 0 || !(survey->filled == 2 || (survey->filled == 3 && has_index(survey))))
        return FALSE;
    layout->has_row_names =
        survey->filled == 3 && find_row_names(survey, header, columns, first) == ROW_NAMES_SURE;
    /* Between spaces, two words are more likely a title. */
    gboolean is_over_data = first->separator != ' ' && header->count == survey->width &&
                            *first->cells[columns.x].text && *first->cells[columns.y].text;
    if (!is_over_data && !layout->has_row_names)
        return FALSE;
    layout->columns = columns;
    layout->width = header->count;
    note_columns(header, columns, notes);
    return TRUE;
}

static void lay_out_grid(const Survey *survey, GfTableLayout *layout)
{
    const Header *header = &survey->last;
    layout->is_grid = survey->width >= 3 && survey->has_even_rows && !survey->has_only_pairs &&
                      survey->has_bits[1] && (survey->has_bits[0] || has_index(survey));
    /* A title may be one word shorter than the rows by chance. */
    layout->has_row_names =
        layout->is_grid && has_index(survey) &&
        (!survey->has_bits[0] || (!*header->names[0] && *header->names[header->count - 1]));
}

/* Moves past a header of numbers. "0,1" is one only over rows with an index, as it is also a point. */
static void skip_numbering(GfCsv *row, Survey *survey)
{
    if (survey->named.names || !is_numbering(row))
        return;
    g_auto(GfCsv) next;
    gf_csv_init(&next, row->at, row->separator);
    while (gf_csv_next(&next) && gf_table_is_filler(&next))
        continue;
    if (next.error || next.count == 0 || gf_table_is_filler(&next) || gf_csv_count_filled(&next) < 3)
        return;
    keep(&survey->last, row, 0);
    while (gf_csv_next(row) && gf_table_is_filler(row))
        continue;
}

gboolean gf_table_find_layout(const char *text, GfTableLayout *layout, GString *notes, GfPlace *place,
                              GError **error)
{
    *layout = (GfTableLayout){gf_csv_choose_separator(text, names_axes), G_MAXUINT, {-1, -1}};
    g_auto(Survey) survey = {0};
    find_named_header(text, layout->separator, &survey);
    g_auto(GfCsv) row;
    gf_csv_init(&row, text, layout->separator);
    if (!find_data(&row, &survey))
        return TRUE;
    skip_numbering(&row, &survey);
    layout->first_line = row.place.line;
    g_auto(GfCsv) first;
    gf_csv_init(&first, row.source, layout->separator);
    gf_csv_next(&first);
    survey_rows(&row, &survey);

    gboolean is_named_in_comment = !survey.named.names && survey.comment.count == survey.width;
    const Header *header = is_named_in_comment ? &survey.comment : &survey.named;
    if (!header->names) {
        if (!lay_out_two_names(&survey, &first, layout, notes))
            lay_out_grid(&survey, layout);
        *place = survey.last.place;
        return !survey.last.names || layout->columns.x < 0 || !lacks_an_axis(&survey.last, layout->columns) ||
               gf_fail(error, GF_ERROR_INVALID,
                       _("this header names only one coordinate, but both x and y are needed"));
    }
    const char *const *names = (const char *const *)header->names;
    layout->columns = gf_columns_find(names, header->count);
    layout->width = header->count;
    RowNames row_names = find_row_names(&survey, header, layout->columns, &first);
    layout->has_row_names = row_names == ROW_NAMES_SURE;
    *place = header->place;
    return gf_columns_check(layout->columns, names, notes, error) &&
           (row_names != ROW_NAMES_POSSIBLE || weigh_row_names(&survey, layout->columns, notes, error));
}
