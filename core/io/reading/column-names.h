/* Tells from the names of columns, or of keys, which hold a point. */
#pragma once

#include "core/base/error.h"

typedef struct {
    int x, y;                 /* indices of names; −1 if there is no such pair */
    int z;                    /* the third coordinate that goes with them, or −1 */
    int alive;                /* what says whether the point has a robot, or −1 */
    gboolean counts_downward; /* they name a column and a row */
    int rival;                /* the x of another pair that is as good, or −1 */
    gboolean is_plain;        /* "x" and "y" and no more */
} GfColumns;

static inline GfColumns gf_columns_at(int x, int y)
{
    return (GfColumns){x, y, -1, -1, FALSE, -1};
}

/* Knows x and y, also within longer names (pos_x, PosX, px, "X (m)"), row and column, longitude and latitude,
 * and i and j. Leaves `alive` to other-columns.h. */
GfColumns gf_columns_find(const char *const *names, guint count);
/* The user's own choice. `picks` ends in NULL, and has x, y and perhaps `alive`: each a name, or a number
 * from 1. */
gboolean gf_columns_pick(const char *const *picks, const char *const *names, guint count, GfColumns *columns,
                         GError **error);
/* Whether they are all numbers, so that they need no header. */
gboolean gf_picks_are_numbers(const char *const *picks);
/* Whether it names an x or a y. */
gboolean gf_column_is_axis(const char *name);
/* Fails if there is a rival. */
gboolean gf_columns_check(GfColumns columns, const char *const *names, GString *notes, GError **error);
