#include "tests/support.h"

#include "core/geometry/generate.h"
#include "core/io/patterns/picture.h"
#include "core/io/scenario/scenario-file.h"
#include "core/scenario/refusal.h"
#include "core/verify/verify.h"

#include <ftw.h>
#include <stdio.h>

const GfAlgorithm *algorithm_for(guint i)
{
    return gf_algorithm_at(i % gf_algorithm_count());
}

GfPolicy policy_for(guint i)
{
    return i / gf_algorithm_count() % GF_POLICY_COUNT;
}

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
    while (algorithm->starts != GF_STARTS_ANY && gf_pattern_is_symmetric(start))
        gf_pattern_replace(&start, random_pattern(random, count));
    GfScenario *scenario = gf_scenario_new_for(algorithm, start, target);
    scenario->seed = gf_random_next(random);
    return scenario;
}

void add_random_schedule(GfScenario *scenario, GfRandom *random)
{
    GfScheduleStep steps[200] = {0};
    guint length = gf_random_below(random, G_N_ELEMENTS(steps));
    for (guint i = 0; i < length; i++) {
        steps[i].robot = gf_random_below(random, gf_pattern_count(scenario->initial));
        steps[i].axes = gf_random_below(random, GF_SEEDED_AXES + 1);
        if (!gf_symmetries_have(gf_model_orientations(scenario->algorithm->model), steps[i].axes))
            steps[i].axes = GF_SEEDED_AXES;
        if (scenario->algorithm->model.has_coins && gf_random_below(random, 2))
            steps[i].coins = (GfTosses){1, (guint16)gf_random_below(random, 2)};
    }
    scenario->schedule = gf_schedule_new(steps, length, GF_NO_LOOP);
}

GfScenario *load_case(const char *path)
{
    GfScenario *scenario = gf_scenario_load(g_test_get_filename(G_TEST_DIST, "cases", path, NULL), NULL);
    g_assert_nonnull(scenario);
    return scenario;
}

GfCounters run_to_formation(const GfScenario *scenario, GfEngine engine)
{
    g_assert_true(gf_scenario_check(scenario, NULL));
    g_autoptr(GfSim) sim = gf_sim_new(scenario, engine);
    g_assert_cmpstr(gf_outcome_name(gf_sim_run(sim)), ==, "formed");
    g_autoptr(GfPattern) formed = gf_sim_positions(sim);
    g_assert_true(gf_pattern_congruent(formed, gf_scenario_target(scenario),
                                       gf_model_orientations(scenario->algorithm->model), NULL));
    return *gf_sim_counters(sim);
}

GfTimeline *timeline_of(const GfScenario *scenario, GfTimelineBudget budget)
{
    g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
    return gf_timeline_record(sim, budget, G_MAXUINT64);
}

void assert_replays(const GfVerdict *verdict)
{
    g_autoptr(GfScenario) named = gf_scenario_copy(verdict->counterexample);
    gf_algorithm_hold(&named->algorithm, &gf_luminous);
    g_autofree char *yaml = gf_scenario_format(named);
    g_autoptr(GfScenario) scenario = gf_scenario_parse(yaml, NULL, NULL);
    g_assert_true(gf_scenario_equal(scenario, named));
    gf_algorithm_hold(&scenario->algorithm, verdict->counterexample->algorithm);
    for (guint run = 0; run < 4 * GF_POLICY_COUNT; run++) {
        scenario->policy = run % GF_POLICY_COUNT;
        scenario->seed = run;
        g_autoptr(GfSim) sim = gf_sim_new(scenario, GF_ENGINE_FAST);
        g_assert_cmpuint(gf_sim_run(sim), ==, verdict->outcome);
        if (verdict->outcome != GF_OUTCOME_DEADLOCK)
            g_assert_cmpuint(gf_sim_ticks(sim), ==, scenario->schedule->entries);
    }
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
    void (*run_for)(const GfAlgorithm *algorithm);
} tests[512];
static guint test_count;

void defer_test(const char *path, void (*run)(void))
{
    g_assert_cmpuint(test_count, <, G_N_ELEMENTS(tests));
    tests[test_count].path = path;
    tests[test_count++].run = run;
}

void defer_test_for_each(const char *path, void (*run)(const GfAlgorithm *algorithm))
{
    defer_test(path, NULL);
    tests[test_count - 1].run_for = run;
}

static void add_to_suite(guint test)
{
    if (tests[test].run)
        g_test_add_func(tests[test].path, tests[test].run);
    /* Not a deeper path, which the option -p for the group would pass over. */
    for (guint i = 0; tests[test].run_for && i < gf_algorithm_count(); i++) {
        g_autofree char *path = g_strjoin(":", tests[test].path, gf_algorithm_at(i)->name, NULL);
        g_test_add_data_func(path, gf_algorithm_at(i), (GTestDataFunc)tests[test].run_for);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_autofree char *scratch = g_dir_make_tmp("gridform-test-XXXXXX", NULL);
    g_setenv("XDG_STATE_HOME", scratch, TRUE);
    for (guint i = 0; i < test_count; i++)
        add_to_suite(i);
    int status = g_test_run();
    nftw(scratch, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
    return status;
}

GfScenario *random_sequence(GfRandom *random, const GfAlgorithm *algorithm, guint robots, guint leg_count)
{
    int side = gf_scatter_side(robots, 4);
    g_autoptr(GfPattern) start = gf_scatter_solvable(random, robots, side);
    GfScenario *scenario = gf_scenario_new_for(algorithm, start, start);
    g_autoptr(GArray) legs = gf_legs_new();
    while (legs->len < leg_count) {
        g_autoptr(GfPattern) target = gf_scatter_solvable(random, robots, side);
        GfLeg leg = gf_leg_new("", target, NULL);
        g_array_append_val(legs, leg);
    }
    gf_scenario_set_legs(scenario, legs);
    return scenario;
}
