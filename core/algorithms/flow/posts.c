#include "core/algorithms/flow/posts.h"

#include "core/algorithms/stage/walks.h"

/* With the robots by rank. */
static FlowBiller *ready_biller(GfSurvey *survey)
{
    FlowCache *cache = flow_cache(survey);
    if (!cache->biller)
        cache->biller = flow_biller_new(gf_survey_framed_target(survey), stage_has_compass(survey));
    GfPoint *robots = flow_biller_robots(cache->biller);
    for (guint rank = 0; rank <= gf_survey_last(survey); rank++)
        robots[rank] = gf_point_to_grid(gf_survey_at(survey, rank));
    return cache->biller;
}

GfFrames flow_find_candidates(GfSurvey *survey, GfFrames leading)
{
    FlowCache *cache = flow_cache(survey);
    if (!cache->candidate_frames)
        cache->candidate_frames = gf_survey_leading(
            survey, flow_cheapest_frames(ready_biller(survey), gf_survey_orientations(survey)));
    return cache->candidate_frames;
}

void flow_offer_head_posts(GfSurvey *survey, guint head, StageErrands *posts)
{
    FlowCache *cache = flow_cache(survey);
    FlowBiller *biller = cache->knows_head_posts ? NULL : ready_biller(survey);
    GfPoint at = gf_survey_at(survey, head);
    for (GfFrames left = gf_survey_orientations(survey); left; left = gf_frames_rest(left)) {
        GfSymmetry orientation = gf_frames_first(left);
        FlowPost *post = &cache->head_posts[orientation];
        if (biller)
            *post = flow_head_post(biller, head, orientation);
        else
            post->way = gf_point_subtract(post->way, gf_point_to_grid(cache->head_has_walked));
        stage_offer(survey, head, orientation, gf_point_add(at, gf_point_to_half_steps(post->way)),
                    flow_bill_of(*post), posts);
    }
    cache->knows_head_posts = TRUE;
    cache->head_has_walked = (GfPoint){0, 0};
}

GfPoint flow_find_tail_post(GfSurvey *survey)
{
    FlowCache *cache = flow_cache(survey);
    if (!cache->knows_tail_post)
        cache->tail_post = gf_point_to_half_steps(flow_tail_post(ready_biller(survey)));
    cache->knows_tail_post = TRUE;
    return cache->tail_post;
}

void flow_posts_notice(GfSurvey *survey, const GfChange *change)
{
    FlowCache *cache = flow_cache(survey);
    GfLight mover = change->kind == GF_CHANGE_MOVE ? gf_survey_light(survey, change->rank) : OFF;
    if (change->kind != GF_CHANGE_LIGHT)
        cache->candidate_frames = 0;
    cache->knows_tail_post &= mover == TAIL;
    cache->knows_head_posts &= mover == HEAD || change->kind == GF_CHANGE_ORIGIN;
    if (mover == HEAD)
        cache->head_has_walked = gf_point_add(
            cache->head_has_walked, gf_point_subtract(gf_survey_at(survey, change->rank), change->from));
}
