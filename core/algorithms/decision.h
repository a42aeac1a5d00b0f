/* What a robot makes of one snapshot. */
#pragma once

#include "core/geometry/symmetry.h"

#define GF_NAMED_LIGHTS (GF_LIGHT_LINE + 1)
#define GF_STEP_COUNT (GF_STEP_DOWN + 1)

struct GfDecision {
    guint8 step;  /* a GfStep */
    guint8 light; /* the GfLight to show; the present one for no change */
    guint8 phase;
    guint16 conditions_read; /* bit n: the rules consulted the paper's Sn or Cn */
    guint16 conditions_held; /* bit n: and found it true */
};

static inline gboolean gf_decision_is_idle(GfDecision decision, guint present_light)
{
    return decision.step == GF_STAY && decision.light == present_light;
}

/* What a robot does next in its cycle. */
typedef enum {
    GF_STAGE_LOOK,
    GF_STAGE_LIGHT,
    GF_STAGE_DEPART,
    GF_STAGE_ARRIVE,
    GF_STAGE_REST,
} GfStage;

static inline GfPoint gf_step_offset(GfStep step)
{
    static const GfPoint offsets[GF_STEP_COUNT] = {{0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    return offsets[step];
}

/* A table, because every decision passes through here. Rows are symmetries, columns steps. */
static inline GfStep gf_step_turn(GfStep step, GfSymmetry symmetry)
{
    static const guint8 turned[GF_SYMMETRY_COUNT][GF_STEP_COUNT] = {
        {0, 1, 2, 3, 4}, {0, 2, 1, 3, 4}, {0, 1, 2, 4, 3}, {0, 2, 1, 4, 3},
        {0, 3, 4, 1, 2}, {0, 3, 4, 2, 1}, {0, 4, 3, 1, 2}, {0, 4, 3, 2, 1},
    };
    return turned[symmetry][step];
}

static inline GfStep gf_step_toward_x(int from, int to)
{
    if (from == to)
        return GF_STAY;
    return from < to ? GF_STEP_RIGHT : GF_STEP_LEFT;
}

static inline GfStep gf_step_toward_y(int from, int to)
{
    return gf_step_turn(gf_step_toward_x(from, to), GF_SWAP_AXES);
}

static inline const char *gf_light_name(GfLight light)
{
    static const char *const names[GF_MAX_LIGHTS] = {"off", "head", "line", "3", "4", "5", "6", "7"};
    return names[light];
}
