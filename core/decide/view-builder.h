/* The literal reading of Look and Compute: build one robot's view in its own axes, and decide from that view
 * alone. Nothing is carried from one Look to the next but memory to work in. */
#pragma once

#include "core/decide/look.h"

typedef struct GfViewBuilder GfViewBuilder;

GfViewBuilder *gf_view_builder_new(const GfAlgorithm *algorithm, GfPattern *target);
void gf_view_builder_free(GfViewBuilder *builder);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfViewBuilder, gf_view_builder_free)

/* `world` has one entry for each target point. The step comes back in the world's axes. */
GfDecision gf_view_builder_decide(GfViewBuilder *builder, const GfSighting *world, guint robot,
                                  GfSymmetry own_axes, const GfCoins *coins, GfLookNotes *notes);
