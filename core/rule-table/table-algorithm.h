/* The algorithm that obeys a rule table. */
#pragma once

#include "core/rule-table/rule-table.h"

/* Returns a reference. It keeps a copy of the table, which must have a light. */
const GfAlgorithm *gf_table_algorithm_new(const GfRuleTable *table);
/* Whether any Look under this algorithm has been decided by that rule. No decision reads it. */
gboolean gf_table_algorithm_has_used(const GfAlgorithm *algorithm, guint rule);
