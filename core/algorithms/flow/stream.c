#include "core/algorithms/flow/stream.h"

#include "core/algorithms/flow/route.h"

#include <glib/gi18n-lib.h>

static FlowTask task_of(const GfSurvey *survey)
{
    guint count = gf_survey_last(survey) - 1;
    GfPoint *robots = flow_cache(survey)->room;
    GfPoint *places = robots + count;
    GfPoint shift = stage_shift_to_places(survey, gf_survey_box(survey).high);
    for (guint i = 0; i < count; i++) {
        robots[i] = gf_survey_at(survey, i + 1);
        places[i] = gf_point_add(gf_survey_target(survey, i + 1), shift);
    }
    return (FlowTask){count, robots, places};
}

static gboolean report_solving(gconstpointer survey, double fraction)
{
    return gf_survey_report(survey, N_("Solving the plan"), fraction);
}

/* Returns FALSE if the run is abandoned meanwhile. */
static gboolean find_plan(GfSurvey *survey)
{
    FlowPlan *plan = &flow_cache(survey)->plan;
    FlowTask task = task_of(survey);
    if (gf_survey_hint(survey) && flow_route_fill(plan, gf_survey_hint(survey), task))
        return TRUE;
    gboolean is_solved = report_solving(survey, 0) &&
                         flow_plan_solve(plan, task, (FlowProgress){report_solving, survey, 0, 1});
    gf_survey_report(survey, NULL, 0);
    if (is_solved && gf_survey_count_on_edges(survey) == 0) {
        flow_route_trace(plan, task);
        gf_survey_set_hint(survey, plan->route);
    }
    return is_solved;
}

void flow_stream_notice(GfSurvey *survey, const GfChange *change)
{
    FlowCache *cache = flow_cache(survey);
    cache->knows_plan = cache->knows_plan && change->kind == GF_CHANGE_MOVE &&
                        gf_survey_light(survey, change->rank) == OFF &&
                        flow_plan_follow(&cache->plan, change->from, gf_survey_at(survey, change->rank));
}

static GfStep step_of(FlowWay way)
{
    static const GfStep steps[FLOW_WAY_COUNT] = {GF_STEP_RIGHT, GF_STEP_UP, GF_STEP_LEFT, GF_STEP_DOWN};
    return steps[way];
}

/* The side from which load enters the point in a direction that comes before `way`, or GF_STAY. */
static GfStep side_with_priority(const FlowPlan *plan, GfPoint point, FlowWay way)
{
    for (FlowWay earlier = FLOW_RIGHT; earlier < way; earlier++)
        if (flow_plan_load_leaving(plan, point, flow_opposite(earlier)) < 0)
            return step_of(flow_opposite(earlier));
    return GF_STAY;
}

static gboolean any_load_leaves(const FlowPlan *plan, GfPoint point)
{
    FLOW_FOR_EACH_WAY (way)
        if (flow_plan_load_leaving(plan, point, way) > 0)
            return TRUE;
    return FALSE;
}

static gboolean is_empty(const GfSurvey *survey, GfPoint point)
{
    GfPoint at = gf_point_to_half_steps(point);
    return !gf_point_equal(gf_survey_at(survey, gf_survey_search(survey, at)), at);
}

/* For a way on which load leaves the robot's point. */
static GfDecision try_way(const GfSurvey *survey, GfPoint at, FlowWay way, GfDecision decision)
{
    const FlowPlan *plan = &flow_cache(survey)->plan;
    GfPoint next = gf_point_add(at, flow_offset(way));
    gf_decision_note(&decision, LOAD_LEAVES, TRUE);
    if (!gf_decision_note(&decision, EDGE_IS_EMPTY, flow_plan_sum(plan, at, way) % 2 == 0))
        return decision;
    decision.side = side_with_priority(plan, next, way) & 7U;
    if (gf_decision_note(&decision, HAS_RIGHT_OF_WAY, decision.side == GF_STAY) &&
        gf_decision_note(&decision, NEXT_HAS_ROOM, is_empty(survey, next) || !any_load_leaves(plan, next)))
        decision.step = (guint8)step_of(way);
    return decision;
}

/* A robot that cannot step gives the reason of its first way. */
static void follow_plan(const GfSurvey *survey, guint rank, GfDecision *decision)
{
    if (decision->light != OFF || gf_survey_is_on_edge(survey, rank))
        return;
    GfPoint at = gf_point_to_grid(gf_survey_at(survey, rank));
    GfDecision undecided = *decision;
    gboolean has_a_way = FALSE;
    for (FlowWay way = FLOW_RIGHT; way < FLOW_WAY_COUNT && decision->step == GF_STAY; way++) {
        if (flow_plan_load_leaving(&flow_cache(survey)->plan, at, way) <= 0)
            continue;
        GfDecision tried = try_way(survey, at, way, undecided);
        if (!has_a_way || tried.step != GF_STAY)
            *decision = tried;
        has_a_way = TRUE;
    }
    gf_decision_note(decision, LOAD_LEAVES, has_a_way);
}

void flow_stream(GfSurvey *survey, GfSymmetry agreed_frame)
{
    FlowCache *cache = flow_cache(survey);
    gf_survey_adopt(survey, GF_FRAME(agreed_frame));
    cache->knows_plan = cache->knows_plan || find_plan(survey);
    if (!cache->knows_plan)
        return;
    if (gf_survey_note(survey, ALL_ON_PLACES, cache->plan.total == 0))
        gf_survey_order_light(survey, PHASE_STREAM, gf_survey_last(survey), TAIL);
    else
        gf_survey_order_each(survey, PHASE_STREAM, follow_plan);
}
