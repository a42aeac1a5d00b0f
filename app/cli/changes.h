/* Tells the user what a command has done to a scenario that was there before. */
#pragma once

#include "core/scenario/scenario.h"

/* Sentences such as "Replaced the target (5 points, now 7). Kept the title and the start." Free it. */
char *changes_describe(const GfScenario *old, const GfScenario *fresh);
