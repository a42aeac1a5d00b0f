/* The one test of whether a pattern is formed, for runs and for the verifier. */
#pragma once

#include "core/decide/choices.h"

/* For robots that are unlit and at rest. They must be the target, in an orientation that the model allows,
 * and none may have anything to do, or rules that walk through the target and on would pass. May load
 * `choices` with `world`. */
gboolean gf_is_formed(const GfAlgorithm *algorithm, const GfPattern *target, const GfSighting *world,
                      GfChoices *choices);
