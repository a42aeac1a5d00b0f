/* What a start may have beside its robots' places: a room, walls and first lights. */
#include "core/scenario/scenario.h"

#include <glib/gi18n-lib.h>

static GfPattern *ring_round(GfBox room)
{
    g_autoptr(GArray) ring = g_array_new(FALSE, FALSE, sizeof(GfPoint));
    GfBox outer = gf_box_grow(room, 1);
    for (int y = outer.low.y; y <= outer.high.y; y++) {
        int stride = y == outer.low.y || y == outer.high.y ? 1 : gf_box_span(outer).x;
        for (int x = outer.low.x; x <= outer.high.x; x += stride)
            g_array_append_vals(ring, &(GfPoint){x, y}, 1);
    }
    return gf_pattern_new_from_array(ring);
}

static void join_walls(GfScenario *scenario)
{
    g_autoptr(GfPattern) ring =
        scenario->room.x > 0 ? ring_round(gf_scenario_room_box(scenario)) : gf_pattern_new(NULL, 0);
    g_autoptr(GfPattern) all = gf_pattern_combine(ring, scenario->walls, GF_EITHER);
    gf_pattern_replace(&scenario->all_walls, gf_pattern_count(all) > 0 ? g_steal_pointer(&all) : NULL);
}

gboolean gf_scenario_set_room(GfScenario *scenario, guint width, guint height, GError **error)
{
    if (width > GF_MAX_ROOM_SIDE || height > GF_MAX_ROOM_SIDE)
        return gf_fail(error, GF_ERROR_LIMIT,
                       _("the room is larger than the limit of 1,000 points on each side"));
    if ((width == 0) != (height == 0))
        return gf_fail(error, GF_ERROR_INVALID, _("a room is at least one point wide and one point high"));
    scenario->room = (GfPoint){(int)width, (int)height};
    join_walls(scenario);
    return TRUE;
}

void gf_scenario_set_walls(GfScenario *scenario, GfPattern *walls)
{
    gf_pattern_replace(&scenario->walls, walls ? gf_pattern_plain(walls) : gf_pattern_new(NULL, 0));
    join_walls(scenario);
}

void gf_scenario_set_first_lights(GfScenario *scenario, const char *const *names)
{
    guint count = gf_pattern_count(scenario->initial);
    g_autofree const char **lights = g_new(const char *, count);
    for (guint i = 0; i < count; i++)
        lights[i] = names && names[i] && g_ascii_strcasecmp(names[i], "off") != 0 ? names[i] : NULL;
    gf_pattern_replace(&scenario->initial,
                       gf_pattern_new_with_lights(gf_pattern_points(scenario->initial), lights, count));
}
