#include "ui/show/pacing.h"

#include <math.h>

#define SHORTEST_LEG_SECONDS 10.0
#define LONGEST_LEG_SECONDS 30.0
#define COMFORTABLE_TICKS_PER_SECOND 14.0
#define SECONDS_FOR_A_CAPTION 2.5
#define SECONDS_FOR_A_WALK 1.25
#define MOST_FOR_WALKS 0.2
/* This much of the walks' time, and of the crowd's, is dealt out evenly over their phases. */
#define EVEN_SHARE 0.5
/* A walk that is slower than this needs no fast-forward mark. */
#define HURRIED_TICKS_PER_SECOND 6.0
#define INTERVAL_SECONDS 2.6
#define OPENING_SECONDS 1.4
/* Without a target there is no picture to wait for, and it is the single steps that are of interest. */
#define STEP_BY_STEP_TICKS_PER_SECOND 7.0
/* Such a run is a blur at more than this. So it begins step by step, and then doubles its speed again and
 * again, until the rest fits into the time that is left. */
#define BLURRED_TICKS_PER_SECOND 28.0
#define SLOW_START_SECONDS 5.0
#define DOUBLING_SECONDS 1.25

enum {
    /* With fewer ticks than this for the crowd, the walks are all there is to see, unless a picture melts. */
    FEWEST_CROWD_TICKS = 12,
    /* A phase with fewer is a still picture. */
    FEWEST_TICKS_TO_WATCH = 4,
    /* A crowd's phase is paced in so many pieces, so that it hurries once only stragglers are left. */
    PIECES = 6,
    /* A written schedule up to this long is played step by step. */
    UNHURRIED_STEPS = 30,
    MOST_PHASES = 2 * GF_MAX_PHASES + 2,
};

/* One run, or two on a race's clock. Positions count from `origin`. */
typedef struct {
    guint side_count;
    const GfTimeline *timelines[2];
    const GfRaceClock *clock;
    double origin;
} Subject;

typedef struct {
    double from, to;
    gboolean is_walk;
    double interest;
    double claim; /* on the time that is dealt out evenly */
} Phase;

static double tick_at(const Subject *subject, guint side, double position)
{
    return subject->clock ? gf_timeline_convert(subject->timelines[side],
                                                gf_race_clock_epoch_at(*subject->clock, position),
                                                GF_IN_EPOCHS, GF_IN_TICKS)
                          : position;
}

/* Halfway between counting ticks and counting moves. */
static double interest_of(const Subject *subject, double from, double to)
{
    double moves = 0;
    for (guint side = 0; side < subject->side_count; side++)
        moves += gf_timeline_convert(subject->timelines[side], tick_at(subject, side, to), GF_IN_TICKS,
                                     GF_IN_MOVES) -
                 gf_timeline_convert(subject->timelines[side], tick_at(subject, side, from), GF_IN_TICKS,
                                     GF_IN_MOVES);
    return sqrt((to - from) * fmax(moves, to - from));
}

static const GfPhase *phase_at(const Subject *subject, guint side, double position)
{
    static const GfPhase none = {0};
    const GfTimeline *timeline = subject->timelines[side];
    guint phase = gf_timeline_chapter_phase(timeline, (guint64)tick_at(subject, side, position));
    return phase == GF_NO_PHASE ? &none : &timeline->scenario->algorithm->phases[phase - 1];
}

static gboolean is_walk_at(const Subject *subject, double position)
{
    for (guint side = 0; side < subject->side_count; side++)
        if (tick_at(subject, side, position) < (double)subject->timelines[side]->length &&
            !phase_at(subject, side, position)->is_lone_walk)
            return FALSE;
    return TRUE;
}

static double next_phase_start(const Subject *subject, double after, double end)
{
    for (guint side = 0; side < subject->side_count; side++) {
        guint count = subject->timelines[side]->chapter_count;
        const GfChapter *chapters = subject->timelines[side]->chapters;
        for (guint i = 1; i < count; i++) {
            double start = (double)chapters[i].tick;
            if (subject->clock)
                start = ceil(gf_race_clock_position_of(
                    *subject->clock,
                    gf_timeline_convert(subject->timelines[side], start, GF_IN_TICKS, GF_IN_EPOCHS)));
            end = start > after ? fmin(start, end) : end;
        }
    }
    return subject->clock && subject->clock->quicker > after ? fmin(subject->clock->quicker, end) : end;
}

static guint list_phases(const Subject *subject, double from, double end, Phase *phases)
{
    guint count = 0;
    double crowd_ticks = 0;
    gboolean has_melt = FALSE;
    while (from < end) {
        double to = next_phase_start(subject, from, end);
        Phase phase = {from, to, is_walk_at(subject, (from + to) / 2), interest_of(subject, from, to)};
        phase.claim = phase.is_walk || to - from >= FEWEST_TICKS_TO_WATCH ? 1 : 0.5;
        crowd_ticks += phase.is_walk ? 0 : to - from;
        has_melt |= to - from >= FEWEST_TICKS_TO_WATCH && phase_at(subject, 0, (from + to) / 2)->is_melt;
        phases[count++] = phase;
        from = to;
    }
    for (guint i = 0; !has_melt && crowd_ticks < FEWEST_CROWD_TICKS && i < count; i++)
        phases[i].is_walk = FALSE;
    return count;
}

static void add_phase(GfPace *pace, const Subject *subject, Phase phase, double seconds)
{
    double length = phase.to - phase.from;
    if (phase.is_walk) {
        gf_pace_add(pace, subject->origin + phase.to, seconds,
                    length / seconds > HURRIED_TICKS_PER_SECOND ? GF_STRETCH_HURRIED : GF_STRETCH_SMOOTH);
        return;
    }
    int pieces = length >= 4 * PIECES ? PIECES : 1;
    double interests[PIECES];
    double sum = 0;
    for (int i = 0; i < pieces; i++)
        sum += interests[i] =
            interest_of(subject, phase.from + length * i / pieces, phase.from + length * (i + 1) / pieces);
    for (int i = 0; i < pieces; i++)
        gf_pace_add(pace, subject->origin + phase.from + length * (i + 1) / pieces,
                    seconds * interests[i] / sum, GF_STRETCH_SMOOTH);
}

static double leg_seconds(double wanted)
{
    return CLAMP(wanted, SHORTEST_LEG_SECONDS, LONGEST_LEG_SECONDS);
}

/* These positions are `share` of a leg that would last `even_seconds` at an even pace. */
static void add_by_interest(GfPace *pace, const Subject *subject, double from, double to, double even_seconds,
                            double share)
{
    Phase phases[MOST_PHASES];
    guint count = list_phases(subject, from, to, phases);
    double counts[2] = {0}; /* these three are of the crowd's phases, and of the walks */
    double interests[2] = {0};
    for (guint i = 0; i < count; i++) {
        counts[phases[i].is_walk] += phases[i].claim;
        interests[phases[i].is_walk] += phases[i].interest;
    }
    double for_walks = counts[TRUE] * SECONDS_FOR_A_WALK / MOST_FOR_WALKS;
    double for_captions = counts[FALSE] * SECONDS_FOR_A_CAPTION / (1 - MOST_FOR_WALKS);
    double total = share * leg_seconds(fmax(even_seconds, fmax(for_walks, for_captions)));
    double walks = fmin(total * MOST_FOR_WALKS, counts[TRUE] * SECONDS_FOR_A_CAPTION);
    const double seconds[2] = {total - walks, walks};
    for (guint i = 0; i < count; i++) {
        int kind = phases[i].is_walk;
        /* Walks are all equally dull, and their captions equally long. */
        double even = kind ? 1 : EVEN_SHARE;
        add_phase(pace, subject, phases[i],
                  seconds[kind] * (even * phases[i].claim / counts[kind] +
                                   (1 - even) * phases[i].interest / interests[kind]));
    }
}

/* A written schedule takes a tick for each step of each robot, idle ones included, and would leave no time
 * for the rest. So it counts as long for each of its epochs as the policy takes, or if that never takes over,
 * as a few ticks. */
static double worth_of_written(const GfTimeline *timeline, double written)
{
    double written_epochs = floor(gf_timeline_convert(timeline, written, GF_IN_TICKS, GF_IN_EPOCHS)) + 1;
    double later_epochs = (double)timeline->totals.epochs - written_epochs;
    double ticks_in_epoch = later_epochs > 0 ? ((double)timeline->length - written) / later_epochs : 4;
    return fmin(fmax(written_epochs * ticks_in_epoch, UNHURRIED_STEPS), written);
}

static void add_with_slow_start(GfPace *pace, const Subject *subject, double from, double to, double seconds)
{
    double speed = STEP_BY_STEP_TICKS_PER_SECOND;
    double part = SLOW_START_SECONDS;
    while (seconds > 2 * part && speed * seconds < to - from) {
        from += speed * part;
        gf_pace_add(pace, subject->origin + from, part,
                    speed > BLURRED_TICKS_PER_SECOND ? GF_STRETCH_HURRIED : GF_STRETCH_SMOOTH);
        seconds -= part;
        speed *= 2;
        part = DOUBLING_SECONDS;
    }
    gf_pace_add(pace, subject->origin + to, seconds, GF_STRETCH_HURRIED);
}

static void add_leg(GfPace *pace, const Subject *subject, double length, gboolean is_even)
{
    const GfSchedule *schedule = subject->timelines[0]->scenario->schedule;
    double written = schedule ? fmin(schedule->entries, length) : 0;
    double worth = worth_of_written(subject->timelines[0], written);
    double ticks = length - written + worth;
    if (ticks <= 0)
        return;
    gboolean has_target = gf_scenario_has_target(subject->timelines[0]->scenario);
    double seconds =
        leg_seconds(ticks / (has_target ? COMFORTABLE_TICKS_PER_SECOND : STEP_BY_STEP_TICKS_PER_SECOND));
    gf_pace_add(pace, subject->origin + written, seconds * worth / ticks, GF_STRETCH_EVEN);
    if (is_even)
        gf_pace_add(pace, subject->origin + length, seconds * (1 - worth / ticks), GF_STRETCH_EVEN);
    else if (!has_target && ticks / seconds > BLURRED_TICKS_PER_SECOND)
        add_with_slow_start(pace, subject, written, length, seconds * (1 - worth / ticks));
    else
        add_by_interest(pace, subject, written, length, seconds, 1 - worth / ticks);
}

GfPace *gf_pace_for_recording(const GfRecording *recording, gboolean is_even)
{
    GfPace *pace = gf_pace_new();
    for (guint i = 0; i < recording->leg_count; i++) {
        const GfRecordedLeg *leg = &recording->legs[i];
        gf_pace_add(pace, (double)leg->begins, i > 0 ? INTERVAL_SECONDS : OPENING_SECONDS,
                    GF_STRETCH_INTERVAL);
        add_leg(pace, &(Subject){1, {leg->timeline}, .origin = (double)leg->begins},
                (double)(leg->ends - leg->begins), is_even);
    }
    return pace;
}

GfPace *gf_pace_for_race(const GfTimeline *first, const GfTimeline *second, GfRaceClock clock,
                         gboolean is_even)
{
    GfPace *pace = gf_pace_new();
    add_leg(pace, &(Subject){2, {first, second}, &clock}, clock.length, is_even);
    return pace;
}
