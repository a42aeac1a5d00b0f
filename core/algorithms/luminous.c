/* FastAPF, the time-optimal algorithm for robots with lights of Ghosh, Goswami, Sharma and Sau, "Move and
 * Time Optimal Arbitrary Pattern Formation by Asynchronous Robots on Infinite Grid". Conditions and
 * procedures keep the paper's numbers. L1 to L7 are the departures from it that docs/algorithms.md explains.
 */
#include "core/algorithms/rules.h"

#include <glib/gi18n-lib.h>

enum {
    PROCEDURE_I = 1,
    PROCEDURE_II,
    PROCEDURE_III,
    PROCEDURE_IV,
    PROCEDURE_V,
    PROCEDURE_VI,
};

static gboolean box_is_square(const GfSurvey *survey)
{
    GfPoint span = gf_box_span(survey->box);
    return span.x == span.y;
}

static GfFrames wide_frames(const GfSurvey *survey)
{
    return gf_frames_of_shape(survey->box, GF_SHAPE_WIDE);
}

static GfFrames frames_with_lit_head_first(GfSurvey *survey)
{
    guint head = survey->layout.rank_of[survey->lit_head_label];
    return gf_frames_starting_with(&survey->layout, wide_frames(survey), head);
}

static gboolean is_nearly_done_in(GfSurvey *survey, GfSymmetry frame)
{
    GfScan scan;
    gf_scan_start(&scan, &survey->layout, frame);
    if (gf_scan_next(&scan).at.x != 0)
        return FALSE;
    for (guint rank = 1; rank < survey->tail; rank++)
        if (!gf_point_equal(gf_scan_next(&scan).at, gf_survey_target(survey, rank)))
            return FALSE;
    GfSpot last = gf_scan_next(&scan);
    if (survey->showing[GF_LIGHT_LINE] > 0)
        return last.light == GF_LIGHT_LINE;
    return gf_point_equal(last.at, gf_survey_target(survey, survey->tail));
}

/* While a square target is being finished, its other axis could take the lead (L6). */
static GfFrames prefer_nearly_done(GfSurvey *survey, GfFrames frames)
{
    GfFrames preferred = 0;
    for (GfFrames left = frames; left; left = gf_frames_rest(left))
        if (is_nearly_done_in(survey, gf_frames_first(left)))
            preferred |= GF_FRAME(gf_frames_first(left));
    return preferred ? preferred : frames;
}

static GfFrames choose_frames(GfSurvey *survey)
{
    if (survey->showing[GF_LIGHT_HEAD] == 0)
        return survey->on_edges > 0 ? 0 : gf_frames_leading(&survey->layout, wide_frames(survey));
    GfFrames frames = frames_with_lit_head_first(survey);
    if (box_is_square(survey))
        frames = prefer_nearly_done(survey, frames);
    return gf_frames_leading(&survey->layout, frames);
}

/* Only inner robots count (L3). As they are in scan order, the counts below, on and above a row match the
 * target's exactly when the row holds the same ranks as the target's row does. */
static inline gboolean is_on_saturated_row(const GfSurvey *survey, guint rank)
{
    const GfGoalPoint *goal = &survey->goal.points[rank];
    int row = goal->at.y;
    return gf_survey_at(survey, goal->row_first).y == row && gf_survey_at(survey, goal->row_last).y == row &&
           (goal->row_first == 1 || gf_survey_at(survey, goal->row_first - 1).y <= row - GF_UNIT) &&
           (goal->row_last + 1 == survey->tail ||
            gf_survey_at(survey, goal->row_last + 1).y >= row + GF_UNIT);
}

static gboolean is_ready_to_change_rows(const GfSurvey *survey, guint rank)
{
    return gf_survey_light(survey, rank) == GF_LIGHT_LINE || is_on_saturated_row(survey, rank);
}

/* A row's saturation rests on its own ranks and on the one at either side. */
static void notice(GfSurvey *survey, const GfChange *change)
{
    if (change->sideways || survey->tail < 2)
        return;
    guint below = CLAMP(change->ranks.low, 2, survey->tail) - 1;
    guint above = MIN(change->ranks.high + 1, survey->tail - 1);
    const GfGoalPoint *points = survey->goal.points;
    gf_doubt_widen(&survey->own_doubt, (GfDoubt){points[below].row_first, points[above].row_last});
}

/* Measured against the other robots, because nobody remembers the first width (L1). */
static inline int least_far_x(GfSurvey *survey, int at_height)
{
    int others = MAX(gf_survey_right_of_rest(survey), MAX(at_height, survey->goal.span.x));
    return MAX(others + 1, (int)survey->tail * GF_UNIT);
}

static gboolean tail_is_far(GfSurvey *survey)
{
    GfPoint tail = gf_survey_at(survey, survey->tail);
    return tail.x >= least_far_x(survey, tail.y);
}

static gboolean tail_shows_line(const GfSurvey *survey)
{
    return gf_survey_light(survey, survey->tail) == GF_LIGHT_LINE;
}

static gboolean c0_formed(GfSurvey *survey)
{
    return gf_survey_note(survey, 0, gf_survey_all_are_placed(survey));
}

/* The lights count too, or LINE could stay on for good (L5). */
static gboolean c3_inner_done(GfSurvey *survey)
{
    gboolean unlit = survey->showing[GF_LIGHT_LINE] == (tail_shows_line(survey) ? 1 : 0);
    return gf_survey_note(survey, 3, unlit && gf_survey_inner_are_placed(survey));
}

static gboolean c1_all_but_head_done(GfSurvey *survey)
{
    return gf_survey_note(survey, 1, c3_inner_done(survey) && gf_survey_is_placed(survey, survey->tail));
}

static gboolean c4_head_is_lit(GfSurvey *survey)
{
    return gf_survey_note(survey, 4, survey->showing[GF_LIGHT_HEAD] > 0);
}

static gboolean c5_head_at_origin(GfSurvey *survey)
{
    return gf_survey_note(survey, 5, gf_survey_head_is_at_origin(survey));
}

static gboolean c6_columns_are_taken(GfSurvey *survey)
{
    return gf_survey_note(survey, 6,
                          gf_survey_all_inner(survey, &survey->own_doubt, is_ready_to_change_rows));
}

static gboolean c7_tail_is_parked(GfSurvey *survey)
{
    gboolean high_enough = gf_survey_at(survey, survey->tail).y >= survey->goal.span.y;
    return gf_survey_note(survey, 7, tail_is_far(survey) && high_enough);
}

/* A head or tail between points leaves the box undefined (L7). */
static gboolean must_wait_for_edges(GfSurvey *survey)
{
    if (survey->on_edges == 0)
        return FALSE;
    const GfSpot *spots = survey->layout.spots;
    gboolean only_inner = !gf_point_is_on_edge(spots[0].at) && !gf_point_is_on_edge(spots[survey->tail].at);
    return !(only_inner && c5_head_at_origin(survey) && c7_tail_is_parked(survey) &&
             !tail_shows_line(survey));
}

/* The head's walk may leave the robots mirrored about the diagonal, with two tails (L2). */
static gboolean diagonal_frames_tie(GfSurvey *survey)
{
    return box_is_square(survey) &&
           gf_frames_rest(gf_frames_leading(&survey->layout, frames_with_lit_head_first(survey)));
}

static void procedure_ii_place_head(GfSurvey *survey)
{
    GfStep step = gf_step_toward_x(gf_survey_at(survey, 0).x, gf_survey_target(survey, 0).x);
    if (step != GF_STAY)
        gf_survey_order_step(survey, PROCEDURE_II, 0, step);
    else
        gf_survey_order_light(survey, PROCEDURE_II, 0, GF_LIGHT_OFF);
}

/* Down first, so that the box stays wide for as long as it can (L4). */
static void procedure_iii_return_tail(GfSurvey *survey)
{
    GfPoint tail = gf_survey_at(survey, survey->tail);
    GfPoint target = gf_survey_target(survey, survey->tail);
    if (tail.y > target.y)
        gf_survey_order_step(survey, PROCEDURE_III, survey->tail, GF_STEP_DOWN);
    else if (tail.x > target.x)
        gf_survey_order_step(survey, PROCEDURE_III, survey->tail, GF_STEP_LEFT);
    else
        gf_survey_order_light(survey, PROCEDURE_III, survey->tail, GF_LIGHT_OFF);
}

static void procedure_iv_park_tail(GfSurvey *survey)
{
    gf_survey_order_step(survey, PROCEDURE_IV, survey->tail,
                         tail_is_far(survey) ? GF_STEP_UP : GF_STEP_RIGHT);
}

/* A sideways step, if the next point and both edges at it in this row are empty. */
static inline GfStep slide(const GfSurvey *survey, guint rank, int to_x)
{
    GfPoint at = gf_survey_at(survey, rank);
    GfPoint neighbour = gf_survey_at(survey, at.x < to_x ? rank + 1 : rank - 1);
    gboolean blocked = neighbour.y == at.y && ABS(neighbour.x - at.x) < 2 * GF_UNIT;
    return blocked ? GF_STAY : gf_step_toward_x(at.x, to_x);
}

static void procedure_v_take_column(const GfSurvey *survey, guint rank, GfDecision *decision)
{
    int column = (int)rank * GF_UNIT;
    if (is_ready_to_change_rows(survey, rank))
        return;
    if (gf_survey_at(survey, rank).x == column)
        decision->light = GF_LIGHT_LINE;
    else
        decision->step = (guint8)slide(survey, rank, column);
}

static void procedure_vi_fill_rows(const GfSurvey *survey, guint rank, GfDecision *decision)
{
    GfPoint at = gf_survey_at(survey, rank);
    if (!is_on_saturated_row(survey, rank)) {
        guint column = (guint)at.x / GF_UNIT;
        if (column <= survey->tail)
            decision->step = (guint8)gf_step_toward_y(at.y, gf_survey_target(survey, column).y);
    } else if (gf_survey_light(survey, rank) != GF_LIGHT_OFF) {
        decision->light = GF_LIGHT_OFF;
    } else {
        decision->step = (guint8)slide(survey, rank, gf_survey_target(survey, rank).x);
    }
}

static void decide_inner(const GfSurvey *survey, guint rank, GfDecision *decision)
{
    if (survey->verdict.phase == PROCEDURE_V)
        procedure_v_take_column(survey, rank, decision);
    else
        procedure_vi_fill_rows(survey, rank, decision);
}

static void assess(GfSurvey *survey)
{
    if (!c4_head_is_lit(survey)) {
        if (!c0_formed(survey))
            gf_survey_order_light(survey, PROCEDURE_I, 0, GF_LIGHT_HEAD);
    } else if (must_wait_for_edges(survey)) {
        return;
    } else if (tail_shows_line(survey)) {
        procedure_iii_return_tail(survey);
    } else if (c1_all_but_head_done(survey)) {
        procedure_ii_place_head(survey);
    } else if (!c5_head_at_origin(survey) || diagonal_frames_tie(survey)) {
        gf_survey_order_step(survey, PROCEDURE_I, 0, GF_STEP_LEFT);
    } else if (!c7_tail_is_parked(survey)) {
        procedure_iv_park_tail(survey);
    } else if (c3_inner_done(survey)) {
        gf_survey_order_light(survey, PROCEDURE_III, survey->tail, GF_LIGHT_LINE);
    } else {
        survey->actor = GF_ANY_INNER_ROBOT;
        survey->verdict.phase = c6_columns_are_taken(survey) ? PROCEDURE_VI : PROCEDURE_V;
    }
}

static gboolean find_parking(GfSurvey *survey, GfPoint *parking)
{
    GfPoint tail = gf_survey_at(survey, survey->tail);
    parking->y = MAX(tail.y, survey->goal.span.y);
    parking->x = MAX(tail.x, (least_far_x(survey, parking->y) + 1) & ~1);
    return survey->verdict.phase != PROCEDURE_II && survey->verdict.phase != PROCEDURE_III;
}

static const GfRules rules = {GF_SHAPE_WIDE, choose_frames,      assess, decide_inner, notice,
                              find_parking,  is_on_saturated_row};

static const char *const conditions[] = {
    [0] = N_("All robots are on their targets"),
    [1] = N_("All but the head are done"),
    [3] = N_("The inner robots are on their targets, unlit"),
    [4] = N_("A robot shows HEAD"),
    [5] = N_("The head is at the origin"),
    [6] = N_("Each inner robot shows LINE or is on a saturated row"),
    [7] = N_("The tail is parked far enough out"),
};

static const GfPhase phases[] = {
    {"I", N_("Elect the head"),
     N_("The head turns its light on and walks to the corner, which gives all robots the same origin.")},
    {"II", N_("Place the head"),
     N_("Everyone else is done, so the head takes its place and turns its light off.")},
    {"III", N_("Bring the tail back"),
     N_("The inner robots are done, so the tail lights up and returns to the last target point.")},
    {"IV", N_("Park the tail"),
     N_("The tail walks far out, which fixes the axes and leaves room for one column for each robot.")},
    {"V", N_("Spread out"),
     N_("The inner robots all slide into columns of their own and light up, so that no paths can cross.")},
    {"VI", N_("Fill the rows"),
     N_("Robots move along their columns to the right row, and each full row slides into place.")},
};

static const guint8 usual_order[] = {PROCEDURE_I,  PROCEDURE_IV,  PROCEDURE_V,
                                     PROCEDURE_VI, PROCEDURE_III, PROCEDURE_II};

const GfAlgorithm gf_luminous = {
    .name = "luminous",
    .title = N_("Luminous"),
    .has_lights = TRUE,
    .phase_count = G_N_ELEMENTS(phases),
    .phases = phases,
    .usual_order = usual_order,
    .condition_letter = 'C',
    .conditions = conditions,
    .rules = &rules,
};
