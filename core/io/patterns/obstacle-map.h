/* The grids of path-finding benchmarks, in the Moving AI format. Each obstacle becomes a robot. */
#pragma once

#include "core/io/reading/collector.h"

gboolean gf_obstacle_map_begins(const char *text);
/* Cuts up the text. */
gboolean gf_obstacle_map_read(char *text, GfCollector *collector, GError **error);
