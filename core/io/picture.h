/* A pattern as rows of text: '#' is a robot, '.' is empty, and the first row is the top one. */
#pragma once

#include "core/base/error.h"
#include "core/geometry/pattern.h"

/* The bottom-left character lands on `corner`. Rows may be ragged. On failure `fault` is the place within
 * `text`, and the error names the cause alone. */
GfPattern *gf_picture_parse(const char *text, GfPoint corner, GfPlace *fault, GError **error);

/* The picture of the pattern's box, with every row ending in a newline. */
char *gf_picture_format(const GfPattern *pattern);

/* Whether a picture would be easier to read than a list of points. */
gboolean gf_picture_is_compact(const GfPattern *pattern);
