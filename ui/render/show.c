#include "ui/render/show.h"

#include <math.h>

/* How long the slower side's finish takes, as a part of the quicker side's whole run. */
#define CATCHING_UP 0.6

static double interpolate(const GfTimeline *timeline, double known, gboolean knows_epoch)
{
    guint count = 0;
    const GfMilestone *at = gf_timeline_milestones(timeline, &count);
    for (const GfMilestone *last = at + count - 1; at + 1 < last;) {
        const GfMilestone *middle = at + (last - at) / 2;
        if ((double)(knows_epoch ? middle->epochs : middle->tick) < known)
            at = middle;
        else
            last = middle;
    }
    GfVector from = {(double)at[0].epochs, (double)at[0].tick};
    GfVector to = {(double)at[1].epochs, (double)at[1].tick};
    double span = knows_epoch ? to.x - from.x : to.y - from.y;
    double part = span > 0 ? fmin((known - (knows_epoch ? from.x : from.y)) / span, 1) : 1;
    return knows_epoch ? gf_vector_mix(from, to, part).y : gf_vector_mix(from, to, part).x;
}

/* The epochs of the quicker side and of the slower. */
static GfVector finishes(const GfShow *show)
{
    double first = (double)gf_timeline_totals(show->tracks[0].timeline)->epochs;
    double second = (double)gf_timeline_totals(show->tracks[1].timeline)->epochs;
    return (GfVector){fmin(first, second), fmax(first, second)};
}

static double epoch_at(const GfShow *show, double position)
{
    GfVector ends = finishes(show);
    if (position >= (double)show->length)
        return ends.y;
    if (position <= ends.x)
        return position;
    return ends.x * pow(ends.y / ends.x, (position - ends.x) / ((double)show->length - ends.x));
}

double gf_show_position_of_epoch(const GfShow *show, double epoch)
{
    if (!gf_show_is_race(show))
        return interpolate(show->tracks[0].timeline, epoch, TRUE);
    GfVector ends = finishes(show);
    if (epoch >= ends.y)
        return (double)show->length;
    return epoch <= ends.x
               ? epoch
               : ends.x + ((double)show->length - ends.x) * log(epoch / ends.x) / log(ends.y / ends.x);
}

static void lay_out_time(GfShow *show)
{
    const GfTimeline *timeline = show->tracks[show->track_count - 1].timeline;
    const GfChapter *chapters = gf_timeline_chapters(timeline, &show->chapter_count);
    memcpy(show->chapters, chapters, show->chapter_count * sizeof(GfChapter));
    show->chaptered = gf_timeline_scenario(timeline)->algorithm;
    show->length = gf_timeline_length(timeline);
    if (!gf_show_is_race(show))
        return;
    GfVector ends = finishes(show);
    show->length = (guint64)ceil(fmin(ends.y, ends.x * (1 + CATCHING_UP)));
    for (guint i = 0; i < show->chapter_count; i++)
        show->chapters[i].tick = (guint64)ceil(
            gf_show_position_of_epoch(show, interpolate(timeline, (double)chapters[i].tick, FALSE)));
}

static void add_track(GfShow *show, GfTimeline *timeline)
{
    show->tracks[show->track_count++] =
        (GfTrack){gf_timeline_ref(timeline), gf_playhead_new(timeline), gf_stamper_new(),
                  .reading_turn = gf_run_reading_turn(timeline)};
}

static GfShow *finish(GfShow *show, GfOverlays overlays, const char *title)
{
    show->overlays = overlays;
    show->title = g_strdup(title);
    lay_out_time(show);
    gf_show_seek(show, 0);
    gf_show_follow(show, INFINITY);
    return show;
}

GfShow *gf_show_compute(const GfScenario *scenario, gboolean is_race, GfMonitor *monitor)
{
    g_autoptr(GfShow) show = g_new0(GfShow, 1);
    g_autoptr(GfScenario) entrant = gf_scenario_copy(scenario);
    guint runs = is_race ? GF_ALGORITHM_COUNT : 1;
    GfTimelineBudget budget = GF_DEFAULT_TIMELINE_BUDGET;
    budget.memory /= runs;
    for (guint i = 0; i < runs; i++) {
        if (is_race) {
            entrant->algorithm = gf_algorithms[i];
            g_clear_pointer(&entrant->schedule, gf_schedule_unref);
        }
        g_autoptr(GfTimeline) timeline = gf_timeline_compute(entrant, budget, monitor);
        if (!timeline)
            return NULL;
        add_track(show, timeline);
    }
    return finish(g_steal_pointer(&show), GF_USUAL_OVERLAYS, scenario->title);
}

GfShow *gf_show_copy(const GfShow *show)
{
    GfShow *copy = g_new0(GfShow, 1);
    for (guint i = 0; i < show->track_count; i++)
        add_track(copy, show->tracks[i].timeline);
    return finish(copy, show->overlays, show->title);
}

void gf_show_free(GfShow *show)
{
    for (GfTrack *track = show->tracks; track < show->tracks + show->track_count; track++) {
        gf_stamper_free(track->stamper);
        gf_playhead_free(track->playhead);
        gf_timeline_unref(track->timeline);
    }
    g_free(show->title);
    g_free(show);
}

void gf_show_seek(GfShow *show, double position)
{
    position = CLAMP(position, 0, (double)show->length);
    show->epoch = gf_show_is_race(show) ? epoch_at(show, position) : 0;
    for (GfTrack *track = show->tracks; track < show->tracks + show->track_count; track++) {
        double tick = gf_show_is_race(show) ? interpolate(track->timeline, show->epoch, TRUE) : position;
        gf_playhead_seek(track->playhead, (guint64)tick);
        track->scene =
            (GfRunScene){track->timeline, gf_playhead_moment(track->playhead),
                         gf_playhead_next_moment(track->playhead), tick - floor(tick), show->overlays};
    }
}

gboolean gf_show_follow(GfShow *show, double seconds)
{
    gboolean is_moving = FALSE;
    for (GfTrack *track = show->tracks; track < show->tracks + show->track_count; track++)
        is_moving |= gf_bounds_follow(&track->framed, gf_run_scene_bounds(&track->scene), seconds);
    return is_moving;
}
