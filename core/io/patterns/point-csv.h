/* A table with one point in each row, in Gridform's own coordinates, or a table that is itself the grid. */
#pragma once

#include "core/io/reading/collector.h"

gboolean gf_point_csv_read(char *text, GfCollector *collector, GError **error);
char *gf_point_csv_format(const GfPattern *pattern);
