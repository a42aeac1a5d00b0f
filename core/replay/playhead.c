#include "core/replay/playhead.h"

#include "core/algorithms/survey.h"

struct GfPlayhead {
    GfTimeline *timeline;
    GfSim *sim;
    GfSurvey *survey;
    GfSighting *sightings;
};

/* Robots agree on no frame while some are on edges, yet a picture should not lose its head and tail at every
 * step. So the survey for a picture has each robot at the point that it last stood on. */
static void annotate(GfPlayhead *playhead, GfMoment *moment)
{
    gf_sim_fill_sightings_on_points(playhead->sim, playhead->sightings);
    gf_survey_load(playhead->survey, playhead->sightings);
    gf_survey_annotate(playhead->survey, &moment->annotations);
    for (guint robot = 0; robot < moment->count; robot++)
        moment->poses[robot].rank = gf_survey_rank_of(playhead->survey, robot);
}

static void measure_progress(const GfPlayhead *playhead, GfMoment *moment)
{
    const GfTimeline *timeline = playhead->timeline;
    if (timeline->problem.aim.kind == GF_GOAL_GATHER) {
        g_autoptr(GfPattern) positions = gf_sim_positions(playhead->sim);
        g_autoptr(GfPattern) points = gf_pattern_plain(positions);
        moment->occupied = gf_pattern_count(points);
    }
    GfLap lap = gf_timeline_lap(timeline, moment->tick);
    moment->visited = gf_pattern_box(timeline->scenario->initial);
    for (guint i = 0; timeline->room_points == 0 && i < lap.count; i++)
        moment->visited = gf_box_include(moment->visited, lap.visits[i].at);
}

static GfMoment *capture(GfPlayhead *playhead)
{
    GfSim *sim = playhead->sim;
    GfMoment *moment = g_atomic_rc_box_new(GfMoment);
    *moment = (GfMoment){
        .count = gf_sim_robot_count(sim),
        .poses = g_new(GfPose, gf_sim_robot_count(sim)),
        .left = G_MAXDOUBLE,
        .bottom = G_MAXDOUBLE,
        .right = -G_MAXDOUBLE,
        .top = -G_MAXDOUBLE,
        .counters = *gf_sim_counters(sim),
        .phase = gf_sim_phase(sim),
        .annotations.marks = g_array_new(FALSE, FALSE, sizeof(GfOverlayMark)),
    };
    for (guint robot = 0; robot < moment->count; robot++) {
        GfRobotStatus status = gf_sim_robot(sim, robot);
        GfPoint heading = gf_step_offset(status.heading);
        GfPose pose = {status.at.x + heading.x * status.progress,
                       status.at.y + heading.y * status.progress,
                       status.light,
                       status.moves,
                       .intent = (guint8)status.intent,
                       .is_busy = (guint8)gf_sim_is_busy(sim, robot),
                       .rule = (guint16)gf_sim_rule(sim, robot)};
        moment->poses[robot] = pose;
        moment->showing[status.light]++;
        moment->busy_count += pose.is_busy;
        moment->last_busy = pose.is_busy ? robot : moment->last_busy;
        moment->left = MIN(moment->left, pose.x);
        moment->bottom = MIN(moment->bottom, pose.y);
        moment->right = MAX(moment->right, pose.x);
        moment->top = MAX(moment->top, pose.y);
    }
    if (playhead->survey)
        annotate(playhead, moment);
    return moment;
}

GfMoment *gf_moment_ref(GfMoment *moment)
{
    return g_atomic_rc_box_acquire(moment);
}

static void clear_moment(gpointer data)
{
    GfMoment *moment = data;
    g_free(moment->poses);
    g_array_unref(moment->annotations.marks);
}

void gf_moment_unref(GfMoment *moment)
{
    g_atomic_rc_box_release_full(moment, clear_moment);
}

GfPlayhead *gf_playhead_new(GfTimeline *timeline, GfMonitor *monitor)
{
    const GfScenario *scenario = timeline->scenario;
    GfPlayhead *playhead = g_new0(GfPlayhead, 1);
    playhead->timeline = gf_timeline_ref(timeline);
    playhead->sim = gf_timeline_new_sim(timeline, monitor);
    playhead->sightings = g_new(GfSighting, gf_pattern_count(scenario->initial));
    if (gf_algorithm_has_survey(scenario->algorithm)) {
        playhead->survey = gf_survey_new(scenario->algorithm, &timeline->problem);
        gf_survey_set_hint(playhead->survey, timeline->hint);
    }
    return playhead;
}

void gf_playhead_free(GfPlayhead *playhead)
{
    g_clear_pointer(&playhead->survey, gf_survey_free);
    g_free(playhead->sightings);
    gf_sim_free(playhead->sim);
    gf_timeline_unref(playhead->timeline);
    g_free(playhead);
}

GfMoment *gf_playhead_capture(GfPlayhead *playhead, guint64 tick)
{
    tick = MIN(tick, playhead->timeline->length);
    const GfCheckpoint *checkpoint = gf_timeline_checkpoint_for(playhead->timeline, tick);
    guint64 reached = gf_sim_ticks(playhead->sim);
    if (reached > tick || reached < gf_checkpoint_tick(checkpoint))
        gf_sim_restore(playhead->sim, checkpoint);
    gf_sim_run_until(playhead->sim, tick);
    GfMoment *moment = capture(playhead);
    moment->tick = tick; /* also if a script has run out of time, which it did not at first */
    measure_progress(playhead, moment);
    return moment;
}
