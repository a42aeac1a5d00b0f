/* Remembers what a slow function has made of small views. A decision depends only on the view and the tosses,
 * as a memo serves one algorithm and one problem. Reasons are not kept: an explanation asks the function
 * itself.
 */
#pragma once

#include "core/decide/look.h"

typedef struct GfMemo GfMemo;

/* NULL if the algorithm is quick, or if every view of the problem would be too large. */
GfMemo *gf_memo_new(const GfAlgorithm *algorithm, const GfProblem *problem, gboolean is_for_judge);
void gf_memo_free(GfMemo *memo);

/* Tosses the coins just as the function did. */
gboolean gf_memo_recall(GfMemo *memo, const GfView *view, const GfCoins *coins, GfDecision *decision);
/* For the view that could not be recalled last. `odds` are those of the decision's tosses. */
void gf_memo_remember(GfMemo *memo, GfDecision decision, const guint *odds);
