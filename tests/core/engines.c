#include "core/geometry/scatter.h"
#include "core/io/trace.h"
#include "tests/support.h"

typedef struct {
    char *trace;
    GfCounters counters;
    guint64 ticks;
} Run;

static Run trace_run(const GfScenario *scenario, GfEngine engine, gboolean with_idle_cycles)
{
    g_autofree char *path = scratch_path("trace.csv");
    g_autoptr(GfSim) sim = gf_sim_new(scenario, engine);
    GfTrace *trace = gf_trace_open(path, sim, scenario->algorithm, with_idle_cycles, NULL, NULL);
    g_assert_cmpuint(gf_sim_run(sim), ==, GF_OUTCOME_FORMED);
    g_assert_true(gf_trace_close(trace, NULL));
    Run run = {NULL, *gf_sim_counters(sim), gf_sim_ticks(sim)};
    g_assert_true(g_file_get_contents(path, &run.trace, NULL, NULL));
    return run;
}

static void assert_engines_agree(const GfScenario *scenario, gboolean with_idle_cycles)
{
    Run fast = trace_run(scenario, GF_ENGINE_FAST, with_idle_cycles);
    Run literal = trace_run(scenario, GF_ENGINE_LITERAL, with_idle_cycles);
    assert_same_bytes(fast.trace, strlen(fast.trace), literal.trace, strlen(literal.trace));
    assert_same_counters(&fast.counters, &literal.counters);
    g_assert_cmpuint(fast.ticks, ==, literal.ticks);
    g_free(fast.trace);
    g_free(literal.trace);
}

static void add_random_schedule(GfScenario *scenario, GfRandom *random)
{
    GfScheduleStep steps[200];
    guint length = gf_random_below(random, G_N_ELEMENTS(steps));
    for (guint i = 0; i < length; i++) {
        steps[i].robot = gf_random_below(random, gf_pattern_count(scenario->initial));
        steps[i].axes = gf_random_below(random, GF_OWN_AXES + 1);
    }
    scenario->schedule = gf_schedule_new(steps, length, GF_NO_LOOP);
}

TEST(engines, both_write_the_same_trace)
{
    GfRandom random = {5};
    for (guint i = 0; i < (g_test_thorough() ? 60000 : 720); i++) {
        g_autoptr(GfScenario) scenario = random_scenario(&random, gf_algorithms[i % 2], i % 7 == 0 ? 16 : 8);
        scenario->policy = i / 2 % GF_POLICY_COUNT;
        if (i % 5 == 0)
            add_random_schedule(scenario, &random);
        assert_engines_agree(scenario, i % 11 == 0);
    }
}

/* Past 64 robots, the sets of a round take more than one word. */
TEST(engines, both_agree_on_a_crowd)
{
    GfRandom random = {6};
    g_autoptr(GfPattern) start = gf_scatter_solvable(&random, 66, 10);
    g_autoptr(GfPattern) target = gf_scatter(&random, 66, 10);
    g_autoptr(GfScenario) scenario = gf_scenario_new_for(&gf_luminous, start, target);
    for (scenario->policy = 0; scenario->policy <= GF_POLICY_ASYNC; scenario->policy++)
        assert_engines_agree(scenario, FALSE);
}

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
        g_autoptr(GfScenario) scenario =
            random_scenario(&random, gf_algorithms[i % 2], i % 25 == 0 ? 70 : 14);
        scenario->policy = i / 2 % GF_POLICY_COUNT;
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
    for (guint i = 0; i < GF_ALGORITHM_COUNT; i++) {
        g_autoptr(GfScenario) scenario = gf_scenario_new_for(gf_algorithms[i], start, target);
        g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
        g_assert_cmpuint(gf_sim_run(sim), ==, GF_OUTCOME_FORMED);
        g_assert_cmpuint(gf_sim_counters(sim)->moves, >=, 100000);
        g_assert_cmpuint(gf_sim_checkpoint_size(sim), <, 1024);
    }
}
