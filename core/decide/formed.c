#include "core/decide/formed.h"

#include "core/geometry/pattern.h"

gboolean gf_is_formed(const GfAlgorithm *algorithm, const GfPattern *target, const GfSighting *world,
                      GfChoices *choices)
{
    guint count = gf_pattern_count(target);
    g_autofree GfPoint *points = g_new(GfPoint, count);
    for (guint i = 0; i < count; i++)
        points[i] = gf_point_to_grid(world[i].at);
    g_autoptr(GfPattern) positions = gf_pattern_new(points, count);
    if (!gf_pattern_congruent(positions, target, gf_algorithm_orientations(algorithm), NULL))
        return FALSE;
    gf_choices_load(choices, world);
    return gf_choices_all_rest(choices);
}
