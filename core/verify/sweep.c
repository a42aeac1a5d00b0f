#include "core/verify/sweep.h"

#include "core/engine/sequence.h"
#include "core/geometry/generate.h"

#include <math.h>

const char *const gf_family_names[GF_FAMILY_COUNT + 1] = {"dense", "sparse", "block-to-line", "astray"};

enum {
    /* Fewer than nine robots have a third of them astray. */
    ROBOTS_ASTRAY = 3,
};

static GfPattern *rows_of_width(guint count, int width)
{
    g_autofree GfPoint *points = g_new(GfPoint, count);
    for (guint i = 0; i < count; i++)
        points[i] = (GfPoint){(int)i % width, (int)i / width};
    return gf_pattern_new(points, count);
}

/* The paper's full square is symmetric, so its last robot is moved out beside the block. */
static GfPattern *solvable_block(guint count)
{
    g_autoptr(GfPattern) block = rows_of_width(count, gf_scatter_side(count, 1));
    g_autofree GfPoint *points = g_memdup2(gf_pattern_points(block), count * sizeof(GfPoint));
    GfPoint beside = gf_point_add(gf_pattern_box(block).high, (GfPoint){1, -1});
    for (; gf_pattern_is_symmetric(block); beside.x++) {
        points[count - 1] = beside;
        gf_pattern_unref(block);
        block = gf_pattern_new(points, count);
    }
    return g_steal_pointer(&block);
}

static GfScenario *generate(const GfSweepRow *row)
{
    GfRandom random = gf_random_stream(row->seed, row->robots);
    int side = row->family == GF_FAMILY_SPARSE ? 2 * (int)row->robots : gf_scatter_side(row->robots, 4);
    g_autoptr(GfPattern) start = NULL;
    g_autoptr(GfPattern) target = NULL;
    if (row->family == GF_FAMILY_BLOCK_TO_LINE) {
        start = solvable_block(row->robots);
        target = rows_of_width(row->robots, (int)row->robots);
    } else if (row->family == GF_FAMILY_ASTRAY) {
        target = gf_scatter(&random, row->robots, side);
        start = gf_scatter_some(&random, target, MIN(ROBOTS_ASTRAY, row->robots / 3), side);
    } else {
        start = gf_scatter_solvable(&random, row->robots, side);
        target = gf_scatter(&random, row->robots, side);
    }
    return gf_scenario_new_for(row->algorithm, start, target);
}

GfScenario *gf_sweep_scenario(const GfSweepRow *row)
{
    g_return_val_if_fail(row->scenario || row->robots >= GF_SWEEP_FEWEST_ROBOTS, NULL);
    GfScenario *scenario = row->scenario ? gf_scenario_copy(row->scenario) : generate(row);
    gf_algorithm_hold(&scenario->algorithm, row->algorithm);
    g_clear_pointer(&scenario->schedule, gf_schedule_unref);
    gf_scenario_set_scheduler(scenario, row->policy, row->seed);
    return scenario;
}

typedef struct {
    GfSweepRow *rows;
    GfMonitor *monitor;
    GfFirstError first;
} Sweep;

static void run_row(guint index, gpointer user_data)
{
    Sweep *sweep = user_data;
    GfSweepRow *row = &sweep->rows[index];
    GfMonitor moves = {.parent = &sweep->first.monitor};
    g_autoptr(GfScenario) scenario = gf_sweep_scenario(row);
    g_autoptr(GfSequence) run = gf_sequence_new(scenario, GF_ENGINE_FAST, NULL);
    while (gf_sequence_next(run)) {
        gf_sim_set_monitor(run->sim, &moves, 0, 0);
        row->outcome = gf_sim_run(run->sim);
    }
    gf_first_error_note(&sweep->first, run->sim);

    const GfCounters *counters = &run->totals;
    row->d_prime = run->d_prime;
    row->d = run->d;
    row->moves_floor = run->moves_floor;
    row->moves = counters->moves;
    row->max_robot_moves = counters->max_robot_moves;
    row->epochs = counters->epochs;
    row->activations = counters->activations;
    gf_monitor_advance(sweep->monitor, 1);
}

GfLookError *gf_sweep_run(GfSweepRow *rows, guint count, GfShard shard, guint threads, GfMonitor *monitor)
{
    guint owned = 0;
    for (guint i = 0; i < count; i++)
        owned += (guint)gf_shard_owns(shard, i);
    gf_monitor_report(monitor, 0, owned);
    Sweep sweep = {rows, monitor, {{.parent = monitor}}};
    gf_parallel_for(count, shard, threads, &sweep.first.monitor, run_row, &sweep);
    return sweep.first.error;
}

double gf_sweep_lower_bound(double robots)
{
    return (robots - sqrt(robots)) / 2;
}
