#include "core/model/view.h"

#include "core/base/random.h"

#include <stdlib.h>

enum {
    LONGEST_INSERTION_SORT = 16,
    /* Up to this many steps, asking about each point in sight is quicker than searching the walls. */
    SHORT_SIGHT = 4,
    LEFT_OUT = 0xff, /* in place of a light */
};

static guint direction_slots(guint robots)
{
    return 2U << g_bit_storage(robots);
}

void gf_view_memory_init(GfViewMemory *memory, const GfProblem *problem)
{
    *memory =
        (GfViewMemory){g_new(GfPoint, problem->robots), g_new(guint8, problem->robots),
                       g_array_new(FALSE, FALSE, sizeof(GfPoint)),
                       problem->model.is_opaque ? g_new(GfPoint, direction_slots(problem->robots)) : NULL};
}

void gf_view_memory_clear(GfViewMemory *memory)
{
    g_free(memory->points);
    g_free(memory->lights);
    g_array_unref(memory->walls);
    g_free(memory->directions);
}

/* ---- Reading ---- */

/* To its reader a view never changes. */
static inline const GfView *opened(const GfView *view)
{
    if (G_UNLIKELY(view->count == 0))
        view->open((GfView *)view);
    return view;
}

guint gf_view_count(const GfView *view)
{
    return opened(view)->count;
}

guint gf_view_self(const GfView *view)
{
    return opened(view)->self;
}

/* Out of line, so that reading a view that is open costs one comparison. */
G_GNUC_NO_INLINE static gboolean has_index(const GfView *view, guint index)
{
    g_return_val_if_fail(index < opened(view)->count, FALSE);
    return TRUE;
}

GfPoint gf_view_position(const GfView *view, guint index)
{
    if (G_UNLIKELY(index >= view->count) && !has_index(view, index))
        return (GfPoint){0};
    return gf_point_subtract(view->points[index], view->origin);
}

GfLight gf_view_light(const GfView *view, guint index)
{
    return G_LIKELY(index < view->count) || has_index(view, index) ? view->lights[index] & ~GF_VIEW_MANY
                                                                   : GF_LIGHT_OFF;
}

gboolean gf_view_is_many(const GfView *view, guint index)
{
    return has_index(view, index) && view->lights[index] & GF_VIEW_MANY;
}

const GfPoint *gf_view_positions(const GfView *view)
{
    GfView *moved = (GfView *)opened(view);
    const GfPoint *points = view->points;
    GfPoint *room = view->memory->points;
    GfPoint origin = view->origin;
    for (gsize i = 0, count = points == room ? 0 : view->count; i < count; i++)
        room[i] = gf_point_subtract(points[i], origin);
    moved->points = room;
    moved->origin = (GfPoint){0, 0};
    return room;
}

const GfPattern *gf_view_target(const GfView *view)
{
    return view->problem->target;
}

gpointer gf_view_user_data(const GfView *view)
{
    return view->user_data;
}

void gf_view_list(const GfView *view, GfSighting *sightings)
{
    for (guint i = 0; i < gf_view_count(view); i++)
        sightings[i] = (GfSighting){gf_view_position(view, i), gf_view_light(view, i)};
}

/* ---- Walls, which hide nothing and are hidden by nothing ---- */

static void list_walls(const GfView *view, guint visibility, GArray *seen)
{
    const GfPoint *walls = gf_pattern_points(view->problem->walls);
    guint count = gf_pattern_count(view->problem->walls);
    int reach = visibility == 0 ? G_MAXINT / 2 : (int)MIN(visibility, G_MAXINT / 2);
    GfPoint at = gf_point_to_grid(view->looker.at);
    guint i = gf_points_search(walls, count, (GfPoint){at.x, at.y - reach});
    while (i < count && walls[i].y - at.y <= reach) {
        GfPoint offset = gf_point_subtract(walls[i], at);
        int half_width = reach - ABS(offset.y);
        if (ABS(offset.x) <= half_width) {
            GfPoint point = gf_symmetry_apply(view->axes, gf_point_to_half_steps(offset));
            g_array_append_val(seen, point);
            i++;
        } else {
            /* On to the part of this row that is in sight, or to the next row. */
            GfPoint next = {at.x - half_width - (offset.x > 0), walls[i].y + (offset.x > 0)};
            i += gf_points_search(walls + i, count - i, next);
        }
    }
    if (view->axes != GF_IDENTITY)
        gf_points_sort((GfPoint *)(gpointer)seen->data, seen->len);
}

static void list_ring_nearby(const GfView *view, int reach, GArray *seen)
{
    GfPoint at = gf_point_to_grid(view->looker.at);
    if (gf_box_contains(gf_box_grow((GfBox){{-1, -1}, view->problem->room}, -1 - reach), at))
        return;
    GfSymmetry to_world = gf_symmetry_invert(view->axes);
    for (GfPoint own = {0, -reach}; own.y <= reach; own.y++) {
        for (own.x = ABS(own.y) - reach; own.x <= reach - ABS(own.y); own.x++) {
            GfPoint point = gf_point_to_half_steps(own);
            if (gf_problem_is_wall(view->problem, gf_point_add(at, gf_symmetry_apply(to_world, own))))
                g_array_append_val(seen, point);
        }
    }
}

const GfPoint *gf_view_walls(const GfView *view, guint *count)
{
    GArray *seen = view->memory->walls;
    const GfProblem *problem = view->problem;
    guint visibility = view->is_of_judge ? 0 : problem->model.visibility;
    if (problem->walls && !view->has_walls_listed) {
        if (seen->len > 0)
            g_array_set_size(seen, 0);
        if (problem->has_only_ring && visibility > 0 && visibility <= SHORT_SIGHT)
            list_ring_nearby(view, (int)visibility, seen);
        else
            list_walls(view, visibility, seen);
    }
    ((GfView *)view)->has_walls_listed = TRUE;
    *count = seen->len;
    return (const GfPoint *)(gconstpointer)seen->data;
}

/* ---- Filling, and leaving out what cannot be seen ---- */

static int compare_sightings(const void *a, const void *b)
{
    const GfSighting *first = a;
    const GfSighting *second = b;
    int order = gf_point_compare(first->at, second->at);
    return order != 0 ? order : (int)first->light - (int)second->light;
}

void gf_sightings_sort(GfSighting *sightings, guint count)
{
    /* The verifier sorts a handful for each state, where qsort's calls cost more than the sorting. */
    if (count > LONGEST_INSERTION_SORT)
        qsort(sightings, count, sizeof *sightings, compare_sightings);
    for (guint i = 1; i < count && count <= LONGEST_INSERTION_SORT; i++) {
        GfSighting robot = sightings[i];
        guint place = i;
        for (; place > 0 && compare_sightings(&sightings[place - 1], &robot) > 0; place--)
            sightings[place] = sightings[place - 1];
        sightings[place] = robot;
    }
}

void gf_view_fill(GfView *view, const GfSighting *world, GfSighting *sorting)
{
    guint count = view->problem->robots;
    for (guint i = 0; i < count; i++)
        sorting[i] = (GfSighting){
            gf_symmetry_apply(view->axes, gf_point_subtract(world[i].at, view->looker.at)), world[i].light};
    gf_sightings_sort(sorting, count);
    for (guint i = count; i-- > 0;) {
        view->memory->points[i] = sorting[i].at;
        view->memory->lights[i] = (guint8)sorting[i].light;
        if (compare_sightings(&sorting[i], &(GfSighting){.light = view->looker.light}) == 0)
            view->self = i;
    }
    view->count = count;
    view->points = view->memory->points;
    view->lights = view->memory->lights;
}

/* Moves the view into its memory. Only the rows within reach are gone through, which lie on both sides of the
 * robot in the list. */
static void keep_near(GfView *view)
{
    guint visibility = view->problem->model.visibility;
    gint64 reach = visibility == 0 ? G_MAXINT64 : (gint64)visibility * GF_UNIT;
    GfViewMemory *memory = view->memory;
    guint first = view->self;
    while (first > 0 && view->origin.y - view->points[first - 1].y <= reach)
        first--;
    guint count = 0;
    for (guint i = first, self = view->self; i < view->count && view->points[i].y - view->origin.y <= reach;
         i++) {
        GfPoint seen = gf_point_subtract(view->points[i], view->origin);
        view->self = i == self ? count : view->self;
        memory->points[count] = seen;
        memory->lights[count] = view->lights[i];
        count += (gint64)ABS(seen.x) + ABS(seen.y) <= reach;
    }
    view->count = count;
    view->points = memory->points;
    view->lights = memory->lights;
    view->origin = (GfPoint){0, 0};
}

static void close_gaps(GfView *view)
{
    GfViewMemory *memory = view->memory;
    guint count = 0;
    for (guint i = 0, self = view->self; i < view->count; i++) {
        view->self = i == self ? count : view->self;
        memory->points[count] = memory->points[i];
        memory->lights[count] = memory->lights[i];
        count += memory->lights[i] != LEFT_OUT;
    }
    view->count = count;
}

static GfPoint direction_of(GfPoint point)
{
    int divisor = gf_greatest_common_divisor(ABS(point.x), ABS(point.y));
    return (GfPoint){point.x / divisor, point.y / divisor};
}

/* Returns whether the point is the first in its direction. */
static gboolean take_direction(GfPoint *table, guint slots, GfPoint point)
{
    if (point.x == 0 && point.y == 0)
        return TRUE;
    GfPoint direction = direction_of(point);
    guint slot = (guint)((guint64)gf_point_key(direction) * GF_RANDOM_STRIDE >> 40);
    for (slot &= slots - 1; table[slot].x != 0 || table[slot].y != 0; slot = (slot + 1) & (slots - 1))
        if (gf_point_equal(table[slot], direction))
            return FALSE;
    table[slot] = direction;
    return TRUE;
}

/* Going outward through the list, the robots of one direction come nearest first. */
static void leave_out_hidden(GfView *view)
{
    GfViewMemory *memory = view->memory;
    guint slots = direction_slots(view->count);
    memset(memory->directions, 0, slots * sizeof(GfPoint));
    for (int step = -1; step <= 1; step += 2) {
        gboolean is_seen = TRUE;
        for (int i = (int)view->self + step; i >= 0 && i < (int)view->count; i += step) {
            if (!gf_point_equal(memory->points[i], memory->points[i - step]))
                is_seen = take_direction(memory->directions, slots, memory->points[i]);
            memory->lights[i] = is_seen ? memory->lights[i] : LEFT_OUT;
        }
    }
    close_gaps(view);
}

/* The robot's own entry is the first with its light, so it stays. */
static void leave_out_repeats(GfView *view, guint mark)
{
    const GfPoint *points = view->points;
    guint8 *lights = view->memory->lights;
    for (guint i = view->count; i-- > 0;) {
        gboolean follows = i > 0 && gf_point_equal(points[i - 1], points[i]);
        if (follows && lights[i - 1] == lights[i])
            lights[i] = LEFT_OUT;
        else if (follows || (i + 1 < view->count && gf_point_equal(points[i + 1], points[i])))
            lights[i] |= (guint8)mark;
    }
    close_gaps(view);
}

void gf_view_keep_visible(GfView *view)
{
    const GfModel *model = &view->problem->model;
    if (gf_model_shows_every_robot(model))
        return;
    keep_near(view);
    if (model->is_opaque)
        leave_out_hidden(view);
    if (model->stacks > GF_STACKS_COUNTED)
        leave_out_repeats(view, model->stacks == GF_STACKS_SEEN ? GF_VIEW_MANY : 0);
}
