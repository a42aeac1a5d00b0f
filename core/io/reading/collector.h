/* Gathers the points that a reader finds, and holds every reader to the same limits. A reader keeps
 * `location` at what it is reading, and its errors name the cause alone; whoever called it knows what the
 * location is within. */
#pragma once

#include "core/base/error.h"
#include "core/geometry/pattern.h"
#include "core/io/reading/column-names.h"

#define GF_PREVIEW_ROWS 6

/* The top of a table, and the columns that were read, for a user who may want others. A zeroed one stands for
 * a file that is no table. */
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

/* Where a picture begins whose place means nothing, so that any that fits the allowed area can be read. */
#define GF_TOP_LEFT ((GfPoint){-GF_MAX_COORDINATE, GF_MAX_COORDINATE})

/* What the user asks of a reading, and wants to know of it. All is optional. */
typedef struct {
    GString *notes;             /* receives what had to be assumed */
    GfTablePreview *preview;    /* is filled for a table, even if it cannot be read */
    const char *const *columns; /* of a table; see gf_columns_pick */
    gboolean takes_starts;      /* from a file that has both starts and goals */
} GfReadOptions;

typedef struct {
    GArray *points;
    GArray *places;
    GfLocation location;
    GString *notes;       /* optional, and not the collector's own */
    gboolean keeps_place; /* the coordinates are the user's, so the pattern is not moved to the origin */
    const GfReadOptions *options; /* for the readers of pattern files */
    GfTablePreview preview;
} GfCollector;

void gf_collector_init(GfCollector *collector);
void gf_collector_clear(GfCollector *collector);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfCollector, gf_collector_clear)

gboolean gf_collector_add(GfCollector *collector, gint64 x, gint64 y, GError **error);

/* For pictures whose place means nothing. Columns and rows count from 0 at the top left. */
gboolean gf_collector_add_cell(GfCollector *collector, gint64 column, gint64 row, GError **error);
/* One value of a matrix that is the grid itself: a cell if it is 1 or a mark. Says that it is read so. */
gboolean gf_collector_add_bit(GfCollector *collector, const char *value, gint64 column, gint64 row,
                              GError **error);
/* Turns the points upside down within their box, and says that rows are taken to count downward. */
void gf_collector_count_rows_downward(GfCollector *collector);

/* One row of a picture, from `left` rightward: any character in `alive` is a robot, and '.' is empty. */
gboolean gf_collector_add_row(GfCollector *collector, const char *row, GfPoint left, const char *alive,
                              GError **error);

/* Cuts the next line off the text at `*rest`, without its trailing spaces, and moves `location` to it.
 * Returns NULL at the end. */
char *gf_collector_next_line(GfCollector *collector, char **rest);

/* Fails at the first point that was given twice. */
gboolean gf_collector_check_repeats(GfCollector *collector, GError **error);

/* A whole number, which may be far past the limits, with an optional sign and spaces around it. */
gboolean gf_parse_coordinate(const char *typed, gint64 *value, GError **error);
