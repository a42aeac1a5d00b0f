/* The inside of a survey. Only survey.c, which faces the engine, and rules.c, which faces the rules, include
 * this. */
#pragma once

#include "core/algorithms/annotations.h"
#include "core/algorithms/framed-target.h"
#include "core/base/monitor.h"
#include "core/geometry/frames.h"
#include "core/model/coins.h"

#define GF_NOBODY G_MAXUINT

struct GfSurvey {
    const GfAlgorithm *algorithm;
    const GfRules *rules;
    GfFramedTarget framed;
    GfLayout layout;
    guint last; /* k − 1 */
    guint on_edges;
    guint showing[GF_LIGHT_LIMIT];
    guint
        label_sums[GF_LIGHT_LIMIT]; /* of those that show each light, which is the label if there is only one
                                     */
    GfFrames orientations;          /* the model's, named from the layout's axes */
    GfRanks misplaced;
    void *cache;
    GBytes *hint;
    GfMonitor *monitor;
    GfScan scan;

    gboolean is_current; /* whether the rest has been worked out since the last change */
    GfBox box;
    GfFrames frames; /* once adopted, the layout is turned so that these include the identity */
    guint actor;     /* a rank, or GF_NOBODY */
    void (*decide_each)(const GfSurvey *survey, guint rank, GfDecision *decision);
    GfDecision verdict;

    const GfCoins *coins;       /* while one robot decides */
    GfAnnotations *annotations; /* while the rules annotate */
};

static inline void gf_survey_notice(GfSurvey *survey, const GfChange *change)
{
    survey->misplaced.low = MIN(survey->misplaced.low, change->ranks.low);
    survey->misplaced.high = MAX(survey->misplaced.high, change->ranks.high);
    survey->rules->notice(survey, change);
}

static inline void gf_survey_drop_caches(GfSurvey *survey)
{
    gf_survey_notice(survey, &(GfChange){GF_CHANGE_ALL, .ranks = {0, survey->last}});
}
