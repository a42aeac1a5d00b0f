/* A set of grid points. A pattern never changes, so threads and documents share it by reference.
 *
 * A pattern of robots may list a point once for each robot of a stack, and a start may name each robot's
 * first light. Placing, combining and cropping carry both along. */
#pragma once

#include "core/geometry/symmetry.h"

#define GF_MAX_ROBOTS 100000
#define GF_MAX_COORDINATE 1000000

GfPattern *gf_pattern_new_from_array(const GArray *points);
/* With stacks, whose robots keep their order. `lights` is optional, and so is each name in it. */
GfPattern *gf_pattern_new_with_lights(const GfPoint *points, const char *const *lights, guint count);
/* Both return a new reference: without lights, and without stacks as well. */
GfPattern *gf_pattern_unlit(const GfPattern *pattern);
GfPattern *gf_pattern_plain(const GfPattern *pattern);

gboolean gf_pattern_has_stacks(const GfPattern *pattern);
guint gf_pattern_count_at(const GfPattern *pattern, GfPoint point);
gboolean gf_pattern_is_lit(const GfPattern *pattern);
/* Whether a set of points tells all of it. */
static inline gboolean gf_pattern_is_plain(const GfPattern *pattern)
{
    return !gf_pattern_has_stacks(pattern) && !gf_pattern_is_lit(pattern);
}

/* An interned name, or NULL. */
const char *gf_pattern_light(const GfPattern *pattern, guint index);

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

/* Both return a new pattern. Stacks are matched robot by robot, and where both have one, the first's light
 * stays. */
GfPattern *gf_pattern_combine(const GfPattern *a, const GfPattern *b, GfCombination keep);
GfPattern *gf_pattern_crop(const GfPattern *pattern, GfBox box);

/* Whether `a` is `b` up to translation and the allowed symmetries, whatever their lights. If so, `turn`
 * (optional) receives the first of them that takes `a` to a translate of `b`. */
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

/* Collects robots for a pattern, with their lights. */
typedef struct {
    guint count;
    GfPoint *points;
    const char **lights;
} GfRobotList;

/* It has room for `most` robots, and does not grow. */
GfRobotList gf_robot_list_new(guint most);
void gf_robot_list_add(GfRobotList *list, GfPoint at, const char *light);
void gf_robot_list_copy(GfRobotList *list, const GfPattern *from, guint robot);
/* Frees the list. */
GfPattern *gf_robot_list_finish(GfRobotList list);
