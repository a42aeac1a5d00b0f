#include "core/io/reading/csv.h"

#include "core/io/reading/number.h"

#include <glib/gi18n-lib.h>

enum {
    MOST_COLUMNS = 65536,
    /* Empty ones do not count, as spreadsheets may write a million. */
    MOST_ROWS = 500000,
    SAMPLED_ROWS = 200,
    SAMPLED_BYTES = 1 << 20,
};

/* A comma comes late, because beside any of the others it is a decimal mark. */
static const char SEPARATORS[] = "\t;|, ";

static char declared_separator(const char *text)
{
    gboolean is_declared = g_ascii_strncasecmp(text, "sep=", 4) == 0 && text[4] && text[5] == '\n';
    return (char)(is_declared && (g_ascii_ispunct(text[4]) || text[4] == '\t') ? text[4] : '\0');
}

void gf_csv_init(GfCsv *csv, const char *text, char separator)
{
    *csv = (GfCsv){.separator = separator,
                   .mixes_separators = separator == GF_CSV_ANY_SEPARATOR,
                   .has_row_limit = TRUE,
                   .at = text,
                   .line_start = text,
                   .line = 1};
    csv->list = g_array_new(FALSE, FALSE, sizeof(GfCsvCell));
    csv->text_list = g_ptr_array_new();
    csv->store = g_string_new(NULL);
    if (declared_separator(text))
        csv->at += strlen("sep=,");
}

void gf_csv_clear(GfCsv *csv)
{
    g_array_unref(csv->list);
    g_ptr_array_unref(csv->text_list);
    g_string_free(csv->store, TRUE);
    g_clear_error(&csv->error);
}

static GfLocation here(const GfCsv *csv)
{
    return (GfLocation){csv->line, (guint)(csv->at - csv->line_start) + 1};
}

static void step(GfCsv *csv)
{
    if (*csv->at++ == '\n') {
        csv->line++;
        csv->line_start = csv->at;
    }
}

static void skip_padding(GfCsv *csv)
{
    while (*csv->at == ' ' || (*csv->at == '\t' && csv->separator != '\t'))
        csv->at++;
}

static gboolean ends_cell(const GfCsv *csv, char letter)
{
    return letter == '\0' || letter == '\n' || letter == csv->separator ||
           (letter == '\t' && csv->separator == ' ');
}

static gboolean read_quoted(GfCsv *csv)
{
    GfLocation opening = here(csv);
    GfCsv before = *csv;
    gsize stored = csv->store->len;
    for (csv->at++; *csv->at && (*csv->at != '"' || csv->at[1] == '"'); step(csv)) {
        /* R writes a quote within quotes as \". */
        csv->at += *csv->at == '"' || (*csv->at == '\\' && csv->at[1] == '"' && !ends_cell(csv, csv->at[2]));
        g_string_append_c(csv->store, *csv->at);
    }
    /* A stray quote must not swallow the rows up to the next one. */
    const char *after = *csv->at ? csv->at + 1 + strspn(csv->at + 1, csv->separator == ' ' ? "" : " ") : NULL;
    if (after && (csv->line == opening.line || ends_cell(csv, *after))) {
        csv->at++;
        return TRUE;
    }
    /* In a title it is a letter like any other. */
    if (!csv->is_below_titles && !g_ascii_isdigit(csv->source[strspn(csv->source, "+-")])) {
        *csv = before;
        g_string_truncate(csv->store, stored);
        return TRUE;
    }
    csv->location = opening;
    return gf_fail(&csv->error, GF_ERROR_INVALID, _("this quote is never closed; is the file cut short?"));
}

static gboolean read_cell(GfCsv *csv)
{
    g_array_append_vals(csv->list, &(GfCsvCell){NULL, here(csv), *csv->at == '"'}, 1);
    gsize start = csv->store->len;
    gboolean is_comment = csv->source[0] == '#' && csv->source[1] == ' ';
    if (*csv->at == '"' && !is_comment && !read_quoted(csv))
        return FALSE;
    for (; !ends_cell(csv, *csv->at); csv->at++) {
        /* Markdown writes a bar within a cell as \|. */
        csv->at += csv->at[0] == '\\' && csv->at[1] == '|';
        g_string_append_c(csv->store, *csv->at);
    }
    g_string_truncate(csv->store, start + strlen(g_strstrip(csv->store->str + start)));
    g_string_append_c(csv->store, '\0');
    return TRUE;
}

/* Returns whether the row has another cell. */
static gboolean pass_separator(GfCsv *csv)
{
    if (*csv->at == '\0' || *csv->at == '\n')
        return FALSE;
    csv->at++;
    skip_padding(csv);
    return csv->separator != ' ' || (*csv->at != '\0' && *csv->at != '\n');
}

static char separator_of_row(const char *row)
{
    const char *best = strchr(SEPARATORS, ' ');
    gboolean is_quoted = FALSE;
    for (const char *at = row; *at && *at != '\n'; at++) {
        is_quoted ^= *at == '"';
        const char *found = is_quoted ? NULL : strchr(SEPARATORS, *at);
        /* A tab at the end of a row parts nothing. */
        if (found && found < best && !(*at == '\t' && strchr("\n", at[strspn(at, " \t")])))
            best = found;
    }
    return *best;
}

gboolean gf_csv_next(GfCsv *csv)
{
    if (csv->mixes_separators)
        csv->separator = ' ';
    for (skip_padding(csv); *csv->at == '\n'; skip_padding(csv))
        step(csv);
    if (*csv->at == '\0' || csv->error)
        return FALSE;
    csv->source = csv->at;
    if (csv->mixes_separators)
        csv->separator = separator_of_row(csv->at);
    csv->location = (GfLocation){csv->line, 1};
    g_array_set_size(csv->list, 0);
    g_string_truncate(csv->store, 0);
    do {
        if (csv->list->len == MOST_COLUMNS)
            return gf_fail(&csv->error, GF_ERROR_LIMIT,
                           _("this row is longer than the limit of 65,536 cells"));
        if (!read_cell(csv))
            return FALSE;
    } while (pass_separator(csv));

    if (csv->store->len > csv->list->len && ++csv->rows > MOST_ROWS && csv->has_row_limit)
        return gf_fail(&csv->error, GF_ERROR_LIMIT, _("the table is longer than the limit of 500,000 rows"));
    csv->cells = (GfCsvCell *)(gpointer)csv->list->data;
    csv->count = csv->list->len;
    const char *text = csv->store->str;
    g_ptr_array_set_size(csv->text_list, (int)csv->count);
    csv->texts = (const char **)csv->text_list->pdata;
    for (guint i = 0; i < csv->count; i++, text += strlen(text) + 1)
        csv->texts[i] = csv->cells[i].text = text;
    csv->is_below_titles = csv->is_below_titles || gf_csv_count_numbers(csv) >= 2;
    return TRUE;
}

gboolean gf_csv_check_end(GfCsv *csv, GfLocation *location, GError **error)
{
    if (!csv->error)
        return TRUE;
    *location = csv->location;
    g_propagate_error(error, g_steal_pointer(&csv->error));
    return FALSE;
}

int gf_csv_find(const GfCsv *csv, const char *text)
{
    for (guint i = 0; i < csv->count; i++)
        if (g_ascii_strcasecmp(csv->cells[i].text, text) == 0)
            return (int)i;
    return -1;
}

guint gf_csv_count_filled(const GfCsv *csv)
{
    guint filled = 0;
    for (guint i = 0; i < csv->count; i++)
        filled += *csv->cells[i].text != '\0';
    return filled;
}

guint gf_csv_count_numbers(const GfCsv *csv)
{
    guint numbers = 0;
    for (guint i = 0; i < csv->count; i++)
        numbers += (guint)gf_is_number(csv->cells[i].text, NULL);
    return numbers;
}

static guint score(const char *text, char separator, gboolean (*is_header)(const GfCsv *csv))
{
    g_auto(GfCsv) csv;
    gf_csv_init(&csv, text, separator);
    guint rows = 0;
    guint hits = 0;
    gboolean has_header = FALSE;
    while (rows < SAMPLED_ROWS && csv.at - text < SAMPLED_BYTES && gf_csv_next(&csv)) {
        if (csv.source[0] == '#' && csv.source[1] == ' ')
            continue;
        rows++;
        if (gf_csv_count_numbers(&csv) >= 2)
            hits++;
        else if (!has_header && is_header)
            has_header = is_header(&csv);
    }
    return has_header ? 4 * hits + 1 : 2 * hits;
}

char gf_csv_choose_separator(const char *text, gboolean (*is_header)(const GfCsv *csv))
{
    if (declared_separator(text))
        return declared_separator(text);
    char best = ' ';
    guint best_score = 0;
    for (const char *separator = SEPARATORS; *separator; separator++) {
        if (!strchr(text, *separator))
            continue;
        /* A later one must be clearly better, as a title or a note may have numbers between spaces. */
        guint points = 2 * score(text, *separator, is_header) + 1;
        if (2 * points > 3 * best_score) {
            best = *separator;
            best_score = points;
        }
    }
    return best;
}
