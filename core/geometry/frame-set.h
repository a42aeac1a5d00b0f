/* Frames: a corner of the bounding box, with x along one side and y along the other. A frame is named by
 * the symmetry that turns the present axes into its own. */
#pragma once

#include "core/geometry/symmetry.h"

typedef GfSymmetries GfFrames;

#define GF_FRAME(symmetry) (1U << (symmetry))

enum {
    GF_UNSWAPPED_FRAMES = 0x0f,
    GF_SWAPPED_FRAMES = 0xf0,
};

typedef enum {
    GF_SHAPE_TALL, /* width ≤ height */
    GF_SHAPE_WIDE, /* width ≥ height */
} GfShape;

static inline GfSymmetry gf_frames_first(GfFrames frames)
{
    return (GfSymmetry)__builtin_ctz(frames);
}

static inline GfFrames gf_frames_rest(GfFrames frames)
{
    return frames & (frames - 1);
}

/* Those of `orientations` in which the box has this shape. A compass has one orientation, which always
 * counts. */
static inline GfFrames gf_frames_allowed(GfBox box, GfShape shape, GfSymmetries orientations)
{
    GfPoint span = gf_box_span(box);
    if (span.x == span.y || !gf_frames_rest(orientations))
        return orientations;
    return orientations &
           ((span.x > span.y) == (shape == GF_SHAPE_WIDE) ? GF_UNSWAPPED_FRAMES : GF_SWAPPED_FRAMES);
}

/* The same frames, named from the axes of frame `turn`. */
static inline GfFrames gf_frames_after_turn(GfFrames frames, GfSymmetry turn)
{
    GfFrames renamed = 0;
    for (; frames; frames = gf_frames_rest(frames))
        renamed |= GF_FRAME(gf_symmetry_then(gf_symmetry_invert(turn), gf_frames_first(frames)));
    return renamed;
}

/* From the box's own coordinates to those of one of its frames, and back. */
static inline GfPoint gf_frame_enter(GfSymmetry frame, GfBox box, GfPoint point)
{
    return gf_point_subtract(gf_symmetry_apply(frame, point), gf_symmetry_apply_to_box(frame, box).low);
}

static inline GfPoint gf_frame_leave(GfSymmetry frame, GfBox box, GfPoint point)
{
    return gf_symmetry_apply(gf_symmetry_invert(frame),
                             gf_point_add(point, gf_symmetry_apply_to_box(frame, box).low));
}
