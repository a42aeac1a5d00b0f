#include "core/algorithms/eyes.h"

#include "core/algorithms/survey.h"
#include "core/geometry/layout.h"

struct GfEyes {
    const GfAlgorithm *algorithm;
    GfPattern *target;
    GfLayout order;
    GfSighting *sightings;
    GfSurvey *survey;
};

GfEyes *gf_eyes_new(const GfAlgorithm *algorithm, GfPattern *target)
{
    GfEyes *eyes = g_new0(GfEyes, 1);
    eyes->algorithm = algorithm;
    eyes->target = gf_pattern_ref(target);
    gf_layout_init(&eyes->order, gf_pattern_count(target));
    eyes->sightings = g_new(GfSighting, gf_pattern_count(target));
    if (algorithm->rules)
        eyes->survey = gf_survey_new(algorithm->rules, target);
    return eyes;
}

void gf_eyes_free(GfEyes *eyes)
{
    g_clear_pointer(&eyes->survey, gf_survey_free);
    g_free(eyes->sightings);
    gf_layout_clear(&eyes->order);
    gf_pattern_unref(eyes->target);
    g_free(eyes);
}

static GfView take_snapshot(GfEyes *eyes, const GfSighting *world, guint robot, GfSymmetry own_axes)
{
    GfLayout *order = &eyes->order;
    for (guint i = 0; i < order->count; i++) {
        GfPoint seen = gf_symmetry_apply(own_axes, gf_point_subtract(world[i].at, world[robot].at));
        gf_layout_put(order, i, seen, world[i].light);
    }
    gf_layout_sort(order);
    for (guint i = 0; i < order->count; i++)
        eyes->sightings[i] = (GfSighting){order->spots[i].at, order->spots[i].light};
    return (GfView){order->count, eyes->sightings, order->rank_of[robot], eyes->target};
}

static GfDecision compute(GfEyes *eyes, const GfView *view)
{
    if (!eyes->survey) {
        GfDecision decision = {GF_STAY, (guint8)view->robots[view->self].light};
        eyes->algorithm->decide(view, &decision);
        return decision;
    }
    gf_survey_load(eyes->survey, view->robots);
    return gf_survey_decide(eyes->survey, view->self, GF_IDENTITY);
}

GfDecision gf_eyes_look(GfEyes *eyes, const GfSighting *world, guint robot, GfSymmetry own_axes)
{
    GfView view = take_snapshot(eyes, world, robot, own_axes);
    GfDecision decision = compute(eyes, &view);
    decision.step = (guint8)gf_step_turn(decision.step, gf_symmetry_invert(own_axes));
    return decision;
}

gboolean gf_eyes_would_all_rest(GfEyes *eyes, const GfSighting *world)
{
    for (guint robot = 0; robot < eyes->order.count; robot++)
        for (GfSymmetry axes = 0; axes < GF_SYMMETRY_COUNT; axes++)
            if (!gf_decision_is_idle(gf_eyes_look(eyes, world, robot, axes), world[robot].light))
                return FALSE;
    return TRUE;
}
