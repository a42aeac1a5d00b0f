#include "core/replay/sight.h"

#include "core/model/view.h"

gboolean *gf_sight_in_world(const GfProblem *problem, const GfSighting *world, guint looker)
{
    g_autofree GfSighting *sorting = g_new(GfSighting, problem->robots);
    GfViewMemory memory;
    gf_view_memory_init(&memory, problem);
    GfView view = {problem, NULL, &memory, world[looker], GF_IDENTITY};
    gf_view_fill(&view, world, sorting);
    gf_view_keep_visible(&view);

    const GfPoint *places = gf_view_positions(&view);
    gboolean *is_seen = g_new(gboolean, problem->robots);
    for (guint robot = 0; robot < problem->robots; robot++) {
        GfPoint at = gf_point_subtract(world[robot].at, world[looker].at);
        is_seen[robot] = gf_points_contain(places, view.count, at);
    }
    gf_view_memory_clear(&memory);
    return is_seen;
}

/* Anywhere along an edge counts as its middle. */
static int in_half_steps(double place)
{
    int whole = (int)place;
    return GF_UNIT * whole + (place > whole) - (place < whole);
}

gboolean *gf_sight_at_moment(const GfProblem *problem, const GfMoment *moment, guint looker)
{
    g_autofree GfSighting *world = g_new0(GfSighting, moment->count);
    for (guint robot = 0; robot < moment->count; robot++) {
        const GfPose *pose = &moment->poses[robot];
        world[robot] = (GfSighting){{in_half_steps(pose->x), in_half_steps(pose->y)}, pose->light};
    }
    return gf_sight_in_world(problem, world, looker);
}
