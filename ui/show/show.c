#include "ui/show/show.h"

#include "core/base/words.h"
#include "core/scenario/scenario.h"
#include "ui/show/pacing.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
    /* A run of up to so many moves takes about a second. */
    MOVES_OF_A_QUICK_RUN = 1500000,
    PATIENCE_US = 4000,
    /* How long a line of the story stays, unless the next comes sooner. */
    TICKS_FOR_A_LINE = 3,
};

static const GfTimeline *side_of_race(const GfShow *show, guint side)
{
    return show->tracks[side].recording->legs[0].timeline;
}

double gf_show_position_of_epoch(const GfShow *show, double epoch)
{
    return gf_show_is_race(show) ? gf_race_clock_position_of(show->clock, epoch)
                                 : gf_recording_position_of_epoch(gf_show_recording(show), epoch);
}

double gf_show_position_of_step(const GfShow *show, double step)
{
    if (gf_show_is_race(show))
        return step;
    const GfRecordedLeg *leg = gf_show_recording(show)->legs;
    for (; leg < gf_recording_last_leg(gf_show_recording(show)) && step > (double)leg->timeline->length;
         leg++)
        step -= (double)leg->timeline->length;
    return (double)leg->begins + step;
}

static double position_of_tick(const GfShow *show, const GfRecordedLeg *leg, guint64 tick)
{
    if (!gf_show_is_race(show))
        return (double)(leg->begins + tick);
    return ceil(gf_show_position_of_epoch(
        show, gf_timeline_convert(leg->timeline, (double)tick, GF_IN_TICKS, GF_IN_EPOCHS)));
}

static void list_chapters(GfShow *show)
{
    const GfRecording *recording = gf_show_recording(show);
    show->chapters = g_new(GfShowChapter, (gsize)recording->leg_count * GF_MAX_PHASES);
    for (guint index = 0; index < recording->leg_count; index++) {
        const GfRecordedLeg *leg = &recording->legs[index];
        guint count = leg->timeline->chapter_count;
        const GfChapter *chapters = leg->timeline->chapters;
        for (guint i = 0; i < count; i++)
            show->chapters[show->chapter_count++] = (GfShowChapter){
                index, chapters[i].phase, position_of_tick(show, leg, chapters[i].tick),
                position_of_tick(show, leg, i + 1 < count ? chapters[i + 1].tick : leg->ends - leg->begins)};
    }
}

static void lay_out_time(GfShow *show)
{
    const GfRecording *recording = gf_show_recording(show);
    show->clock = gf_race_clock(show->tracks[0].recording->totals.epochs, recording->totals.epochs);
    show->length =
        gf_show_is_race(show) ? show->clock.length : (double)gf_recording_last_leg(recording)->ends;
    for (gboolean is_even = FALSE; is_even <= TRUE; is_even++)
        show->paces[is_even] =
            gf_show_is_race(show)
                ? gf_pace_for_race(side_of_race(show, 0), side_of_race(show, 1), show->clock, is_even)
                : gf_pace_for_recording(recording, is_even);
    list_chapters(show);
}

/* So that both sides are seen to begin from the same start. */
static void orient_race(GfShow *show)
{
    const GfTimeline *leader = side_of_race(show, side_of_race(show, 1)->outcome == GF_OUTCOME_FORMED);
    for (guint side = 0; side < GF_RACE_SIDES; side++)
        show->tracks[side].oriented_by = leader;
}

static GfShow *show_new(const GfScenario *words, GfOverlays overlays)
{
    return g_memdup2(
        &(GfShow){.overlays = overlays, .selected = GF_NO_ROBOT, .words = gf_scenario_copy(words)},
        sizeof(GfShow));
}

/* Visiting the open grid goes on until the limit on epochs, in each of which a robot takes about a step. */
static guint64 estimate_moves(const GfScenario *scenario)
{
    if (!gf_aim_is_to_visit(scenario->algorithm->aim) || scenario->room.x > 0)
        return gf_scenario_estimate_moves(scenario);
    return gf_pattern_count(scenario->initial) * MIN(scenario->epoch_limit, GF_USUAL_EPOCH_LIMIT);
}

static GfShow *compute(const GfScenario *scenario, const GfRace *race, gboolean is_for_start,
                       GfMonitor *monitor)
{
    g_autoptr(GfShow) show = show_new(scenario, gf_usual_overlays());
    guint runs = race ? GF_RACE_SIDES : 1;
    GfTimelineBudget budget = GF_DEFAULT_TIMELINE_BUDGET;
    budget.memory /= runs;
    g_autoptr(GPtrArray) entrants = g_ptr_array_new_with_free_func((GDestroyNotify)gf_scenario_free);
    guint64 moves = 0;
    for (guint i = 0; i < runs; i++) {
        g_ptr_array_add(entrants, race ? gf_race_scenario(*race, i, scenario) : gf_scenario_copy(scenario));
        moves += estimate_moves(entrants->pdata[i]);
    }
    GfRecordingLimits limits = {budget, is_for_start && moves > MOVES_OF_A_QUICK_RUN ? 1 : G_MAXUINT64, 0,
                                moves};
    for (guint i = 0; i < runs; i++) {
        g_autoptr(GfRecording) recording = gf_recording_compute(entrants->pdata[i], limits, monitor);
        if (!recording)
            return NULL;
        limits.moves_before += recording->totals.moves;
        gf_track_init(&show->tracks[show->track_count++], recording);
    }
    lay_out_time(show);
    if (race)
        orient_race(show);
    show->story =
        race ? g_array_new(FALSE, FALSE, sizeof(GfStoryLine)) : gf_story_of(gf_show_recording(show), monitor);
    gf_show_seek(show, 0);
    gf_show_follow(show, INFINITY);
    return g_steal_pointer(&show);
}

GfShow *gf_show_compute(const GfScenario *scenario, const GfRace *race, GfMonitor *monitor)
{
    return compute(scenario, race, FALSE, monitor);
}

GfShow *gf_show_compute_start(const GfScenario *scenario, const GfRace *race, GfMonitor *monitor)
{
    return compute(scenario, race, TRUE, monitor);
}

GfShow *gf_show_copy(const GfShow *show)
{
    GfShow *copy = show_new(show->words, show->overlays);
    copy->is_even = show->is_even;
    copy->hiding = show->hiding;
    copy->story = g_array_ref(show->story);
    for (; copy->track_count < show->track_count; copy->track_count++)
        gf_track_init(&copy->tracks[copy->track_count], show->tracks[copy->track_count].recording);
    lay_out_time(copy);
    if (gf_show_is_race(copy))
        orient_race(copy);
    return copy;
}

void gf_show_free(GfShow *show)
{
    for (guint i = 0; i < show->track_count; i++)
        gf_track_clear(&show->tracks[i]);
    g_clear_pointer(&show->paces[0], gf_pace_free);
    g_clear_pointer(&show->paces[1], gf_pace_free);
    g_free(show->chapters);
    g_clear_pointer(&show->story, g_array_unref);
    gf_scenario_free(show->words);
    g_free(show);
}

static GfLegTime locate(const GfShow *show, guint track, double position)
{
    if (!gf_show_is_race(show))
        return gf_recording_locate(gf_show_recording(show), position);
    double epoch = gf_race_clock_epoch_at(show->clock, position);
    return (GfLegTime){.tick =
                           gf_timeline_convert(side_of_race(show, track), epoch, GF_IN_EPOCHS, GF_IN_TICKS)};
}

double gf_show_next_tick(const GfShow *show, double position)
{
    /* The way from ticks to epochs and back must not end just short of a tick. */
    const double slack = 1e-7;
    double next = floor(position) + 1;
    for (guint side = 0; gf_show_is_race(show) && side < GF_RACE_SIDES; side++) {
        const GfTimeline *timeline = side_of_race(show, side);
        double tick = floor(locate(show, side, position).tick + slack) + 1;
        double own = slack + gf_show_position_of_epoch(
                                 show, gf_timeline_convert(timeline, tick, GF_IN_TICKS, GF_IN_EPOCHS));
        if (tick <= (double)timeline->length && own > position)
            next = fmin(next, own);
    }
    return fmin(next, show->length);
}

/* The ticks that pass from one replayed moment to the next. A moment of a large crowd takes longer than a
 * frame. */
static double stride_at(const GfShow *show, guint track, double position)
{
    guint robots = gf_pattern_count(gf_show_recording(show)->scenario->initial) * show->track_count;
    double seconds = show->speed * CLAMP(sqrt(robots) / 2500, 1.0 / 60, 1.0 / 8);
    const GfPace *pace = gf_show_pace(show);
    GfLegTime now = locate(show, track, position);
    GfLegTime soon =
        locate(show, track, gf_pace_position_at(pace, gf_pace_time_of(pace, position) + seconds));
    double tick = soon.leg == now.leg ? soon.tick
                                      : (double)show->tracks[track].recording->legs[now.leg].timeline->length;
    return fmax(tick - now.tick, G_MINDOUBLE);
}

static const GfStoryLine *line_at(const GfShow *show, double position)
{
    for (guint i = show->story->len; i-- > 0;) {
        const GfStoryLine *line = &g_array_index(show->story, GfStoryLine, i);
        if ((double)line->position <= position)
            return position < (double)line->position + TICKS_FOR_A_LINE ? line : NULL;
    }
    return NULL;
}

/* A caption changes with the light that announces its phase, which is a little before the pace does. */
gboolean gf_show_is_hurried(const GfShow *show)
{
    for (guint i = 0; i < show->track_count; i++) {
        const GfRunScene *scene = &show->tracks[i].scene;
        guint phase = gf_run_scene_phase(scene);
        if (phase != GF_NO_PHASE && gf_scenario_has_target(scene->timeline->scenario) &&
            !gf_run_scene_algorithm(scene)->phases[phase - 1].is_lone_walk)
            return FALSE;
    }
    return show->speed > 0 && gf_pace_is_hurried(gf_show_pace(show), show->position);
}

const char *gf_show_caption(const GfShow *show)
{
    const GfRunScene *scene = &show->tracks[0].scene;
    return scene->line ? scene->line->text : gf_run_scene_caption(scene);
}

static gboolean seek(GfShow *show, double position, gboolean is_exact, gint64 patience_us)
{
    position = CLAMP(position, 0, show->length);
    gint64 deadline = g_get_monotonic_time() + patience_us;
    for (guint i = 0; i < show->track_count; i++)
        gf_replayer_ask(show->tracks[i].replayer, locate(show, i, position),
                        is_exact ? 0 : stride_at(show, i, position));
    for (guint i = 0; i < show->track_count; i++)
        if (!gf_replayer_wait(show->tracks[i].replayer, deadline))
            return FALSE;

    show->position = position;
    show->epoch = gf_show_is_race(show) ? gf_race_clock_epoch_at(show->clock, position) : 0;
    for (guint i = 0; i < show->track_count; i++) {
        GfTrack *track = &show->tracks[i];
        gf_track_move(track, locate(show, i, position));
        gf_track_select(track, show->selected);
        track->scene.overlays = show->hiding == GF_HIDE_ALL_BUT_ROBOTS ? 0 : show->overlays;
        track->scene.hiding = show->hiding;
        track->scene.line = line_at(show, position);
        if (show->speed > 0)
            track->scene.steady_phase =
                gf_timeline_chapter_phase(track->scene.timeline, (guint64)track->when.tick);
    }
    return TRUE;
}

void gf_show_seek(GfShow *show, double position)
{
    while (!seek(show, position, TRUE, G_USEC_PER_SEC))
        continue;
}

gboolean gf_show_try_seek(GfShow *show, double position)
{
    return seek(show, position, show->speed == 0, PATIENCE_US);
}

gboolean gf_show_follow(GfShow *show, double seconds)
{
    gboolean is_moving = FALSE;
    for (guint i = 0; i < show->track_count; i++)
        is_moving |= gf_track_follow(&show->tracks[i], seconds);
    return is_moving;
}

/* The middle of a phase shows it better than its start, unless another has come between. */
double gf_show_find_typical_position(GfShow *show, guint chapter)
{
    GfShowChapter wanted = show->chapters[chapter];
    const GfPace *pace = show->paces[0];
    double middle = round(gf_pace_position_at(
        pace, (gf_pace_time_of(pace, wanted.begins) + gf_pace_time_of(pace, wanted.ends)) / 2));
    middle = fmax(fmin(middle, wanted.ends - 1), wanted.begins);
    gf_show_seek(show, middle);
    return gf_run_scene_phase(&show->tracks[show->track_count - 1].scene) == wanted.phase ? middle
                                                                                          : wanted.begins;
}

gboolean gf_show_leg_has_title(const GfShow *show, guint leg)
{
    return leg < gf_scenario_leg_count(show->words) && *gf_scenario_leg(show->words, leg).title;
}

char *gf_show_leg_name(const GfShow *show, guint leg)
{
    return gf_show_leg_has_title(show, leg) ? gf_printable(gf_scenario_leg(show->words, leg).title)
                                            : g_strdup_printf(_("Leg %u"), leg + 1);
}

GfLookError *gf_show_failed_decision(const GfShow *show)
{
    GfLookError *error = NULL;
    for (guint i = 0; i < show->track_count && !error; i++)
        error = gf_recording_last_leg(show->tracks[i].recording)->timeline->error;
    return error;
}
