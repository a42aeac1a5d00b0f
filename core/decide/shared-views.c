#include "core/decide/shared-views.h"

#include "core/geometry/frame-set.h"

typedef struct {
    GfPoint *points;
    guint8 *lights;
    guint64 edition; /* counts the changes of its order */
} List;

/* Where in a list a robot was last found. */
typedef struct {
    guint64 edition;
    guint index;
} Place;

struct GfSharedViews {
    const GfAlgorithm *algorithm;
    GfProblem problem;
    guint count;
    GfSighting *world;
    List orders[GF_SYMMETRY_COUNT];
    Place *places;         /* by robot and orientation */
    GfSymmetries in_order; /* the orientations whose lists are kept up */
    GfSighting *sorting;

    GfViewMemory memory;
    GfMemo *memo; /* optional */
    guint robot;  /* of the present Look */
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
                             .places = g_new0(Place, (gsize)count * GF_SYMMETRY_COUNT),
                             .sorting = g_new(GfSighting, count),
                             .memo = gf_memo_new(algorithm, problem, FALSE)};
    gf_view_memory_init(&views->memory, problem);
    return views;
}

void gf_shared_views_free(GfSharedViews *views)
{
    for (GfSymmetry axes = 0; axes < GF_SYMMETRY_COUNT; axes++)
        list_free(views->orders[axes]);
    gf_view_memory_clear(&views->memory);
    g_clear_pointer(&views->memo, gf_memo_free);
    g_free(views->places);
    g_free(views->sorting);
    g_free(views->world);
    g_free(views);
}

GfMemo *gf_shared_views_memo(const GfSharedViews *views)
{
    return views->memo;
}

void gf_shared_views_load(GfSharedViews *views, const GfSighting *world)
{
    memcpy(views->world, world, views->count * sizeof(GfSighting));
    views->in_order = 0;
}

/* The first place in the list that is not before the robot, which is in the list's axes. */
static inline guint search(const GfSharedViews *views, List list, GfSighting robot)
{
    guint index = gf_points_search(list.points, views->count, robot.at);
    while (index < views->count && list.lights[index] < robot.light &&
           gf_point_equal(list.points[index], robot.at))
        index++;
    return index;
}

static inline GfSighting turn(GfSighting robot, GfSymmetry axes)
{
    return (GfSighting){gf_symmetry_apply(axes, robot.at), robot.light};
}

/* Only where no two robots can be in one place. Its last index holds for as long as nobody has been
 * overtaken. */
static inline guint find_alone(GfSharedViews *views, GfSymmetry axes, guint robot)
{
    Place *place = &views->places[robot * GF_SYMMETRY_COUNT + axes];
    const List *list = &views->orders[axes];
    if (G_LIKELY(place->edition == list->edition))
        return place->index;
    GfPoint at = gf_symmetry_apply(axes, views->world[robot].at);
    if (!gf_point_equal(list->points[place->index], at))
        place->index = gf_points_search(list->points, views->count, at);
    place->edition = list->edition;
    return place->index;
}

/* Robots of one stack that look alike all count as the first of them. */
static inline guint find(GfSharedViews *views, GfSymmetry axes, guint robot)
{
    return gf_model_has_sharing(&views->problem.model)
               ? search(views, views->orders[axes], turn(views->world[robot], axes))
               : find_alone(views, axes, robot);
}

static inline void change_in_order(GfSharedViews *views, GfSymmetry axes, guint robot, GfSighting becomes)
{
    List list = views->orders[axes];
    GfSighting turned = turn(becomes, axes);
    guint from = find(views, axes, robot);
    guint to = from;
    /* Unless robots share places, one that keeps to its row overtakes nobody. */
    if (turned.at.y != list.points[from].y || gf_model_has_sharing(&views->problem.model)) {
        to = search(views, list, turned);
        to -= to > from;
        guint low = MIN(from, to);
        guint count = MAX(from, to) - low;
        memmove(list.points + low + (to < from), list.points + low + (to > from), count * sizeof(GfPoint));
        memmove(list.lights + low + (to < from), list.lights + low + (to > from), count);
        views->orders[axes].edition += to != from;
        views->places[robot * GF_SYMMETRY_COUNT + axes].index = to;
    }
    list.points[to] = turned.at;
    list.lights[to] = (guint8)turned.light;
}

static inline void change(GfSharedViews *views, guint robot, GfSighting becomes)
{
    for (GfSymmetries left = views->in_order; left; left = gf_frames_rest(left))
        change_in_order(views, gf_frames_first(left), robot, becomes);
    views->world[robot] = becomes;
}

void gf_shared_views_move(GfSharedViews *views, guint robot, GfPoint at)
{
    change(views, robot, (GfSighting){at, views->world[robot].light});
}

void gf_shared_views_set_light(GfSharedViews *views, guint robot, GfLight light)
{
    if (G_UNLIKELY(gf_model_has_sharing(&views->problem.model))) {
        change(views, robot, (GfSighting){views->world[robot].at, light});
        return;
    }
    for (GfSymmetries left = views->in_order; left; left = gf_frames_rest(left)) {
        GfSymmetry axes = gf_frames_first(left);
        views->orders[axes].lights[find_alone(views, axes, robot)] = (guint8)light;
    }
    views->world[robot].light = light;
}

static void put_in_order(GfSharedViews *views, GfSymmetry axes)
{
    if (!views->orders[axes].points)
        views->orders[axes] = list_new(views->count);
    for (guint i = 0; i < views->count; i++)
        views->sorting[i] = turn(views->world[i], axes);
    gf_sightings_sort(views->sorting, views->count);
    for (guint i = 0; i < views->count; i++) {
        views->orders[axes].points[i] = views->sorting[i].at;
        views->orders[axes].lights[i] = (guint8)views->sorting[i].light;
    }
    views->orders[axes].edition++;
    views->in_order |= 1U << axes;
}

static void open_view(GfView *view)
{
    GfSharedViews *views = view->source;
    if (!gf_symmetries_have(views->in_order, view->axes))
        put_in_order(views, view->axes);
    view->count = views->count;
    view->points = views->orders[view->axes].points;
    view->lights = views->orders[view->axes].lights;
    view->origin = gf_symmetry_apply(view->axes, view->looker.at);
    view->self = find(views, view->axes, views->robot);
    gf_view_keep_visible(view);
}

GfDecision gf_shared_views_decide(GfSharedViews *views, guint robot, GfSymmetry own_axes,
                                  const GfCoins *coins, GfLookNotes *notes)
{
    GfView view = {&views->problem, views->algorithm->user_data, &views->memory, views->world[robot],
                   own_axes,        .open = open_view,           .source = views};
    GfDecision decision;
    views->robot = robot;
    if (views->memo && gf_memo_recall(views->memo, &view, coins, &decision)) {
        gf_look_notes_clear(notes);
    } else {
        decision = gf_look_decide(views->algorithm, &view, coins, notes);
        if (views->memo)
            gf_memo_remember(views->memo, decision, notes->odds);
    }
    decision.step = (guint8)gf_step_turn(decision.step, gf_symmetry_invert(own_axes));
    return decision;
}
