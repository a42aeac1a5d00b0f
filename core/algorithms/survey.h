/* A survey is the part of deciding that comes out the same for every robot that sees one configuration:
 * the frame, the ranks, the conditions and the phase. The literal engine loads one from each view. The fast
 * engine keeps one and tells it of each change. Both then run the same rules (see rules.h). */
#pragma once

#include "core/algorithms/annotations.h"
#include "core/algorithms/hint.h"
#include "core/base/monitor.h"
#include "core/model/coins.h"

/* For an algorithm with rules. */
GfSurvey *gf_survey_new(const GfAlgorithm *algorithm, const GfProblem *problem);
void gf_survey_free(GfSurvey *survey);

/* Long work of the rules shows on the monitor. Once that is cancelled, decisions mean nothing. */
void gf_survey_set_monitor(GfSurvey *survey, GfMonitor *monitor);

/* Forgets everything but the hint. From here on, a robot is named by its index in `robots`. Their axes must
 * be ones that a robot of the model may have. */
void gf_survey_load(GfSurvey *survey, const GfSighting *robots);
void gf_survey_move(GfSurvey *survey, guint robot, GfPoint at);
void gf_survey_set_light(GfSurvey *survey, guint robot, GfLight light);

/* The step is in the loaded coordinates. `own_axes` turns those into the robot's own, and matters only
 * where frames tie. */
GfDecision gf_survey_decide(GfSurvey *survey, guint robot, GfSymmetry own_axes, const GfCoins *coins);

/* Whether a decision may depend on the robot's own axes. */
gboolean gf_survey_has_tie(GfSurvey *survey);

/* The robots that may have something to do, in rising order. Everyone else would decide to do nothing. */
typedef struct {
    guint count;
    guint robots[GF_SYMMETRY_COUNT];
} GfActors;

/* Returns FALSE if any robot may act. */
gboolean gf_survey_list_actors(GfSurvey *survey, GfActors *actors);

/* In the loaded coordinates. Replaces what `annotations` held. */
void gf_survey_annotate(GfSurvey *survey, GfAnnotations *annotations);
/* Means something only if the annotations have a frame. */
guint gf_survey_rank_of(const GfSurvey *survey, guint robot);
