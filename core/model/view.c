#include "core/model/view.h"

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
    return G_LIKELY(index < view->count) || has_index(view, index) ? view->lights[index] : GF_LIGHT_OFF;
}

const GfPoint *gf_view_positions(const GfView *view)
{
    GfView *moved = (GfView *)opened(view);
    const GfPoint *points = view->points;
    GfPoint *room = view->point_room;
    GfPoint origin = view->origin;
    for (gsize i = 0, count = points == room ? 0 : view->count; i < count; i++)
        room[i] = gf_point_subtract(points[i], origin);
    moved->points = room;
    moved->origin = (GfPoint){0, 0};
    return room;
}

const GfPattern *gf_view_target(const GfView *view)
{
    return view->problem->goal.target;
}

gpointer gf_view_user_data(const GfView *view)
{
    return view->user_data;
}

void gf_view_list(const GfView *view, GfSighting *sightings)
{
    for (guint i = 0; i < gf_view_count(view); i++)
        sightings[i] = (GfSighting){gf_view_position(view, i), view->lights[i]};
}

/* Only the rows within reach are gone through. They lie on both sides of the robot in the list. */
void gf_view_keep_visible(GfView *view)
{
    gint64 reach = (gint64)view->problem->model.visibility * GF_UNIT;
    if (reach == 0)
        return;
    guint first = view->self;
    while (first > 0 && view->origin.y - view->points[first - 1].y <= reach)
        first--;
    guint count = 0;
    for (guint i = first, self = view->self; i < view->count && view->points[i].y - view->origin.y <= reach;
         i++) {
        GfPoint seen = gf_point_subtract(view->points[i], view->origin);
        view->self = i == self ? count : view->self;
        view->point_room[count] = seen;
        view->light_room[count] = view->lights[i];
        count += (gint64)ABS(seen.x) + ABS(seen.y) <= reach;
    }
    view->count = count;
    view->points = view->point_room;
    view->lights = view->light_room;
    view->origin = (GfPoint){0, 0};
}
