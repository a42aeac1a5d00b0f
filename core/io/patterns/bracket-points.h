/* Points in JSON, tuples and the like. */
#pragma once

#include "core/io/reading/collector.h"

/* `text` begins after any comments. */
gboolean gf_brackets_begin(const char *text);
gboolean gf_brackets_read(char *text, GfCollector *collector, GError **error);
