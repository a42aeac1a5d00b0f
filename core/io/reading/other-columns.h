/* What the columns beside x and y mean for the points: a third coordinate, and a column that says which
 * points have a robot. That takes a look at all rows before the first is read. Cells are texts, in the order
 * of the names. */
#pragma once

#include "core/io/reading/column-names.h"

typedef struct {
    gboolean is_picked; /* the user has chosen the columns, so no other is judged */
    guint rows;
    double first[3];
    gboolean varies[3];
    GHashTable *seen; /* while the points lie on a line */
    gboolean repeats;
    double low[2], high[2];
    guint bits[2], blanks; /* rows that say no, yes, and nothing */
    gboolean has_counts;   /* some say it with another number than 0 or 1 */
    /* The verdict. */
    int level_axis; /* 2, unless the drawing stands upright */
    gboolean filters, is_inverse;
} GfOtherColumns;

void gf_other_columns_init(GfOtherColumns *others, gboolean is_picked);
void gf_other_columns_clear(GfOtherColumns *others);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfOtherColumns, gf_other_columns_clear)

/* The column that is the likeliest to say which points have a robot, or −1. */
int gf_other_columns_find_alive(const char *const *names, guint count, GfColumns columns);
void gf_other_columns_survey(GfOtherColumns *others, GfColumns columns, const char *const *cells,
                             guint count);
/* After the last row. Returns whether the user might have meant something else. */
gboolean gf_other_columns_judge(GfOtherColumns *others, GfColumns columns, const char *const *names,
                                GString *notes);

/* The columns to read. `alive` is −1 if every row counts. */
GfColumns gf_other_columns_apply(const GfOtherColumns *others, GfColumns columns);
/* For a cell of the column `alive`. Fails if it says neither yes nor no. */
gboolean gf_other_columns_has_robot(const GfOtherColumns *others, const char *cell, gboolean *has_robot,
                                    GError **error);
