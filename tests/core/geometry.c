#include "core/algorithms/framed-target.h"
#include "core/geometry/generate.h"
#include "core/geometry/layout.h"
#include "tests/support.h"

TEST(geometry, symmetries_compose_and_invert)
{
    GfPoint point = {2, 7};
    for (GfSymmetry first = 0; first < GF_SYMMETRY_COUNT; first++) {
        GfPoint turned = gf_symmetry_apply(first, point);
        g_assert_true(gf_point_equal(gf_symmetry_apply(gf_symmetry_invert(first), turned), point));
        for (GfSymmetry second = 0; second < GF_SYMMETRY_COUNT; second++)
            g_assert_true(gf_point_equal(gf_symmetry_apply(gf_symmetry_then(first, second), point),
                                         gf_symmetry_apply(second, turned)));
        for (GfStep step = 0; step < GF_STEP_COUNT; step++)
            g_assert_true(gf_point_equal(gf_step_offset(gf_step_turn(step, first)),
                                         gf_symmetry_apply(first, gf_step_offset(step))));
    }
}

TEST(geometry, only_a_symmetry_that_moves_a_robot_counts)
{
    const struct {
        const char *rows;
        GfSymmetry symmetry;
    } cases[] = {
        {"#", GF_IDENTITY},
        {"##.#", GF_IDENTITY},
        {"...#/..../.#../#...", GF_IDENTITY},
        {"#.#/.#.", GF_FLIP_X},
        {"#./.#/#.", GF_FLIP_Y},
        {"#./##", GF_SWAP_AXES},
        {"##/#.", GF_SWAP_AXES | GF_FLIP_X | GF_FLIP_Y},
        {".##/##.", GF_FLIP_X | GF_FLIP_Y},
        {".#../...#/#.../..#.", GF_SWAP_AXES | GF_FLIP_X},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GfPattern) pattern = picture(cases[i].rows);
        g_assert_cmpuint(gf_pattern_find_symmetry(pattern, GF_ALL_SYMMETRIES), ==, cases[i].symmetry);
    }
}

static char *leading_string(const GfPattern *pattern, GfShape shape)
{
    GfFramedTarget goal;
    gf_framed_target_init(&goal, pattern, shape, GF_ALL_SYMMETRIES);
    GfPoint size = gf_point_add(gf_point_to_grid(goal.span), (GfPoint){1, 1});
    char *string = g_strnfill((gsize)size.x * (gsize)size.y, '0');
    for (guint i = 0; i < goal.count; i++)
        string[gf_point_to_grid(goal.points[i].at).y * size.x + gf_point_to_grid(goal.points[i].at).x] = '1';
    gf_framed_target_clear(&goal);
    return string;
}

TEST(geometry, figure_1_has_the_papers_string_however_it_lies)
{
    g_autoptr(GfPattern) figure = picture(".#..#../.#....#/......./#....#./..#..#./.##....");
    for (GfSymmetry turn = 0; turn < GF_SYMMETRY_COUNT; turn++) {
        g_autoptr(GfPattern) turned = gf_pattern_place(figure, turn, (GfPoint){-3, 11});
        g_autofree char *wide = leading_string(turned, GF_SHAPE_WIDE);
        g_autofree char *tall = leading_string(turned, GF_SHAPE_TALL);
        g_assert_cmpstr(wide, ==, "011000000100101000010000000001000010100100");
        g_assert_cmpstr(tall, !=, wide);
    }
}

static void assert_layout_matches(GfLayout *layout, const GfPoint *places)
{
    GfPoint first = gf_symmetry_apply(layout->axes, places[0]);
    GfBox box = {first, first};
    for (guint label = 0; label < layout->count; label++) {
        GfPoint at = gf_symmetry_apply(layout->axes, places[label]);
        guint rank = layout->rank_of[label];
        g_assert_true(gf_point_equal(layout->spots[rank].at, at));
        g_assert_true(rank == 0 || gf_point_compare(layout->spots[rank - 1].at, at) <= 0);
        box = gf_box_include(box, at);
    }
    GfBox kept = gf_layout_box(layout);
    assert_same_bytes(&kept, sizeof kept, &box, sizeof box);
}

TEST(geometry, a_layout_keeps_its_order_and_box_through_random_walks)
{
    GfRandom random = {1};
    GfPoint places[7];
    GfLayout layout;
    gf_layout_init(&layout, G_N_ELEMENTS(places));
    for (guint label = 0; label < layout.count; label++) {
        places[label] = (GfPoint){(int)label, (int)label % 3};
        gf_layout_put(&layout, label, places[label], 0);
    }
    gf_layout_sort(&layout);
    for (int i = 0; i < 20000; i++) {
        guint label = gf_random_below(&random, layout.count);
        GfPoint next = gf_point_add(places[label], gf_step_offset(gf_random_below(&random, GF_STEP_COUNT)));
        if (gf_box_contains((GfBox){{-4, -2}, {8, 3}}, next))
            places[label] = next;
        gf_layout_move(&layout, label, places[label]);
        if (i % 500 == 0)
            gf_layout_turn(&layout, gf_random_below(&random, GF_SYMMETRY_COUNT));
        if (gf_random_below(&random, 3) == 0)
            assert_layout_matches(&layout, places);
    }
    gf_layout_clear(&layout);
}

TEST(geometry, a_scattered_start_is_solvable_even_in_a_tight_square)
{
    GfRandom random = {2};
    g_assert_null(gf_scatter_solvable(&random, 2, 5));
    for (guint count = 3; count <= 25; count++) {
        g_autoptr(GfPattern) start = gf_scatter_solvable(&random, count, gf_scatter_side(count, 1));
        g_assert_cmpuint(gf_pattern_count(start), ==, count);
        g_assert_cmpuint(gf_pattern_find_symmetry(start, GF_ALL_SYMMETRIES), ==, GF_IDENTITY);
    }
}

/* The fewest moves of a central planner without collisions: the best pairing, shift and orientation, by
 * trial. */
static guint64 best_plan(const GfPattern *start, const GfPattern *target, GfSymmetries orientations)
{
    static const guint pairings[][3] = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};
    guint64 best = G_MAXUINT64;
    for (GfFrames left = orientations; left; left = gf_frames_rest(left)) {
        for (int trial = 0; trial < 6 * 13 * 13; trial++) {
            g_autoptr(GfPattern) placed = gf_pattern_place(target, gf_frames_first(left),
                                                           (GfPoint){trial / 6 % 13 - 6, trial / 6 / 13 - 6});
            guint64 moves = 0;
            for (guint i = 0; i < 3; i++) {
                GfPoint way = gf_point_subtract(gf_pattern_points(start)[i],
                                                gf_pattern_points(placed)[pairings[trial % 6][i]]);
                moves += (guint64)(ABS(way.x) + ABS(way.y));
            }
            best = MIN(best, moves);
        }
    }
    return best;
}

static guint64 floor_of(const GfPattern *start, const GfPattern *target, GfAxesKind axes)
{
    GfProblem problem = gf_problem_of_forming((GfModel){axes}, gf_pattern_count(start), target);
    return gf_problem_moves_floor(&problem, start);
}

TEST(geometry, no_plan_beats_the_floor_and_many_reach_it)
{
    static const GfSymmetries models[] = {GF_ALL_SYMMETRIES, GF_ROTATIONS, GF_ONLY_IDENTITY};
    GfRandom random = {20};
    guint reached = 0;
    for (guint i = 0; i < 60; i++) {
        g_autoptr(GfPattern) start = gf_scatter(&random, 3, 6);
        g_autoptr(GfPattern) target = gf_scatter(&random, 3, 6);
        guint64 best = best_plan(start, target, models[i % 3]);
        g_assert_cmpuint(floor_of(start, target, i % 3), <=, best);
        reached += floor_of(start, target, i % 3) == best;
    }
    g_assert_cmpuint(reached, >=, 20);

    g_autoptr(GfPattern) row = picture("#####");
    g_autoptr(GfPattern) column = picture("#/#/#/#/#");
    g_assert_cmpuint(floor_of(row, column, GF_AXES_CHIRALITY), ==, 0);
    g_assert_cmpuint(floor_of(row, column, GF_AXES_COMPASS), ==, 12);
}
