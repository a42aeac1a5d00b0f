/* A table with one point in each row. Coordinates are Gridform's own: y grows upward. */
#pragma once

#include "core/io/collector.h"

/* Cuts up the text. */
gboolean gf_point_csv_read(char *text, GfCollector *collector, GError **error);
char *gf_point_csv_format(const GfPattern *pattern);
