#include "core/decide/decider.h"

/* Nothing but `world` is carried from one Look to the next; the rest is memory to work in. */
struct GfViewBuilder {
    const GfAlgorithm *algorithm;
    GfSighting *world;
    GfViewMemory memory;
    GfView view;
    GfSighting *seen;
    GfSurvey *survey;
    GBytes *hint; /* only an explanation gives one */
};

GfDecider gf_decider_new(const GfAlgorithm *algorithm, const GfProblem *problem, GfEngine engine)
{
    GfSurvey *survey = algorithm->rules ? gf_survey_new(algorithm, problem) : NULL;
    if (engine == GF_ENGINE_FAST)
        return (GfDecider){*problem, survey, survey ? NULL : gf_shared_views_new(algorithm, problem)};

    guint count = problem->robots;
    GfViewBuilder builder = {algorithm, g_new(GfSighting, count), .seen = g_new(GfSighting, count),
                             .survey = survey};
    gf_view_memory_init(&builder.memory, problem);
    return (GfDecider){*problem, .builder = g_memdup2(&builder, sizeof builder)};
}

static void builder_free(GfViewBuilder *builder)
{
    g_clear_pointer(&builder->survey, gf_survey_free);
    g_clear_pointer(&builder->hint, g_bytes_unref);
    g_free(builder->seen);
    gf_view_memory_clear(&builder->memory);
    g_free(builder->world);
    g_free(builder);
}

void gf_decider_clear(GfDecider *decider)
{
    g_clear_pointer(&decider->shared_survey, gf_survey_free);
    g_clear_pointer(&decider->shared_views, gf_shared_views_free);
    g_clear_pointer(&decider->builder, builder_free);
    gf_look_notes_clear(&decider->notes);
}

void gf_decider_set_monitor(GfDecider *decider, GfMonitor *monitor)
{
    GfSurvey *survey = decider->builder ? decider->builder->survey : decider->shared_survey;
    if (survey)
        gf_survey_set_monitor(survey, monitor);
}

GBytes *gf_decider_hint(const GfDecider *decider)
{
    return decider->shared_survey ? gf_survey_hint(decider->shared_survey) : NULL;
}

void gf_decider_set_hint(GfDecider *decider, GBytes *hint)
{
    if (decider->shared_survey)
        gf_survey_set_hint(decider->shared_survey, hint);
    else if (decider->builder && hint)
        decider->builder->hint = g_bytes_ref(hint);
}

void gf_decider_load(GfDecider *decider, const GfSighting *world)
{
    if (decider->shared_survey)
        gf_survey_load(decider->shared_survey, world);
    else if (decider->shared_views)
        gf_shared_views_load(decider->shared_views, world);
    else
        memcpy(decider->builder->world, world, decider->problem.robots * sizeof *world);
}

void gf_decider_move(GfDecider *decider, guint robot, GfPoint at)
{
    if (decider->shared_survey)
        gf_survey_move(decider->shared_survey, robot, at);
    else if (decider->shared_views)
        gf_shared_views_move(decider->shared_views, robot, at);
    else
        decider->builder->world[robot].at = at;
}

void gf_decider_set_light(GfDecider *decider, guint robot, GfLight light)
{
    if (decider->shared_survey)
        gf_survey_set_light(decider->shared_survey, robot, light);
    else if (decider->shared_views)
        gf_shared_views_set_light(decider->shared_views, robot, light);
    else
        decider->builder->world[robot].light = light;
}

static void build_view(GfViewBuilder *builder, const GfProblem *problem, guint robot, GfSymmetry own_axes)
{
    builder->view =
        (GfView){problem, builder->algorithm->user_data, &builder->memory, builder->world[robot], own_axes};
    gf_view_fill(&builder->view, builder->world, builder->seen);
    gf_view_keep_visible(&builder->view);
}

static GfDecision decide_literally(GfDecider *decider, guint robot, GfSymmetry own_axes, const GfCoins *coins)
{
    GfViewBuilder *builder = decider->builder;
    GfDecision decision;
    build_view(builder, &decider->problem, robot, own_axes);
    if (builder->survey) {
        gf_view_list(&builder->view, builder->seen);
        gf_survey_set_hint(builder->survey, builder->hint);
        gf_survey_load(builder->survey, builder->seen);
        decision = gf_survey_decide(builder->survey, builder->view.self, GF_IDENTITY, coins);
    } else {
        decision = gf_look_decide(builder->algorithm, &builder->view, coins, &decider->notes);
    }
    gf_decision_turn(&decision, gf_symmetry_invert(own_axes));
    return decision;
}

GfDecision gf_decider_decide(GfDecider *decider, guint robot, GfSymmetry own_axes, const GfCoins *coins)
{
    if (decider->shared_survey)
        return gf_survey_decide(decider->shared_survey, robot, own_axes, coins);
    if (decider->shared_views)
        return gf_shared_views_decide(decider->shared_views, robot, own_axes, coins, &decider->notes);
    return decide_literally(decider, robot, own_axes, coins);
}

const GfView *gf_decider_view(const GfDecider *decider)
{
    return &decider->builder->view;
}
