/* Scenarios as YAML; docs/scenario-format.md is the reference. Drafts are read and written like any other. */
#pragma once

#include "core/sim/scenario.h"

#define GF_SCENARIO_VERSION 1
#define GF_SCENARIO_EXTENSIONS "yaml yml"

/* `text` is UTF-8. Errors read "line:column: cause". */
GfScenario *gf_scenario_parse(const char *text, GError **error);

char *gf_scenario_format(const GfScenario *scenario);
