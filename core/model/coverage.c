#include "core/model/coverage.h"

static gboolean is_in_room(const GfProblem *problem, GfPoint point)
{
    return gf_box_contains((GfBox){{0, 0}, {problem->room.x - 1, problem->room.y - 1}}, point);
}

guint gf_coverage_points(const GfProblem *problem)
{
    guint points = (guint)(problem->room.x * problem->room.y);
    for (guint i = 0; problem->walls && i < gf_pattern_count(problem->walls); i++)
        points -= (guint)is_in_room(problem, gf_pattern_points(problem->walls)[i]);
    return points;
}

guint gf_coverage_begin(const GfProblem *problem, guint64 *bits)
{
    guint words = gf_coverage_words(problem);
    guint area = (guint)(problem->room.x * problem->room.y);
    memset(bits, 0, words * sizeof *bits);
    if (area % 64 != 0)
        bits[words - 1] = G_MAXUINT64 << (area % 64);
    for (guint i = 0; i < gf_pattern_count(problem->walls); i++) {
        GfPoint wall = gf_pattern_points(problem->walls)[i];
        if (is_in_room(problem, wall))
            gf_coverage_add(problem, bits, gf_point_to_half_steps(wall));
    }
    return gf_coverage_points(problem);
}

gboolean gf_coverage_is_whole(const GfProblem *problem, const guint64 *bits)
{
    for (guint word = 0; word < gf_coverage_words(problem); word++)
        if (bits[word] != G_MAXUINT64)
            return FALSE;
    return problem->room.x > 0;
}
