/* A written schedule as it stands in a scenario. */
#pragma once

#include "core/io/scenario/yaml-tree.h"
#include "core/scenario/schedule.h"

GfSchedule *gf_schedule_from_yaml(const GfYamlNode *node, guint robots, GError **error);
/* One entry of its lists. Free it. */
char *gf_schedule_step_format(GfScheduleStep step);
