#pragma once

#include "core/base/random.h"
#include "core/sim/sim.h"

#include <unistd.h>

/* Rows of '#' and '.', separated by '/', with the bottom-left one at (0, 0). */
GfPattern *picture(const char *rows);
GfScenario *scenario_of(const GfAlgorithm *algorithm, const char *start, const char *target);
void assert_picture(const GfPattern *pattern, const char *rows);

/* Lines, diagonals, square boxes and symmetric targets are far more common here than by chance. */
GfScenario *random_scenario(GfRandom *random, const GfAlgorithm *algorithm, guint most_robots);

/* Runs to the end and returns the GfEvents. */
GArray *record_events(GfSim *sim, gboolean with_idle_cycles);
/* GLib's own macro does not compile under -Wconversion. */
#define assert_same_bytes(a, a_size, b, b_size) \
    g_assert_true((a_size) == (b_size) && memcmp(a, b, b_size) == 0)
void assert_same_counters(const GfCounters *a, const GfCounters *b);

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
