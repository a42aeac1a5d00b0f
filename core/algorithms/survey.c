#include "core/algorithms/rules.h"

GfSurvey *gf_survey_new(const GfRules *rules, const GfPattern *target)
{
    GfSurvey *survey = g_new0(GfSurvey, 1);
    survey->rules = rules;
    survey->tail = gf_pattern_count(target) - 1;
    gf_goal_init(&survey->goal, target, rules->shape);
    gf_layout_init(&survey->layout, gf_pattern_count(target));
    return survey;
}

void gf_survey_free(GfSurvey *survey)
{
    gf_goal_clear(&survey->goal);
    gf_layout_clear(&survey->layout);
    g_free(survey);
}

static void doubt_everything(GfSurvey *survey)
{
    survey->misplaced = survey->own_doubt = (GfDoubt){0, survey->tail};
}

void gf_survey_load(GfSurvey *survey, const GfSighting *robots)
{
    survey->on_edges = 0;
    memset(survey->showing, 0, sizeof survey->showing);
    for (guint robot = 0; robot <= survey->tail; robot++) {
        gf_layout_put(&survey->layout, robot, robots[robot].at, robots[robot].light);
        survey->on_edges += (guint)gf_point_is_on_edge(robots[robot].at);
        survey->showing[robots[robot].light]++;
        if (robots[robot].light == GF_LIGHT_HEAD)
            survey->lit_head_label = robot;
    }
    gf_layout_sort(&survey->layout);
    doubt_everything(survey);
    survey->is_current = FALSE;
}

static inline void notice(GfSurvey *survey, const GfChange *change)
{
    gf_doubt_widen(&survey->misplaced, change->ranks);
    survey->rules->notice(survey, change);
    survey->is_current = FALSE;
}

void gf_survey_move(GfSurvey *survey, guint robot, GfPoint at)
{
    guint old_rank = survey->layout.rank_of[robot];
    GfPoint from = gf_survey_at(survey, old_rank);
    survey->on_edges -= (guint)gf_point_is_on_edge(survey->layout.spots[old_rank].at);
    survey->on_edges += (guint)gf_point_is_on_edge(at);
    gf_layout_move(&survey->layout, robot, at);

    guint rank = survey->layout.rank_of[robot];
    GfDoubt ranks = {MIN(rank, old_rank), MAX(rank, old_rank)};
    notice(survey, &(GfChange){from, ranks, rank == old_rank && gf_survey_at(survey, rank).y == from.y});
}

void gf_survey_set_light(GfSurvey *survey, guint robot, GfLight light)
{
    guint rank = survey->layout.rank_of[robot];
    survey->showing[gf_survey_light(survey, rank)]--;
    survey->showing[light]++;
    if (light == GF_LIGHT_HEAD)
        survey->lit_head_label = robot;
    gf_layout_set_light(&survey->layout, robot, light);
    notice(survey, &(GfChange){gf_survey_at(survey, rank), {rank, rank}, FALSE});
}

static void measure_box(GfSurvey *survey)
{
    GfBox box = gf_layout_box(&survey->layout);
    if (!gf_point_equal(box.low, survey->box.low))
        doubt_everything(survey);
    survey->box = box;
}

static void turn_to_chosen_frame(GfSurvey *survey)
{
    GfSymmetry chosen = gf_frames_first(survey->frames);
    GfFrames renamed = 0;
    for (GfFrames left = survey->frames; left; left = gf_frames_rest(left))
        renamed |= GF_FRAME(gf_symmetry_then(gf_symmetry_invert(chosen), gf_frames_first(left)));
    survey->frames = renamed;
    gf_layout_turn(&survey->layout, chosen);
    survey->box = gf_symmetry_apply_to_box(chosen, survey->box);
    doubt_everything(survey);
}

static void refresh(GfSurvey *survey)
{
    survey->is_current = TRUE;
    survey->actor = GF_NOBODY;
    survey->verdict = (GfDecision){0};
    measure_box(survey);

    survey->frames = survey->rules->choose_frames(survey);
    if (survey->frames == 0)
        return;
    if (survey->frames != GF_FRAME(GF_IDENTITY)) {
        survey->frames = gf_frames_settle_by_lights(&survey->layout, survey->frames);
        if (gf_frames_first(survey->frames) != GF_IDENTITY)
            turn_to_chosen_frame(survey);
    }
    survey->rules->assess(survey);
}

static inline void bring_up_to_date(GfSurvey *survey)
{
    if (!survey->is_current)
        refresh(survey);
}

/* Tied frames list the same points and lights, so one survey serves them all: a robot that uses another
 * frame acts as its mirror image would in this one. */
static guint rank_in_tied_frame(const GfSurvey *survey, guint rank, GfSymmetry frame)
{
    GfPoint turned = gf_symmetry_apply(frame, survey->layout.spots[rank].at);
    GfPoint in_frame = gf_point_subtract(turned, gf_symmetry_apply_to_box(frame, survey->box).low);
    return gf_layout_search(&survey->layout, gf_point_add(in_frame, survey->box.low));
}

/* A robot numbers the frames by its own axes, and takes the first. */
static GfSymmetry own_choice(const GfSurvey *survey, GfSymmetry own_axes)
{
    GfSymmetry layout_to_own = gf_symmetry_then(gf_symmetry_invert(survey->layout.axes), own_axes);
    GfSymmetry own_number = 0;
    while (!(survey->frames & GF_FRAME(gf_symmetry_then(layout_to_own, own_number))))
        own_number++;
    return gf_symmetry_then(layout_to_own, own_number);
}

GfDecision gf_survey_decide(GfSurvey *survey, guint robot, GfSymmetry own_axes)
{
    bring_up_to_date(survey);
    guint rank = survey->layout.rank_of[robot];
    GfSymmetry loaded_to_frame = survey->layout.axes;
    if (G_UNLIKELY(gf_frames_rest(survey->frames))) {
        GfSymmetry frame = own_choice(survey, own_axes);
        rank = rank_in_tied_frame(survey, rank, frame);
        loaded_to_frame = gf_symmetry_then(loaded_to_frame, frame);
    }

    GfDecision decision = survey->verdict;
    if (rank != survey->actor) {
        decision.step = GF_STAY;
        decision.light = (guint8)gf_survey_light(survey, rank);
        if (survey->actor == GF_ANY_INNER_ROBOT && rank > 0 && rank < survey->tail)
            survey->rules->decide_inner(survey, rank, &decision);
    }
    decision.step = (guint8)gf_step_turn(decision.step, gf_symmetry_invert(loaded_to_frame));
    return decision;
}

gboolean gf_survey_has_tie(GfSurvey *survey)
{
    bring_up_to_date(survey);
    return gf_frames_rest(survey->frames) != 0;
}

static void add_actor(GfActors *actors, guint robot)
{
    guint place = 0;
    while (place < actors->count && actors->robots[place] < robot)
        place++;
    if (place < actors->count && actors->robots[place] == robot)
        return;
    for (guint i = actors->count++; i > place; i--)
        actors->robots[i] = actors->robots[i - 1];
    actors->robots[place] = robot;
}

gboolean gf_survey_list_actors(GfSurvey *survey, GfActors *actors)
{
    bring_up_to_date(survey);
    actors->count = 0;
    if (survey->actor == GF_NOBODY || survey->actor == GF_ANY_INNER_ROBOT)
        return survey->actor == GF_NOBODY;

    add_actor(actors, survey->layout.spots[survey->actor].label);
    for (GfFrames left = gf_frames_rest(survey->frames); left; left = gf_frames_rest(left)) {
        guint rank = rank_in_tied_frame(survey, survey->actor, gf_frames_first(left));
        add_actor(actors, survey->layout.spots[rank].label);
    }
    return TRUE;
}

gboolean gf_survey_get_bearings(GfSurvey *survey, GfBearings *bearings)
{
    bring_up_to_date(survey);
    GfSymmetry to_loaded = gf_symmetry_invert(survey->layout.axes);
    *bearings = (GfBearings){
        .head = survey->layout.spots[0].label,
        .tail = survey->layout.spots[survey->tail].label,
        .x_axis = gf_step_turn(GF_STEP_RIGHT, to_loaded),
        .y_axis = gf_step_turn(GF_STEP_UP, to_loaded),
    };
    GfPoint parking = {0, 0};
    bearings->has_parking =
        survey->frames != 0 && survey->tail >= 2 && survey->rules->find_parking(survey, &parking);
    bearings->parking =
        gf_point_to_grid(gf_symmetry_apply(to_loaded, gf_point_add(parking, survey->box.low)));
    return survey->frames != 0;
}

guint gf_survey_rank_of(const GfSurvey *survey, guint robot)
{
    return survey->layout.rank_of[robot];
}

gboolean gf_survey_is_on_saturated_row(const GfSurvey *survey, guint robot)
{
    guint rank = gf_survey_rank_of(survey, robot);
    return survey->rules->is_on_saturated_row && rank > 0 && rank < survey->tail &&
           survey->rules->is_on_saturated_row(survey, rank);
}
