/* A set of grid points. A pattern never changes, so threads and documents share it by reference. */
#pragma once

#include "core/geometry/symmetry.h"

#define GF_MAX_ROBOTS 100000
#define GF_MAX_COORDINATE 1000000

GfPattern *gf_pattern_new_from_array(const GArray *points);

/* Drops the reference in `holder`, if any, and stores `taken` (which may be NULL) with its reference. */
void gf_pattern_replace(GfPattern **holder, GfPattern *taken);

/* The box of an empty pattern is the origin. */
GfBox gf_pattern_box(const GfPattern *pattern);
/* The longer side of the box, in grid points. */
int gf_pattern_side(const GfPattern *pattern);
gboolean gf_pattern_equal(const GfPattern *a, const GfPattern *b);

/* A new pattern: this one turned by `symmetry`, with the low corner of its box at `corner`. */
GfPattern *gf_pattern_place(const GfPattern *pattern, GfSymmetry symmetry, GfPoint corner);

/* Which points of two patterns to keep. */
typedef enum {
    GF_ONLY_FIRST = 1,
    GF_ONLY_SECOND = 2,
    GF_BOTH = 4,
    GF_JUST_ONE = GF_ONLY_FIRST | GF_ONLY_SECOND,
    GF_EITHER = GF_JUST_ONE | GF_BOTH,
} GfCombination;

/* Both return a new pattern. */
GfPattern *gf_pattern_combine(const GfPattern *a, const GfPattern *b, GfCombination keep);
GfPattern *gf_pattern_crop(const GfPattern *pattern, GfBox box);

/* Whether `a` is `b` up to translation and the allowed symmetries. If so, `turn` (optional) receives the
 * first of them that takes `a` to a translate of `b`. */
gboolean gf_pattern_congruent(const GfPattern *a, const GfPattern *b, GfSymmetries allowed, GfSymmetry *turn);

/* One of these symmetries that moves some point of the pattern onto another, or GF_IDENTITY if there is none,
 * which is when robots that stand like this can tell each other apart. Mirrors come before rotations. */
GfSymmetry gf_pattern_find_symmetry(const GfPattern *pattern, GfSymmetries among);

static inline gboolean gf_pattern_is_symmetric(const GfPattern *pattern)
{
    return gf_pattern_find_symmetry(pattern, GF_ALL_SYMMETRIES) != GF_IDENTITY;
}

gboolean gf_point_is_within_limits(GfPoint point);
gboolean gf_pattern_is_within_limits(const GfPattern *pattern);
