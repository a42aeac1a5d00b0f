/* Puts a script's failures and slips into words, each with its remedy. */
#pragma once

#include "core/script/description.h"
#include "core/script/remarks.h"

/* "path:line: cause", and below it what was printed. Free it. */
char *gf_advice_for_failure(const GfScript *script, const GfRemarks *remarks, int line, const char *cause);
/* The robot's explanation: `why`, what was printed, and a line "file:line: advice" for each slip. An unset
 * name that could be meant is left out unless the robot `stays`. NULL if there is nothing to say. Free it. */
char *gf_advice_for_decision(const GfScript *script, const GfRemarks *remarks, const char *why,
                             gboolean stays);
