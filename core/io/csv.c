#include "core/io/csv.h"

static char *find_unquoted(char *text, char wanted)
{
    for (gboolean is_quoted = FALSE; *text && (is_quoted || *text != wanted); text++)
        is_quoted ^= *text == '"';
    return text;
}

/* A comma comes late, because beside any of the others it is a decimal mark. */
static char choose_separator(char *line)
{
    for (const char *separator = "\t;|,"; *separator; separator++)
        if (*find_unquoted(line, *separator))
            return *separator;
    return ' ';
}

static char *unquote(char *cell)
{
    gsize length = strlen(g_strstrip(cell));
    if (length < 2 || cell[0] != '"' || cell[length - 1] != '"')
        return cell;
    cell[length - 1] = '\0';
    return g_strstrip(cell + 1);
}

void gf_csv_split(char *line, GfCsvRow *row)
{
    char separator = choose_separator(line);
    row->count = 0;
    for (char *cell = line; cell && row->count < GF_CSV_MOST_CELLS;) {
        cell += strspn(cell, " ");
        char *end = find_unquoted(cell, separator);
        char *next = *end ? end + 1 : NULL;
        *end = '\0';
        row->columns[row->count] = (guint)(cell - line) + 1;
        row->cells[row->count++] = unquote(cell);
        cell = next;
    }
}

int gf_csv_find(const GfCsvRow *row, const char *text)
{
    for (guint i = 0; i < row->count; i++)
        if (g_ascii_strcasecmp(row->cells[i], text) == 0)
            return (int)i;
    return -1;
}
