/* The coins of one Look. Algorithms toss them without seeing this struct, whose stream would tell robots
 * apart. */
#pragma once

#include "core/base/random.h"
#include "core/model/decision.h"

typedef struct GfCoins {
    guint64 stream;
    GfTosses fixed; /* the first tosses show these, and the later ones come from the stream */
} GfCoins;

/* Every toss comes up false. */
static const GfCoins GF_FIRST_COINS = {.fixed = {GF_MAX_TOSSES, 0}};

/* True with probability 1/n. Adds the result to `tosses`, unless it was certain. */
static inline gboolean gf_coins_toss(const GfCoins *coins, guint n, GfTosses *tosses)
{
    if (n <= 1)
        return TRUE;
    g_return_val_if_fail(tosses->count < GF_MAX_TOSSES, FALSE);
    guint index = tosses->count++;
    GfRandom random = gf_random_stream(coins->stream, index);
    guint result = index < coins->fixed.count ? (guint)coins->fixed.results >> index & 1
                                              : gf_random_below(&random, n) == 0;
    tosses->results |= (guint16)(result << index);
    return result != 0;
}

/* To try all that a Look's coins can show, decide with GF_FIRST_COINS, and again for as long as this returns
 * TRUE. `tossed` is from the decision that `coins` led to. */
static inline gboolean gf_coins_next(GfCoins *coins, GfTosses tossed)
{
    for (guint index = tossed.count; index-- > 0;) {
        guint bit = 1U << index;
        if (!(tossed.results & bit)) {
            coins->fixed.results = (guint16)((tossed.results & (bit - 1)) | bit);
            return TRUE;
        }
    }
    return FALSE;
}
