/* All that an algorithm's rules can ask and do. The survey is opaque here, so they reach neither a robot's
 * number, nor world coordinates, nor time, nor the engine.
 *
 * Robots appear by rank, their place in scan order. Positions are in half-steps from the low corner of the
 * bounding box. Until the rules adopt a frame the axes are arbitrary, and nothing may depend on them. */
#pragma once

#include "core/algorithms/algorithm.h"
#include "core/algorithms/framed-target.h"
#include "core/algorithms/hint.h"

/* ---- The robots ---- */

/* The highest rank, k − 1. */
guint gf_survey_last(const GfSurvey *survey);
GfPoint gf_survey_at(const GfSurvey *survey, guint rank);
GfLight gf_survey_light(const GfSurvey *survey, guint rank);
/* Odd positions do not tell, as the corner that they count from may be on an edge too. */
gboolean gf_survey_is_on_edge(const GfSurvey *survey, guint rank);
GfBox gf_survey_box(const GfSurvey *survey);
/* The largest x of any robot but the last. */
int gf_survey_right_of_rest(GfSurvey *survey);
guint gf_survey_count_on_edges(const GfSurvey *survey);
guint gf_survey_count_showing(const GfSurvey *survey, GfLight light);
/* The rank of the robot that shows this light. There must be exactly one. */
guint gf_survey_find_light(const GfSurvey *survey, GfLight light);
/* The rank of the first robot at or after `point` in scan order, or k if there is none. */
guint gf_survey_search(const GfSurvey *survey, GfPoint point);
/* The highest rank in the row of this one. */
guint gf_survey_row_end(const GfSurvey *survey, guint rank);

/* ---- The target ---- */

const GfFramedTarget *gf_survey_framed_target(const GfSurvey *survey);

static inline GfPoint gf_survey_target(const GfSurvey *survey, guint rank)
{
    return gf_survey_framed_target(survey)->points[rank].at;
}

static inline gboolean gf_survey_is_placed(const GfSurvey *survey, guint rank)
{
    return gf_point_equal(gf_survey_at(survey, rank), gf_survey_target(survey, rank));
}

/* Ranks 1 to k − 2 are T[1..k−2]. */
gboolean gf_survey_inner_are_placed(GfSurvey *survey);

/* ---- Frames ---- */

/* The axes that robots of this model may have. With a compass there is one. */
GfFrames gf_survey_orientations(const GfSurvey *survey);
/* Those in which `box` has the rules' shape. */
GfFrames gf_survey_allowed_frames(const GfSurvey *survey, GfBox box);
/* Those of `frames` whose list of points is smallest. More than one is a tie. */
GfFrames gf_survey_leading(GfSurvey *survey, GfFrames frames);
/* Those of `frames` whose list begins with the robot of this rank. */
GfFrames gf_survey_frames_starting_with(GfSurvey *survey, GfFrames frames, guint rank);

/* Lists the robots as one frame sees them, without adopting it. Take at most k, and finish one scan before
 * the next. */
void gf_survey_scan_start(GfSurvey *survey, GfSymmetry frame);
GfSighting gf_survey_scan_next(GfSurvey *survey);

/* From here on, ranks, positions and steps are those of one of these frames, which all list the same points.
 * The smallest list of lights settles a tie, and then each robot's own axes. Returns the frame that was
 * taken, by the name that it had. */
GfSymmetry gf_survey_adopt(GfSurvey *survey, GfFrames frames);
/* The frames that are left to the robots' own axes; none before one is adopted. */
GfFrames gf_survey_adopted(const GfSurvey *survey);

/* ---- Orders ---- */

/* Passes `holds` through, and records that every robot's decision rests on this condition. */
gboolean gf_survey_note(GfSurvey *survey, guint condition, gboolean holds);

/* For one robot, while all others wait. */
void gf_survey_order_step(GfSurvey *survey, guint phase, guint rank, GfStep step);
void gf_survey_order_light(GfSurvey *survey, guint phase, guint rank, GfLight light);

/* For many at once: each robot that looks is put to `decide`, which should take constant or logarithmic time.
 * The decision begins as "stay, and keep the light". */
typedef void (*GfRankFunc)(const GfSurvey *survey, guint rank, GfDecision *decision);
void gf_survey_order_each(GfSurvey *survey, guint phase, GfRankFunc decide);
/* Within such a function: the robot's own coin, which is true with probability 1/n. */
gboolean gf_survey_toss(const GfSurvey *survey, GfDecision *decision, guint n);
/* That of the order, or GF_NO_PHASE. */
guint gf_survey_phase(const GfSurvey *survey);

/* ---- Saving work between surveys ---- */

/* Memory of the size that the rules ask for, zeroed at first. It may hold only what follows from the present
 * configuration: the literal engine has it all dropped before each Look, and must decide the same. */
void *gf_survey_cache(const GfSurvey *survey);

/* For work that may take seconds: tells the user of it, and returns FALSE if the run is being abandoned.
 * `task` is to be translated, and NULL when the work is over. */
gboolean gf_survey_report(const GfSurvey *survey, const char *task, double fraction);

/* A "for all" condition keeps the ranks in doubt, for which it is not known to hold, and tests only those
 * again. */
static inline void gf_ranks_widen(GfRanks *ranks, GfRanks more)
{
    *ranks = (GfRanks){MIN(ranks->low, more.low), MAX(ranks->high, more.high)};
}

/* Whether `holds` is true of ranks 1 to k − 2. If not, `in_doubt->high` is the highest rank where it fails.
 */
static inline gboolean gf_survey_all_inner(const GfSurvey *survey, GfRanks *in_doubt,
                                           gboolean (*holds)(const GfSurvey *, guint))
{
    guint low = MAX(in_doubt->low, 1);
    guint last = gf_survey_last(survey);
    for (guint above = MIN(in_doubt->high + 1, last); above > low; above--) {
        if (!holds(survey, above - 1)) {
            in_doubt->high = above - 1;
            return FALSE;
        }
    }
    *in_doubt = (GfRanks){G_MAXUINT, 0};
    return TRUE;
}

/* ---- Within `annotate` ---- */

/* `role` indexes the algorithm's roles. */
void gf_survey_mark_role(GfSurvey *survey, guint rank, guint role);
/* `label` is optional. */
void gf_survey_mark_box(GfSurvey *survey, const GfOverlay *overlay, GfBox box, const char *label);
void gf_survey_mark_destination(GfSurvey *survey, const GfOverlay *overlay, guint rank, GfPoint destination);
/* A straight stream. */
void gf_survey_mark_stream(GfSurvey *survey, const GfOverlay *overlay, GfPoint from, GfPoint to, guint load,
                           guint greatest_load);
/* For rules that have adopted the agreed frame with x and y swapped. */
void gf_survey_mark_axes_swapped(GfSurvey *survey);
