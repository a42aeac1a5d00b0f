/* The eight rotations and reflections of the grid. */
#pragma once

#include "core/geometry/point.h"

/* Any combination of the three flags. The swap comes before the flips. */
typedef guint GfSymmetry;

enum {
    GF_IDENTITY = 0,
    GF_FLIP_X = 1,
    GF_FLIP_Y = 2,
    GF_SWAP_AXES = 4,
    GF_SYMMETRY_COUNT = 8,
};

/* A set of symmetries: bit s stands for symmetry s. */
typedef guint GfSymmetries;

enum {
    GF_ONLY_IDENTITY = 0x01,
    GF_ROTATIONS = 0x69,
    GF_ALL_SYMMETRIES = 0xff,
};

static inline gboolean gf_symmetries_have(GfSymmetries set, GfSymmetry symmetry)
{
    return (set >> symmetry & 1) != 0;
}

static inline GfPoint gf_symmetry_apply(GfSymmetry symmetry, GfPoint point)
{
    GfPoint swapped = symmetry & GF_SWAP_AXES ? (GfPoint){point.y, point.x} : point;
    return (GfPoint){symmetry & GF_FLIP_X ? -swapped.x : swapped.x,
                     symmetry & GF_FLIP_Y ? -swapped.y : swapped.y};
}

static inline GfBox gf_symmetry_apply_to_box(GfSymmetry symmetry, GfBox box)
{
    return gf_box_between(gf_symmetry_apply(symmetry, box.low), gf_symmetry_apply(symmetry, box.high));
}

static inline GfSymmetry gf_symmetry_exchange_flips(GfSymmetry symmetry)
{
    return (symmetry & GF_SWAP_AXES) | (symmetry & GF_FLIP_X) << 1 | (symmetry & GF_FLIP_Y) >> 1;
}

static inline GfSymmetry gf_symmetry_then(GfSymmetry first, GfSymmetry second)
{
    return (second & GF_SWAP_AXES ? gf_symmetry_exchange_flips(first) : first) ^ second;
}

static inline GfSymmetry gf_symmetry_invert(GfSymmetry symmetry)
{
    return symmetry & GF_SWAP_AXES ? gf_symmetry_exchange_flips(symmetry) : symmetry;
}
