/* The three ways to write a pattern in a scenario: a list of points, a picture, and a placed picture. */
#pragma once

#include "core/geometry/pattern.h"
#include "core/io/scenario/yaml-tree.h"

/* `source` is the text that the tree was parsed from. An absent entry gives an empty pattern. */
GfPattern *gf_pattern_from_yaml(GfYamlEntry entry, GfYamlSource *source, GError **error);
