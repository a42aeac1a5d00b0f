/* Two choices of algorithm and scheduler that run side by side, on one clock. */
#pragma once

#include "core/scenario/scenario.h"

#define GF_RACE_SIDES 2

typedef struct {
    const GfAlgorithm *algorithm;
    GfPolicy policy;
} GfEntrant;

typedef struct {
    GfEntrant sides[GF_RACE_SIDES];
} GfRace;

/* A race holds no references, unless it is put into a holder. A zeroed race drops them. */
void gf_race_hold(GfRace *holder, GfRace race);
/* The paper's two. */
GfRace gf_race_default(GfPolicy policy);
/* The same if the scenario's algorithm is one of them. Otherwise it races the default algorithm, or if that
 * cannot take the start, the next one that can. If none can, or they have another goal, it races itself under
 * another scheduler. */
GfRace gf_race_for(const GfScenario *scenario);

/* A new scenario for one side. It is of the first leg, and has no written schedule, as that was made for one
 * algorithm. */
GfScenario *gf_race_scenario(GfRace race, guint side, const GfScenario *scenario);
/* Whether both sides can run. The error names the one that cannot. */
gboolean gf_race_check(GfRace race, const GfScenario *scenario, GError **error);

/* The positions of a race are epochs until one side has finished. Then the clock speeds up, or the rest could
 * take a hundred times as long. */
typedef struct {
    double quicker, slower; /* the epochs of the two sides */
    double length;          /* in positions */
} GfRaceClock;

GfRaceClock gf_race_clock(guint64 epochs, guint64 other_epochs);
double gf_race_clock_epoch_at(GfRaceClock clock, double position);
double gf_race_clock_position_of(GfRaceClock clock, double epoch);
