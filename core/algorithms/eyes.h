/* The literal reading of Look and Compute: build one robot's view in its own axes, and decide from that view
 * alone. Nothing is carried from one look to the next but memory to work in. */
#pragma once

#include "core/algorithms/algorithm.h"

typedef struct GfEyes GfEyes;

GfEyes *gf_eyes_new(const GfAlgorithm *algorithm, GfPattern *target);
void gf_eyes_free(GfEyes *eyes);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfEyes, gf_eyes_free)

/* `world` has one entry for each target point. The step comes back in the world's axes. */
GfDecision gf_eyes_look(GfEyes *eyes, const GfSighting *world, guint robot, GfSymmetry own_axes);
/* Whatever their axes. The built-in rules begin with "if formed, stay", but a user's function may well walk
 * through its target and on, which must not count as forming it. */
gboolean gf_eyes_would_all_rest(GfEyes *eyes, const GfSighting *world);
