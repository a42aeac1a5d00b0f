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

/* From now on it reads and fills the owner's entries in place of its own. Any number of threads may do so at
 * once, each with such a memo, while the owner itself is not in use. */
void gf_memo_work_for(GfMemo *memo, GfMemo *owner);

/* Called when a decision has been remembered, with the time that the function took. The memo is not in use
 * meanwhile. */
typedef void (*GfMissFunc)(gint64 microseconds, gpointer user_data);
void gf_memo_watch_misses(GfMemo *memo, GfMissFunc on_miss, gpointer user_data);
