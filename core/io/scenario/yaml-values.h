/* Patterns and written schedules as they stand in a scenario. A pattern is a list of points, a picture, or a
 * placed picture. */
#pragma once

#include "core/geometry/pattern.h"
#include "core/io/scenario/yaml-tree.h"
#include "core/scenario/schedule.h"

/* `source` is the text that the tree was parsed from. An absent entry gives an empty pattern. */
GfPattern *gf_pattern_from_yaml(GfYamlEntry entry, GfYamlSource *source, GError **error);

GfSchedule *gf_schedule_from_yaml(const GfYamlNode *node, guint robots, GError **error);
/* One entry of its lists. Free it. */
char *gf_schedule_step_format(GfScheduleStep step);
