#include "ui/show/track.h"

#include "ui/render/scenes/setting.h"

#include <math.h>

/* As GF_INTERVAL_HOLD. */
#define OPENING_HOLD 0.25
/* The camera takes this part of a melt to open for both pictures, and as much to close in on the second. */
#define MELT_ZOOM 0.4
/* The room for the head and the tail round a picture that melts, as a part of its longer side. */
#define MELT_RIM 0.05
/* Robots stay near if all that they reach is at most so many times as long as their start, and so many steps
 * more. */
#define NEAR_FACTOR 3
#define NEAR_STEPS 16

void gf_track_init(GfTrack *track, GfRecording *recording)
{
    *track = (GfTrack){gf_recording_ref(recording), gf_replayer_new(recording), gf_sprite_cache_new(),
                       .in_lanes = g_array_new(FALSE, FALSE, sizeof(guint))};
}

static void forget_lanes(GfTrack *track)
{
    g_clear_pointer(&track->lanes, gf_lane_log_free);
    g_array_set_size(track->in_lanes, 0);
    g_clear_pointer(&track->coming_lanes, gf_lane_task_drop);
}

void gf_track_clear(GfTrack *track)
{
    forget_lanes(track);
    g_clear_pointer(&track->moments[0], gf_moment_unref);
    g_clear_pointer(&track->moments[1], gf_moment_unref);
    gf_sprite_cache_free(track->sprites);
    g_array_unref(track->in_lanes);
    gf_replayer_free(track->replayer);
    gf_recording_unref(track->recording);
}

void gf_track_move(GfTrack *track, GfLegTime when)
{
    const GfScenario *scenario = track->recording->scenario;
    guint legs = gf_scenario_leg_count(scenario);
    if (when.leg != track->when.leg)
        forget_lanes(track);
    track->when = when;
    for (guint i = 0; i < 2; i++) {
        g_clear_pointer(&track->moments[i], gf_moment_unref);
        track->moments[i] = gf_replayer_moment(track->replayer, i);
    }
    const GfMoment *from = track->moments[0];
    const GfMoment *to = track->moments[1];
    track->scene = (GfRunScene){gf_track_leg(track)->timeline,
                                from,
                                to,
                                (when.tick - (double)from->tick) / (double)MAX(to->tick - from->tick, 1),
                                .numbers = gf_track_leg(track)->numbers,
                                .is_in_sequence = legs > 1,
                                .is_in_race = track->oriented_by != NULL,
                                .opening_spare = gf_scenario_leg(scenario, legs - 1).spare,
                                .is_opening = when.is_opening};
    track->counters = gf_recorded_leg_counters(gf_track_leg(track), from);
}

void gf_track_select(GfTrack *track, guint number)
{
    track->scene.selected = NULL;
    for (guint robot = 0; number != GF_NO_ROBOT && robot < track->scene.from->count; robot++) {
        if (gf_run_scene_number(&track->scene, robot) == number) {
            track->selected = robot;
            track->scene.selected = &track->selected;
        }
    }
}

static GfBounds with_walls(const GfTimeline *timeline, GfBox box)
{
    return gf_setting_include(gf_bounds_of(box), timeline->scenario->room, timeline->scenario->walls);
}

/* Without a target, no part of a run matters more than the rest. */
static GfBounds core_of(const GfTimeline *timeline)
{
    if (!gf_scenario_has_target(timeline->scenario))
        return with_walls(timeline, timeline->reach);
    GfBounds start = with_walls(timeline, gf_pattern_box(timeline->scenario->initial));
    return timeline->outcome == GF_OUTCOME_FORMED
               ? gf_bounds_union(start, gf_bounds_of(gf_pattern_box(timeline->final_positions)))
               : start;
}

/* Then the camera holds still. One that closed in on robots as they gather would hide that they do. */
static gboolean stays_near_without_target(const GfTimeline *timeline)
{
    GfVector start = gf_bounds_span(with_walls(timeline, gf_pattern_box(timeline->scenario->initial)));
    GfVector whole = gf_bounds_span(with_walls(timeline, timeline->reach));
    return !gf_scenario_has_target(timeline->scenario) &&
           fmax(whole.x, whole.y) <= NEAR_FACTOR * fmax(start.x, start.y) + NEAR_STEPS;
}

/* From 0 to 1, with a soft start and end. */
static double ease(double part)
{
    part = CLAMP(part, 0, 1);
    return part * part * (3 - 2 * part);
}

/* How far the camera has gone over to the next leg. */
static double passage_of(const GfTrack *track)
{
    double hold = track->when.is_opening ? OPENING_HOLD : GF_INTERVAL_HOLD;
    return ease((track->when.interval - hold) / (1 - hold));
}

static gboolean melts(const GfTimeline *timeline)
{
    const GfAlgorithm *algorithm = timeline->scenario->algorithm;
    for (guint i = 0; timeline->outcome == GF_OUTCOME_FORMED && i < algorithm->phase_count; i++)
        if (algorithm->phases[i].is_melt)
            return TRUE;
    return FALSE;
}

/* From 0 to 1, halfway between counting ticks and counting moves, as the pace is. In a leg with nothing to
 * melt, the walks take its place. */
static double melt_progress(const GfTimeline *timeline, double tick)
{
    double ticks[] = {0, (double)timeline->length};
    for (guint i = 0; i < timeline->chapter_count; i++) {
        if (timeline->scenario->algorithm->phases[timeline->chapters[i].phase - 1].is_melt) {
            ticks[0] = (double)timeline->chapters[i].tick;
            ticks[1] = i + 1 < timeline->chapter_count ? (double)timeline->chapters[i + 1].tick : ticks[1];
        }
    }
    if (tick <= ticks[0] || tick >= ticks[1])
        return tick > ticks[0];
    double before = gf_timeline_convert(timeline, ticks[0], GF_IN_TICKS, GF_IN_MOVES);
    double moves = gf_timeline_convert(timeline, ticks[1], GF_IN_TICKS, GF_IN_MOVES) - before;
    double by_ticks = (tick - ticks[0]) / (ticks[1] - ticks[0]);
    return moves > 0 ? (by_ticks +
                        (gf_timeline_convert(timeline, tick, GF_IN_TICKS, GF_IN_MOVES) - before) / moves) /
                           2
                     : by_ticks;
}

/* A sequence of melts shows each picture large, and holds it still while the head and the tail walk. */
static void frame_melt(const GfTrack *track, GfFraming *framing)
{
    const GfTimeline *timeline = track->scene.timeline;
    double progress = melt_progress(timeline, track->when.tick);
    const GfPattern *nearer = progress < 0.5 ? timeline->scenario->initial : timeline->final_positions;
    framing->core = gf_bounds_mix(gf_bounds_of(gf_pattern_box(nearer)), framing->core,
                                  ease(fmin(progress, 1 - progress) / MELT_ZOOM));
    GfVector span = gf_bounds_span(framing->core);
    framing->bounds = gf_bounds_grow(framing->core, fmax(MELT_RIM * fmax(span.x, span.y), 1.5));
    framing->reach = gf_run_scene_bounds(&track->scene);
    framing->keeps_scale = TRUE;
}

/* Only during a passage. */
static const GfTimeline *coming_leg(const GfTrack *track)
{
    return gf_track_leg(track)[track->when.is_opening ? 0 : 1].timeline;
}

/* The whole stage of a melt is in view from the start, so that no walk moves the picture. */
gboolean gf_track_follow(GfTrack *track, double seconds)
{
    const GfTimeline *timeline = track->scene.timeline;
    gboolean shows_stage = melts(timeline) && !gf_run_scene_is_formed(&track->scene);
    GfBounds wanted = gf_run_scene_bounds(&track->scene);
    if (shows_stage || stays_near_without_target(timeline))
        wanted = gf_bounds_union(wanted, gf_bounds_of(timeline->reach));
    if (passage_of(track) > 0) {
        const GfTimeline *coming = coming_leg(track);
        wanted = gf_bounds_mix(wanted, melts(coming) ? gf_bounds_of(coming->reach) : core_of(coming),
                               passage_of(track));
    }
    return gf_bounds_follow(&track->framed, wanted, seconds);
}

GfFraming gf_track_widest_framing(const GfTrack *track, guint leg, GfCameraOptions options)
{
    const GfTimeline *timeline = track->recording->legs[leg].timeline;
    const GfTimeline *leader = track->oriented_by ? track->oriented_by : timeline;
    GfBounds reach = with_walls(timeline, timeline->reach);
    return (GfFraming){reach, options.keeps_its_turn ? GF_IDENTITY : leader->reading_turn,
                       !options.is_true_scale && gf_scenario_has_target(timeline->scenario),
                       core_of(timeline), reach};
}

GfFraming gf_track_framing(const GfTrack *track, GfCameraOptions options)
{
    GfFraming framing = gf_track_widest_framing(track, track->when.leg, options);
    framing.bounds = track->framed;
    if (track->scene.is_in_sequence && melts(track->scene.timeline) && !options.is_true_scale)
        frame_melt(track, &framing);
    framing.may_squeeze &= passage_of(track) == 0;
    if (options.keeps_its_turn)
        return framing;
    if (track->when.is_opening)
        framing.turn = GF_IDENTITY;
    framing.turning = passage_of(track);
    framing.next_turn = framing.turning > 0 ? coming_leg(track)->reading_turn : framing.turn;
    return framing;
}
