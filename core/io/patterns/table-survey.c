#include "core/io/patterns/table.h"

#include "core/io/patterns/totals.h"
#include "core/io/reading/column-names.h"
#include "core/io/reading/number.h"

enum {
    /* Enough to tell names from coordinates, which soon repeat. */
    MOST_ROW_NAMES = 200000,
};

void gf_table_survey_clear(GfTableSurvey *survey)
{
    g_strfreev(survey->named.names);
    g_strfreev(survey->comment.names);
    g_strfreev(survey->last.names);
    if (survey->first.list)
        gf_csv_clear(&survey->first);
}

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

gboolean gf_table_names_axes(const GfCsv *row)
{
    return row->count >= 2 && gf_columns_find(row->texts, row->count).x >= 0;
}

static gboolean is_header(const GfCsv *row, const char *const *picks)
{
    GfColumns columns;
    if (picks && !gf_picks_are_numbers(picks) &&
        gf_columns_pick(picks, row->texts, row->count, &columns, NULL))
        return TRUE;
    return gf_table_names_axes(row);
}

static void keep(GfTableHeader *header, const GfCsv *row, guint first)
{
    g_strfreev(header->names);
    *header = (GfTableHeader){g_new0(char *, row->count + 1), row->count - first, row->location};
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
    const char *first = row->cells[0].text + (*row->cells[0].text == '"');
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
static void find_named_header(const char *text, char separator, const char *const *picks,
                              GfTableSurvey *survey)
{
    g_auto(GfCsv) row;
    gf_csv_init(&row, text, separator);
    while (gf_csv_next(&row)) {
        guint numbers = gf_csv_count_numbers(&row);
        if (is_comment(&row) && is_header(&row, picks))
            keep(&survey->comment, &row,
                 row.separator == ' ' && row.cells[0].text[strspn(row.source, "#%/")] == '\0');
        if (gf_table_is_filler(&row))
            continue;
        if (numbers >= 2 && (survey->named.names || numbers == gf_csv_count_filled(&row)))
            return;
        if (is_header(&row, picks))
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

/* "Alice,3,4,5" looks like a title. It is data if the user's columns have numbers in it, or if the next row
 * has as many cells and as many numbers. */
static gboolean is_data(const GfCsv *row, const char *const *picks)
{
    GfColumns columns;
    guint numbers = gf_csv_count_numbers(row);
    if (!is_title(row) || numbers < 2)
        return !is_title(row);
    if (picks && gf_picks_are_numbers(picks) &&
        gf_columns_pick(picks, row->texts, row->count, &columns, NULL))
        return gf_is_number(row->texts[columns.x], NULL) && gf_is_number(row->texts[columns.y], NULL);
    g_auto(GfCsv) next;
    gf_csv_init(&next, row->at, row->separator);
    return row->separator != ' ' && numbers > 2 && gf_csv_next(&next) && next.count == row->count &&
           gf_csv_count_numbers(&next) == numbers;
}

/* Leaves `row` at the first row of data. */
static gboolean find_data(GfCsv *row, const char *const *picks, GfTableSurvey *survey)
{
    while (gf_csv_next(row)) {
        if (gf_table_is_filler(row) || row->location.line <= survey->named.location.line)
            continue;
        if (survey->named.names ? !gives_units(row) : is_data(row, picks))
            return TRUE;
        keep(&survey->last, row, 0);
    }
    return FALSE;
}

/* Moves past a header of numbers. "0,1" is one only over rows with an index, as it is also a point. */
static void skip_numbering(GfCsv *row, GfTableSurvey *survey)
{
    if (survey->named.names || !is_numbering(row))
        return;
    g_auto(GfCsv) next;
    gf_csv_init(&next, row->at, (char)(row->mixes_separators ? GF_CSV_ANY_SEPARATOR : row->separator));
    while (gf_csv_next(&next) && gf_table_is_filler(&next))
        continue;
    if (next.error || next.count == 0 || gf_table_is_filler(&next) || gf_csv_count_filled(&next) < 3)
        return;
    keep(&survey->last, row, 0);
    while (gf_csv_next(row) && gf_table_is_filler(row))
        continue;
}

static double number_at(const GfCsv *row, guint index)
{
    double number = 0;
    return index < row->count && gf_is_number(row->texts[index], &number) ? number : -1;
}

static void survey_rows(GfCsv *row, GfTableSurvey *survey)
{
    g_autoptr(GHashTable) first_cells = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    survey->width = row->count;
    survey->filled = gf_csv_count_filled(row);
    survey->has_even_rows = survey->has_only_pairs = survey->has_bits[0] = survey->has_bits[1] = TRUE;
    survey->has_other_first_cells = survey->counts_rows[0] = survey->counts_rows[1] = TRUE;
    survey->zero_columns = G_MAXUINT64;
    int second_begins_at = number_at(row, 1) != 0;
    do {
        if (gf_table_is_filler(row) || gf_totals_is_label(row->cells[0].text))
            continue;
        survey->counts_rows[1] &= number_at(row, 1) == (double)survey->rows + second_begins_at;
        survey->counts_rows[0] &= number_at(row, 0) == ++survey->rows;
        survey->has_even_rows &= row->count == survey->width;
        survey->has_bits[0] &= gf_read_bit(row->cells[0].text) >= 0;
        survey->has_bits[1] = survey->has_bits[1] && is_all_bits(row, 1);
        survey->has_only_pairs = survey->has_only_pairs && gf_csv_count_numbers(row) == 2;
        for (guint i = 0; i < 64 && survey->zero_columns >> i; i++)
            if (number_at(row, i) != 0)
                survey->zero_columns &= ~(G_GUINT64_CONSTANT(1) << i);
        if (row->count != survey->width)
            continue;
        if (survey->has_other_first_cells && g_hash_table_size(first_cells) < MOST_ROW_NAMES)
            survey->has_other_first_cells = g_hash_table_add(first_cells, g_strdup(row->cells[0].text));
    } while (gf_csv_next(row));
}

gboolean gf_table_survey(GfTableSurvey *survey, const char *text, char separator, const char *const *picks)
{
    *survey = (GfTableSurvey){0};
    find_named_header(text, separator, picks, survey);
    g_auto(GfCsv) row;
    gf_csv_init(&row, text, separator);
    if (!find_data(&row, picks, survey))
        return FALSE;
    skip_numbering(&row, survey);
    survey->first_line = row.location.line;
    gf_csv_init(&survey->first, row.source, separator);
    gf_csv_next(&survey->first);
    survey_rows(&row, survey);
    return TRUE;
}
