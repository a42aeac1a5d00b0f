/* An algorithm is one value: its model, its words and symbols, and its rules. registry.h lists the built-in
 * ones. All texts but names are marked for translation, and translated where they are shown. */
#pragma once

#include "core/algorithms/symbol.h"
#include "core/base/error.h"
#include "core/geometry/frame-set.h"
#include "core/model/decision.h"
#include "core/model/problem.h"

/* ---- Words and symbols ---- */

typedef struct {
    const char *name;      /* in traces and JSON */
    const char *title;     /* this and the caption are optional in a user's algorithm */
    const char *caption;   /* one sentence on what happens and why */
    gboolean is_lone_walk; /* one robot walks while all others wait, so a film hurries through it */
    gboolean is_melt;      /* the start melts into the result, and a film's camera rests at other times */
} GfPhase;

typedef struct {
    const char *name;  /* in traces */
    const char *title; /* with the context "light" */
    GfSymbol symbol;
    /* Optional. Bit n: it tells the robots that they are in phase n. A picture then writes its title beside a
     * robot with a role that shows it, and names one of these phases. */
    guint announced_in;
} GfLightKind;

/* What the rules single a few robots out for, such as being the head. It has no hue, as colours stand for
 * lights. */
typedef struct {
    const char *title;
    GfOutline outline;
    char mark; /* as in a GfSymbol */
} GfRole;

typedef struct {
    const char *sentence;
    const char *label; /* optional: its name in a paper, such as "S3" */
} GfCondition;

/* The words for a decision of this phase in which the condition came out this way. */
typedef struct {
    guint8 phase; /* or GF_ANY_PHASE */
    guint8 condition;
    gboolean holds;
    const char *because; /* optional: a clause that follows "It will step left, because" */
    const char *waiting; /* optional: a whole sentence, for a robot that does nothing */
    GfStep side;         /* optional: it fits only a decision with this side, as the picture shows that */
} GfReason;

#define GF_ANY_PHASE G_MAXUINT8

/* ---- Rules; rules.h has all that they can call ---- */

typedef struct GfSurvey GfSurvey;

/* The ranks from `low` to `high`. */
typedef struct {
    guint low, high;
} GfRanks;

typedef enum {
    GF_CHANGE_ALL,    /* a new configuration, or new axes */
    GF_CHANGE_ORIGIN, /* positions count from another corner, and nothing else has changed */
    GF_CHANGE_MOVE,   /* one robot has taken half a step */
    GF_CHANGE_LIGHT,
} GfChangeKind;

typedef struct {
    GfChangeKind kind;
    guint rank;   /* that the robot has now */
    GfPoint from; /* where it was */
    GfRanks
        ranks; /* those that now stand for another robot, position or light; all, in a new configuration */
    gboolean sideways; /* one robot moved along its row, and kept its rank */
} GfChange;

typedef struct {
    GfShape shape; /* of the frames that the rules allow, and of the target's */
    /* Adopts a frame, and gives at most one order. Without an order, everyone waits. */
    void (*assess)(GfSurvey *survey);
    /* Drops from the cache whatever the change may have spoilt. */
    void (*notice)(GfSurvey *survey, const GfChange *change);
    /* For pictures only: shows roles and overlays. Called after `assess`. */
    void (*annotate)(GfSurvey *survey);
    gsize cache_size, cache_size_for_each_robot;
    void (*clear_cache)(void *cache); /* optional: frees what the cache points to */
} GfRules;

/* ---- The descriptor ---- */

/* What a scenario says of an algorithm that is a script. */
typedef struct {
    char *path; /* NULL for any other algorithm */
    char **switches_off;
} GfScriptName;

GfScriptName gf_script_name_copy(GfScriptName name);
void gf_script_name_clear(GfScriptName *name);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfScriptName, gf_script_name_clear)
gboolean gf_script_name_equal(GfScriptName a, GfScriptName b);

typedef struct GfRuleTable GfRuleTable;

struct GfAlgorithm {
    const char *name;
    const char *title;
    const char *summary; /* one line on what it is good for */

    gboolean shares_its_name; /* with any script that has it, as that may be the older of the two */
    gboolean is_slow;         /* to look a decision up is quicker than to ask for it again */

    GfAim aim;
    GfModel model;
    GfScheduler scheduler;
    GfStarts starts;
    gboolean stays_near; /* its costs follow D; otherwise robots go out along a line, and they follow D′ */

    /* A rough count of a run's moves, for progress bars, at far less cost than the run. It is never 0.
     * Without this function, the default algorithm's serves. */
    guint64 (*estimate_moves)(const GfProblem *problem, const GfPattern *start);

    /* Optional, for rules whose memory follows the area in which the robots move: the most points that this
     * stage may have. The function gives its width and height, or 0 if it plainly has no more than that. */
    guint64 largest_stage;
    GfPoint (*measure_stage)(const GfProblem *problem, const GfPattern *start, guint64 harmless_points);

    guint light_count; /* with "off", so 0 or 1 for oblivious robots */
    const GfLightKind *lights;
    gboolean names_all_lights; /* otherwise a plain function may show others, which go by their numbers */
    gboolean may_act_outside_phases; /* otherwise a run is in no phase only until its first action */
    const char *phase_noun, *phases_noun;
    guint phase_count;
    const GfPhase *phases;     /* phase n is phases[n − 1] */
    const guint8 *usual_order; /* optional: the phase numbers, in the order in which a run meets them */
    guint condition_count;
    const GfCondition *conditions;
    guint reason_count;
    const GfReason *reasons; /* the first that fits a decision explains it */
    guint role_count;
    const GfRole *roles;
    const GfOverlay *const *overlays; /* optional; ends with NULL */

    /* One of these two. Rules split the work into a survey and a verdict for each robot, which lets the fast
     * engine share the survey. A plain function gets a view. */
    const GfRules *rules;
    GfDecideFunc decide;
    gpointer user_data;
    GfScriptName script;
    const GfRuleTable *table; /* NULL unless it obeys one */

    /* Unset in a built-in algorithm, which lasts for ever. */
    void (*free)(GfAlgorithm *algorithm);
    int references;
};

/* Whoever keeps an algorithm holds a reference, as a script is freed once nothing uses it. */
const GfAlgorithm *gf_algorithm_ref(const GfAlgorithm *algorithm);
void gf_algorithm_unref(const GfAlgorithm *algorithm);
/* For a list that holds no references. Fails if the last one has gone. */
gboolean gf_algorithm_try_ref(const GfAlgorithm *algorithm);
/* Drops the reference in `holder`, and takes one to `algorithm`. Either may be NULL. */
void gf_algorithm_hold(const GfAlgorithm **holder, const GfAlgorithm *algorithm);

static inline gboolean gf_is_algorithm_name(const char *name)
{
    return g_ascii_islower(*name) && name[strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-")] == '\0';
}

/* The text in that form. It gets the prefix if it begins with no letter, or is a name that a built-in
 * algorithm keeps to itself. Free it. */
char *gf_algorithm_name_for(const char *text, const char *prefix);

/* In a rule table even the first light is on. */
static inline gboolean gf_algorithm_is_unlit(const GfAlgorithm *algorithm, GfLight light)
{
    return light == GF_LIGHT_OFF && !algorithm->table;
}

static inline gboolean gf_algorithm_has_lights(const GfAlgorithm *algorithm)
{
    return algorithm->light_count > 1;
}

static inline gboolean gf_algorithm_has_target(const GfAlgorithm *algorithm)
{
    return algorithm->aim.kind == GF_GOAL_FORM;
}

/* The built-in ones take neither walls nor first lights. */
static inline gboolean gf_algorithm_takes_any_setting(const GfAlgorithm *algorithm)
{
    return algorithm->rules == NULL;
}

static inline gboolean gf_algorithm_takes_stacked_start(const GfAlgorithm *algorithm)
{
    return algorithm->model.stacks != GF_STACKS_NONE;
}

static inline gboolean gf_algorithm_takes_stacked_target(const GfAlgorithm *algorithm)
{
    return gf_algorithm_takes_stacked_start(algorithm) || algorithm->model.counts_stacks_for_a_target;
}

/* Whether the conditions that a decision has read explain it. Otherwise it may give a reason in words. */
static inline gboolean gf_algorithm_has_conditions(const GfAlgorithm *algorithm)
{
    return algorithm->condition_count > 0;
}

/* Whether robots can share the work of deciding, and a picture can show their frame and ranks. */
static inline gboolean gf_algorithm_has_survey(const GfAlgorithm *algorithm)
{
    return algorithm->rules != NULL;
}

/* Of the frames in which it sees the robots. */
static inline GfShape gf_algorithm_shape(const GfAlgorithm *algorithm)
{
    return algorithm->rules ? algorithm->rules->shape : GF_SHAPE_WIDE;
}

/* The number of the phase that a run usually meets as its `index`-th, from 0. */
guint gf_algorithm_usual_phase(const GfAlgorithm *algorithm, guint index);
/* The empty string for GF_NO_PHASE. */
const char *gf_algorithm_phase_name(const GfAlgorithm *algorithm, guint phase);
/* For pictures, and translated. A phase goes by its number unless it has a title and a short name. Without a
 * title, its name serves as one. */
const char *gf_algorithm_phase_label(const GfAlgorithm *algorithm, guint phase);
const char *gf_algorithm_phase_title(const GfAlgorithm *algorithm, guint phase);
/* A light that the algorithm does not list goes by its number, and is a plain disc. */
const GfLightKind *gf_algorithm_light(const GfAlgorithm *algorithm, GfLight light);
/* In capitals or not; NULL is off. Returns −1 if the algorithm has no such light. */
int gf_algorithm_find_light(const GfAlgorithm *algorithm, const char *name);
/* Translated. */
const char *gf_algorithm_light_title(const GfAlgorithm *algorithm, GfLight light);

/* The translated words of the first GfReason that fits the decision, or NULL. Turn the decision into the
 * axes of the picture first. */
const char *gf_algorithm_reason(const GfAlgorithm *algorithm, GfDecision decision, gboolean is_idle);

/* ---- What a script's decision can say beyond gridform.h ---- */

/* Only to size memory by. No decision may depend on it. */
guint gf_view_robots_in_all(const GfView *view);
void gf_decision_fail_at(GfDecision *decision, GfFault *fault);
/* Only an explanation does, so a run need not put one together. */
gboolean gf_decision_wants_reason(const GfDecision *decision);
/* A likely mistake that did not make the decision fail. The first counts. */
void gf_decision_note_slip(GfDecision *decision, GfFault *slip);
