#include "ui/model/robot-edits.h"

GfPattern *gf_robots_add_one(const GfPattern *robots, GfPoint at, const char *light)
{
    GfRobotList list = gf_robot_list_new(gf_pattern_count(robots) + 1);
    for (guint i = 0; i < gf_pattern_count(robots); i++)
        gf_robot_list_copy(&list, robots, i);
    gf_robot_list_add(&list, at, light);
    return gf_robot_list_finish(list);
}

GfPattern *gf_robots_remove_one(const GfPattern *robots, GfPoint at)
{
    const GfPoint *points = gf_pattern_points(robots);
    GfRobotList list = gf_robot_list_new(gf_pattern_count(robots));
    for (guint i = 0, count = gf_pattern_count(robots); i < count; i++)
        if (!gf_point_equal(points[i], at) || (i + 1 < count && gf_point_equal(points[i + 1], at)))
            gf_robot_list_copy(&list, robots, i);
    return gf_robot_list_finish(list);
}

GfPattern *gf_robots_erase(const GfPattern *robots, const GfPattern *points)
{
    if (!gf_pattern_has_stacks(robots))
        return gf_pattern_combine(robots, points, GF_ONLY_FIRST);
    GfRobotList list = gf_robot_list_new(gf_pattern_count(robots));
    for (guint i = 0; i < gf_pattern_count(robots); i++)
        if (!gf_pattern_contains(points, gf_pattern_points(robots)[i]))
            gf_robot_list_copy(&list, robots, i);
    return gf_robot_list_finish(list);
}

GfPattern *gf_robots_light(const GfPattern *robots, const GfPattern *points, const char *light)
{
    g_autoptr(GfPattern) all = gf_pattern_combine(robots, points, GF_EITHER);
    GfRobotList list = gf_robot_list_new(gf_pattern_count(all));
    for (guint i = 0; i < gf_pattern_count(all); i++) {
        GfPoint at = gf_pattern_points(all)[i];
        gf_robot_list_add(&list, at, gf_pattern_contains(points, at) ? light : gf_pattern_light(all, i));
    }
    return gf_robot_list_finish(list);
}

GfPattern *gf_robots_lay_over(const GfPattern *robots, const GfPattern *laid)
{
    if (!gf_pattern_has_stacks(robots) && !gf_pattern_has_stacks(laid))
        return gf_pattern_combine(laid, robots, GF_EITHER);
    GfRobotList list = gf_robot_list_new(gf_pattern_count(robots) + gf_pattern_count(laid));
    for (guint i = 0; i < gf_pattern_count(robots); i++) {
        GfPoint at = gf_pattern_points(robots)[i];
        if (gf_pattern_count_at(laid, at) != 1 || gf_pattern_count_at(robots, at) != 1)
            gf_robot_list_copy(&list, robots, i);
    }
    for (guint i = 0; i < gf_pattern_count(laid); i++)
        gf_robot_list_copy(&list, laid, i);
    return gf_robot_list_finish(list);
}

GfPattern *gf_robots_move(const GfPattern *robots, const GfPoint *places)
{
    GfRobotList list = gf_robot_list_new(gf_pattern_count(robots));
    for (guint i = 0; i < gf_pattern_count(robots); i++)
        gf_robot_list_add(&list, places[i], gf_pattern_light(robots, i));
    return gf_robot_list_finish(list);
}
