/* A pattern drawn in a YAML file. A row that begins with "#" is easily taken for a comment, so the rows are
 * checked against the file's text. */
#pragma once

#include "core/io/reading/collector.h"
#include "core/io/scenario/yaml-tree.h"

/* The bottom-left character lands on `corner`. An absent entry has no rows. */
gboolean gf_picture_from_yaml(GfYamlEntry entry, GfPoint corner, GfYamlSource *source, GfCollector *collector,
                              GError **error);
