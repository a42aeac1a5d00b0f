/* Patterns and written schedules as they stand in a scenario. A pattern is a list of points, a picture, or a
 * placed picture. */
#pragma once

#include "core/io/scenario/yaml-tree.h"
#include "core/scenario/scenario.h"

/* `source` is the text that the tree was parsed from. An absent entry gives an empty pattern. */
GfPattern *gf_pattern_from_yaml(GfYamlEntry entry, GfYamlSource *source, GError **error);

/* What a list of robots may have from version 3 on. */
typedef struct {
    gboolean is_version_3;
    GArray *locations; /* only for the start, which may name lights: receives GfRobotLocations */
} GfRobotListing;

GfPattern *gf_robots_from_yaml(GfYamlEntry entry, GfYamlSource *source, GfRobotListing listing,
                               GError **error);

GfSchedule *gf_schedule_from_yaml(const GfYamlNode *node, guint robots, GError **error);
/* One entry of its lists: a step, or the steps of a round. Free it. */
char *gf_schedule_entry_format(const GfScheduleStep *steps, guint count);
