/* A problem is a model, which says what robots can do, and a goal, which says what they are to achieve. The
 * engine and the verifier both ask these functions, so what is verified is what runs. */
#pragma once

#include "core/geometry/symmetry.h"
#include "core/gridform.h"

/* A robot as others see it. */
typedef struct {
    GfPoint at; /* in half-steps, so an odd coordinate is a robot on an edge */
    GfLight light;
} GfSighting;

/* ---- The model, which an algorithm states. A zeroed one is the paper's. ---- */

/* What robots may share without a collision. */
typedef enum {
    GF_SHARING_NONE, /* neither a point nor an edge */
} GfSharing;

typedef struct {
    GfAxesKind axes;
    guint visibility; /* in steps, or 0 for no limit; only for a plain function */
    gboolean has_coins;
    GfSharing sharing;
} GfModel;

/* The axes that a robot may have, which are also the orientations in which the target may form. */
static inline GfSymmetries gf_model_orientations(GfModel model)
{
    static const GfSymmetries orientations[] = {
        [GF_AXES_OWN] = GF_ALL_SYMMETRIES,
        [GF_AXES_CHIRALITY] = GF_ROTATIONS,
        [GF_AXES_COMPASS] = GF_ONLY_IDENTITY,
    };
    return orientations[model.axes];
}

/* For a robot that has come to a point or an edge, where it has or has not met another. */
static inline gboolean gf_model_collides(GfModel model, gboolean has_met_another)
{
    return has_met_another && model.sharing == GF_SHARING_NONE;
}

/* ---- The goal ---- */

/* Sums over the robots, which a run keeps up as they move. They give the points' spread about their centre,
 * which no turn or shift changes. Overflow does no harm. */
typedef struct {
    guint64 x, y, squares;
    guint lit;
} GfTally;

/* `weight` is 1 to add the robot and −1 to remove it. */
static inline void gf_tally_add(GfTally *tally, GfSighting robot, int weight)
{
    guint64 x = (guint64)robot.at.x;
    guint64 y = (guint64)robot.at.y;
    tally->x += (guint64)weight * x;
    tally->y += (guint64)weight * y;
    tally->squares += (guint64)weight * (x * x + y * y);
    tally->lit += robot.light == GF_LIGHT_OFF ? 0 : (guint)weight;
}

GfTally gf_tally_of(const GfPattern *unlit);

/* To stand in the target, in an orientation of the model and with all lights off. */
typedef struct {
    const GfPattern *target;
    guint64 spread; /* of its points */
} GfGoal;

/* ---- The problem ---- */

typedef struct {
    GfModel model;
    guint robots;
    GfGoal goal;
} GfProblem;

/* The target must outlive the problem and its copies. */
GfProblem gf_problem_of_forming(GfModel model, guint robots, const GfPattern *target);

/* Whether the robots, which are all on points, stand as the goal asks. The first takes constant time, and
 * rules out nearly all that the second does. The goal is reached only if, besides, none would act; choices.h
 * tells that. */
gboolean gf_problem_may_be_met(const GfProblem *problem, GfTally tally);
gboolean gf_problem_is_met(const GfProblem *problem, const GfSighting *world);

typedef struct {
    guint d;       /* the longest side of the start's and the target's boxes */
    guint d_prime; /* the larger of that and the number of robots */
} GfSizes;

GfSizes gf_problem_sizes(const GfProblem *problem, const GfPattern *start);
/* A number of moves that no algorithm can beat. The start must have as many points as the target. */
guint64 gf_problem_moves_floor(const GfProblem *problem, const GfPattern *start);

/* Past these a run counts as a runaway. The built-in algorithms stay well inside them. */
typedef struct {
    GfBox reach; /* in half-steps */
    guint moves_for_each_robot;
} GfRunawayLimits;

GfRunawayLimits gf_problem_runaway_limits(const GfProblem *problem, const GfPattern *start);

/* ---- How a run, or a search of all runs, ends ---- */

/* A translated sentence. */
const char *gf_outcome_description(GfOutcome outcome);

static inline gboolean gf_outcome_is_failure(GfOutcome outcome)
{
    return outcome >= GF_OUTCOME_COLLISION && outcome <= GF_OUTCOME_RUNAWAY;
}
