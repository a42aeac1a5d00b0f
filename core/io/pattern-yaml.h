/* The three ways to write a pattern in a scenario: a list of points, a picture, and a placed picture. */
#pragma once

#include "core/geometry/pattern.h"
#include "core/io/yaml-tree.h"

/* A file's text, and the line that was last looked up in it, so that many patterns do not each search it all.
 */
typedef struct {
    const char *text, *at;
    guint line;
} GfYamlSource;

/* `source` is the text that the tree was parsed from. An absent entry gives an empty pattern. */
GfPattern *gf_pattern_from_yaml(GfYamlEntry entry, GfYamlSource *source, GError **error);
