/* The fast way to give plain functions their views. The robots are kept in scan order for each orientation
 * that has been looked in, so a view is only an origin in one of those lists, and costs nothing until it is
 * read. */
#pragma once

#include "core/decide/memo.h"

typedef struct GfSharedViews GfSharedViews;

GfSharedViews *gf_shared_views_new(const GfAlgorithm *algorithm, const GfProblem *problem);
void gf_shared_views_free(GfSharedViews *views);
/* May be NULL. */
GfMemo *gf_shared_views_memo(const GfSharedViews *views);

/* From here on, a robot is named by its index in `world`. */
void gf_shared_views_load(GfSharedViews *views, const GfSighting *world);
void gf_shared_views_move(GfSharedViews *views, guint robot, GfPoint at);
void gf_shared_views_set_light(GfSharedViews *views, guint robot, GfLight light);

/* The step comes back in the world's axes. */
GfDecision gf_shared_views_decide(GfSharedViews *views, guint robot, GfSymmetry own_axes,
                                  const GfCoins *coins, GfLookNotes *notes);
