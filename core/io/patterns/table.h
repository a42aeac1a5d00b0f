/* The three steps of reading a table. table.c tries them with a few guesses, and keeps the best. */
#pragma once

#include "core/io/reading/collector.h"
#include "core/io/reading/csv.h"

/* ---- The survey: which rows could be the header, where the data begins, and what the rows have in common
 * ---- */

typedef struct {
    GStrv names; /* NULL if there is no such row */
    guint count;
    GfLocation location;
} GfTableHeader;

typedef struct {
    GfTableHeader named;   /* the last row above the data that names two axes, or the user's columns */
    GfTableHeader comment; /* the same among the comments */
    GfTableHeader last;    /* the row right above the data */
    GfCsv first;           /* at the first row of data */
    guint first_line;
    guint width, filled; /* of that row */
    guint rows;
    gboolean has_even_rows, has_only_pairs;
    gboolean has_bits[2];    /* in the first column, and in the others */
    gboolean counts_rows[2]; /* the first column goes 1, 2, 3, and the second does so from 0 or from 1 */
    gboolean has_other_first_cells;
    guint64 zero_columns; /* a bit for each of the first columns that has nothing but 0 */
} GfTableSurvey;

/* `picks` (optional) are the user's columns. Returns FALSE if there is no data. The survey must be cleared in
 * either case. */
gboolean gf_table_survey(GfTableSurvey *survey, const char *text, char separator, const char *const *picks);
void gf_table_survey_clear(GfTableSurvey *survey);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfTableSurvey, gf_table_survey_clear)

/* A row without cells, a comment, or a ruled line. */
gboolean gf_table_is_filler(const GfCsv *row);
gboolean gf_table_names_axes(const GfCsv *row);

/* ---- The layout: what the table holds, and where ---- */

/* What only a try at reading the rows can settle. */
typedef struct {
    char separator;
    gboolean doubts_row_names; /* takes none where the rows can be read without */
} GfTableGuess;

typedef struct {
    GfTableGuess guess;
    guint first_line;  /* of the data; the rows above are titles and headers */
    GfColumns columns; /* x is −1 where any two cells of a row are its point */
    GStrv names;       /* of the columns; empty ones where the header has none */
    guint width;       /* cells in the header that gave the columns, or 0 */
    gboolean has_axis_names;
    gboolean has_row_names; /* each row has a cell before those that the header names; `columns`, `names` and
                               `width` count it */
    gboolean is_grid;       /* each cell is a point of the grid, and no row is */
    gboolean has_decimal_commas; /* that are taken for separators, so that the cells have slipped */
} GfTableLayout;

/* Obeys the collector's options, and sets its notes, its preview and the location of an error. The layout
 * must be cleared in either case. */
gboolean gf_table_find_layout(const char *text, GfTableGuess guess, GfTableLayout *layout,
                              GfCollector *collector, GError **error);
void gf_table_layout_clear(GfTableLayout *layout);

/* ---- One try at reading the rows as points ---- */

#define GF_OWN_TABLE_HEADER "x,y\n"

/* How well the guess has suited the table, whether or not it could be read. */
typedef struct {
    gboolean has_axis_names, has_row_names;
    gboolean has_footer; /* of words that were left out */
    gboolean is_as_wide_as_header;
} GfTableFit;

gboolean gf_table_read(const char *text, GfTableGuess guess, GfCollector *collector, GfTableFit *fit,
                       GError **error);
