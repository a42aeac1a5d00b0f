/* A rule table as it stands in a scenario, under "algorithm". */
#pragma once

#include "core/io/scenario/yaml-tree.h"
#include "core/rule-table/rule-table.h"

/* Whether the value is meant as one, and not as the name of a script. It may be NULL. */
gboolean gf_yaml_is_rule_table(const GfYamlNode *value);
GfRuleTable *gf_rule_table_from_yaml(const GfYamlNode *map, GError **error);
/* With its key. */
void gf_rule_table_append_yaml(const GfRuleTable *table, GString *yaml);
