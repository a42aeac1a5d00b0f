/* Something to watch: a run with all its legs, or a race of two on a shared clock of epochs. It has a
 * position, which is its recording's or its race clock's, and a track for each run. */
#pragma once

#include "ui/show/pace.h"
#include "ui/show/race.h"
#include "ui/show/track.h"

typedef struct {
    guint leg, phase;
    double begins, ends; /* positions */
} GfShowChapter;

typedef struct {
    guint track_count;
    GfTrack tracks[GF_RACE_SIDES];
    double length;
    GfRaceClock clock;
    GfPace *paces[2]; /* by interest, and even */
    guint chapter_count;
    GfShowChapter *chapters; /* of a race, they are its second side's */

    GArray *story; /* of GfStoryLines; empty unless it is a single run that fails */

    /* Whoever shows it sets these. They take effect with the next seek. */
    GfOverlays overlays;
    GfHiding hiding;
    guint selected; /* a robot of a single run, to be ringed, or GF_NO_ROBOT */
    gboolean is_even;
    double speed;      /* 0 while it stands still */
    GfScenario *words; /* has the titles, so that a new one needs no new run */

    double position;
    double epoch; /* of a race */
} GfShow;

/* Computes the runs and stands at their start, or returns NULL if the monitor cancels that. `race` is NULL
 * for a single run, and must otherwise pass gf_race_check. */
GfShow *gf_show_compute(const GfScenario *scenario, const GfRace *race, GfMonitor *monitor);
/* The same for a picture of the start. Of a long run only the first tick is computed, so it has no rings. */
GfShow *gf_show_compute_start(const GfScenario *scenario, const GfRace *race, GfMonitor *monitor);
/* Shares the runs, so another thread may use it. It has no scenes until it is sought. */
GfShow *gf_show_copy(const GfShow *show);
void gf_show_free(GfShow *show);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfShow, gf_show_free)

static inline gboolean gf_show_is_race(const GfShow *show)
{
    return show->track_count > 1;
}

/* The one whose phases and legs the chapters are. */
static inline const GfRecording *gf_show_recording(const GfShow *show)
{
    return show->tracks[show->track_count - 1].recording;
}

static inline gboolean gf_show_is_sequence(const GfShow *show)
{
    return gf_scenario_is_sequence(gf_show_recording(show)->scenario);
}

static inline const GfPace *gf_show_pace(const GfShow *show)
{
    return show->paces[show->is_even ? 1 : 0];
}

/* Whether a picture should have a fast-forward mark. */
gboolean gf_show_is_hurried(const GfShow *show);

/* What the story says at the show's position, or else the phase's caption. */
const char *gf_show_caption(const GfShow *show);

/* The decision that failed and so ended a run, or NULL. */
GfLookError *gf_show_failed_decision(const GfShow *show);

/* Waits for the very moment. */
void gf_show_seek(GfShow *show, double position);
/* For a window. Returns FALSE, and leaves the scenes as they are, if the replay is not there within a few
 * milliseconds; ask again later. At speed, the scenes may be interpolated over many ticks. */
gboolean gf_show_try_seek(GfShow *show, double position);
/* Lets the cameras catch up for so long, or at once for INFINITY. Returns whether they are still moving. */
gboolean gf_show_follow(GfShow *show, double seconds);

/* The position after so many ticks, or in a race so many steps of its clock. It may lie past the end. */
double gf_show_position_of_step(const GfShow *show, double step);
/* The first position after this one at which a run has made a whole tick, or a race's clock a whole step. */
double gf_show_next_tick(const GfShow *show, double position);
/* The position at which this epoch ends. */
double gf_show_position_of_epoch(const GfShow *show, double epoch);
/* A position that shows what the chapter is about. Finding it moves the show. */
double gf_show_find_typical_position(GfShow *show, guint chapter);
gboolean gf_show_leg_has_title(const GfShow *show, guint leg);
/* The leg's title, or else "Leg 2". Free it. */
char *gf_show_leg_name(const GfShow *show, guint leg);
