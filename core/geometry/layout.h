/* Robots kept in scan order while they move. Memory and time follow the number of robots, never the area.
 * All lengths are in half-steps. A robot's rank is its place in the order; its label is the number under
 * which it was loaded. */
#pragma once

#include "core/geometry/symmetry.h"

typedef struct {
    GfPoint at;
    guint label;
    guint light; /* carried along, and compared to settle ties */
} GfSpot;

/* The robot that is furthest out on one side. It is searched for anew only once it moves in past the bound on
 * the others. */
typedef struct {
    guint label;
    int distance;
    int bound_on_rest;
} GfExtreme;

typedef struct {
    guint count;
    GfSymmetry axes; /* from the coordinates that the caller uses to those of `spots` */
    GfSpot *spots;
    guint *rank_of; /* by label */

    GfExtreme left, right; /* of all robots but the last, which the algorithms measure apart */
    GfSpot *transposed;    /* the order with the axes swapped; only square boxes need it kept up */
    gboolean transposed_is_current;
} GfLayout;

void gf_layout_init(GfLayout *layout, guint count);
void gf_layout_clear(GfLayout *layout);

/* To load robots, put each label from 0 to count − 1, then sort. */
static inline void gf_layout_put(GfLayout *layout, guint label, GfPoint at, guint light)
{
    layout->spots[label] = (GfSpot){at, label, light};
}
void gf_layout_sort(GfLayout *layout);

void gf_layout_turn(GfLayout *layout, GfSymmetry symmetry);
/* `at` is in the caller's coordinates. The cost is the number of robots that this one overtakes. */
void gf_layout_move(GfLayout *layout, guint label, GfPoint at);
void gf_layout_set_light(GfLayout *layout, guint label, guint light);

GfBox gf_layout_box(GfLayout *layout);
/* The largest x among all robots but the last. */
int gf_layout_right_of_rest(GfLayout *layout);
/* The spots with x and y swapped, in their own scan order. */
const GfSpot *gf_layout_transposed(GfLayout *layout);

/* The rank of the first robot at or after `point` in scan order, or the count if there is none. */
guint gf_layout_search(const GfLayout *layout, GfPoint point);

/* The first and last index of the row that holds `spots[index]`. */
guint gf_spots_row_start(const GfSpot *spots, guint index);
guint gf_spots_row_end(const GfSpot *spots, guint count, guint index);
