/* One pattern in a file or on the clipboard; docs/pattern-formats.md is the reference. */
#pragma once

#include "core/io/reading/collector.h"

/* Moving AI's lists of starts and goals, which open as scenarios but are never written. */
#define GF_AGENT_LIST_EXTENSIONS "scen"

/* Of all formats, with spaces between. Free it. */
char *gf_pattern_extensions(void);

/* Tells the format from the UTF-8 text, and from the file's `name` (optional) where the text leaves a doubt.
 * An empty pattern is an error. Errors read "line:column: cause". */
GfPattern *gf_pattern_parse(const char *original, const char *name, GfReadOptions options, GError **error);
/* The same for a file's bytes, which may be packed. Errors begin with the path. */
GfPattern *gf_pattern_decode(GBytes *bytes, const char *path, GError **error);

/* The picture, or a table if the picture would be huge. */
char *gf_pattern_format_for_clipboard(const GfPattern *pattern);
/* Atomic. The path must end in .rle or .csv. Neither format has stacks or lights, so the caller must say that
 * those are left out. */
gboolean gf_pattern_save(const GfPattern *pattern, const char *path, GError **error);
