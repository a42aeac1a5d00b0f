/* Says whether robots stand as their goal asks, and whether what must always hold does. The engine and the
 * verifier both ask here. */
#pragma once

#include "core/decide/look.h"

typedef struct GfJudge GfJudge;

GfJudge *gf_judge_new(const GfAlgorithm *algorithm, const GfProblem *problem);
void gf_judge_free(GfJudge *judge);

/* For robots that are all at rest. The goal is reached only if, besides, none would act; choices.h tells
 * that. `visited` is as in coverage.h, and only exploring reads it. Robots at rest patrol a room only if they
 * fill it.
 */
gboolean gf_judge_is_goal_met(GfJudge *judge, const GfSighting *world, const guint64 *visited);
/* FALSE also if the algorithm has no `always`. */
gboolean gf_judge_is_violated(GfJudge *judge, const GfSighting *world);
/* For a world in which it is: the reason that was given, or an empty one. Free it. */
char *gf_judge_explain_violation(GfJudge *judge, const GfSighting *world);

/* That of the first function that failed, or NULL. No answer from then on means anything. */
GfLookError *gf_judge_error(const GfJudge *judge);
