#include "core/algorithms/weave/sweeps.h"

/* Any stride that shares no factor with the width gives a row distinct columns. One near the golden section
 * also spaces them evenly, which shortens the slides. */
static int stride_for(int width)
{
    int stride = (int)(((gint64)618 * width + 999) / 1000);
    while (gf_greatest_common_divisor(stride, width) != 1)
        stride++;
    return stride;
}

/* Deals the points, in scan order, round the columns. Any pattern then has the same number in each column. */
static void spread(GfPoint *points, guint count, int width)
{
    g_assert(width > 0);
    int stride = stride_for(width);
    for (int i = 0, column = 0; i < (int)count; i++, column = (column + stride) % width)
        points[i].x = (1 + column) * GF_UNIT;
}

static gboolean rows_match(const GfSurvey *survey, const GfPoint *places)
{
    for (guint rank = 1; rank < gf_survey_last(survey); rank++)
        if (gf_survey_at(survey, rank).y != places[rank].y)
            return FALSE;
    return TRUE;
}

/* Each lane has as many slots as robots. So with the slots in scan order too, a robot's slot has its rank. */
static void lay_out_slots(GfSurvey *survey, gboolean along_columns)
{
    WeaveCache *cache = weave_cache(survey);
    GfPoint *slots = cache->slots;
    guint last = gf_survey_last(survey);
    GfSymmetry lanes = along_columns ? GF_SWAP_AXES : GF_IDENTITY;
    GfPoint tail = gf_symmetry_apply(lanes, gf_survey_box(survey).high);

    GfPoint margin = stage_shift_to_places(survey, tail);
    for (guint rank = 1; rank < last; rank++)
        slots[rank] = gf_point_add(gf_survey_target(survey, rank), margin);
    cache->maybe_off_slot = (GfRanks){0, last};
    if (!along_columns && rows_match(survey, slots)) {
        cache->sweep = PHASE_PLACE;
        return;
    }

    cache->sweep = along_columns ? PHASE_COLUMNS : PHASE_SPREAD;
    spread(slots + 1, last - 1, gf_point_to_grid(tail).x - 1);
    for (guint rank = 1; rank < last; rank++)
        slots[rank] = along_columns ? gf_symmetry_apply(lanes, slots[rank])
                                    : (GfPoint){slots[rank].x, gf_survey_at(survey, rank).y};
    gf_points_sort(slots + 1, last - 1);
}

void weave_notice(GfSurvey *survey, const GfChange *change)
{
    WeaveCache *cache = weave_cache(survey);
    if (change->sideways && change->ranks.low > 0 && change->ranks.high < gf_survey_last(survey))
        gf_ranks_widen(&cache->maybe_off_slot, change->ranks);
    else
        cache->sweep = GF_NO_PHASE;
}

static inline gboolean is_on_slot(const GfSurvey *survey, guint rank)
{
    return gf_point_equal(gf_survey_at(survey, rank), weave_cache(survey)->slots[rank]);
}

static void slide(const GfSurvey *survey, guint rank, GfDecision *decision)
{
    if (rank == 0 || rank == gf_survey_last(survey) ||
        gf_decision_note(decision, SELF_ON_SLOT, is_on_slot(survey, rank)))
        return;
    GfPoint at = gf_survey_at(survey, rank);
    int slot = weave_cache(survey)->slots[rank].x;
    GfPoint ahead = gf_survey_at(survey, at.x < slot ? rank + 1 : rank - 1);
    gboolean is_blocked = ahead.y == at.y && ABS(ahead.x - at.x) <= GF_UNIT;
    if (!gf_decision_note(decision, SELF_IS_BLOCKED, is_blocked))
        decision->step = (guint8)gf_step_toward_x(at.x, slot);
}

void weave_sweep(GfSurvey *survey, GfSymmetry agreed_frame)
{
    static const GfLight next_light[] = {
        [PHASE_SPREAD] = COLUMNS, [PHASE_COLUMNS] = ROWS, [PHASE_PLACE] = TAIL};
    WeaveCache *cache = weave_cache(survey);

    gboolean along_columns =
        gf_survey_note(survey, TAIL_SHOWS_COLUMNS, gf_survey_count_showing(survey, COLUMNS) > 0);
    gf_survey_adopt(survey,
                    GF_FRAME(gf_symmetry_then(agreed_frame, along_columns ? GF_SWAP_AXES : GF_IDENTITY)));
    if (cache->sweep == GF_NO_PHASE)
        lay_out_slots(survey, along_columns);
    if (!along_columns)
        gf_survey_note(survey, ROWS_MATCH, cache->sweep == PHASE_PLACE);

    if (gf_survey_note(survey, ALL_ON_SLOTS, gf_survey_all_inner(survey, &cache->maybe_off_slot, is_on_slot)))
        gf_survey_order_light(survey, cache->sweep, gf_survey_last(survey), next_light[cache->sweep]);
    else
        gf_survey_order_each(survey, cache->sweep, slide);
}
