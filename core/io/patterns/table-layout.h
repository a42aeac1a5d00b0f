/* A first pass over a table, which finds out what it holds and where. */
#pragma once

#include "core/io/reading/collector.h"
#include "core/io/reading/csv.h"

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
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfTableLayout, gf_table_layout_clear)
