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
    GfPoint *room = view->room;
    GfPoint origin = view->origin;
    for (gsize i = 0, count = points == room ? 0 : view->count; i < count; i++)
        room[i] = gf_point_subtract(points[i], origin);
    moved->points = room;
    moved->origin = (GfPoint){0, 0};
    return room;
}

const GfPattern *gf_view_target(const GfView *view)
{
    return view->target;
}

gpointer gf_view_user_data(const GfView *view)
{
    return view->algorithm->user_data;
}
