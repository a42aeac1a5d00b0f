/* The files of Bramas's Robot Grid Simulator: a rule table with a start. docs/rule-tables.md describes them.
 */
#pragma once

#include "core/rule-table/rule-table.h"
#include "core/scenario/scenario.h"

/* By GfStep. The list ends with NULL. */
extern const char *const gf_web_algo_directions[];

gboolean gf_web_algo_begins(const char *text);
/* The table is named after the file at `path`. Errors and notes are as in gf_scenario_parse. */
GfScenario *gf_web_algo_parse(const char *text, const char *path, GString *notes, GError **error);

/* Fails, with the cause alone, for a scenario whose rules or start the format cannot hold. What else is left
 * out is added to the optional notes. Free it. */
char *gf_web_algo_format(const GfScenario *scenario, GString *notes, GError **error);
/* Atomic. */
gboolean gf_web_algo_save(const GfScenario *scenario, const char *path, GString *notes, GError **error);
