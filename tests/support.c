#include "tests/support.h"

#include "core/geometry/scatter.h"
#include "core/io/picture.h"

#include <ftw.h>
#include <stdio.h>

GfPattern *picture(const char *rows)
{
    g_autofree char *text = g_strdelimit(g_strdup(rows), "/", '\n');
    g_auto(GfCollector) collector;
    gf_collector_init(&collector);
    g_assert_true(gf_picture_read(text, (GfPoint){0, 0}, &collector, NULL));
    return gf_pattern_new_from_array(collector.points);
}

GfScenario *scenario_of(const GfAlgorithm *algorithm, const char *start, const char *target)
{
    g_autoptr(GfPattern) from = picture(start);
    g_autoptr(GfPattern) to = picture(target);
    return gf_scenario_new_for(algorithm, from, to);
}

void assert_picture(const GfPattern *pattern, const char *rows)
{
    g_assert_nonnull(pattern);
    g_autofree char *actual = g_strdelimit(g_strchomp(gf_picture_format(pattern)), "\n", '/');
    g_assert_cmpstr(actual, ==, rows);
}

static GfPattern *random_line(GfRandom *random, guint count, GfPoint direction)
{
    g_autofree GfPoint *points = g_new(GfPoint, count);
    for (int i = 0, along = 0; i < (int)count; i++, along += 1 + (int)gf_random_below(random, 3))
        points[i] = (GfPoint){along * direction.x, along * direction.y};
    return gf_pattern_new(points, count);
}

static GfPattern *random_symmetric(GfRandom *random, guint count, int side)
{
    static const GfSymmetry symmetries[] = {GF_FLIP_X, GF_FLIP_Y, GF_SWAP_AXES, GF_FLIP_X | GF_FLIP_Y};
    GfSymmetry symmetry = symmetries[gf_random_below(random, G_N_ELEMENTS(symmetries))];
    GfPattern *pattern = gf_pattern_new(NULL, 0);
    while (gf_pattern_count(pattern) != count) {
        GfPoint pair[2] = {{(int)gf_random_below(random, (guint)side + 1) - side / 2, 0}};
        pair[0].y = (int)gf_random_below(random, (guint)side + 1) - side / 2;
        pair[1] = gf_symmetry_apply(symmetry, pair[0]);
        g_autoptr(GfPattern) more = gf_pattern_new(pair, 2);
        gboolean too_many = gf_pattern_count(pattern) > count;
        gf_pattern_replace(&pattern,
                           too_many ? gf_pattern_new(NULL, 0) : gf_pattern_combine(pattern, more, GF_EITHER));
    }
    return pattern;
}

static GfPattern *random_pattern(GfRandom *random, guint count)
{
    int side = gf_scatter_side(count, 1) + (int)gf_random_below(random, count);
    switch (gf_random_below(random, 8)) {
    case 0:
        return random_line(random, count, (GfPoint){1, 0});
    case 1:
        return random_line(random, count, (GfPoint){(int)gf_random_below(random, 2), 1});
    case 2:
    case 3:
        return random_symmetric(random, count, side + 2);
    case 4:
        return gf_scatter(random, count, gf_scatter_side(count, 1) + 1);
    default:
        return gf_scatter(random, count, side);
    }
}

GfScenario *random_scenario(GfRandom *random, const GfAlgorithm *algorithm, guint most_robots)
{
    guint count = 3 + gf_random_below(random, most_robots - 2);
    g_autoptr(GfPattern) target = random_pattern(random, count);
    g_autoptr(GfPattern) start = random_pattern(random, count);
    while (gf_pattern_find_symmetry(start) != GF_IDENTITY)
        gf_pattern_replace(&start, random_pattern(random, count));
    GfScenario *scenario = gf_scenario_new_for(algorithm, start, target);
    scenario->seed = gf_random_next(random);
    return scenario;
}

static void keep_event(const GfEvent *event, gpointer events)
{
    g_array_append_vals(events, event, 1);
}

GArray *record_events(GfSim *sim, gboolean with_idle_cycles)
{
    GArray *events = g_array_new(FALSE, FALSE, sizeof(GfEvent));
    gf_sim_observe(sim, keep_event, events, with_idle_cycles);
    gf_sim_run(sim);
    return events;
}

void assert_same_counters(const GfCounters *a, const GfCounters *b)
{
    g_assert_cmpuint(a->moves, ==, b->moves);
    g_assert_cmpuint(a->epochs, ==, b->epochs);
    g_assert_cmpuint(a->activations, ==, b->activations);
    assert_same_bytes(a, sizeof *a, b, sizeof *b);
}

/* G_TEST_OPTION_ISOLATE_DIRS would do this, but it leaks by design, which LeakSanitizer reports. */
char *scratch_path(const char *name)
{
    g_autofree char *folder = g_build_filename(g_get_user_state_dir(), g_test_get_path(), NULL);
    g_assert_no_errno(g_mkdir_with_parents(folder, 0700));
    return g_build_filename(folder, name, NULL);
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    return remove(path);
}

static struct {
    const char *path;
    void (*run)(void);
} tests[256];
static guint test_count;

void defer_test(const char *path, void (*run)(void))
{
    g_assert_cmpuint(test_count, <, G_N_ELEMENTS(tests));
    tests[test_count].path = path;
    tests[test_count++].run = run;
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_autofree char *scratch = g_dir_make_tmp("gridform-test-XXXXXX", NULL);
    g_setenv("XDG_STATE_HOME", scratch, TRUE);
    for (guint i = 0; i < test_count; i++)
        g_test_add_func(tests[i].path, tests[i].run);
    int status = g_test_run();
    nftw(scratch, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
    return status;
}
