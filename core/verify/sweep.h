/* Measuring families of instances over sizes, seeds, algorithms and policies. */
#pragma once

#include "core/base/parallel.h"
#include "core/decide/look.h"
#include "core/engine/sim.h"
#include "core/model/problem.h"
#include "core/scenario/scenario.h"

typedef enum {
    GF_FAMILY_DENSE,         /* both patterns fill a quarter of a square at random, so D' = k */
    GF_FAMILY_SPARSE,        /* both are random in a square 2k wide, so D' is about 2k */
    GF_FAMILY_BLOCK_TO_LINE, /* the paper's lower-bound example */
    GF_FAMILY_ASTRAY,        /* a dense target, and a start with a few of its robots out of place */
    GF_FAMILY_COUNT,
    GF_FAMILY_OWN = GF_FAMILY_COUNT, /* a folder of the user's scenarios */
} GfFamily;

extern const char *const gf_family_names[GF_FAMILY_COUNT + 1];

#define GF_SWEEP_FEWEST_ROBOTS 3

/* One run. The first five fields say which; the sweep fills in the rest. */
typedef struct {
    GfFamily family;
    guint robots;
    guint64 seed;
    const GfAlgorithm *algorithm;
    GfPolicy policy;

    GfOutcome outcome; /* GF_OUTCOME_RUNNING if it never began */
    guint d_prime;
    guint d; /* 0, and so is the floor, in a row from a table without these two columns */
    guint64 moves, max_robot_moves, epochs, activations;
    guint64 moves_floor;

    /* Only for GF_FAMILY_OWN. The two names are interned, and a row from a table has no scenario. */
    const char *folder, *file;
    const GfScenario *scenario;
} GfSweepRow;

static inline const char *gf_sweep_row_family(const GfSweepRow *row)
{
    return row->family == GF_FAMILY_OWN ? row->folder : gf_family_names[row->family];
}

static inline gboolean gf_sweep_row_has_ended(const GfSweepRow *row)
{
    return gf_outcome_is_success(row->outcome) || gf_outcome_is_failure(row->outcome) ||
           row->outcome == GF_OUTCOME_UNFINISHED;
}

/* The patterns depend on the family, the size and the seed alone. A user's scenario keeps only its patterns.
 */
GfScenario *gf_sweep_scenario(const GfSweepRow *row);

/* Runs the shard's rows, whose scenarios must pass gf_scenario_check. The monitor counts runs. A decision
 * that fails ends the sweep, and is returned for the caller to release. */
GfLookError *gf_sweep_run(GfSweepRow *rows, guint count, GfShard shard, guint threads, GfMonitor *monitor);

/* The paper's (k − √k) / 2: how far some robot must walk to turn a square block of k into a line. */
double gf_sweep_lower_bound(double robots);

/* Ends runs on several threads as soon as a decision fails in one of them. */
typedef struct {
    GfMonitor monitor;  /* for the runs; its parent is the caller's */
    GfLookError *error; /* for the caller to release */
} GfFirstError;

static inline void gf_first_error_note(GfFirstError *first, const GfSim *sim)
{
    if (!gf_sim_error(sim))
        return;
    if (g_atomic_pointer_compare_and_exchange(&first->error, NULL, gf_sim_error(sim)))
        gf_look_error_ref(first->error);
    gf_monitor_cancel(&first->monitor);
}
