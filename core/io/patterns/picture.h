/* A pattern as rows of text: '#' is a robot, '.' is empty, and the first row is the top one. */
#pragma once

#include "core/io/reading/collector.h"

/* The bottom-left character lands on `corner`. Rows may be ragged. The text is cut up in the reading. */
gboolean gf_picture_read(char *text, GfPoint corner, GfCollector *collector, GError **error);

/* The picture of the pattern's box, with every row ending in a newline. */
char *gf_picture_format(const GfPattern *pattern);

/* The number of points in the pattern's box. */
gint64 gf_picture_area(const GfPattern *pattern);
