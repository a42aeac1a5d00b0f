#include "core/algorithms/rules.h"

#include "core/algorithms/survey-state.h"

guint gf_survey_last(const GfSurvey *survey)
{
    return survey->last;
}

GfPoint gf_survey_at(const GfSurvey *survey, guint rank)
{
    return gf_point_subtract(survey->layout.spots[rank].at, survey->box.low);
}

GfLight gf_survey_light(const GfSurvey *survey, guint rank)
{
    return survey->layout.spots[rank].light;
}

gboolean gf_survey_is_on_edge(const GfSurvey *survey, guint rank)
{
    return gf_point_is_on_edge(survey->layout.spots[rank].at);
}

GfBox gf_survey_box(const GfSurvey *survey)
{
    return (GfBox){{0, 0}, gf_box_span(survey->box)};
}

int gf_survey_right_of_rest(GfSurvey *survey)
{
    return gf_layout_right_of_rest(&survey->layout) - survey->box.low.x;
}

guint gf_survey_count_on_edges(const GfSurvey *survey)
{
    return survey->on_edges;
}

guint gf_survey_count_showing(const GfSurvey *survey, GfLight light)
{
    return survey->showing[light];
}

guint gf_survey_find_light(const GfSurvey *survey, GfLight light)
{
    g_return_val_if_fail(survey->showing[light] == 1, 0);
    return survey->layout.rank_of[survey->label_sums[light]];
}

guint gf_survey_search(const GfSurvey *survey, GfPoint point)
{
    return gf_layout_search(&survey->layout, gf_point_add(point, survey->box.low));
}

guint gf_survey_row_end(const GfSurvey *survey, guint rank)
{
    return gf_spots_row_end(survey->layout.spots, survey->layout.count, rank);
}

const GfFramedTarget *gf_survey_framed_target(const GfSurvey *survey)
{
    return &survey->framed;
}

gboolean gf_survey_inner_are_placed(GfSurvey *survey)
{
    return gf_survey_all_inner(survey, &survey->misplaced, gf_survey_is_placed);
}

GfFrames gf_survey_orientations(const GfSurvey *survey)
{
    return survey->orientations;
}

GfFrames gf_survey_allowed_frames(const GfSurvey *survey, GfBox box)
{
    return gf_frames_allowed(box, survey->rules->shape, survey->orientations);
}

GfFrames gf_survey_leading(GfSurvey *survey, GfFrames frames)
{
    return gf_frames_leading(&survey->layout, frames);
}

GfFrames gf_survey_frames_starting_with(GfSurvey *survey, GfFrames frames, guint rank)
{
    return gf_frames_starting_with(&survey->layout, frames, rank);
}

void gf_survey_scan_start(GfSurvey *survey, GfSymmetry frame)
{
    gf_scan_start(&survey->scan, &survey->layout, survey->box, frame);
}

GfSighting gf_survey_scan_next(GfSurvey *survey)
{
    GfSpot spot = gf_scan_next(&survey->scan);
    return (GfSighting){spot.at, spot.light};
}

static void turn(GfSurvey *survey, GfSymmetry frame)
{
    survey->frames = gf_frames_after_turn(survey->frames, frame);
    if (survey->orientations != GF_ALL_SYMMETRIES)
        survey->orientations = gf_frames_after_turn(survey->orientations, frame);
    gf_layout_turn(&survey->layout, frame);
    survey->box = gf_symmetry_apply_to_box(frame, survey->box);
    gf_survey_drop_caches(survey);
}

GfSymmetry gf_survey_adopt(GfSurvey *survey, GfFrames frames)
{
    g_return_val_if_fail(frames != 0, GF_IDENTITY);
    survey->frames = gf_frames_rest(frames) ? gf_frames_settle_by_lights(&survey->layout, frames) : frames;
    GfSymmetry taken = gf_frames_first(survey->frames);
    if (taken != GF_IDENTITY)
        turn(survey, taken);
    return taken;
}

GfFrames gf_survey_adopted(const GfSurvey *survey)
{
    return survey->frames;
}

gboolean gf_survey_note(GfSurvey *survey, guint condition, gboolean holds)
{
    return gf_decision_note(&survey->verdict, condition, holds);
}

void gf_survey_order_step(GfSurvey *survey, guint phase, guint rank, GfStep step)
{
    survey->actor = rank;
    survey->verdict.phase = (guint8)phase;
    survey->verdict.step = (guint8)step;
    survey->verdict.light = (guint8)gf_survey_light(survey, rank);
}

void gf_survey_order_light(GfSurvey *survey, guint phase, guint rank, GfLight light)
{
    gf_survey_order_step(survey, phase, rank, GF_STAY);
    survey->verdict.light = (guint8)light;
}

void gf_survey_order_each(GfSurvey *survey, guint phase, GfRankFunc decide)
{
    survey->decide_each = decide;
    survey->verdict.phase = (guint8)phase;
}

gboolean gf_survey_toss(const GfSurvey *survey, GfDecision *decision, guint n)
{
    g_return_val_if_fail(survey->algorithm->model.has_coins, FALSE);
    return gf_coins_toss(survey->coins, n, &decision->tosses);
}

guint gf_survey_phase(const GfSurvey *survey)
{
    return survey->verdict.phase;
}

void *gf_survey_cache(const GfSurvey *survey)
{
    return survey->cache;
}

gboolean gf_survey_report(const GfSurvey *survey, const char *task, double fraction)
{
    gf_monitor_report_task(survey->monitor, task, fraction);
    return !gf_monitor_is_cancelled(survey->monitor);
}

GBytes *gf_survey_hint(const GfSurvey *survey)
{
    return survey->hint;
}

void gf_survey_set_hint(GfSurvey *survey, GBytes *hint)
{
    g_autoptr(GBytes) former G_GNUC_UNUSED = survey->hint;
    survey->hint = hint ? g_bytes_ref(hint) : NULL;
}

void gf_survey_mark_role(GfSurvey *survey, guint rank, guint role)
{
    GfAnnotations *annotations = survey->annotations;
    guint robot = survey->layout.spots[rank].label;
    g_return_if_fail(role < survey->algorithm->role_count && annotations->holder_count < GF_MAX_ROLE_HOLDERS);
    if (!gf_annotations_role_of(annotations, robot))
        annotations->holders[annotations->holder_count++] =
            (GfRoleHolder){robot, &survey->algorithm->roles[role]};
}

static GfPoint to_loaded_grid(const GfSurvey *survey, GfPoint point)
{
    GfSymmetry to_loaded = gf_symmetry_invert(survey->layout.axes);
    return gf_point_to_grid(gf_symmetry_apply(to_loaded, gf_point_add(point, survey->box.low)));
}

void gf_survey_mark_box(GfSurvey *survey, const GfOverlay *overlay, GfBox box, const char *label)
{
    GfOverlayMark mark = {overlay,
                          gf_box_between(to_loaded_grid(survey, box.low), to_loaded_grid(survey, box.high)),
                          .label = label};
    g_array_append_val(survey->annotations->marks, mark);
}

void gf_survey_mark_destination(GfSurvey *survey, const GfOverlay *overlay, guint rank, GfPoint destination)
{
    GfPoint at = to_loaded_grid(survey, destination);
    GfOverlayMark mark = {overlay, {at, at}, survey->layout.spots[rank].label};
    g_array_append_val(survey->annotations->marks, mark);
}

void gf_survey_mark_stream(GfSurvey *survey, const GfOverlay *overlay, GfPoint from, GfPoint to, guint load,
                           guint greatest_load)
{
    GfPoint source = to_loaded_grid(survey, from);
    GfPoint mouth = to_loaded_grid(survey, to);
    GfStep heading =
        source.y == mouth.y ? gf_step_toward_x(source.x, mouth.x) : gf_step_toward_y(source.y, mouth.y);
    GfOverlayMark mark = {overlay, gf_box_between(source, mouth), .heading = heading, .load = load};
    g_array_append_val(survey->annotations->marks, mark);
    survey->annotations->greatest_load = greatest_load;
}

void gf_survey_mark_axes_swapped(GfSurvey *survey)
{
    GfAnnotations *annotations = survey->annotations;
    GfStep x_axis = annotations->x_axis;
    annotations->x_axis = annotations->y_axis;
    annotations->y_axis = x_axis;
}
