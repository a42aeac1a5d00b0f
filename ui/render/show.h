/* Something to watch: one run, or a race of both algorithms on a shared clock of epochs. It has a position,
 * and for each run a scene and the bounds that a following camera frames. */
#pragma once

#include "ui/render/run-scene.h"

typedef struct {
    GfTimeline *timeline;
    GfPlayhead *playhead;
    GfStamper *stamper;
    GfRunScene scene;
    GfBounds framed;
    GfSymmetry reading_turn;
} GfTrack;

typedef struct {
    guint track_count;
    GfTrack tracks[GF_ALGORITHM_COUNT];
    /* A run's positions are its ticks. A race's are epochs until one side has finished; then the clock speeds
     * up, or the rest would take a hundred times as long. */
    guint64 length;
    GfChapter chapters[GF_MAX_PHASES];
    guint chapter_count;
    const GfAlgorithm *chaptered; /* whose phases those are */
    double epoch;                 /* of a race */
    GfOverlays overlays;
    char *title; /* apart from the runs, so that a new one needs no new run */
} GfShow;

/* Computes the runs, and returns NULL if the monitor cancels that. A race leaves out a written schedule. */
GfShow *gf_show_compute(const GfScenario *scenario, gboolean is_race, GfMonitor *monitor);
/* Shares the runs but not the position, so another thread may use it. */
GfShow *gf_show_copy(const GfShow *show);
void gf_show_free(GfShow *show);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfShow, gf_show_free)

static inline gboolean gf_show_is_race(const GfShow *show)
{
    return show->track_count > 1;
}

void gf_show_seek(GfShow *show, double position);
/* Lets the cameras catch up for so long, or at once for INFINITY. Returns whether they are still moving. */
gboolean gf_show_follow(GfShow *show, double seconds);
/* The position at which this epoch ends. */
double gf_show_position_of_epoch(const GfShow *show, double epoch);
