/* Reads a table row by row, as in RFC 4180: a quoted cell may hold separators, line breaks and doubled
 * quotes. */
#pragma once

#include "core/base/error.h"

/* In place of a separator: each row has its own. */
#define GF_CSV_ANY_SEPARATOR '\0'

typedef struct {
    const char *text; /* without quotes and outer spaces */
    GfLocation location;
    gboolean is_quoted;
} GfCsvCell;

typedef struct {
    /* The row that was read last. Empty lines are passed over. */
    GfCsvCell *cells;
    const char **texts; /* of the cells */
    guint count;
    const char *source; /* where it begins in the text */
    GfLocation location;
    /* Why reading stopped before the end, and `location` is then where. */
    GError *error;

    char separator; /* a space stands for any run of spaces and tabs */
    gboolean mixes_separators;
    gboolean is_below_titles; /* a row with two numbers has been read */
    gboolean has_row_limit;   /* at first */
    const char *at, *line_start;
    guint line, rows;
    GArray *list;
    GPtrArray *text_list;
    GString *store;
} GfCsv;

/* Settles on the separator that a "sep=" line names, or else the one under which most rows have numbers. A
 * row that `is_header` (optional) accepts speaks for its separator. The text must outlast the reader. */
char gf_csv_choose_separator(const char *text, gboolean (*is_header)(const GfCsv *csv));

void gf_csv_init(GfCsv *csv, const char *text, char separator);
void gf_csv_clear(GfCsv *csv);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfCsv, gf_csv_clear)

/* FALSE at the end, and at an error. */
gboolean gf_csv_next(GfCsv *csv);
/* After the last row: passes on the error that ended the reading, if any, and its location. */
gboolean gf_csv_check_end(GfCsv *csv, GfLocation *location, GError **error);
/* The index of the cell with this text in any letter case, or −1. */
int gf_csv_find(const GfCsv *csv, const char *text);
guint gf_csv_count_filled(const GfCsv *csv);
guint gf_csv_count_numbers(const GfCsv *csv);
