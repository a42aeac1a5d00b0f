/* One try at reading a table's rows as points. */
#pragma once

#include "core/io/patterns/table-layout.h"

#define GF_OWN_TABLE_HEADER "x,y\n"

/* How well the guess has suited the table, whether or not it could be read. */
typedef struct {
    gboolean has_axis_names, has_row_names;
    gboolean has_footer; /* of words that were left out */
    gboolean is_as_wide_as_header;
} GfTableFit;

gboolean gf_table_read(const char *text, GfTableGuess guess, GfCollector *collector, GfTableFit *fit,
                       GError **error);
