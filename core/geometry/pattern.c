#include "core/geometry/pattern.h"

struct GfPattern {
    guint count;
    GfBox box;
    gboolean has_stacks;
    const char **lights; /* NULL if no point has one; otherwise they follow the points in the same block */
    GfPoint points[];
};

static gboolean is_sorted(const GfPoint *points, guint count)
{
    for (guint i = 1; i < count; i++)
        if (gf_point_key(points[i - 1]) > gf_point_key(points[i]))
            return FALSE;
    return TRUE;
}

static void measure(GfPattern *pattern)
{
    for (guint i = 0; i < pattern->count; i++) {
        GfPoint point = pattern->points[i];
        pattern->box = i == 0 ? (GfBox){point, point} : gf_box_include(pattern->box, point);
        pattern->has_stacks |= i > 0 && gf_point_equal(point, pattern->points[i - 1]);
    }
}

GfPattern *gf_pattern_new_with_stacks(const GfPoint *points, guint count)
{
    GfPattern *pattern = g_atomic_rc_box_alloc0(sizeof(GfPattern) + count * sizeof(GfPoint));
    if (count == 0)
        return pattern;
    pattern->count = count;
    memcpy(pattern->points, points, count * sizeof(GfPoint));
    if (!is_sorted(points, count))
        gf_points_sort(pattern->points, count);
    measure(pattern);
    return pattern;
}

GfPattern *gf_pattern_new(const GfPoint *points, guint count)
{
    GfPattern *pattern = gf_pattern_new_with_stacks(points, count);
    if (!pattern->has_stacks)
        return pattern;
    pattern->has_stacks = FALSE;
    pattern->count = 1;
    for (guint i = 1; i < count; i++)
        if (!gf_point_equal(pattern->points[i], pattern->points[pattern->count - 1]))
            pattern->points[pattern->count++] = pattern->points[i];
    return pattern;
}

GfPattern *gf_pattern_new_with_lights(const GfPoint *points, const char *const *lights, guint count)
{
    gboolean is_lit = FALSE;
    for (guint i = 0; lights && i < count; i++)
        is_lit |= lights[i] != NULL;
    if (!is_lit)
        return gf_pattern_new_with_stacks(points, count);

    GfPattern *pattern =
        g_atomic_rc_box_alloc0(sizeof(GfPattern) + count * (sizeof *points + sizeof *lights));
    g_autofree guint *order = gf_points_order(points, count);
    pattern->count = count;
    pattern->lights = (const char **)(gpointer)(pattern->points + count);
    for (guint i = 0; i < count; i++) {
        pattern->points[i] = points[order[i]];
        pattern->lights[i] = g_intern_string(lights[order[i]]);
    }
    measure(pattern);
    return pattern;
}

GfPattern *gf_pattern_unlit(const GfPattern *pattern)
{
    return pattern->lights ? gf_pattern_new_with_stacks(pattern->points, pattern->count)
                           : gf_pattern_ref((GfPattern *)pattern);
}

GfPattern *gf_pattern_plain(const GfPattern *pattern)
{
    return pattern->has_stacks ? gf_pattern_new(pattern->points, pattern->count) : gf_pattern_unlit(pattern);
}

GfPattern *gf_pattern_new_from_array(const GArray *points)
{
    return gf_pattern_new((const GfPoint *)(gconstpointer)points->data, points->len);
}

void gf_pattern_replace(GfPattern **holder, GfPattern *taken)
{
    g_clear_pointer(holder, gf_pattern_unref);
    *holder = taken;
}

GfPattern *gf_pattern_ref(GfPattern *pattern)
{
    return g_atomic_rc_box_acquire(pattern);
}

void gf_pattern_unref(GfPattern *pattern)
{
    g_atomic_rc_box_release(pattern);
}

guint gf_pattern_count(const GfPattern *pattern)
{
    return pattern->count;
}

const GfPoint *gf_pattern_points(const GfPattern *pattern)
{
    return pattern->points;
}

GfBox gf_pattern_box(const GfPattern *pattern)
{
    return pattern->box;
}

int gf_pattern_side(const GfPattern *pattern)
{
    GfPoint span = gf_box_span(pattern->box);
    return MAX(span.x, span.y) + 1;
}

gboolean gf_pattern_contains(const GfPattern *pattern, GfPoint point)
{
    return gf_points_contain(pattern->points, pattern->count, point);
}

gboolean gf_pattern_has_stacks(const GfPattern *pattern)
{
    return pattern->has_stacks;
}

gboolean gf_pattern_is_lit(const GfPattern *pattern)
{
    return pattern->lights != NULL;
}

const char *gf_pattern_light(const GfPattern *pattern, guint index)
{
    return pattern->lights ? pattern->lights[index] : NULL;
}

guint gf_pattern_count_at(const GfPattern *pattern, GfPoint point)
{
    return gf_points_search(pattern->points, pattern->count, (GfPoint){point.x + 1, point.y}) -
           gf_points_search(pattern->points, pattern->count, point);
}

gboolean gf_pattern_equal(const GfPattern *a, const GfPattern *b)
{
    if (a->count != b->count || memcmp(a->points, b->points, a->count * sizeof(GfPoint)) != 0)
        return FALSE;
    return a->lights && b->lights ? memcmp(a->lights, b->lights, a->count * sizeof *a->lights) == 0
                                  : a->lights == b->lights;
}

static GfPoint shift_after_turn(const GfPattern *pattern, GfSymmetry symmetry, GfPoint corner)
{
    return gf_point_subtract(corner, gf_symmetry_apply_to_box(symmetry, pattern->box).low);
}

GfPattern *gf_pattern_place(const GfPattern *pattern, GfSymmetry symmetry, GfPoint corner)
{
    GfPoint shift = shift_after_turn(pattern, symmetry, corner);
    g_autofree GfPoint *points = g_new(GfPoint, pattern->count);
    for (guint i = 0; i < pattern->count; i++)
        points[i] = gf_point_add(gf_symmetry_apply(symmetry, pattern->points[i]), shift);
    return gf_pattern_new_with_lights(points, pattern->lights, pattern->count);
}

/* Whether `symmetry` lays `a` exactly over `b`, which has as many points. `moved` tells whether any point
 * ends up elsewhere than it was. */
static gboolean covers(const GfPattern *a, GfSymmetry symmetry, const GfPattern *b, gboolean *moved)
{
    GfPoint shift = shift_after_turn(a, symmetry, b->box.low);
    *moved = FALSE;
    for (guint i = 0; i < a->count; i++) {
        GfPoint image = gf_point_add(gf_symmetry_apply(symmetry, a->points[i]), shift);
        if (a->has_stacks || b->has_stacks
                ? gf_pattern_count_at(b, image) != gf_pattern_count_at(a, a->points[i])
                : !gf_pattern_contains(b, image))
            return FALSE;
        *moved |= !gf_point_equal(image, a->points[i]);
    }
    return TRUE;
}

gboolean gf_pattern_congruent(const GfPattern *a, const GfPattern *b, GfSymmetries allowed, GfSymmetry *turn)
{
    for (GfSymmetry symmetry = 0; a->count == b->count && symmetry < GF_SYMMETRY_COUNT; symmetry++) {
        gboolean moved = FALSE;
        if (gf_symmetries_have(allowed, symmetry) && covers(a, symmetry, b, &moved)) {
            if (turn)
                *turn = symmetry;
            return TRUE;
        }
    }
    return FALSE;
}

GfSymmetry gf_pattern_find_symmetry(const GfPattern *pattern, GfSymmetries among)
{
    /* One quarter turn is enough, as the other is its inverse. */
    static const GfSymmetry easiest_to_see_first[] = {
        GF_FLIP_X,
        GF_FLIP_Y,
        GF_SWAP_AXES,
        GF_SWAP_AXES | GF_FLIP_X | GF_FLIP_Y,
        GF_SWAP_AXES | GF_FLIP_X,
        GF_FLIP_X | GF_FLIP_Y,
    };
    for (gsize i = 0; i < G_N_ELEMENTS(easiest_to_see_first); i++) {
        gboolean moved = FALSE;
        if (gf_symmetries_have(among, easiest_to_see_first[i]) &&
            covers(pattern, easiest_to_see_first[i], pattern, &moved) && moved)
            return easiest_to_see_first[i];
    }
    return GF_IDENTITY;
}

gboolean gf_point_is_within_limits(GfPoint point)
{
    return gf_box_contains(gf_box_grow((GfBox){0}, GF_MAX_COORDINATE), point);
}

gboolean gf_pattern_is_within_limits(const GfPattern *pattern)
{
    return pattern->count <= GF_MAX_ROBOTS && gf_point_is_within_limits(pattern->box.low) &&
           gf_point_is_within_limits(pattern->box.high);
}

GfRobotList gf_robot_list_new(guint most)
{
    return (GfRobotList){0, g_new0(GfPoint, most), g_new(const char *, most)};
}

void gf_robot_list_add(GfRobotList *list, GfPoint at, const char *light)
{
    list->points[list->count] = at;
    list->lights[list->count++] = light;
}

void gf_robot_list_copy(GfRobotList *list, const GfPattern *from, guint robot)
{
    gf_robot_list_add(list, from->points[robot], gf_pattern_light(from, robot));
}

GfPattern *gf_robot_list_finish(GfRobotList list)
{
    GfPattern *pattern = gf_pattern_new_with_lights(list.points, list.lights, list.count);
    g_free(list.points);
    g_free(list.lights);
    return pattern;
}

GfPattern *gf_pattern_combine(const GfPattern *a, const GfPattern *b, GfCombination keep)
{
    GfRobotList list = gf_robot_list_new(a->count + b->count);
    for (guint i = 0, j = 0; i < a->count || j < b->count;) {
        gint64 in_a = i < a->count ? gf_point_key(a->points[i]) : G_MAXINT64;
        gint64 in_b = j < b->count ? gf_point_key(b->points[j]) : G_MAXINT64;
        GfCombination found = in_a < in_b ? GF_ONLY_FIRST : GF_ONLY_SECOND;
        if (keep & (in_a == in_b ? GF_BOTH : found))
            gf_robot_list_copy(&list, in_a <= in_b ? a : b, in_a <= in_b ? i : j);
        i += in_a <= in_b;
        j += in_b <= in_a;
    }
    return gf_robot_list_finish(list);
}

GfPattern *gf_pattern_crop(const GfPattern *pattern, GfBox box)
{
    GfRobotList list = gf_robot_list_new(pattern->count);
    for (guint i = 0; i < pattern->count; i++)
        if (gf_box_contains(box, pattern->points[i]))
            gf_robot_list_copy(&list, pattern, i);
    return gf_robot_list_finish(list);
}
