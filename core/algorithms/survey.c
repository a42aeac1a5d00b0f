#include "core/algorithms/survey.h"

#include "core/algorithms/survey-state.h"

GfSurvey *gf_survey_new(const GfAlgorithm *algorithm, const GfProblem *problem)
{
    const GfRules *rules = algorithm->rules;
    guint count = problem->robots;
    GfSurvey *survey = g_new0(GfSurvey, 1);
    survey->algorithm = algorithm;
    survey->rules = rules;
    survey->last = count - 1;
    survey->cache = g_malloc0(rules->cache_size + count * rules->cache_size_for_each_robot);
    gf_framed_target_init(&survey->framed, problem->target, rules->shape,
                          gf_model_orientations(problem->model));
    gf_layout_init(&survey->layout, count);
    return survey;
}

void gf_survey_free(GfSurvey *survey)
{
    gf_framed_target_clear(&survey->framed);
    gf_layout_clear(&survey->layout);
    if (survey->rules->clear_cache)
        survey->rules->clear_cache(survey->cache);
    g_free(survey->cache);
    g_clear_pointer(&survey->hint, g_bytes_unref);
    g_free(survey);
}

void gf_survey_set_monitor(GfSurvey *survey, GfMonitor *monitor)
{
    survey->monitor = monitor;
}

void gf_survey_load(GfSurvey *survey, const GfSighting *robots)
{
    survey->on_edges = 0;
    memset(survey->showing, 0, sizeof survey->showing);
    memset(survey->label_sums, 0, sizeof survey->label_sums);
    for (guint robot = 0; robot <= survey->last; robot++) {
        gf_layout_put(&survey->layout, robot, robots[robot].at, robots[robot].light);
        survey->on_edges += (guint)gf_point_is_on_edge(robots[robot].at);
        survey->showing[robots[robot].light]++;
        survey->label_sums[robots[robot].light] += robot;
    }
    gf_layout_sort(&survey->layout);
    survey->orientations = gf_model_orientations(survey->algorithm->model);
    gf_survey_drop_caches(survey);
    survey->is_current = FALSE;
}

void gf_survey_move(GfSurvey *survey, guint robot, GfPoint at)
{
    const GfSpot *spots = survey->layout.spots;
    guint old_rank = survey->layout.rank_of[robot];
    GfPoint from = spots[old_rank].at;
    survey->on_edges -= (guint)gf_point_is_on_edge(from);
    survey->on_edges += (guint)gf_point_is_on_edge(at);
    gf_layout_move(&survey->layout, robot, at);

    guint rank = survey->layout.rank_of[robot];
    GfChange change = {GF_CHANGE_MOVE,
                       rank,
                       gf_point_subtract(from, survey->box.low),
                       {MIN(rank, old_rank), MAX(rank, old_rank)},
                       rank == old_rank && spots[rank].at.y == from.y};
    gf_survey_notice(survey, &change);
    survey->is_current = FALSE;
}

void gf_survey_set_light(GfSurvey *survey, guint robot, GfLight light)
{
    guint rank = survey->layout.rank_of[robot];
    GfSpot spot = survey->layout.spots[rank];
    survey->showing[spot.light]--;
    survey->label_sums[spot.light] -= robot;
    survey->showing[light]++;
    survey->label_sums[light] += robot;
    gf_layout_set_light(&survey->layout, robot, light);
    gf_survey_notice(
        survey,
        &(GfChange){GF_CHANGE_LIGHT, rank, gf_point_subtract(spot.at, survey->box.low), {rank, rank}, FALSE});
    survey->is_current = FALSE;
}

static void refresh(GfSurvey *survey)
{
    GfBox box = gf_layout_box(&survey->layout);
    if (!gf_point_equal(box.low, survey->box.low))
        gf_survey_notice(survey, &(GfChange){GF_CHANGE_ORIGIN, .ranks = {0, survey->last}});
    survey->is_current = TRUE;
    survey->box = box;
    survey->frames = 0;
    survey->actor = GF_NOBODY;
    survey->decide_each = NULL;
    survey->verdict = (GfDecision){0};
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
    GfPoint in_frame = gf_frame_enter(frame, survey->box, survey->layout.spots[rank].at);
    guint image = gf_layout_search(&survey->layout, gf_point_add(in_frame, survey->box.low));
    /* A stack's robots are in no order. */
    while (image < survey->last && survey->layout.spots[image].light != survey->layout.spots[rank].light)
        image++;
    return image;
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

GfDecision gf_survey_decide(GfSurvey *survey, guint robot, GfSymmetry own_axes, const GfCoins *coins)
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
        decision.light = (guint8)survey->layout.spots[rank].light;
        if (survey->decide_each) {
            survey->coins = coins;
            survey->decide_each(survey, rank, &decision);
        }
    }
    gf_decision_turn(&decision, gf_symmetry_invert(loaded_to_frame));
    return decision;
}

gboolean gf_survey_has_tie(GfSurvey *survey)
{
    bring_up_to_date(survey);
    return gf_frames_rest(survey->frames) != 0;
}

static void add_actor(GfActors *actors, guint robot)
{
    guint index = 0;
    while (index < actors->count && actors->robots[index] < robot)
        index++;
    if (index < actors->count && actors->robots[index] == robot)
        return;
    for (guint i = actors->count++; i > index; i--)
        actors->robots[i] = actors->robots[i - 1];
    actors->robots[index] = robot;
}

gboolean gf_survey_list_actors(GfSurvey *survey, GfActors *actors)
{
    bring_up_to_date(survey);
    actors->count = 0;
    if (survey->actor == GF_NOBODY)
        return !survey->decide_each;

    add_actor(actors, survey->layout.spots[survey->actor].label);
    for (GfFrames left = gf_frames_rest(survey->frames); left; left = gf_frames_rest(left)) {
        guint rank = rank_in_tied_frame(survey, survey->actor, gf_frames_first(left));
        add_actor(actors, survey->layout.spots[rank].label);
    }
    return TRUE;
}

void gf_survey_annotate(GfSurvey *survey, GfAnnotations *annotations)
{
    bring_up_to_date(survey);
    GfSymmetry to_loaded = gf_symmetry_invert(survey->layout.axes);
    *annotations = (GfAnnotations){
        .has_frame = survey->frames != 0,
        .x_axis = gf_step_turn(GF_STEP_RIGHT, to_loaded),
        .y_axis = gf_step_turn(GF_STEP_UP, to_loaded),
        .marks = g_array_set_size(annotations->marks, 0),
    };
    survey->annotations = annotations;
    if (survey->rules->annotate)
        survey->rules->annotate(survey);
    survey->annotations = NULL;
}

guint gf_survey_rank_of(const GfSurvey *survey, guint robot)
{
    return survey->layout.rank_of[robot];
}
