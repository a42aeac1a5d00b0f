/* One pattern in a file or on the clipboard; docs/pattern-formats.md is the reference. */
#pragma once

#include "core/geometry/pattern.h"

#define GF_PATTERN_EXTENSIONS "rle cells lif life csv tsv"

/* Tells the format from the UTF-8 `text`, and from the file's `name` (optional) where the text leaves a
 * doubt. An empty pattern is an error. Errors read "line:column: cause". */
GfPattern *gf_pattern_parse(const char *text, const char *name, GError **error);

/* The picture, or a table if the picture would be huge. */
char *gf_pattern_format_for_clipboard(const GfPattern *pattern);
/* Atomic. The path must end in .rle or .csv. */
gboolean gf_pattern_save(const GfPattern *pattern, const char *path, GError **error);
