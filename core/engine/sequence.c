#include "core/engine/sequence.h"

GfSequence *gf_sequence_new(const GfScenario *scenario, GfEngine engine, GfMonitor *monitor)
{
    guint count = gf_pattern_count(scenario->initial);
    GfSequence *sequence = g_new(GfSequence, 1);
    *sequence = (GfSequence){gf_scenario_copy(scenario),
                             engine,
                             monitor,
                             monitor ? gf_scenario_estimate_moves(scenario) : 0,
                             .numbers = g_new(guint, count),
                             .robot_moves = g_new0(guint64, count)};
    for (guint robot = 0; robot < count; robot++)
        sequence->numbers[robot] = robot;
    return sequence;
}

void gf_sequence_free(GfSequence *sequence)
{
    g_clear_pointer(&sequence->sim, gf_sim_free);
    gf_scenario_free(sequence->scenario);
    g_free(sequence->numbers);
    g_free(sequence->robot_moves);
    g_free(sequence);
}

static void add_to_totals(GfSequence *sequence)
{
    const GfScenario *scenario = gf_sim_scenario(sequence->sim);
    GfCounters *totals = &sequence->totals;
    gf_counters_add(totals, gf_sim_counters(sequence->sim));
    for (guint robot = 0; robot < gf_sim_robot_count(sequence->sim); robot++) {
        guint64 *moves = &sequence->robot_moves[sequence->numbers[robot]];
        *moves += gf_sim_robot(sequence->sim, robot).moves;
        totals->max_robot_moves = MAX(totals->max_robot_moves, *moves);
    }
    sequence->moves_floor += sequence->leg_floor;
    GfSizes sizes = gf_scenario_sizes(scenario);
    sequence->d = MAX(sequence->d, sizes.d);
    sequence->d_prime = MAX(sequence->d_prime, sizes.d_prime);
}

static void renumber(GfSequence *sequence)
{
    guint count = gf_sim_robot_count(sequence->sim);
    g_autofree guint *before = g_memdup2(sequence->numbers, count * sizeof(guint));
    g_autofree GfPoint *points = g_new(GfPoint, count);
    for (guint robot = 0; robot < count; robot++)
        points[robot] = gf_sim_robot(sequence->sim, robot).at;
    g_autofree guint *order = gf_points_order(points, count);
    for (guint robot = 0; robot < count; robot++)
        sequence->numbers[robot] = before[order[robot]];
}

gboolean gf_sequence_next(GfSequence *sequence)
{
    g_autoptr(GfPattern) start = gf_pattern_ref(sequence->scenario->initial);
    if (sequence->sim) {
        add_to_totals(sequence);
        if (gf_sim_outcome(sequence->sim) != GF_OUTCOME_FORMED ||
            sequence->legs_begun == gf_scenario_leg_count(sequence->scenario))
            return FALSE;
        gf_pattern_replace(&start, gf_sim_positions(sequence->sim));
        renumber(sequence);
        gf_sim_free(sequence->sim);
    }
    g_autoptr(GfScenario) leg = gf_scenario_new_leg(sequence->scenario, sequence->legs_begun++, start);
    if (leg->epoch_limit != GF_USUAL_EPOCHS)
        leg->epoch_limit -= MIN(leg->epoch_limit, sequence->totals.epochs);
    sequence->sim = gf_sim_new(leg, sequence->engine);
    sequence->leg_floor = gf_scenario_moves_floor(leg);
    gf_sim_set_monitor(sequence->sim, sequence->monitor, sequence->totals.moves, sequence->estimated_moves);
    return TRUE;
}
