/* Scenarios as YAML; docs/scenario-format.md is the reference. Drafts are read and written like any other. */
#pragma once

#include "core/scenario/scenario.h"

/* The newest that is read. A file is written in the oldest version that can hold it. */
#define GF_SCENARIO_VERSION 3
#define GF_SCENARIO_EXTENSIONS "yaml yml"
#define GF_WEB_ALGO_EXTENSIONS "web-algo"
/* Of the files that may hold a rule table. */
#define GF_TABLE_EXTENSIONS GF_SCENARIO_EXTENSIONS " " GF_WEB_ALGO_EXTENSIONS
#define GF_SCRIPT_EXTENSIONS "lua"
/* Of exported web pages, which hold their scenarios. */
#define GF_PAGE_EXTENSIONS "html htm"

/* `text` is UTF-8. Errors read "line:column: cause". What had to be assumed is added to `notes` (optional).
 */
GfScenario *gf_scenario_parse(const char *text, GString *notes, GError **error);
GfScenario *gf_scenario_load_with_notes(const char *path, GString *notes, GError **error);
/* A script's path is as the text has it, until this says where the text came from. */
void gf_scenario_resolve_script(GfScenario *scenario, const char *beside);

/* A script gets its absolute path here, and a relative one in a saved file. */
char *gf_scenario_format(const GfScenario *scenario);
/* As it would be saved, or NULL if that could not be opened again. Without `path`, a script is named as the
 * scenario has it. The error is a cause alone. */
char *gf_scenario_format_for_file(const GfScenario *scenario, const char *path, GError **error);
