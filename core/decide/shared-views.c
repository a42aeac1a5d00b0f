#include "core/decide/shared-views.h"

#include "core/geometry/frame-set.h"

#include <stdlib.h>

typedef struct {
    GfPoint *points;
    guint8 *lights;
} List;

struct GfSharedViews {
    const GfAlgorithm *algorithm;
    GfProblem problem;
    guint count;
    GfSighting *world;
    List orders[GF_SYMMETRY_COUNT];
    guint *last_index;     /* by robot and orientation: where in the list it was last found */
    GfSymmetries in_order; /* the orientations whose lists are kept up */
    GfSighting *sorting;

    guint robot; /* these two are those of the present Look */
    GfSymmetry axes;
    List near;
};

static List list_new(guint count)
{
    return (List){g_new(GfPoint, count), g_new(guint8, count)};
}

static void list_free(List list)
{
    g_free(list.points);
    g_free(list.lights);
}

GfSharedViews *gf_shared_views_new(const GfAlgorithm *algorithm, const GfProblem *problem)
{
    guint count = problem->robots;
    GfSharedViews *views = g_new(GfSharedViews, 1);
    *views = (GfSharedViews){algorithm,
                             *problem,
                             count,
                             g_new(GfSighting, count),
                             .last_index = g_new0(guint, (gsize)count * GF_SYMMETRY_COUNT),
                             .sorting = g_new(GfSighting, count),
                             .near = list_new(count)};
    return views;
}

void gf_shared_views_free(GfSharedViews *views)
{
    for (GfSymmetry axes = 0; axes < GF_SYMMETRY_COUNT; axes++)
        list_free(views->orders[axes]);
    list_free(views->near);
    g_free(views->last_index);
    g_free(views->sorting);
    g_free(views->world);

    g_free(views);
}

void gf_shared_views_load(GfSharedViews *views, const GfSighting *world)
{
    memcpy(views->world, world, views->count * sizeof(GfSighting));
    views->in_order = 0;
}

/* The first place in the list that is not before the point. */
static inline guint search(const GfSharedViews *views, GfSymmetry axes, GfPoint point)
{
    const GfPoint *points = views->orders[axes].points;
    gint64 key = gf_point_key(point);
    guint low = 0;
    for (guint length = views->count; length > 1; length -= length / 2)
        low += gf_point_key(points[low + length / 2 - 1]) < key ? length / 2 : 0;
    return low + (gf_point_key(points[low]) < key);
}

static inline guint find(GfSharedViews *views, GfSymmetry axes, guint robot)
{
    guint *index = &views->last_index[robot * GF_SYMMETRY_COUNT + axes];
    GfPoint point = gf_symmetry_apply(axes, views->world[robot].at);
    if (!gf_point_equal(views->orders[axes].points[*index], point))
        *index = search(views, axes, point);
    return *index;
}

static void move_in_order(GfSharedViews *views, GfSymmetry axes, GfSighting old, GfPoint at)
{
    List list = views->orders[axes];
    GfPoint turned = gf_symmetry_apply(axes, at);
    guint from = search(views, axes, gf_symmetry_apply(axes, old.at));
    guint to = from;
    /* A step along a row overtakes nobody. */
    if (turned.y != list.points[from].y) {
        to = search(views, axes, turned);
        to -= to > from;
        guint low = MIN(from, to);
        guint count = MAX(from, to) - low;
        memmove(list.points + low + (to < from), list.points + low + (to > from), count * sizeof(GfPoint));
        memmove(list.lights + low + (to < from), list.lights + low + (to > from), count);
    }
    list.points[to] = turned;
    list.lights[to] = (guint8)old.light;
}

void gf_shared_views_move(GfSharedViews *views, guint robot, GfPoint at)
{
    for (GfSymmetries left = views->in_order; left; left = gf_frames_rest(left))
        move_in_order(views, gf_frames_first(left), views->world[robot], at);
    views->world[robot].at = at;
}

void gf_shared_views_set_light(GfSharedViews *views, guint robot, GfLight light)
{
    for (GfSymmetries left = views->in_order; left; left = gf_frames_rest(left)) {
        GfSymmetry axes = gf_frames_first(left);
        views->orders[axes].lights[find(views, axes, robot)] = (guint8)light;
    }
    views->world[robot].light = light;
}

static int compare_sightings(const void *a, const void *b)
{
    return gf_point_compare(((const GfSighting *)a)->at, ((const GfSighting *)b)->at);
}

static void put_in_order(GfSharedViews *views, GfSymmetry axes)
{
    if (!views->orders[axes].points)
        views->orders[axes] = list_new(views->count);
    for (guint i = 0; i < views->count; i++)
        views->sorting[i] = (GfSighting){gf_symmetry_apply(axes, views->world[i].at), views->world[i].light};
    qsort(views->sorting, views->count, sizeof(GfSighting), compare_sightings);
    for (guint i = 0; i < views->count; i++) {
        views->orders[axes].points[i] = views->sorting[i].at;
        views->orders[axes].lights[i] = (guint8)views->sorting[i].light;
    }
    views->in_order |= 1U << axes;
}

static void open_view(GfView *view)
{
    GfSharedViews *views = view->source;
    if (!gf_symmetries_have(views->in_order, views->axes))
        put_in_order(views, views->axes);
    view->count = views->count;
    view->points = views->orders[views->axes].points;
    view->lights = views->orders[views->axes].lights;
    view->origin = gf_symmetry_apply(views->axes, views->world[views->robot].at);
    view->self = find(views, views->axes, views->robot);
    gf_view_keep_visible(view);
}

GfDecision gf_shared_views_decide(GfSharedViews *views, guint robot, GfSymmetry own_axes,
                                  const GfCoins *coins, GfLookNotes *notes)
{
    GfView view = {
        &views->problem, views->algorithm->user_data,      views->world[robot].light,       .open = open_view,
        .source = views, .point_room = views->near.points, .light_room = views->near.lights};
    views->robot = robot;
    views->axes = own_axes;
    GfDecision decision = gf_look_decide(views->algorithm, &view, coins, notes);
    decision.step = (guint8)gf_step_turn(decision.step, gf_symmetry_invert(own_axes));
    return decision;
}
