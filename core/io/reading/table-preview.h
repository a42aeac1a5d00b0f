/* The top of a table, and the columns that were read, for a user who may want others. */
#pragma once

#include "core/io/reading/column-names.h"

#define GF_PREVIEW_ROWS 6

/* A zeroed one stands for a file that is no table. */
typedef struct {
    GPtrArray *names;   /* one for each column, and empty where the file has none */
    GPtrArray *rows;    /* each is a GStrv, which may be shorter than that */
    int x, y, alive;    /* the columns that were read, or −1 */
    gboolean is_unsure; /* other columns could be meant, whether or not these gave a pattern */
} GfTablePreview;

/* Starts afresh, with names for the first `count` columns. */
void gf_table_preview_begin(GfTablePreview *preview, const char *const *names, guint count);
/* Keeps only the first rows, and only a short and printable part of each cell. */
void gf_table_preview_add_row(GfTablePreview *preview, const char *const *cells, guint count);
void gf_table_preview_set_columns(GfTablePreview *preview, GfColumns columns);
void gf_table_preview_clear(GfTablePreview *preview);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfTablePreview, gf_table_preview_clear)
