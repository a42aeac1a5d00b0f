/* Puts a script's failures and slips into words, each with its remedy. */
#pragma once

#include "core/script/description.h"
#include "core/script/machine.h"

/* The cause gets its remedy, and below that what was printed. */
GfFault *gf_advice_for_failure(const GfScript *script, const GfRemarks *remarks, int line, const char *cause);
/* Gives the decision its reason: `why`, what was printed, and a line "file:line: advice" for each slip. An
 * unset name that could be meant is left out unless the robot `stays`. */
void gf_advice_explain(GfDecision *decision, const GfScript *script, const GfRemarks *remarks,
                       const char *why, gboolean stays);
