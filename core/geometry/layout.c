#include "core/geometry/layout.h"

#include <stdlib.h>

static const GfExtreme UNKNOWN_EXTREME = {G_MAXUINT, G_MININT, G_MAXINT};

void gf_layout_init(GfLayout *layout, guint count)
{
    *layout = (GfLayout){
        .count = count,
        .spots = g_new(GfSpot, count),
        .rank_of = g_new(guint, count),
        .transposed = g_new(GfSpot, count),
    };
    for (guint label = 0; label < count; label++)
        layout->transposed[label].label = label;
}

void gf_layout_clear(GfLayout *layout)
{
    g_clear_pointer(&layout->spots, g_free);
    g_clear_pointer(&layout->rank_of, g_free);
    g_clear_pointer(&layout->transposed, g_free);
}

/* Spots on one point keep the order of their labels, whatever qsort does. */
static int compare_spots(const void *first, const void *second)
{
    const GfSpot *a = first;
    const GfSpot *b = second;
    int order = gf_point_compare(a->at, b->at);
    return order != 0 ? order : (int)a->label - (int)b->label;
}

/* Most lists here are tiny or nearly in order, where insertion wins by far. It gives way to qsort as soon
 * as the list turns out to be neither. */
static void sort_spots(GfSpot *spots, guint count)
{
    gint64 shifts_left = 2 * (gint64)count + 128;
    for (guint i = 1; i < count && shifts_left >= 0; i++) {
        GfSpot spot = spots[i];
        guint place = i;
        for (; place > 0 && gf_point_key(spots[place - 1].at) > gf_point_key(spot.at); place--)
            spots[place] = spots[place - 1];
        spots[place] = spot;
        shifts_left -= i - place;
    }
    if (shifts_left < 0)
        qsort(spots, count, sizeof(GfSpot), compare_spots);
}

static void restore_order(GfLayout *layout)
{
    sort_spots(layout->spots, layout->count);
    for (guint rank = 0; rank < layout->count; rank++)
        layout->rank_of[layout->spots[rank].label] = rank;
    layout->left = layout->right = UNKNOWN_EXTREME;
    layout->transposed_is_current = FALSE;
}

void gf_layout_sort(GfLayout *layout)
{
    layout->axes = GF_IDENTITY;
    restore_order(layout);
}

void gf_layout_turn(GfLayout *layout, GfSymmetry symmetry)
{
    for (guint rank = 0; rank < layout->count; rank++)
        layout->spots[rank].at = gf_symmetry_apply(symmetry, layout->spots[rank].at);
    layout->axes = gf_symmetry_then(layout->axes, symmetry);
    restore_order(layout);
}

static inline void extreme_update(GfExtreme *extreme, guint label, int distance)
{
    if (label == extreme->label)
        extreme->distance = distance;
    else if (distance > extreme->distance)
        *extreme = (GfExtreme){label, distance, MAX(extreme->distance, extreme->bound_on_rest)};
    else
        extreme->bound_on_rest = MAX(extreme->bound_on_rest, distance);
}

static inline int extreme_distance(GfExtreme *extreme, const GfLayout *layout, int direction)
{
    if (G_UNLIKELY(extreme->distance < extreme->bound_on_rest)) {
        GfExtreme found = {G_MAXUINT, -G_MAXINT, -G_MAXINT};
        for (guint rank = 0; rank + 1 < layout->count; rank++)
            extreme_update(&found, layout->spots[rank].label, direction * layout->spots[rank].at.x);
        *extreme = found;
    }
    return extreme->distance;
}

void gf_layout_move(GfLayout *layout, guint label, GfPoint at)
{
    GfSpot *spots = layout->spots;
    guint last = layout->count - 1;
    guint old_rank = layout->rank_of[label];
    GfSpot spot = {gf_symmetry_apply(layout->axes, at), label, spots[old_rank].light};
    gint64 key = gf_point_key(spot.at);

    guint rank = old_rank;
    for (; rank < last && gf_point_key(spots[rank + 1].at) < key; rank++) {
        spots[rank] = spots[rank + 1];
        layout->rank_of[spots[rank].label] = rank;
    }
    for (; rank > 0 && gf_point_key(spots[rank - 1].at) > key; rank--) {
        spots[rank] = spots[rank - 1];
        layout->rank_of[spots[rank].label] = rank;
    }
    spots[rank] = spot;
    layout->rank_of[label] = rank;
    layout->transposed_is_current = FALSE;

    if ((rank == last) != (old_rank == last)) {
        layout->left = layout->right = UNKNOWN_EXTREME;
    } else if (rank != last) {
        extreme_update(&layout->left, label, -spot.at.x);
        extreme_update(&layout->right, label, spot.at.x);
    }
}

void gf_layout_set_light(GfLayout *layout, guint label, guint light)
{
    layout->spots[layout->rank_of[label]].light = light;
    layout->transposed_is_current = FALSE;
}

int gf_layout_right_of_rest(GfLayout *layout)
{
    return extreme_distance(&layout->right, layout, 1);
}

GfBox gf_layout_box(GfLayout *layout)
{
    GfPoint last = layout->spots[layout->count - 1].at;
    int left = -extreme_distance(&layout->left, layout, -1);
    int right = gf_layout_right_of_rest(layout);
    return (GfBox){{MIN(left, last.x), layout->spots[0].at.y}, {MAX(right, last.x), last.y}};
}

const GfSpot *gf_layout_transposed(GfLayout *layout)
{
    if (!layout->transposed_is_current) {
        /* Starting from the previous order leaves little to sort. */
        for (guint i = 0; i < layout->count; i++) {
            GfSpot spot = layout->spots[layout->rank_of[layout->transposed[i].label]];
            spot.at = gf_symmetry_apply(GF_SWAP_AXES, spot.at);
            layout->transposed[i] = spot;
        }
        sort_spots(layout->transposed, layout->count);
        layout->transposed_is_current = TRUE;
    }
    return layout->transposed;
}

guint gf_layout_search(const GfLayout *layout, GfPoint point)
{
    guint low = 0;
    for (guint high = layout->count; low < high;) {
        guint middle = (low + high) / 2;
        if (gf_point_key(layout->spots[middle].at) < gf_point_key(point))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* How many of the `room` spots beside `from` share its row. Doubling makes a short row cheap. */
static inline guint row_extent(const GfSpot *from, gssize direction, guint room)
{
    guint stride = 1;
    while (stride <= room && from[direction * stride].at.y == from->at.y)
        stride *= 2;
    guint extent = stride / 2;
    for (stride /= 4; stride > 0; stride /= 2)
        if (extent + stride <= room && from[direction * (extent + stride)].at.y == from->at.y)
            extent += stride;
    return extent;
}

guint gf_spots_row_start(const GfSpot *spots, guint index)
{
    return index - row_extent(spots + index, -1, index);
}

guint gf_spots_row_end(const GfSpot *spots, guint count, guint index)
{
    return index + row_extent(spots + index, 1, count - 1 - index);
}
