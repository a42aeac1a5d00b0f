#include "core/sim/playhead.h"

struct GfPlayhead {
    GfTimeline *timeline;
    GfSim *sim; /* always at the tick of `next` */
    GfMoment now, next;
    GfSurvey *survey;
    GfSighting *sightings;
};

/* Robots agree on no frame while some are on edges, yet a picture should not lose its head and tail at every
 * step. So the survey for a picture has each robot at the point that it last stood on. */
static void take_bearings(GfPlayhead *playhead, GfMoment *moment)
{
    gf_survey_load(playhead->survey, playhead->sightings);
    moment->has_bearings = gf_survey_get_bearings(playhead->survey, &moment->bearings);
    for (guint robot = 0; moment->has_bearings && robot < moment->count; robot++) {
        moment->poses[robot].rank = gf_survey_rank_of(playhead->survey, robot);
        moment->poses[robot].is_saturated = (guint8)gf_survey_is_on_saturated_row(playhead->survey, robot);
    }
}

static void capture(GfPlayhead *playhead, GfMoment *moment)
{
    GfSim *sim = playhead->sim;
    *moment = (GfMoment){
        .tick = gf_sim_ticks(sim),
        .count = gf_sim_robot_count(sim),
        .poses = moment->poses,
        .counters = *gf_sim_counters(sim),
        .phase = gf_sim_phase(sim),
    };
    for (guint robot = 0; robot < moment->count; robot++) {
        GfRobotStatus status = gf_sim_robot(sim, robot);
        GfPoint heading = gf_step_offset(status.heading);
        moment->poses[robot] = (GfPose){status.at.x + heading.x * status.progress,
                                        status.at.y + heading.y * status.progress,
                                        status.light,
                                        status.moves,
                                        .intent = (guint8)status.intent,
                                        .is_busy = (guint8)gf_sim_is_busy(sim, robot)};
        moment->showing[status.light]++;
        playhead->sightings[robot] = (GfSighting){gf_point_to_half_steps(status.at), status.light};
    }
    if (playhead->survey)
        take_bearings(playhead, moment);
}

static void capture_next(GfPlayhead *playhead)
{
    gf_sim_tick(playhead->sim);
    capture(playhead, &playhead->next);
}

GfPlayhead *gf_playhead_new(GfTimeline *timeline)
{
    const GfScenario *scenario = gf_timeline_scenario(timeline);
    guint count = gf_pattern_count(scenario->initial);
    GfPlayhead *playhead = g_new0(GfPlayhead, 1);
    playhead->timeline = gf_timeline_ref(timeline);
    playhead->sim = gf_sim_new(scenario, GF_ENGINE_FAST);
    playhead->now.poses = g_new(GfPose, count);
    playhead->next.poses = g_new(GfPose, count);
    playhead->sightings = g_new(GfSighting, count);
    if (scenario->algorithm->rules)
        playhead->survey = gf_survey_new(scenario->algorithm->rules, scenario->target);
    capture(playhead, &playhead->now);
    capture_next(playhead);
    return playhead;
}

void gf_playhead_free(GfPlayhead *playhead)
{
    g_clear_pointer(&playhead->survey, gf_survey_free);
    g_free(playhead->sightings);
    g_free(playhead->next.poses);
    g_free(playhead->now.poses);
    gf_sim_free(playhead->sim);
    gf_timeline_unref(playhead->timeline);
    g_free(playhead);
}

static void run_to(GfPlayhead *playhead, guint64 tick)
{
    const GfCheckpoint *checkpoint = gf_timeline_checkpoint_for(playhead->timeline, tick);
    guint64 reached = gf_sim_ticks(playhead->sim);
    if (reached > tick || reached < gf_checkpoint_tick(checkpoint))
        gf_sim_restore(playhead->sim, checkpoint);
    while (gf_sim_ticks(playhead->sim) < tick && gf_sim_tick(playhead->sim))
        continue;
}

void gf_playhead_seek(GfPlayhead *playhead, guint64 tick)
{
    tick = MIN(tick, gf_timeline_length(playhead->timeline));
    if (tick == playhead->now.tick)
        return;
    if (tick == playhead->next.tick) {
        GfMoment spare = playhead->now;
        playhead->now = playhead->next;
        playhead->next = spare;
    } else {
        run_to(playhead, tick);
        capture(playhead, &playhead->now);
    }
    capture_next(playhead);
}

const GfMoment *gf_playhead_moment(const GfPlayhead *playhead)
{
    return &playhead->now;
}

const GfMoment *gf_playhead_next_moment(const GfPlayhead *playhead)
{
    return &playhead->next;
}
