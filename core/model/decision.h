/* What a robot makes of one snapshot. */
#pragma once

#include "core/geometry/symmetry.h"

#define GF_STEP_COUNT (GF_STEP_DOWN + 1)
#define GF_MAX_CONDITIONS 32

/* What the coins of one Look showed, in order. */
typedef struct {
    guint16 count;
    guint16 results; /* bit n: the n-th toss came up true */
} GfTosses;

struct GfDecision {
    guint8 step;  /* a GfStep */
    guint8 light; /* the GfLight to show; the present one for no change */
    guint8 phase;
    guint8 has_failed : 1; /* only a plain function's can; see look.h */
    guint8 side : 3;       /* optional, for explanations: the GfStep toward what the robot waits for */
    GfTosses tosses;
    guint32 conditions_read; /* bit n: the rules consulted the algorithm's condition n */
    union {
        guint32 conditions_held; /* bit n: and found it true */
        /* A rule table reads no conditions. It gives the number of the rule that matched, from 1, and the
         * turn that lays that rule on the view. */
        struct {
            guint16 rule, rule_turn;
        };
    };
};

/* Passes `holds` through, and records that the decision rests on this condition. */
static inline gboolean gf_decision_note(GfDecision *decision, guint condition, gboolean holds)
{
    decision->conditions_read |= 1U << condition;
    decision->conditions_held |= (holds ? 1U : 0U) << condition;
    return holds;
}

/* A set of things that a robot may do, each a step and a light. A zeroed one is empty. */
#define GF_ACTION_COUNT (GF_LIGHT_LIMIT * GF_STEP_COUNT)
typedef struct {
    guint16 lights[GF_STEP_COUNT]; /* a bit for each */
} GfActions;

/* Returns whether it is new. */
static inline gboolean gf_actions_add(GfActions *actions, GfDecision decision)
{
    guint16 before = actions->lights[decision.step];
    actions->lights[decision.step] |= (guint16)(1U << decision.light);
    return actions->lights[decision.step] != before;
}

static inline gboolean gf_actions_equal(const GfActions *a, const GfActions *b)
{
    return memcmp(a, b, sizeof *a) == 0;
}

static inline gboolean gf_decision_is_idle(GfDecision decision, guint present_light)
{
    return decision.step == GF_STAY && decision.light == present_light && !decision.has_failed;
}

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

static inline void gf_decision_turn(GfDecision *decision, GfSymmetry symmetry)
{
    decision->step = (guint8)gf_step_turn(decision->step, symmetry);
    if (G_UNLIKELY(decision->side != GF_STAY))
        decision->side = gf_step_turn(decision->side, symmetry) & 7U;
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
