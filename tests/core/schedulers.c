#include "core/engine/schedulers/poll-order.h"
#include "core/geometry/generate.h"
#include "tests/core/broken.h"
#include "tests/support.h"

static GfScenario *crowd(GfPolicy policy)
{
    GfRandom random = {8};
    g_autoptr(GfPattern) start = gf_scatter_solvable(&random, 24, 10);
    g_autoptr(GfPattern) target = gf_scatter(&random, 24, 10);
    GfScenario *scenario = gf_scenario_new_for(&gf_luminous, start, target);
    scenario->policy = policy;
    return scenario;
}

typedef struct {
    double staleness;      /* changes by others between a Look and its step, on average */
    double looks_at_edges; /* the share of Looks that saw a robot on an edge */
    double busy_wait;      /* polls between a robot's rest and a Look that leads to a step, on average */
    guint64 longest_wait;  /* between any two events of one robot */
} Harshness;

static Harshness measure(GfPolicy policy)
{
    g_autoptr(GfScenario) scenario = crowd(policy);
    g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
    g_autoptr(GArray) events = record_events(sim, TRUE);
    struct {
        guint64 changes_at_look, wait, last_time;
    } robots[24] = {0};
    Harshness sums = {0};
    guint64 changes = 0;
    int on_edges = 0;
    for (guint i = 0; i < events->len; i++) {
        const GfEvent *event = &g_array_index(events, GfEvent, i);
        guint64 waited = event->time - robots[event->robot].last_time;
        robots[event->robot].last_time = event->time;
        sums.longest_wait = MAX(sums.longest_wait, waited);
        if (event->kind == GF_EVENT_LOOK) {
            robots[event->robot].changes_at_look = changes;
            robots[event->robot].wait = waited;
            sums.looks_at_edges += on_edges > 0;
        } else if (event->kind == GF_EVENT_DEPART) {
            sums.staleness += (double)(changes - robots[event->robot].changes_at_look);
            sums.busy_wait += (double)robots[event->robot].wait;
        }
        on_edges += (event->kind == GF_EVENT_DEPART) - (event->kind == GF_EVENT_ARRIVE);
        changes += event->kind == GF_EVENT_ARRIVE || event->kind == GF_EVENT_LIGHT;
    }
    double moves = (double)gf_sim_counters(sim)->moves;
    Harshness found = {sums.staleness / moves,
                       sums.looks_at_edges / (double)gf_sim_counters(sim)->activations,
                       sums.busy_wait / moves / 24, sums.longest_wait};
    g_test_message("%s: %.2f stale changes, %.2f beats before a busy Look", gf_policy_name(policy),
                   found.staleness, found.busy_wait);
    return found;
}

TEST(schedulers, async_is_real_and_the_adversaries_are_harsher_but_fair)
{
    Harshness async = measure(GF_POLICY_ASYNC);
    Harshness stale = measure(GF_POLICY_ASYNC_STALE);
    Harshness laggard = measure(GF_POLICY_ASYNC_LAGGARD);
    g_assert_cmpfloat(async.staleness, >, 1);
    g_assert_cmpfloat(async.looks_at_edges, >, 0.3);
    g_assert_cmpfloat(stale.staleness, >, 2.5 * async.staleness);
    g_assert_cmpfloat(laggard.busy_wait, >, 3 * async.busy_wait);
    g_assert_cmpuint(stale.longest_wait, <, (GF_FAIRNESS_BOUND + 1) * (guint64)24);
    g_assert_cmpuint(laggard.longest_wait, <, (GF_FAIRNESS_BOUND + 2) * (guint64)24);
}

TEST(schedulers, no_synchronous_robot_is_seen_on_an_edge)
{
    for (GfPolicy policy = 0; policy < GF_POLICY_ASYNC; policy++)
        g_assert_cmpfloat(measure(policy).looks_at_edges, ==, 0);
    g_assert_cmpfloat(measure(GF_POLICY_ROUND_ROBIN).staleness, ==, 0);
    g_assert_cmpuint(measure(GF_POLICY_FSYNC).longest_wait, ==, 1);
    g_assert_cmpuint(measure(GF_POLICY_SSYNC).longest_wait, >, 4);
}

TEST(schedulers, a_light_changes_some_time_before_the_step)
{
    guint apart = 0;
    for (guint64 seed = 1; seed <= 10; seed++) {
        g_autoptr(GfScenario) scenario = scenario_of(&lit_stepper, "##..#", "##.#");
        scenario->seed = seed;
        g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
        g_autoptr(GArray) events = record_events(sim, FALSE);
        const GfEvent *light = &g_array_index(events, GfEvent, 4);
        g_assert_cmpuint(gf_sim_outcome(sim), ==, GF_OUTCOME_FORMED);
        g_assert_cmpuint(light[0].kind, ==, GF_EVENT_LIGHT);
        g_assert_cmpuint(light[1].kind, ==, GF_EVENT_DEPART);
        apart += light[1].time > light[0].time;
    }
    g_assert_cmpuint(apart, >=, 3);
}

/* Saved scenarios promise the same run on every machine and in every release, so these must never change. */
TEST(schedulers, a_seed_gives_the_same_run_for_good)
{
    const char *const expected = "83/1992 33/2218 79/1873 71/6896 65/13775 83/17219 ";
    g_autoptr(GString) actual = g_string_new(NULL);
    for (GfPolicy policy = 0; policy < GF_POLICY_COUNT; policy++) {
        g_autoptr(GfScenario) scenario = crowd(policy);
        g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
        gf_sim_run(sim);
        g_string_append_printf(actual, "%u/%u ", (guint)gf_sim_counters(sim)->epochs,
                               (guint)gf_sim_counters(sim)->activations);
    }
    g_assert_cmpstr(actual->str, ==, expected);
}

TEST(schedulers, every_order_of_turns_occurs_and_can_be_inverted)
{
    GfPollOrders orders;
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    gf_poll_orders_init(&orders, 4, TRUE, 9);
    for (guint64 beat = 0; beat < 400; beat++) {
        GfPollOrder order = gf_poll_orders_get(&orders, beat);
        guint code = 0;
        for (guint poll = 0; poll < 4; poll++) {
            g_assert_cmpuint(gf_poll_order_poll(&order, gf_poll_order_robot(&order, poll)), ==, poll);
            code = 4 * code + gf_poll_order_robot(&order, poll);
        }
        g_hash_table_add(seen, GUINT_TO_POINTER(code));
    }
    g_assert_cmpuint(g_hash_table_size(seen), ==, 24);
    gf_poll_orders_clear(&orders);
}

TEST(schedulers, every_policy_detects_each_failure)
{
    const struct {
        const GfAlgorithm *algorithm;
        const char *start;
        GfOutcome outcome;
    } cases[] = {
        {&reckless, "##...#", GF_OUTCOME_COLLISION}, {&reckless, "#.#....#", GF_OUTCOME_COLLISION},
        {&quitter, "##....#", GF_OUTCOME_DEADLOCK},  {&deserter, "##..#", GF_OUTCOME_RUNAWAY},
        {&pacer, "##..#", GF_OUTCOME_RUNAWAY},       {&closer, "##....#", GF_OUTCOME_FORMED},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases) * GF_POLICY_COUNT; i++) {
        g_autoptr(GfScenario) scenario =
            scenario_of(cases[i / GF_POLICY_COUNT].algorithm, cases[i / GF_POLICY_COUNT].start, "##.#");
        scenario->policy = i % GF_POLICY_COUNT;
        g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
        g_assert_cmpuint(gf_sim_run(sim), ==, cases[i / GF_POLICY_COUNT].outcome);
    }
}

TEST(schedulers, two_robots_that_swap_places_collide_on_the_edge)
{
    g_autoptr(GfScenario) scenario = scenario_of(&reckless, "##...#", "##.#");
    scenario->policy = GF_POLICY_FSYNC;
    g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
    g_assert_cmpuint(gf_sim_run(sim), ==, GF_OUTCOME_COLLISION);
    g_assert_cmpuint(gf_sim_counters(sim)->moves, ==, 0);
    g_assert_cmpuint(gf_sim_culprits(sim)[0] + gf_sim_culprits(sim)[1], ==, 1);
}
