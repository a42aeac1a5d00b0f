/* Whatever is written opens again, and what could not is refused before the old file is touched. */
#include "core/io/files/atomic-file.h"
#include "core/io/results/sweep-csv.h"
#include "core/io/scenario/scenario-file.h"
#include "tests/support.h"

typedef struct {
    guint legs, points;
    int reach; /* of the coordinates */
    guint steps;
    guint title_letters;
} Shape;

/* One point in each of `count` stretches of the square, so that none comes twice. */
static GfPattern *scattered(GfRandom *random, guint count, int reach)
{
    guint64 side = 2 * (guint64)reach + 1;
    guint64 stretch = side * side / count;
    g_autofree GfPoint *points = g_new(GfPoint, count);
    for (guint i = 0; i < count; i++) {
        guint64 cell = i * stretch + gf_random_next(random) % stretch;
        points[i] = (GfPoint){(int)(cell % side) - reach, (int)(cell / side) - reach};
    }
    return gf_pattern_new(points, count);
}

static GfScenario *scenario_shaped(Shape shape, GfRandom *random)
{
    GfScenario *scenario = gf_scenario_new();
    gf_pattern_replace(&scenario->initial, scattered(random, shape.points, shape.reach));
    /* This letter is written in two bytes, and read as three. */
    g_autoptr(GString) title = g_string_new(NULL);
    for (guint i = 0; i < shape.title_letters; i++)
        g_string_append_unichar(title, 0x2028);
    g_autoptr(GArray) legs = gf_legs_new();
    for (guint i = 0; i < shape.legs; i++) {
        g_autoptr(GfPattern) target = scattered(random, shape.points, shape.reach);
        GfLeg leg = gf_leg_new(title->str, target, NULL);
        g_array_append_val(legs, leg);
    }
    gf_scenario_set_legs(scenario, legs);
    g_autofree GfScheduleStep *steps = g_new(GfScheduleStep, shape.steps + 1);
    for (guint i = 0; i < shape.steps; i++)
        steps[i] = (GfScheduleStep){i % shape.points, i % GF_SYMMETRY_COUNT, {3, 5}};
    scenario->schedule = shape.steps > 0 ? gf_schedule_new(steps, shape.steps, GF_NO_LOOP) : NULL;
    return scenario;
}

/* Returns whether it was written. */
static gboolean check_saving(Shape shape, GfRandom *random)
{
    g_test_message("%u legs of %u points within %d, %u steps", shape.legs, shape.points, shape.reach,
                   shape.steps);
    g_autofree char *path = scratch_path("limit.yaml");
    g_assert_true(gf_file_replace(path, "title: old", strlen("title: old"), NULL));
    g_autoptr(GfScenario) scenario = scenario_shaped(shape, random);
    g_autoptr(GError) error = NULL;
    gboolean is_written = gf_scenario_save(scenario, path, &error);
    g_assert_true(is_written || error->code == GF_ERROR_LIMIT);
    g_clear_error(&error);
    g_autoptr(GfScenario) reopened = gf_scenario_load(path, &error);
    g_assert_no_error(error);
    g_assert_true(is_written ? gf_scenario_equal(reopened, scenario) : g_str_equal(reopened->title, "old"));
    return is_written;
}

TEST(limits, a_scenario_at_a_limit_opens_and_one_past_it_is_not_written)
{
    GfRandom random = {18};
    const Shape within[] = {
        {3, GF_MAX_ROBOTS, GF_MAX_COORDINATE},
        {GF_MAX_LEGS, 500, 100},
        {1, 10, 9, GF_MAX_SCHEDULE_STEPS},
        {GF_MAX_LEGS, 1, 0, 0, 6000},
    };
    const Shape past[] = {
        {1, GF_MAX_ROBOTS + 1, 1000},          {1, 1000, 2 * GF_MAX_COORDINATE},      {GF_MAX_LEGS + 1, 1, 0},
        {1, 10, 9, GF_MAX_SCHEDULE_STEPS + 1}, {9, GF_MAX_ROBOTS, GF_MAX_COORDINATE},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(within); i++)
        g_assert_true(check_saving(within[i], &random));
    for (gsize i = 0; i < G_N_ELEMENTS(past); i++)
        g_assert_false(check_saving(past[i], &random));
}

/* Lists take about 8 to 20 bytes a point, so these lie on both sides of the limit on a file's size. */
TEST(limits, whatever_is_written_opens)
{
    GfRandom random = {19};
    guint written = 0;
    guint cases = g_test_thorough() ? 100 : 4;
    for (guint i = 0; i < cases; i++) {
        guint legs = 10 + (guint)(gf_random_next(&random) % (GF_MAX_LEGS - 9));
        guint points = (guint)((i % 2 ? 1900000 : 700000) + gf_random_next(&random) % 100000) / legs;
        int reach = (int)(points + gf_random_next(&random) % (i % 4 < 2 ? 10 : GF_MAX_COORDINATE / 2));
        written += (guint)check_saving((Shape){legs, points, reach, (guint)(gf_random_next(&random) % 1000)},
                                       &random);
    }
    g_assert_true(written > 0 && written < cases);
}

TEST(limits, the_table_of_a_long_sweep_can_be_merged)
{
    enum {
        RUNS = 520000
    };
    const GfSweepRow row = {GF_FAMILY_DENSE, 9, 1, &gf_luminous, GF_POLICY_FSYNC, GF_OUTCOME_FORMED, 9};
    g_autoptr(GArray) rows = g_array_new(FALSE, FALSE, sizeof row);
    while (rows->len < RUNS)
        g_array_append_val(rows, row);
    g_autofree char *csv = gf_sweep_csv_format((GfSweepRow *)(gpointer)rows->data, RUNS, FALSE);
    g_assert_cmpuint(strlen(csv), >, GF_MAX_FILE_SIZE);
    g_autofree char *path = scratch_path("long.csv");
    g_assert_true(gf_file_replace(path, csv, strlen(csv), NULL) && gf_sweep_csv_load(path, rows, NULL));
    g_assert_cmpuint(rows->len, ==, 2 * (gsize)RUNS);
}
