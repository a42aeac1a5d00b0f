/* An algorithm turns a view into a decision. The view is all that it gets: no ids, no world coordinates,
 * no time and no engine. */
#pragma once

#include "core/algorithms/decision.h"
#include "core/geometry/pattern.h"

typedef struct {
    GfPoint at; /* in half-steps, so an odd coordinate is a robot on an edge */
    GfLight light;
} GfSighting;

struct GfView {
    guint count;
    const GfSighting *robots;
    guint self;
    const GfPattern *target;
};

typedef struct {
    const char *name;    /* in traces and JSON */
    const char *title;   /* to be translated */
    const char *caption; /* one sentence on what happens and why; to be translated */
} GfPhase;

typedef struct GfRules GfRules;

/* Has either `rules` or `decide`. Rules split the work into a survey and a verdict for each robot (see
 * survey.h), which lets the fast engine share the survey. A plain function always runs literally. */
struct GfAlgorithm {
    const char *name;
    const char *title; /* to be translated */
    gboolean has_lights;
    guint phase_count;
    const GfPhase *phases;     /* phase n is phases[n − 1] */
    const guint8 *usual_order; /* the phase numbers, in the order in which a run meets them */
    char condition_letter;
    const char *const *conditions; /* by the paper's numbers, in words to be translated */
    const GfRules *rules;
    GfDecideFunc decide;
};

extern const GfAlgorithm gf_oblivious;
extern const GfAlgorithm gf_luminous;

#define GF_ALGORITHM_COUNT 2
extern const GfAlgorithm *const gf_algorithms[GF_ALGORITHM_COUNT];

/* The empty string for GF_NO_PHASE. */
const char *gf_algorithm_phase_name(const GfAlgorithm *algorithm, guint phase);
/* Of one of the named lights, translated. */
const char *gf_light_title(GfLight light);
