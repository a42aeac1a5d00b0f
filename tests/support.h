#pragma once

#include "core/algorithms/registry.h"
#include "core/base/random.h"
#include "core/replay/timeline.h"

#include <unistd.h>

/* For tests of one of them. */
extern const GfAlgorithm gf_oblivious, gf_luminous, gf_weave, gf_weave_compass, gf_flow, gf_flow_compass;

/* As `i` counts up, these go through every pair of a registered algorithm and a policy. */
const GfAlgorithm *algorithm_for(guint i);
GfPolicy policy_for(guint i);

/* Rows of '#' and '.', separated by '/', with the bottom-left one at (0, 0). */
GfPattern *picture(const char *rows);
GfScenario *scenario_of(const GfAlgorithm *algorithm, const char *start, const char *target);
void assert_picture(const GfPattern *pattern, const char *rows);

/* Lines, diagonals, square boxes and symmetric targets are far more common here than by chance, and so are
 * symmetric starts if the algorithm takes them. */
GfScenario *random_scenario(GfRandom *random, const GfAlgorithm *algorithm, guint most_robots);

/* Random patterns, none of them symmetric. */
GfScenario *random_sequence(GfRandom *random, const GfAlgorithm *algorithm, guint robots, guint leg_count);

/* Up to 200 steps of any robots, with any axes that the model allows and any coins. */
void add_random_schedule(GfScenario *scenario, GfRandom *random);
/* From tests/cases. */
GfScenario *load_case(const char *path);

GfCounters run_to_formation(const GfScenario *scenario, GfEngine engine);
GfTimeline *timeline_of(const GfScenario *scenario, GfTimelineBudget budget);
/* Through the file format, under every policy: the verdict's schedule alone must bring its failure about. */
void assert_replays(const GfVerdict *verdict);
/* Runs to the end and returns the GfEvents. */
GArray *record_events(GfSim *sim, gboolean with_idle_cycles);
/* GLib's own macro does not compile under -Wconversion. */
#define assert_same_bytes(a, a_size, b, b_size) \
    g_assert_true((a_size) == (b_size) && memcmp(a, b, b_size) == 0)
void assert_same_counters(const GfCounters *a, const GfCounters *b);

#define AWAIT(condition) \
    while (!(condition)) \
    g_main_context_iteration(NULL, TRUE)

/* A path in the running test's own, empty folder. Free it. */
char *scratch_path(const char *name);

/* Each test file adds its tests when the program starts. */
#define TEST(group, name)                                     \
    static void group##_##name(void);                         \
    __attribute__((constructor)) static void add_##name(void) \
    {                                                         \
        defer_test("/" #group "/" #name, group##_##name);     \
    }                                                         \
    static void group##_##name(void)
void defer_test(const char *path, void (*run)(void));

/* The same, as one test for each registered algorithm. */
#define TEST_EACH_ALGORITHM(group, name)                           \
    static void group##_##name(const GfAlgorithm *algorithm);      \
    __attribute__((constructor)) static void add_##name(void)      \
    {                                                              \
        defer_test_for_each("/" #group "/" #name, group##_##name); \
    }                                                              \
    static void group##_##name(const GfAlgorithm *algorithm)
void defer_test_for_each(const char *path, void (*run)(const GfAlgorithm *algorithm));
