/* Algorithms in Lua; docs/scripts.md is the reference. This is built on the library's public header alone. */
#pragma once

#include "core/gridform.h"

/* Reads the file as it is now. Scenarios and runs on any thread point to the algorithm, so it lasts as long
 * as the program; the same text with the same switches gives the same one again. `switches_off` is optional,
 * and ends with NULL. Errors read "path:line: cause". */
const GfAlgorithm *gf_script_load(const char *path, const char *const *switches_off, GError **error);

/* The name of one of a loaded script's switches, or NULL past the last. */
const char *gf_script_switch(const GfAlgorithm *algorithm, guint index);
