/* Reading a layout in its frames, and finding the frames that lead. */
#pragma once

#include "core/geometry/frame-set.h"
#include "core/geometry/layout.h"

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

/* `box` is the layout's. */
void gf_scan_start(GfScan *scan, GfLayout *layout, GfBox box, GfSymmetry frame);
/* To be called at most once for each robot. */
GfSpot gf_scan_next(GfScan *scan);

/* Those of `frames` whose list begins with the robot of this rank. */
GfFrames gf_frames_starting_with(GfLayout *layout, GfFrames frames, guint rank);
/* Those of `frames` whose list of points is smallest. More than one is a tie. */
GfFrames gf_frames_leading(GfLayout *layout, GfFrames frames);
/* Narrows a tie to the frames whose list of lights is smallest. */
GfFrames gf_frames_settle_by_lights(GfLayout *layout, GfFrames tied);
