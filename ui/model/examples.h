/* The built-in scenarios. The first is the one that a launch shows. */
#pragma once

#include "core/scenario/scenario.h"

guint gf_example_count(void);
/* Its file's name, without the extension, and its translated title. */
const char *gf_example_name(guint index);
const char *gf_example_title(guint index);
/* A new scenario, with its title and its description (what it teaches) translated. */
GfScenario *gf_example_load(guint index);
/* A new array of those that suit an unattended loop, which scripts and rule tables do not. */
GPtrArray *gf_examples_to_loop(void);
