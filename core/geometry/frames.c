#include "core/geometry/frames.h"

static inline void enter_row(GfScan *scan, guint at_index)
{
    gboolean downward = (scan->flips & GF_FLIP_Y) != 0;
    scan->row_start = downward ? gf_spots_row_start(scan->spots, at_index) : at_index;
    scan->row_end = downward ? at_index : gf_spots_row_end(scan->spots, scan->count, at_index);
    scan->taken_from_row = 0;
}

void gf_scan_start(GfScan *scan, GfLayout *layout, GfBox box, GfSymmetry frame)
{
    scan->spots = frame & GF_SWAP_AXES ? gf_layout_transposed(layout) : layout->spots;
    scan->count = layout->count;
    scan->flips = frame & (GF_FLIP_X | GF_FLIP_Y);
    scan->origin = gf_symmetry_apply_to_box(frame, box).low;
    enter_row(scan, frame & GF_FLIP_Y ? layout->count - 1 : 0);
}

GfSpot gf_scan_next(GfScan *scan)
{
    if (scan->taken_from_row > scan->row_end - scan->row_start)
        enter_row(scan, scan->flips & GF_FLIP_Y ? scan->row_start - 1 : scan->row_end + 1);
    guint offset = scan->taken_from_row++;
    GfSpot spot = scan->spots[scan->flips & GF_FLIP_X ? scan->row_end - offset : scan->row_start + offset];
    spot.at = gf_point_subtract(gf_symmetry_apply(scan->flips, spot.at), scan->origin);
    return spot;
}

/* A list begins at one end of the bottom row or of the top row. */
static inline GfFrames flips_starting_with(const GfSpot *spots, guint count, guint index)
{
    int y = spots[index].at.y;
    gboolean starts_row = index == 0 || spots[index - 1].at.y != y;
    gboolean ends_row = index == count - 1 || spots[index + 1].at.y != y;
    GfFrames ends = (starts_row ? GF_FRAME(GF_IDENTITY) : 0) | (ends_row ? GF_FRAME(GF_FLIP_X) : 0);
    return (y == spots[0].at.y ? ends : 0) | (y == spots[count - 1].at.y ? ends << GF_FLIP_Y : 0);
}

GfFrames gf_frames_starting_with(GfLayout *layout, GfFrames frames, guint rank)
{
    GfFrames found = flips_starting_with(layout->spots, layout->count, rank);
    if (frames & GF_SWAPPED_FRAMES) {
        const GfSpot *transposed = gf_layout_transposed(layout);
        guint index = 0;
        while (transposed[index].label != layout->spots[rank].label)
            index++;
        found |= flips_starting_with(transposed, layout->count, index) << GF_SWAP_AXES;
    }
    return frames & found;
}

/* All frames are read side by side, and each drops out at the first robot where another is smaller. */
static GfFrames smallest_lists(GfLayout *layout, GfFrames frames, gboolean of_lights)
{
    GfScan scans[GF_SYMMETRY_COUNT];
    GfBox box = gf_layout_box(layout);
    for (GfFrames left = frames; left; left = gf_frames_rest(left))
        gf_scan_start(&scans[gf_frames_first(left)], layout, box, gf_frames_first(left));

    for (guint n = 0; n < layout->count && gf_frames_rest(frames); n++) {
        gint64 least = G_MAXINT64;
        for (GfFrames left = frames; left; left = gf_frames_rest(left)) {
            GfSymmetry frame = gf_frames_first(left);
            GfSpot spot = gf_scan_next(&scans[frame]);
            gint64 key = of_lights ? spot.light : gf_point_key(spot.at);
            if (key <= least)
                frames = (key == least ? frames : 0) | GF_FRAME(frame);
            least = MIN(least, key);
        }
    }
    return frames;
}

GfFrames gf_frames_leading(GfLayout *layout, GfFrames frames)
{
    return gf_frames_rest(frames) ? smallest_lists(layout, frames, FALSE) : frames;
}

GfFrames gf_frames_settle_by_lights(GfLayout *layout, GfFrames tied)
{
    return gf_frames_rest(tied) ? smallest_lists(layout, tied, TRUE) : tied;
}
