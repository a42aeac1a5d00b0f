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

typedef struct {
    GfAxesKind axes;
    guint visibility; /* in steps, or 0 for no limit; only for a plain function, and so is `is_opaque` */
    gboolean has_coins;
    GfStacks stacks;
    gboolean counts_stacks_for_a_target; /* in a problem whose target has one, `stacks` is then "counted" */
    gboolean swaps;
    gboolean has_instant_moves;
    gboolean is_opaque;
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

/* Whether two robots can ever be in one place. */
static inline gboolean gf_model_has_sharing(const GfModel *model)
{
    return model->stacks != GF_STACKS_NONE || model->swaps;
}

static inline gboolean gf_model_shows_every_robot(const GfModel *model)
{
    return model->visibility == 0 && !model->is_opaque && model->stacks <= GF_STACKS_COUNTED;
}

/* As in scripts and on the command line, by GfScheduler. The list ends with NULL. */
extern const char *const gf_scheduler_names[];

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

/* What an algorithm is for. A zeroed one is the paper's. */
typedef struct {
    GfGoalKind kind;
    GfJudgeFunc function;    /* for GF_GOAL_FUNCTION */
    GfJudgeFunc always;      /* optional */
    gboolean ignores_lights; /* a pattern is formed whichever lights are on */
} GfAim;

static inline gboolean gf_aim_is_to_visit(GfAim aim)
{
    return aim.kind == GF_GOAL_EXPLORE || aim.kind == GF_GOAL_PATROL;
}

/* ---- The problem ---- */

#define GF_MAX_ROOM_SIDE 1000

/* Its patterns must outlive it and its copies. */
typedef struct {
    GfModel model;
    guint robots;
    GfAim aim;
    const GfPattern *target; /* empty unless the aim is to form it */
    guint64 spread;          /* of the points in which the robots are to stand */
    GfPoint room;            /* its width and height, or 0 */
    const GfPattern *walls;  /* with the room's ring; NULL if there are none */
    gboolean has_only_ring;  /* then a wall can be told without a search */
} GfProblem;

/* Without walls. */
GfProblem gf_problem_new(GfModel model, GfAim aim, guint robots, const GfPattern *target);

static inline GfProblem gf_problem_of_forming(GfModel model, guint robots, const GfPattern *target)
{
    return gf_problem_new(model, (GfAim){GF_GOAL_FORM}, robots, target);
}

/* `at` is in grid points, and the problem has walls. */
static inline gboolean gf_problem_is_wall(const GfProblem *problem, GfPoint at)
{
    if (!problem->has_only_ring)
        return gf_pattern_contains(problem->walls, at);
    GfBox ring = {{-1, -1}, problem->room};
    return !gf_box_contains(gf_box_grow(ring, -1), at) && gf_box_contains(ring, at);
}

/* For a robot that has come to this point or edge, where it has or has not met another. */
static inline gboolean gf_problem_collides(const GfProblem *problem, GfPoint at, gboolean has_met_another)
{
    if (G_UNLIKELY(has_met_another) &&
        (gf_point_is_on_edge(at) ? !problem->model.swaps : problem->model.stacks == GF_STACKS_NONE))
        return TRUE;
    return G_UNLIKELY(problem->walls) && !gf_point_is_on_edge(at) &&
           gf_problem_is_wall(problem, gf_point_to_grid(at));
}

/* Whether neither a robot nor a judge can tell one place on the grid from another. */
static inline gboolean gf_problem_is_the_same_everywhere(const GfProblem *problem)
{
    return !problem->walls && !problem->aim.always &&
           (problem->aim.kind == GF_GOAL_FORM || problem->aim.kind == GF_GOAL_GATHER);
}

/* Whether the robots, which are all on points, stand as the target or gathering asks. The first takes
 * constant time, and rules out nearly all that the second does. Any other goal passes both; judge.h has the
 * rest. */
gboolean gf_problem_may_be_met(const GfProblem *problem, GfTally tally);
gboolean gf_problem_is_met(const GfProblem *problem, const GfSighting *world);

typedef struct {
    guint d;       /* the longest side of the start's and the target's boxes; without a target, of any room */
    guint d_prime; /* the larger of that and the number of robots */
} GfSizes;

GfSizes gf_problem_sizes(const GfProblem *problem, const GfPattern *start);
/* A number of moves that no algorithm can beat. The start must have as many points as the target, and without
 * one it is 0. */
guint64 gf_problem_moves_floor(const GfProblem *problem, const GfPattern *start);

/* Past the first two a run counts as a runaway, and past the third as unfinished. The built-in algorithms
 * stay well inside them. */
typedef struct {
    GfBox reach; /* in half-steps */
    guint moves_for_each_robot;
    guint64 epochs;
} GfLimits;

#define GF_USUAL_EPOCH_LIMIT 100000

static inline gboolean gf_problem_has_runaways(const GfProblem *problem)
{
    return problem->aim.kind == GF_GOAL_FORM && !problem->walls;
}

/* Whether a loop may end where it began but for a shift. With a limit on distance, that is a runaway. */
static inline gboolean gf_problem_lets_loops_drift(const GfProblem *problem)
{
    return gf_problem_is_the_same_everywhere(problem) && !gf_problem_has_runaways(problem);
}

/* In half-steps: far more room round the start than forming a pattern takes. */
GfBox gf_problem_usual_reach(const GfProblem *problem, const GfPattern *start);
GfLimits gf_problem_limits(const GfProblem *problem, const GfPattern *start);

/* ---- How a run, or a search of all runs, ends ---- */

/* A translated sentence. */
const char *gf_outcome_description(GfOutcome outcome, GfGoalKind goal);
/* The same for a violation, with the first line of the judge's reason. Free it. */
char *gf_violation_describe(const char *reason);

static inline GfOutcome gf_outcome_of_success(GfGoalKind goal)
{
    return goal == GF_GOAL_FORM ? GF_OUTCOME_FORMED : GF_OUTCOME_REACHED;
}

static inline gboolean gf_outcome_is_success(GfOutcome outcome)
{
    return outcome == GF_OUTCOME_FORMED || outcome == GF_OUTCOME_REACHED;
}

static inline gboolean gf_outcome_is_failure(GfOutcome outcome)
{
    return (outcome >= GF_OUTCOME_COLLISION && outcome <= GF_OUTCOME_RUNAWAY) ||
           outcome == GF_OUTCOME_VIOLATED;
}

#define GF_OUTCOME_COUNT (GF_OUTCOME_UNFINISHED + 1)
