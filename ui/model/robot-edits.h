/* Edits of a pattern that keep its stacks and first lights. Each returns a new pattern, and a light is a
 * name, or NULL for off. */
#pragma once

#include "core/geometry/pattern.h"

GfPattern *gf_robots_add_one(const GfPattern *robots, GfPoint at, const char *light);
/* Of a stack, the one that was added last. */
GfPattern *gf_robots_remove_one(const GfPattern *robots, GfPoint at);
/* Whole stacks go. */
GfPattern *gf_robots_erase(const GfPattern *robots, const GfPattern *points);
/* Each of the points gets a robot if it has none, and all robots there get the light. */
GfPattern *gf_robots_light(const GfPattern *robots, const GfPattern *points, const char *light);
/* Two single robots on a point become the laid one, as drawings overlap. Where either is a stack, they add
 * up.
 */
GfPattern *gf_robots_lay_over(const GfPattern *robots, const GfPattern *laid);
/* `places` has a point for each robot, in their order. */
GfPattern *gf_robots_move(const GfPattern *robots, const GfPoint *places);
