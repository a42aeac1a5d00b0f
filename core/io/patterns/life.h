/* The file formats of Game of Life programs. In all of them y grows downward; the readers turn it upward, so
 * a pattern lies as those programs show it. Each reader cuts up the text that it is given. */
#pragma once

#include "core/io/reading/collector.h"

gboolean gf_rle_read(char *text, GfCollector *collector, GError **error);
gboolean gf_cells_read(char *text, GfCollector *collector, GError **error);
gboolean gf_life_105_read(char *text, GfCollector *collector, GError **error);
gboolean gf_life_106_read(char *text, GfCollector *collector, GError **error);
gboolean gf_macrocell_read(char *text, GfCollector *collector, GError **error);

gboolean gf_rle_is_header(const char *line);
/* Whether a whole pattern, from its header to its "!", stands anywhere in the text. */
gboolean gf_rle_is_within(const char *text);
char *gf_rle_format(const GfPattern *pattern);
