/* A finished run that can be revisited at any tick. It keeps checkpoints, not moves, so its memory is bounded
 * however long the run is. A timeline never changes; a playhead (playhead.h) moves along it. */
#pragma once

#include "core/engine/sim.h"

typedef struct GfTimeline GfTimeline;

/* Checkpoints are spaced by computing time, because that is what a seek costs. When they fill their memory,
 * every other one is dropped and the spacing doubles. */
typedef struct {
    gint64 first_spacing_us;
    gsize memory;
} GfTimelineBudget;

#define GF_DEFAULT_TIMELINE_BUDGET ((GfTimelineBudget){1000, (gsize)176 << 20})

/* Where a phase first occurs. Phases that alternate, as 1 and 3 do, make no further chapters. */
typedef struct {
    guint phase;
    guint64 tick; /* the last tick before it */
} GfChapter;

/* The state as an epoch ends. Late in a long run, only one epoch in many has one. */
typedef struct {
    guint64 tick, epochs, moves;
} GfMilestone;

typedef enum {
    GF_IN_TICKS,
    GF_IN_EPOCHS,
    GF_IN_MOVES,
} GfRunUnit;

/* Runs a new sim to its end, or for so many ticks. Returns NULL if its monitor cancels that. */
GfTimeline *gf_timeline_record(GfSim *sim, GfTimelineBudget budget, guint64 most_ticks);
GfTimeline *gf_timeline_ref(GfTimeline *timeline);
void gf_timeline_unref(GfTimeline *timeline);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfTimeline, gf_timeline_unref)

/* Whatever these return by pointer belongs to the timeline. */
const GfScenario *gf_timeline_scenario(const GfTimeline *timeline);
guint64 gf_timeline_length(const GfTimeline *timeline);
GfOutcome gf_timeline_outcome(const GfTimeline *timeline);
const GfCounters *gf_timeline_totals(const GfTimeline *timeline);
const GfPattern *gf_timeline_final_positions(const GfTimeline *timeline);
/* The final positions again, by robot. */
const GfPoint *gf_timeline_destinations(const GfTimeline *timeline);
/* By robot, whether it ends on a spare. NULL if none does. */
const guint8 *gf_timeline_spares(const GfTimeline *timeline);
/* The turn in which the formed pattern reads as the target was drawn. */
GfSymmetry gf_timeline_reading_turn(const GfTimeline *timeline);
/* The box round every point that a robot visits. */
GfBox gf_timeline_reach(const GfTimeline *timeline);
/* NULL unless a decision failed. */
GfLookError *gf_timeline_error(const GfTimeline *timeline);
const guint *gf_timeline_culprits(const GfTimeline *timeline);
const GfChapter *gf_timeline_chapters(const GfTimeline *timeline, guint *count);
/* That of the chapter in which the tick lies; ticks before the first count to it. GF_NO_PHASE if there is
 * none. */
guint gf_timeline_chapter_phase(const GfTimeline *timeline, guint64 tick);
/* From the start of the run to its end. */
const GfMilestone *gf_timeline_milestones(const GfTimeline *timeline, guint *count);
/* Interpolates between the milestones. An epoch stands for its end. */
double gf_timeline_convert(const GfTimeline *timeline, double value, GfRunUnit from, GfRunUnit to);
/* By robot, and for each in order of time. Robots mostly go straight, so this is all that trails need. */
const GfCorner *gf_timeline_corners(const GfTimeline *timeline, guint *count);
/* The latest checkpoint that is not after `tick`. */
const GfCheckpoint *gf_timeline_checkpoint_for(const GfTimeline *timeline, guint64 tick);
/* A new run that has come to this tick, unless the optional monitor cancels it. */
GfSim *gf_timeline_replay(const GfTimeline *timeline, guint64 tick, GfMonitor *monitor);
