/* Which robots one robot sees, for pictures and explanations. A view does not say who is who. */
#pragma once

#include "core/replay/playhead.h"

static inline gboolean gf_sight_is_limited(const GfModel *model)
{
    return model->visibility > 0 || model->is_opaque;
}

/* Both return a new array that tells, by robot, whether the looker sees the place where that one is. */
gboolean *gf_sight_in_world(const GfProblem *problem, const GfSighting *world, guint looker);
gboolean *gf_sight_at_moment(const GfProblem *problem, const GfMoment *moment, guint looker);
