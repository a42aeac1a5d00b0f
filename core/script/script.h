/* Algorithms in Lua; docs/scripts.md is the reference. */
#pragma once

#include "core/algorithms/algorithm.h"

#define GF_LARGEST_SCRIPT (1 << 20)

/* Reads the file as it is now, and returns a reference. While that is held, the same text with the same
 * switches gives the same algorithm again. */
const GfAlgorithm *gf_script_read(GfScriptName name, GfFault **fault);
/* The same, with an error that reads "path:line: cause". */
const GfAlgorithm *gf_script_load(GfScriptName name, GError **error);
/* The name of one of a script's switches, or NULL past the last, or if the algorithm is no loaded script. */
const char *gf_script_switch(const GfAlgorithm *algorithm, guint index);
/* A copy of the text that was loaded, or NULL if the algorithm is no loaded script. */
GBytes *gf_script_source(const GfAlgorithm *algorithm);
