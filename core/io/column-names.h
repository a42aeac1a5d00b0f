/* Tells from the names of columns, or of keys, which two hold a point. */
#pragma once

#include "core/base/error.h"

typedef struct {
    int x, y;                 /* indices of names; −1 if there is no such pair */
    gboolean counts_downward; /* they name a column and a row */
    int rival;                /* the x of another pair that is as good, or −1 */
    gboolean is_plain;        /* "x" and "y" and no more */
} GfColumns;

/* Knows x and y, also within longer names (pos_x, PosX, "X (m)"), row and column, longitude and latitude,
 * and i and j. */
GfColumns gf_columns_find(const char *const *names, guint count);
/* Whether it names an x or a y. */
gboolean gf_column_is_axis(const char *name);
/* Fails if there is a rival. */
gboolean gf_columns_check(GfColumns columns, const char *const *names, GString *notes, GError **error);
