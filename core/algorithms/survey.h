/* A survey is the part of deciding that comes out the same for every robot that sees one configuration:
 * the frame, the ranks, the conditions and the phase. The literal engine loads one from each view. The fast
 * engine keeps one and tells it of each change. Both then run the same rules (see rules.h). */
#pragma once

#include "core/algorithms/algorithm.h"

typedef struct GfSurvey GfSurvey;

/* For as many robots as `target` has points. */
GfSurvey *gf_survey_new(const GfRules *rules, const GfPattern *target);
void gf_survey_free(GfSurvey *survey);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfSurvey, gf_survey_free)

/* Forgets everything. From here on, a robot is named by its index in `robots`. */
void gf_survey_load(GfSurvey *survey, const GfSighting *robots);
void gf_survey_move(GfSurvey *survey, guint robot, GfPoint at);
void gf_survey_set_light(GfSurvey *survey, guint robot, GfLight light);

/* The step is in the loaded coordinates. `own_axes` turns those into the robot's own, and matters only
 * where frames tie. */
GfDecision gf_survey_decide(GfSurvey *survey, guint robot, GfSymmetry own_axes);

/* Whether a decision may depend on the robot's own axes. */
gboolean gf_survey_has_tie(GfSurvey *survey);

/* The robots that may have something to do, in rising order. Everyone else would decide to do nothing. */
typedef struct {
    guint count;
    guint robots[GF_SYMMETRY_COUNT];
} GfActors;

/* Returns FALSE if any robot may act. */
gboolean gf_survey_list_actors(GfSurvey *survey, GfActors *actors);

/* What the robots agree on, in the loaded coordinates. */
typedef struct {
    guint head, tail;
    GfStep x_axis, y_axis;
    gboolean has_parking;
    GfPoint parking; /* the nearest point at which the tail leaves the others enough room, in grid points */
} GfBearings;

/* Returns FALSE if the rules use no frame in this configuration. */
gboolean gf_survey_get_bearings(GfSurvey *survey, GfBearings *bearings);
/* Both need bearings. */
guint gf_survey_rank_of(const GfSurvey *survey, guint robot);
gboolean gf_survey_is_on_saturated_row(const GfSurvey *survey, guint robot);
