/* Gives each robot its decision, for the engine, the verifier and explanations alike. It is told of the
 * robots and of each change, and picks the way to ask the algorithm. */
#pragma once

#include "core/algorithms/survey.h"
#include "core/decide/shared-views.h"

/* Both give the same decisions. */
typedef enum {
    GF_ENGINE_FAST,    /* all robots share one survey, or sorted lists that serve as their views */
    GF_ENGINE_LITERAL, /* each Look builds the robot's own view, and decides from that alone */
} GfEngine;

typedef struct GfViewBuilder GfViewBuilder;

typedef struct {
    GfProblem problem;
    GfSurvey *shared_survey;     /* the fast engine has this for rules, */
    GfSharedViews *shared_views; /* or this for a plain function, */
    GfViewBuilder *builder;      /* and the literal one has this */
    GfLookNotes notes;           /* of the latest decision */
} GfDecider;

GfDecider gf_decider_new(const GfAlgorithm *algorithm, const GfProblem *problem, GfEngine engine);
void gf_decider_clear(GfDecider *decider);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfDecider, gf_decider_clear)

/* As in survey.h and hint.h. Give a hint only to a new decider. */
void gf_decider_set_monitor(GfDecider *decider, GfMonitor *monitor);
GBytes *gf_decider_hint(const GfDecider *decider);
void gf_decider_set_hint(GfDecider *decider, GBytes *hint);

/* From here on, a robot is named by its index in `world`. */
void gf_decider_load(GfDecider *decider, const GfSighting *world);
void gf_decider_move(GfDecider *decider, guint robot, GfPoint at);
void gf_decider_set_light(GfDecider *decider, guint robot, GfLight light);

/* The step comes back in the world's axes. */
GfDecision gf_decider_decide(GfDecider *decider, guint robot, GfSymmetry own_axes, const GfCoins *coins);
/* Of the literal engine's latest decision. */
const GfView *gf_decider_view(const GfDecider *decider);

/* Whether a decision takes about as long as a move. Any other may take seconds. */
static inline gboolean gf_decider_is_quick(const GfDecider *decider)
{
    return decider->shared_survey != NULL;
}

/* FALSE if it is known that no robot's decision depends on its own axes. */
static inline gboolean gf_decider_may_depend_on_axes(GfDecider *decider)
{
    return !decider->shared_survey || gf_survey_has_tie(decider->shared_survey);
}

/* Whether every robot outside `actors` is known to do nothing. */
static inline gboolean gf_decider_list_actors(GfDecider *decider, GfActors *actors)
{
    return decider->shared_survey && gf_survey_list_actors(decider->shared_survey, actors);
}
