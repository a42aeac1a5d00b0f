/* Everything that determines a run. A scenario may be a draft that cannot run yet. */
#pragma once

#include "core/algorithms/algorithm.h"
#include "core/base/error.h"
#include "core/geometry/pattern.h"
#include "core/scenario/schedule.h"

#define GF_MAX_LEGS 1000

/* One target of a sequence. */
typedef struct {
    char *title;       /* never NULL */
    GfPattern *target; /* all that the robots are given, spares included */
    GfPattern *spare;  /* the part of it that is drawn faintly; NULL if there is none */
    GfLocation location;
} GfLeg;

/* These two return a leg for the caller to clear. A spare that lies on the drawing is dropped. */
GfLeg gf_leg_new(const char *title, GfPattern *drawing, const GfPattern *spare);
GfLeg gf_leg_copy(GfLeg leg);
void gf_leg_clear(GfLeg *leg);

/* A new reference to the target without its spares. */
GfPattern *gf_leg_drawing(GfLeg leg);
gboolean gf_leg_looks_like(GfLeg a, GfLeg b);

/* An empty array that clears the legs that are put into it. */
GArray *gf_legs_new(void);
GArray *gf_legs_copy(const GArray *legs);

#define GF_MAX_SEED G_MAXUINT64

#define GF_USUAL_EPOCHS G_MAXUINT64

/* Where a robot of the start stands in its file. */
typedef struct {
    GfPoint at;
    GfLocation location;
} GfRobotLocation;

/* Owns its strings, and one reference to each of its other parts. */
struct GfScenario {
    char *title;                  /* never NULL */
    char *description;            /* never NULL */
    const GfAlgorithm *algorithm; /* set it with gf_scenario_set_algorithm */
    GfPolicy policy;
    gboolean names_policy; /* otherwise that follows the algorithm */
    guint64 seed;
    GfPattern *initial;   /* with the robots' first lights */
    GArray *legs;         /* one GfLeg or more; shared by copies, so it never changes */
    GfSchedule *schedule; /* optional; it is for the first leg */

    /* Set these through gridform.h. */
    GfPoint room;         /* its width and height, or 0 */
    GfPattern *walls;     /* as drawn; never NULL */
    GfPattern *all_walls; /* with the room's ring; NULL if there are none */

    guint64 epoch_limit; /* for each run of it, or GF_USUAL_EPOCHS; no file has one */
    GfLocation initial_location, schedule_location, script_location, walls_location;
    GArray *robot_locations; /* optional, and shared as the legs are */
};

void gf_scenario_set_algorithm(GfScenario *scenario, const GfAlgorithm *algorithm);
/* The same with a new algorithm that obeys this table. */
void gf_scenario_set_table(GfScenario *scenario, const GfRuleTable *table);

/* Otherwise any target that it has plays no part. */
static inline gboolean gf_scenario_has_target(const GfScenario *scenario)
{
    return gf_algorithm_has_target(scenario->algorithm);
}

static inline GfGoalKind gf_scenario_goal(const GfScenario *scenario)
{
    return scenario->algorithm->aim.kind;
}

/* The points of the room, if there is one. */
static inline GfBox gf_scenario_room_box(const GfScenario *scenario)
{
    return (GfBox){{0, 0}, {scenario->room.x - 1, scenario->room.y - 1}};
}

/* Gives it a stand-in for a script, which cannot run until the script is loaded in its place. */
void gf_scenario_name_script(GfScenario *scenario, GfScriptName name);

static inline gboolean gf_scenario_lacks_script(const GfScenario *scenario)
{
    return scenario->algorithm->script.path && !scenario->algorithm->decide;
}

/* Empty, with the format's defaults. */
GfScenario *gf_scenario_new(void);

/* Counted from 0. Its parts belong to the scenario. */
GfLeg gf_scenario_leg(const GfScenario *scenario, guint index);
/* To edit legs, take gf_legs_copy and put that back. It must not be empty. */
void gf_scenario_set_legs(GfScenario *scenario, const GArray *legs);
/* A new scenario of one leg, which starts from the start or from the target before it as that is drawn. */
GfScenario *gf_scenario_new_leg_as_drawn(const GfScenario *scenario, guint index);
static inline gboolean gf_scenario_is_sequence(const GfScenario *scenario)
{
    return scenario->legs->len > 1;
}

/* Whether it is a sequence whose last target is its start. */
gboolean gf_scenario_loops(const GfScenario *scenario);

/* The first compares what decides a run and its picture, without words; the second, all that would be saved.
 */
gboolean gf_scenario_runs_like(const GfScenario *a, const GfScenario *b);
gboolean gf_scenario_equal(const GfScenario *a, const GfScenario *b);

/* These are of the first leg; see problem.h. The problem must not outlive the scenario. */
GfProblem gf_scenario_problem(const GfScenario *scenario);
GfSizes gf_scenario_sizes(const GfScenario *scenario);
guint64 gf_scenario_moves_floor(const GfScenario *scenario);
/* Over all legs; see GfAlgorithm. */
guint64 gf_scenario_estimate_moves(const GfScenario *scenario);
