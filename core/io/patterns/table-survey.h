/* The facts about a table that its layout is judged by: which rows could be its header, where its data
 * begins, and what its rows have in common. */
#pragma once

#include "core/io/reading/csv.h"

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
