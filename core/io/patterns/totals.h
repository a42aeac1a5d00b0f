/* Tells a table's summary rows, such as a total or a mean, from its points. */
#pragma once

#include "core/geometry/pattern.h"

typedef struct {
    /* Set it for a table that begins as Gridform writes them. It stays while the points are in scan order.
     * Such a table has no total, however far out its last point is. */
    gboolean may_be_own;
    guint count;
    GfPoint last;
    gint64 x, y; /* sums */
    GfBox box;
    gboolean last_label_has_digit;
} GfTotals;

typedef enum {
    GF_ROW_POINT,
    GF_ROW_SUMMARY,
    GF_ROW_LIKE_A_SUM, /* but nothing else sets it apart */
} GfRowKind;

gboolean gf_totals_is_label(const char *text);
/* `label` is the row's first cell that holds no coordinate, or "". */
GfRowKind gf_totals_judge(const GfTotals *totals, const char *label, gint64 x, gint64 y);
void gf_totals_add(GfTotals *totals, const char *label, GfPoint point);
