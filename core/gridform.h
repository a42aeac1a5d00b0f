/* libgridform: simulating and verifying pattern formation by anonymous robots on the infinite grid.
 *
 * This header is the whole public interface, and later releases only add to it. library.md, in Gridform's
 * documentation, walks through an example.
 *
 * Ownership. A pointer to const that a function returns belongs to the object that it came from. Any other
 * pointer is the caller's, to release with its type's _free or _unref function or with g_autoptr. Arguments
 * stay the caller's, and are copied or referenced if they are needed later; algorithms are the exception.
 *
 * Errors. A function with a GError returns NULL or FALSE when its input is at fault. The error may be NULL.
 *
 * Threads. Algorithms and patterns never change, so threads may share them. Any other object is for one
 * thread at a time, unless its function says otherwise. */
#pragma once

#include <glib.h>

G_BEGIN_DECLS

#define GF_PUBLIC __attribute__((visibility("default")))

/* ---- Errors ---- */

#define GF_ERROR (gf_error_quark())

typedef enum {
    GF_ERROR_INVALID,    /* the input is malformed */
    GF_ERROR_LIMIT,      /* the input is past a documented limit */
    GF_ERROR_UNRUNNABLE, /* a well-formed draft that robots cannot solve */
    GF_ERROR_FILE,       /* the system refused to read or write */
} GfError;

GF_PUBLIC GQuark gf_error_quark(void);

/* ---- Patterns: sets of grid points ---- */

/* x grows to the right and y upward. */
typedef struct {
    int x;
    int y;
} GfPoint;

typedef struct GfPattern GfPattern;

/* The points may be in any order. One that is given twice counts once. */
GF_PUBLIC GfPattern *gf_pattern_new(const GfPoint *points, guint count);
/* The same, but a point that is given n times is a stack of n robots, and is counted and listed n times. */
GF_PUBLIC GfPattern *gf_pattern_new_with_stacks(const GfPoint *points, guint count);
/* Reads any text format of docs/pattern-formats.md, such as RLE, CSV or JSON, also if packed with gzip. */
GF_PUBLIC GfPattern *gf_pattern_load(const char *path, GError **error);
GF_PUBLIC GfPattern *gf_pattern_ref(GfPattern *pattern);
GF_PUBLIC void gf_pattern_unref(GfPattern *pattern);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfPattern, gf_pattern_unref)

GF_PUBLIC guint gf_pattern_count(const GfPattern *pattern);
/* In scan order: by y, then by x. */
GF_PUBLIC const GfPoint *gf_pattern_points(const GfPattern *pattern);
GF_PUBLIC gboolean gf_pattern_contains(const GfPattern *pattern, GfPoint point);

/* ---- Algorithms: from a view to a decision ---- */

/* Views measure in half-steps: grid points lie this far apart, and an odd coordinate is a robot on an edge.
 */
#define GF_UNIT 2

/* A light is a number below GF_LIGHT_LIMIT. All begin off unless the start says otherwise, and a pattern is
 * formed only once all are off. */
typedef guint GfLight;

enum {
    GF_LIGHT_OFF,
    GF_LIGHT_HEAD, /* this and the next are what the built-in luminous algorithm calls 1 and 2 */
    GF_LIGHT_LINE,
    GF_MAX_LIGHTS = 8, /* a lower limit, which programs may have sized their arrays by */
    GF_LIGHT_LIMIT = 16,
};

typedef enum {
    GF_STAY,
    GF_STEP_RIGHT, /* along x */
    GF_STEP_LEFT,
    GF_STEP_UP, /* along y */
    GF_STEP_DOWN,
} GfStep;

/* Phases count from 1. They only sort moves in counters and traces; no robot can read them. */
#define GF_NO_PHASE 0
#define GF_MAX_PHASES 8

/* One robot's snapshot, in its own axes and with itself at the origin. The robots are listed in scan order
 * of those axes, and within a stack by their lights, so that not even their indexes tell which is which. */
typedef struct GfView GfView;

GF_PUBLIC guint gf_view_count(const GfView *view);
/* The index of the robot that looks. */
GF_PUBLIC guint gf_view_self(const GfView *view);
/* In half-steps. */
GF_PUBLIC GfPoint gf_view_position(const GfView *view, guint index);
GF_PUBLIC GfLight gf_view_light(const GfView *view, guint index);
/* With GF_STACKS_SEEN: whether two robots or more are at this entry's position. */
GF_PUBLIC gboolean gf_view_is_many(const GfView *view, guint index);
/* The wall points in sight, in half-steps and in scan order. */
GF_PUBLIC const GfPoint *gf_view_walls(const GfView *view, guint *count);
/* In whole grid points, as the scenario gives it. It may be formed shifted, turned or mirrored. It is empty
 * unless the goal is GF_GOAL_FORM. */
GF_PUBLIC const GfPattern *gf_view_target(const GfView *view);
/* All the positions at once, which is quicker to go through. */
GF_PUBLIC const GfPoint *gf_view_positions(const GfView *view);
/* What gf_algorithm_set_user_data was given, or NULL. */
GF_PUBLIC gpointer gf_view_user_data(const GfView *view);

/* What the robot does in this cycle. It begins as "stay, and keep the light". If both are set, the light
 * changes first. */
typedef struct GfDecision GfDecision;

/* In the robot's own axes. */
GF_PUBLIC void gf_decision_set_step(GfDecision *decision, GfStep step);
GF_PUBLIC void gf_decision_set_light(GfDecision *decision, GfLight light);
GF_PUBLIC void gf_decision_set_phase(GfDecision *decision, guint phase);

/* One of the robot's own coins, which comes up TRUE with probability 1/n. The decision fails if the algorithm
 * has no coins, or at a toss past GF_MAX_TOSSES. */
#define GF_MAX_TOSSES 16
GF_PUBLIC gboolean gf_decision_toss(GfDecision *decision, guint n);
/* A sentence for the robot's explanation, in UTF-8. */
GF_PUBLIC void gf_decision_set_reason(GfDecision *decision, const char *reason);
/* Ends the run or the check with GF_OUTCOME_ERROR and this message. The first call counts. */
GF_PUBLIC void gf_decision_fail(GfDecision *decision, const char *message);

/* Must depend on the view, the user data and the coins alone: it is called for any robot, in any order, and
 * from several threads at once. Both arguments are valid only during the call. */
typedef void (*GfDecideFunc)(const GfView *view, GfDecision *decision);

typedef struct GfAlgorithm GfAlgorithm;

/* The name goes into saved scenarios. It has small ASCII letters, digits and '-', and begins with a letter.
 * The algorithm must outlive every scenario, run and verdict that uses it. */
GF_PUBLIC GfAlgorithm *gf_algorithm_new(const char *name, GfDecideFunc decide, GError **error);
GF_PUBLIC void gf_algorithm_free(GfAlgorithm *algorithm);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfAlgorithm, gf_algorithm_free)

/* The following describe a new algorithm, and must come before its first use. */

typedef enum {
    GF_AXES_OWN,       /* any of the eight orientations; the default */
    GF_AXES_CHIRALITY, /* turned but never mirrored, so all share a handedness */
    GF_AXES_COMPASS,   /* the world's */
} GfAxesKind;

typedef enum {
    GF_STARTS_UNSTATED, /* any start may be run, but a box has only the asymmetric ones; the default */
    GF_STARTS_ASYMMETRIC,
    GF_STARTS_ANY,
} GfStarts;

/* The target may form in just the orientations that the robots' axes can have. */
GF_PUBLIC void gf_algorithm_set_axes(GfAlgorithm *algorithm, GfAxesKind axes);
GF_PUBLIC void gf_algorithm_set_starts(GfAlgorithm *algorithm, GfStarts starts);
/* A view then has only the robots within so many steps along the grid. The default, 0, is no limit. */
GF_PUBLIC void gf_algorithm_set_visibility(GfAlgorithm *algorithm, guint steps);
GF_PUBLIC void gf_algorithm_set_has_coins(GfAlgorithm *algorithm, gboolean has_coins);

typedef enum {
    GF_STACKS_NONE,    /* two robots on one point collide; the default */
    GF_STACKS_COUNTED, /* they may share it, and a view lists each of them */
    GF_STACKS_SEEN,    /* a view lists one for each light there, and tells that there are many */
    GF_STACKS_UNSEEN,  /* the same, without telling */
} GfStacks;

GF_PUBLIC void gf_algorithm_set_stacks(GfAlgorithm *algorithm, GfStacks stacks);
/* Robots may then share an edge, and so pass each other. */
GF_PUBLIC void gf_algorithm_set_swaps(GfAlgorithm *algorithm, gboolean swaps);
/* A step is then one event, so nobody is seen on an edge. */
GF_PUBLIC void gf_algorithm_set_instant_moves(GfAlgorithm *algorithm, gboolean are_instant);
/* A robot then hides the robots that are exactly behind it on a straight line. */
GF_PUBLIC void gf_algorithm_set_opaque(GfAlgorithm *algorithm, gboolean is_opaque);

/* Each has all the schedules of those after it. */
typedef enum {
    GF_SCHEDULER_ASYNC, /* the default */
    GF_SCHEDULER_SSYNC,
    GF_SCHEDULER_FSYNC,
} GfScheduler;

/* The hardest that it is meant for. A verifier and a scenario take this one unless they are told otherwise.
 */
GF_PUBLIC void gf_algorithm_set_scheduler(GfAlgorithm *algorithm, GfScheduler scheduler);

/* All but GF_GOAL_PATROL are reached only when nothing is pending and no robot would act. */
typedef enum {
    GF_GOAL_FORM,     /* to stand in the target with all lights off; the default */
    GF_GOAL_GATHER,   /* to stand on one point */
    GF_GOAL_EXPLORE,  /* to have stood on each point of the room */
    GF_GOAL_PATROL,   /* to stand on each point of the room again and again, for ever */
    GF_GOAL_FUNCTION, /* set by gf_algorithm_set_goal_function */
} GfGoalKind;

/* A judge sees everything and steers nothing. `world` lists every robot and every wall point where they are
 * in the world, and has no self. `ruling` takes gf_decision_set_reason and gf_decision_fail. The rules for a
 * GfDecideFunc hold here too. */
typedef gboolean (*GfJudgeFunc)(const GfView *world, GfDecision *ruling);

GF_PUBLIC void gf_algorithm_set_goal(GfAlgorithm *algorithm, GfGoalKind goal);
GF_PUBLIC void gf_algorithm_set_goal_function(GfAlgorithm *algorithm, GfJudgeFunc is_reached);
/* What must hold at the start, after each whole round, and outside rounds after each light, departure and
 * arrival. */
GF_PUBLIC void gf_algorithm_set_always(GfAlgorithm *algorithm, GfJudgeFunc holds);

/* `destroy` (optional) is called when the algorithm is freed. */
GF_PUBLIC void gf_algorithm_set_user_data(GfAlgorithm *algorithm, gpointer data, GDestroyNotify destroy);

/* Names for lights 1, 2 and so on, and for phases 1, 2 and so on, in lists that end with NULL. A name begins
 * with a letter or a digit, has up to 40 bytes, and no comma, quote or backslash. A decision fails if it has
 * a light or a phase past these. */
GF_PUBLIC gboolean gf_algorithm_set_lights(GfAlgorithm *algorithm, const char *const *names, GError **error);
GF_PUBLIC gboolean gf_algorithm_set_phases(GfAlgorithm *algorithm, const char *const *names, GError **error);
/* Words for pictures: a few as a title, and one sentence. Each may be NULL. */
GF_PUBLIC void gf_algorithm_describe(GfAlgorithm *algorithm, const char *title, const char *sentence);
GF_PUBLIC void gf_algorithm_describe_phase(GfAlgorithm *algorithm, guint phase, const char *title,
                                           const char *sentence);
/* For an algorithm that runs a script. A saved scenario then names that file, and its switches that are off.
 * The list ends with NULL. */
GF_PUBLIC void gf_algorithm_set_script(GfAlgorithm *algorithm, const char *path,
                                       const char *const *switches_off);

/* A built-in one, which lasts for ever: "oblivious", "luminous", "weave", "weave-compass", "flow" or
 * "flow-compass". */
GF_PUBLIC const GfAlgorithm *gf_algorithm_find(const char *name, GError **error);
GF_PUBLIC const char *gf_algorithm_name(const GfAlgorithm *algorithm);

/* ---- Scenarios: all that determines a run ---- */

typedef enum {
    GF_POLICY_FSYNC,
    GF_POLICY_SSYNC,
    GF_POLICY_ROUND_ROBIN,
    GF_POLICY_ASYNC,
    GF_POLICY_ASYNC_STALE,
    GF_POLICY_ASYNC_LAGGARD,
} GfPolicy;

/* As in files, such as "async-stale". */
GF_PUBLIC const char *gf_policy_name(GfPolicy policy);

typedef struct GfScenario GfScenario;

/* With the policy of the algorithm's scheduler, and seed 1. `target` may be NULL. */
GF_PUBLIC GfScenario *gf_scenario_new_for(const GfAlgorithm *algorithm, GfPattern *start, GfPattern *target);
/* Errors read "path:line:column: cause". */
GF_PUBLIC GfScenario *gf_scenario_load(const char *path, GError **error);
/* The same with `algorithm` in place of whichever the file names, which need not be a built-in one. */
GF_PUBLIC GfScenario *gf_scenario_load_for(const GfAlgorithm *algorithm, const char *path, GError **error);
/* Atomic: a failure leaves the old file whole. */
GF_PUBLIC gboolean gf_scenario_save(const GfScenario *scenario, const char *path, GError **error);
GF_PUBLIC GfScenario *gf_scenario_copy(const GfScenario *scenario);
GF_PUBLIC void gf_scenario_free(GfScenario *scenario);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfScenario, gf_scenario_free)

/* The seed picks the schedule and each robot's own axes and coins. */
GF_PUBLIC void gf_scenario_set_scheduler(GfScenario *scenario, GfPolicy policy, guint64 seed);
/* The points (0, 0) to (width − 1, height − 1), with a ring of wall round them. A side is at most 1,000, and
 * 0 × 0 is no room. */
GF_PUBLIC gboolean gf_scenario_set_room(GfScenario *scenario, guint width, guint height, GError **error);
/* More wall, or NULL for none. A step onto a wall is a collision. */
GF_PUBLIC void gf_scenario_set_walls(GfScenario *scenario, GfPattern *walls);
/* By the name of one of the algorithm's lights for each robot, in the start's scan order. NULL is off. */
GF_PUBLIC void gf_scenario_set_first_lights(GfScenario *scenario, const char *const *names);
GF_PUBLIC const GfPattern *gf_scenario_start(const GfScenario *scenario);
GF_PUBLIC const GfPattern *gf_scenario_target(const GfScenario *scenario);
/* A file may hold a sequence of targets, its legs. gf_scenario_target and gf_sim_begin take the first. For
 * the others, make a scenario of leg `index`, counted from 0, that starts where the leg before it ended. */
GF_PUBLIC guint gf_scenario_leg_count(const GfScenario *scenario);
GF_PUBLIC GfScenario *gf_scenario_new_leg(const GfScenario *scenario, guint index, GfPattern *start);

/* ---- Simulating: one schedule ---- */

typedef enum {
    GF_OUTCOME_RUNNING,
    GF_OUTCOME_FORMED, /* of a verdict: under every fair schedule */
    GF_OUTCOME_COLLISION,
    GF_OUTCOME_DEADLOCK,
    GF_OUTCOME_LIVELOCK,
    GF_OUTCOME_RUNAWAY,
    GF_OUTCOME_CANCELLED,
    GF_OUTCOME_INCOMPLETE, /* a search met its state limit */
    GF_OUTCOME_ERROR,      /* a decision or a judge failed */
    GF_OUTCOME_REACHED,    /* as GF_OUTCOME_FORMED, for every other goal */
    GF_OUTCOME_VIOLATED,   /* what must always hold did not */
    GF_OUTCOME_UNFINISHED, /* a run met its epoch limit */
} GfOutcome;

/* As in JSON, such as "collision". */
GF_PUBLIC const char *gf_outcome_name(GfOutcome outcome);

typedef struct GfSim GfSim;

/* A run at its start. Refuses empty patterns, unequal counts, a robot on a wall or outside the room, and what
 * the algorithm does not take, such as a symmetric start for "oblivious" and "luminous". */
GF_PUBLIC GfSim *gf_sim_begin(const GfScenario *scenario, GError **error);
GF_PUBLIC void gf_sim_free(GfSim *sim);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfSim, gf_sim_free)

/* Forming a pattern without walls has a limit of 64·D' + 64 moves for each robot, past which it is a runaway,
 * and none on epochs. Any other run has none on moves, and is unfinished after 100,000 epochs. */
GF_PUBLIC void gf_sim_set_move_limit(GfSim *sim, guint moves);
GF_PUBLIC void gf_sim_set_epoch_limit(GfSim *sim, guint64 epochs);

/* Runs on to the end of the next round, beat or written step in which there is something to see. Returns
 * FALSE if the run had already ended. */
GF_PUBLIC gboolean gf_sim_tick(GfSim *sim);
/* Runs to the end. */
GF_PUBLIC GfOutcome gf_sim_run(GfSim *sim);
/* Runs from the start to the end, and writes the events as `gridform-cli run --trace` does. A failure leaves
 * any old file. */
GF_PUBLIC gboolean gf_sim_run_traced(GfSim *sim, const char *path, GError **error);

/* No algorithm could form the target from this start in fewer moves. Even the best may need more. */
GF_PUBLIC guint64 gf_sim_moves_floor(const GfSim *sim);

/* All of these tell of the run so far. */
GF_PUBLIC GfOutcome gf_sim_outcome(const GfSim *sim);
/* The message of the decision that failed, or NULL. */
GF_PUBLIC const char *gf_sim_error_message(const GfSim *sim);
/* After GF_OUTCOME_VIOLATED, the reason that the judge gave, which may be empty. Otherwise NULL. */
GF_PUBLIC const char *gf_sim_violation(const GfSim *sim);
/* When exploring or patrolling: how many different points have been stood on. */
GF_PUBLIC guint64 gf_sim_points_visited(const GfSim *sim);
/* Of a patrol that has ended because its picture repeats: the loop's length in rounds. Otherwise 0. */
GF_PUBLIC guint64 gf_sim_period(const GfSim *sim);
GF_PUBLIC guint64 gf_sim_moves(const GfSim *sim);
GF_PUBLIC guint64 gf_sim_phase_moves(const GfSim *sim, guint phase);
GF_PUBLIC guint64 gf_sim_epochs(const GfSim *sim);
/* Looks, idle ones included. */
GF_PUBLIC guint64 gf_sim_activations(const GfSim *sim);

/* Robots are numbered from 0 in the start's scan order. */
GF_PUBLIC guint gf_sim_robot_count(const GfSim *sim);
/* The grid point that it stands on or has just left. */
GF_PUBLIC GfPoint gf_sim_robot_position(const GfSim *sim, guint robot);
GF_PUBLIC GfLight gf_sim_robot_light(const GfSim *sim, guint robot);
GF_PUBLIC guint64 gf_sim_robot_moves(const GfSim *sim, guint robot);

/* ---- Verifying: every schedule of one kind ---- */

typedef struct GfVerdict GfVerdict;

GF_PUBLIC void gf_verdict_free(GfVerdict *verdict);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfVerdict, gf_verdict_free)

/* GF_OUTCOME_ERROR outranks a failure, that outranks GF_OUTCOME_CANCELLED, and that outranks
 * GF_OUTCOME_INCOMPLETE. */
GF_PUBLIC GfOutcome gf_verdict_outcome(const GfVerdict *verdict);
/* The message of a decision that failed, or NULL. */
GF_PUBLIC const char *gf_verdict_error_message(const GfVerdict *verdict);
/* The pairs of a start and a target that were decided, and those of them that fail. */
GF_PUBLIC guint64 gf_verdict_pairs(const GfVerdict *verdict);
GF_PUBLIC guint64 gf_verdict_failures(const GfVerdict *verdict);
GF_PUBLIC guint64 gf_verdict_states(const GfVerdict *verdict);
/* The most moves that any schedule takes. Returns FALSE, and leaves `moves` alone, unless the check has
 * passed, every run ends and there are no coins. */
GF_PUBLIC gboolean gf_verdict_worst_moves(const GfVerdict *verdict, guint64 *moves);
/* As gf_sim_violation. */
GF_PUBLIC const char *gf_verdict_violation(const GfVerdict *verdict);
/* Whether the counterexample's start was found to pass if no robot's axes ever change. */
GF_PUBLIC gboolean gf_verdict_needs_changing_axes(const GfVerdict *verdict);
/* A scenario whose written schedule replays the shortest failure, or NULL if there is none. */
GF_PUBLIC const GfScenario *gf_verdict_counterexample(const GfVerdict *verdict);

typedef struct GfVerifier GfVerifier;

GF_PUBLIC GfVerifier *gf_verifier_new(void);
GF_PUBLIC void gf_verifier_free(GfVerifier *verifier);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfVerifier, gf_verifier_free)

/* For each thread. The default, 0, is as many states as fit 1 GiB. */
GF_PUBLIC void gf_verifier_set_state_limit(GfVerifier *verifier, guint states);
/* For many starts. The default, 0, is one thread on each core. */
GF_PUBLIC void gf_verifier_set_threads(GfVerifier *verifier, guint threads);
/* For many starts: takes only every `count`-th target, or where there is one target, every `count`-th start.
 * The index runs from 0 to count − 1, or from 1 to count. */
GF_PUBLIC void gf_verifier_set_shard(GfVerifier *verifier, guint index, guint count);
/* The default is the algorithm's. */
GF_PUBLIC void gf_verifier_set_scheduler(GfVerifier *verifier, GfScheduler scheduler);
/* By default the scheduler picks a robot's axes anew at each Look. With fixed axes each robot keeps one
 * orientation, and every assignment is tried. */
GF_PUBLIC void gf_verifier_set_fixed_axes(GfVerifier *verifier, gboolean are_fixed);

/* Checks one scenario, whatever its policy. Refuses what gf_sim_begin refuses, and exploring or patrolling
 * without a room. */
GF_PUBLIC GfVerdict *gf_verifier_check(GfVerifier *verifier, const GfScenario *scenario, GError **error);
/* Checks its start, unturned, at every position in every empty room whose sides are in this range. */
GF_PUBLIC GfVerdict *gf_verifier_check_rooms(GfVerifier *verifier, const GfScenario *scenario, guint shortest,
                                             guint longest, GError **error);
/* Checks the starts of gf_verifier_check_box against the scenario's target or goal. Refuses walls. */
GF_PUBLIC GfVerdict *gf_verifier_check_starts(GfVerifier *verifier, const GfScenario *scenario, guint box,
                                              GError **error);
/* Checks every start against every target that fits a square `box` points wide. Symmetric starts count only
 * with GF_STARTS_ANY. */
GF_PUBLIC GfVerdict *gf_verifier_check_box(GfVerifier *verifier, const GfAlgorithm *algorithm, guint robots,
                                           guint box, GError **error);

/* Another thread may call these two during a check. The first ends that check and all later ones. The second
 * is from 0 to 1: the part of many starts that is done, or of one scenario's state limit that is used. */
GF_PUBLIC void gf_verifier_cancel(GfVerifier *verifier);
GF_PUBLIC double gf_verifier_progress(GfVerifier *verifier);

G_END_DECLS
