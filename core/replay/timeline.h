/* A finished run that can be revisited at any tick. It keeps checkpoints, not moves, so its memory is bounded
 * however long the run is. A timeline never changes; a playhead (playhead.h) moves along it. */
#pragma once

#include "core/engine/sim.h"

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
    guint64 tick; /* the last tick before it, or the first in which its light is sure to be on */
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

typedef struct {
    GfScenario *scenario;
    GfProblem problem;
    guint room_points; /* those that are no wall */
    guint64 length;    /* in ticks */
    GfOutcome outcome;
    GfCounters totals;
    guint culprits[2];  /* as in gf_sim_culprits */
    GfLookError *error; /* NULL unless a decision failed */
    char *ending;       /* as gf_sim_describe_end gives it */
    guint64 period;     /* as in gf_sim_period */
    GfChapter chapters[GF_MAX_PHASES];
    guint chapter_count;

    GfPattern *final_positions;
    GfPoint *destinations;   /* the same by robot */
    guint8 *spares;          /* by robot, whether it ends on a spare; NULL if none does */
    GfSymmetry reading_turn; /* in which the formed pattern reads as the target was drawn */
    GfBox reach;             /* round every point that a robot visits */

    GPtrArray *checkpoints;
    GArray *milestones, *corners, *visits;
    GBytes *hint; /* optional: what the rules have left for those who replay the run */
} GfTimeline;

/* Runs a new sim to its end, or for so many ticks. Returns NULL if its monitor cancels that. */
GfTimeline *gf_timeline_record(GfSim *sim, GfTimelineBudget budget, guint64 most_ticks);
GfTimeline *gf_timeline_ref(GfTimeline *timeline);
void gf_timeline_unref(GfTimeline *timeline);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfTimeline, gf_timeline_unref)

static inline gboolean gf_timeline_has_hit_wall(const GfTimeline *timeline)
{
    return timeline->outcome == GF_OUTCOME_COLLISION && timeline->culprits[0] == timeline->culprits[1];
}

/* That of the chapter in which the tick lies; ticks before the first count to it. GF_NO_PHASE if there is
 * none. */
guint gf_timeline_chapter_phase(const GfTimeline *timeline, guint64 tick);
/* From the start of the run to its end. */
const GfMilestone *gf_timeline_milestones(const GfTimeline *timeline, guint *count);
/* Interpolates between the milestones. An epoch stands for its end. */
double gf_timeline_convert(const GfTimeline *timeline, double value, GfRunUnit from, GfRunUnit to);
/* One robot's, in order of time, until it has made so many moves. Robots mostly go straight, so this is all
 * that trails need. */
const GfCorner *gf_timeline_corners(const GfTimeline *timeline, guint robot, guint moves, guint *count);

/* The points that have been visited in one lap, up to some tick. */
typedef struct {
    const GfVisit *visits;
    guint count;
    guint laps_before;
} GfLap;

/* Empty unless the goal is to explore or to patrol. */
GfLap gf_timeline_lap(const GfTimeline *timeline, guint64 tick);
/* The latest checkpoint that is not after `tick`. */
const GfCheckpoint *gf_timeline_checkpoint_for(const GfTimeline *timeline, guint64 tick);
/* A new run at its start, which the optional monitor may cancel. */
GfSim *gf_timeline_new_sim(const GfTimeline *timeline, GfMonitor *monitor);
/* The same at this tick. */
GfSim *gf_timeline_replay(const GfTimeline *timeline, guint64 tick, GfMonitor *monitor);
