/* A first pass over a table, which finds out what it holds and where. */
#pragma once

#include "core/io/column-names.h"
#include "core/io/csv.h"

typedef struct {
    char separator;
    guint first_line; /* of the data; the rows above are titles and headers */
    GfColumns columns;
    guint width;            /* cells in the header that gave the columns, or 0 */
    gboolean has_row_names; /* each row has a cell before those that `columns` and `width` count */
    gboolean is_grid;       /* each cell is a point of the grid, and no row is */
} GfTableLayout;

/* `place` is that of the error. */
gboolean gf_table_find_layout(const char *text, GfTableLayout *layout, GString *notes, GfPlace *place,
                              GError **error);

/* A row without cells, a comment, or a ruled line. */
gboolean gf_table_is_filler(const GfCsv *row);
/* The columns that this row names, if it is a header. */
GfColumns gf_table_columns(const GfCsv *row);
