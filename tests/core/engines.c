#include "core/engine/sim.h"
#include "tests/support.h"

/* Straight from the definition, with none of the engine's shortcuts. */
static GfCounters count_from_events(const GArray *events, guint robots)
{
    GfCounters counters = {0};
    g_autofree guint64 *begun = g_new0(guint64, robots);
    g_autofree guint64 *completed = g_new0(guint64, robots);
    guint64 epoch = 1;
    guint complete = 0;
    for (guint i = 0; i < events->len; i++) {
        const GfEvent *event = &g_array_index(events, GfEvent, i);
        counters.activations += event->kind == GF_EVENT_LOOK;
        counters.moves += event->kind == GF_EVENT_ARRIVE;
        if (event->kind == GF_EVENT_ARRIVE || event->kind == GF_EVENT_LIGHT)
            counters.epochs = epoch;
        if (event->kind == GF_EVENT_LOOK)
            begun[event->robot] = epoch;
        if (event->kind == GF_EVENT_REST && begun[event->robot] == epoch &&
            completed[event->robot] != epoch) {
            completed[event->robot] = epoch;
            epoch += ++complete % robots == 0;
        }
    }
    return counters;
}

TEST(engines, skipping_idle_robots_changes_no_counter)
{
    GfRandom random = {7};
    for (guint i = 0; i < 600; i++) {
        g_autoptr(GfScenario) scenario = random_scenario(&random, algorithm_for(i), i % 25 == 0 ? 70 : 14);
        scenario->policy = policy_for(i);
        if (i % 5 == 1)
            add_random_schedule(scenario, &random);
        g_autoptr(GfSim) watched = gf_sim_new(scenario, GF_ENGINE_FAST);
        g_autoptr(GArray) events = record_events(watched, TRUE);
        GfCounters expected = count_from_events(events, gf_sim_robot_count(watched));

        g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
        gf_sim_run(sim);
        const GfCounters *counters = gf_sim_counters(sim);
        g_assert_cmpuint(counters->epochs, ==, expected.epochs);
        g_assert_cmpuint(counters->activations, ==, expected.activations);
        for (guint phase = 1; phase <= GF_MAX_PHASES; phase++) {
            expected.moves -= counters->phases[phase].moves;
            expected.epochs -= counters->phases[phase].epochs;
        }
        g_assert_cmpuint(expected.moves, ==, 0);
        g_assert_cmpuint(expected.epochs, ==, 0);
    }
}

TEST(engines, robots_may_stand_at_the_limits_of_the_grid)
{
    const GfPoint far[] = {{-GF_MAX_COORDINATE, GF_MAX_COORDINATE},
                           {-GF_MAX_COORDINATE + 5, GF_MAX_COORDINATE},
                           {-GF_MAX_COORDINATE, GF_MAX_COORDINATE - 100000}};
    g_autoptr(GfPattern) start = gf_pattern_new(far, 3);
    g_autoptr(GfPattern) target = picture("##/#.");
    for (guint i = 0; i < gf_algorithm_count(); i++) {
        g_autoptr(GfScenario) scenario = gf_scenario_new_for(gf_algorithm_at(i), start, target);
        g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
        g_assert_cmpuint(gf_sim_run(sim), ==, GF_OUTCOME_FORMED);
        g_assert_cmpuint(gf_sim_counters(sim)->moves, >=, 100000);
        g_assert_cmpuint(gf_sim_checkpoint_size(sim), <, 1024);
    }
}
