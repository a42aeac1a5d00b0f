/* Frames: a corner of the bounding box, with x along one side and y along the other. A frame is named by
 * the symmetry that turns a layout's axes into its own. */
#pragma once

#include "core/geometry/layout.h"

/* Bit s stands for the frame of symmetry s. */
typedef guint GfFrames;

#define GF_FRAME(symmetry) (1U << (symmetry))

typedef enum {
    GF_SHAPE_TALL, /* width ≤ height */
    GF_SHAPE_WIDE, /* width ≥ height */
} GfShape;

/* Lists the robots as one frame sees them, one at a time, so that a comparison pays only for the robots up
 * to the first difference. */
typedef struct {
    const GfSpot *spots;
    guint count;
    GfSymmetry flips;
    GfPoint origin;
    guint row_start, row_end;
    guint taken_from_row;
} GfScan;

void gf_scan_start(GfScan *scan, GfLayout *layout, GfSymmetry frame);
/* To be called at most once for each robot. */
GfSpot gf_scan_next(GfScan *scan);

static inline GfSymmetry gf_frames_first(GfFrames frames)
{
    return (GfSymmetry)__builtin_ctz(frames);
}

static inline GfFrames gf_frames_rest(GfFrames frames)
{
    return frames & (frames - 1);
}

GfFrames gf_frames_of_shape(GfBox box, GfShape shape);
/* Those of `frames` whose list begins with the robot of this rank. */
GfFrames gf_frames_starting_with(GfLayout *layout, GfFrames frames, guint rank);
/* Those of `frames` whose list of points is smallest. More than one is a tie. */
GfFrames gf_frames_leading(GfLayout *layout, GfFrames frames);
/* Narrows a tie to the frames whose list of lights is smallest. */
GfFrames gf_frames_settle_by_lights(GfLayout *layout, GfFrames tied);
