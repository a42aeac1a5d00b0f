/* Moving AI's .scen files. Each row is an agent: bucket, map, width, height, start x, start y, goal x, goal y
 * and length. Their y grows downward, and is turned upward within the map's height. */
#pragma once

#include "core/io/reading/collector.h"
#include "core/scenario/scenario.h"

/* The line "version 1" tells the format. A file that `is_named_so` may lack it. */
gboolean gf_agent_list_begins(const char *text, gboolean is_named_so);
/* Collects the goals, or the starts if the collector's options ask for those. */
gboolean gf_agent_list_read(char *text, GfCollector *collector, GError **error);
/* Both. Errors read "line:column: cause". */
GfScenario *gf_agent_list_parse_scenario(const char *text, GString *notes, GError **error);
