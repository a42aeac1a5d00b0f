#include "core/decide/view-builder.h"

#include "core/algorithms/survey.h"
#include "core/geometry/layout.h"

struct GfViewBuilder {
    const GfAlgorithm *algorithm;
    GfPattern *target;
    GfLayout order;
    GfSighting *sightings;
    GfSurvey *survey;
    GfPoint *points;
    guint8 *lights;
};

GfViewBuilder *gf_view_builder_new(const GfAlgorithm *algorithm, GfPattern *target)
{
    GfViewBuilder *builder = g_new0(GfViewBuilder, 1);
    builder->algorithm = algorithm;
    builder->target = gf_pattern_ref(target);
    gf_layout_init(&builder->order, gf_pattern_count(target));
    builder->sightings = g_new(GfSighting, gf_pattern_count(target));
    builder->points = g_new(GfPoint, gf_pattern_count(target));
    builder->lights = g_new(guint8, gf_pattern_count(target));
    if (algorithm->rules)
        builder->survey = gf_survey_new(algorithm, target);
    return builder;
}

void gf_view_builder_free(GfViewBuilder *builder)
{
    g_clear_pointer(&builder->survey, gf_survey_free);
    g_free(builder->lights);
    g_free(builder->points);
    g_free(builder->sightings);
    gf_layout_clear(&builder->order);
    gf_pattern_unref(builder->target);
    g_free(builder);
}

/* Returns the robot's own index among the sightings. */
static guint take_snapshot(GfViewBuilder *builder, const GfSighting *world, guint robot, GfSymmetry own_axes)
{
    GfLayout *order = &builder->order;
    for (guint i = 0; i < order->count; i++) {
        GfPoint seen = gf_symmetry_apply(own_axes, gf_point_subtract(world[i].at, world[robot].at));
        gf_layout_put(order, i, seen, world[i].light);
    }
    gf_layout_sort(order);
    for (guint i = 0; i < order->count; i++)
        builder->sightings[i] = (GfSighting){order->spots[i].at, order->spots[i].light};
    return order->rank_of[robot];
}

static GfDecision compute(GfViewBuilder *builder, guint self, const GfCoins *coins, GfLookNotes *notes)
{
    if (builder->survey) {
        gf_survey_load(builder->survey, builder->sightings);
        return gf_survey_decide(builder->survey, self, GF_IDENTITY, coins);
    }
    GfView view = {builder->algorithm,        builder->target,           builder->sightings[self].light,
                   .points = builder->points, .lights = builder->lights, .room = builder->points};
    for (guint i = 0; i < builder->order.count; i++) {
        if (!gf_algorithm_sees(builder->algorithm, builder->sightings[i].at))
            continue;
        view.self = i == self ? view.count : view.self;
        builder->points[view.count] = builder->sightings[i].at;
        builder->lights[view.count++] = (guint8)builder->sightings[i].light;
    }
    return gf_look_decide(&view, coins, notes);
}

GfDecision gf_view_builder_decide(GfViewBuilder *builder, const GfSighting *world, guint robot,
                                  GfSymmetry own_axes, const GfCoins *coins, GfLookNotes *notes)
{
    GfDecision decision = compute(builder, take_snapshot(builder, world, robot, own_axes), coins, notes);
    decision.step = (guint8)gf_step_turn(decision.step, gf_symmetry_invert(own_axes));
    return decision;
}
