/* What a show makes of rooms, stacks, sight, and goals without a target. */
#include "tests/showing.h"
#include "ui/slides/slide.h"

#include <math.h>

enum {
    SIDE = 700,
};

static const GfSlide slide = {SIDE, SIDE, &gf_light_theme};

static GfShow *show_of(const char *path)
{
    g_autoptr(GfScenario) scenario = load_scripted_case(path);
    return gf_show_compute(scenario, NULL, NULL);
}

static GfCamera camera_at(GfShow *show, double position)
{
    gf_show_seek(show, position);
    gf_show_follow(show, INFINITY);
    return gf_slide_view(&slide, show, 0).camera;
}

static cairo_surface_t *draw(GfShow *show)
{
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, SIDE, SIDE);
    cairo_t *cr = cairo_create(image);
    gf_slide_draw(&slide, show, cr);
    cairo_destroy(cr);
    cairo_surface_flush(image);
    return image;
}

static GfColour colour_at(cairo_surface_t *image, const GfCamera *camera, GfVector world)
{
    GfVector at = gf_camera_project(camera, world);
    const guint32 *pixels = (const guint32 *)(gconstpointer)cairo_image_surface_get_data(image);
    return pixels[(int)at.y * SIDE + (int)at.x] & 0xffffff;
}

static int greenness(GfColour colour)
{
    return (int)(colour >> 8 & 0xff) - (int)(colour >> 16);
}

static gboolean has_robot_at(const GfMoment *moment, GfPoint at)
{
    for (guint robot = 0; robot < moment->count; robot++)
        if (ABS(moment->poses[robot].x - at.x) + ABS(moment->poses[robot].y - at.y) < 1)
            return TRUE;
    return FALSE;
}

static gboolean is_in_lap(GfLap lap, GfPoint at)
{
    for (guint i = 0; i < lap.count; i++)
        if (gf_point_equal(lap.visits[i].at, at))
            return TRUE;
    return FALSE;
}

static void assert_tint_at(GfShow *show, guint tick)
{
    const GfRunScene *scene = &show->tracks[0].scene;
    GfCamera camera = camera_at(show, tick);
    GfPoint room = scene->timeline->scenario->room;
    g_assert_true(gf_camera_shows(&camera, (GfBounds){{-1, -1}, gf_vector_of(room)}));
    GfLap lap = gf_timeline_lap(scene->timeline, tick);
    cairo_surface_t *image = draw(show);
    for (int point = 0; point < room.x * room.y; point++) {
        GfPoint at = {point % room.x, point / room.x};
        if (has_robot_at(scene->from, at))
            continue;
        /* Off the grid's lines. */
        int green = greenness(colour_at(image, &camera, (GfVector){at.x + 0.2, at.y + 0.2}));
        g_assert_cmpint(green > 20, ==, is_in_lap(lap, at));
        g_assert_cmpint(green > 5, ==, is_in_lap(lap, at) || lap.laps_before > 0);
    }
    cairo_surface_destroy(image);
}

TEST(goals, the_tint_is_strong_on_the_present_lap_and_pale_on_earlier_ones)
{
    static const char *const paths[] = {SHIPPED "examples/sweep-room.yaml", "problems/mower.yaml"};
    for (gsize i = 0; i < G_N_ELEMENTS(paths); i++) {
        g_autoptr(GfShow) show = show_of(paths[i]);
        for (guint tick = 0; tick <= show->length; tick += 23)
            assert_tint_at(show, tick);
    }
}

TEST(goals, robots_that_the_selected_one_cannot_see_are_pale)
{
    g_autoptr(GfShow) show = show_of(SHIPPED "examples/see-all.yaml");
    show->selected = 2;
    GfCamera camera = camera_at(show, 0);
    cairo_surface_t *image = draw(show);
    for (int robot = 0; robot < 7; robot++) {
        GfColour colour = colour_at(image, &camera, (GfVector){robot, -0.15});
        g_assert_cmpint(colour == slide.theme->robot, ==, ABS(robot - 2) <= 1);
        g_assert_cmphex(colour, !=, slide.theme->paper);
    }
    cairo_surface_destroy(image);
}

TEST(goals, clicks_go_round_a_stack_and_the_adversary_gets_the_selected_robot)
{
    g_autoptr(GfShow) show = show_of("showing/crowd.yaml");
    const GfRunScene *scene = &show->tracks[0].scene;
    GfCamera camera = camera_at(show, 0);
    for (guint click = 0; click < 7; click++) {
        guint robot = GF_NO_ROBOT;
        g_assert_true(
            gf_run_scene_pick(scene, &camera, gf_camera_project(&camera, (GfVector){0, 0}), &robot));
        g_assert_cmpuint(robot, ==, click % 3);
        show->selected = robot;
        gf_show_seek(show, 0);
        g_assert_cmpuint(gf_run_scene_actor_in_stack(scene, 0), ==, robot);
        g_assert_cmpuint(gf_run_scene_actor_in_stack(scene, 4), ==, 3);
    }
}

TEST(goals, each_ending_has_its_own_words_and_no_rings)
{
    static const char *const endings[][2] = {
        {SHIPPED "examples/gather.yaml", "Gather. Gathered. *. 1 stack. "},
        {SHIPPED "examples/sweep-room.yaml", "* Explored. *. 40 of 40 visited. "},
        {SHIPPED "examples/see-all.yaml", "* Goal reached. *"},
        {"problems/mower.yaml", "* Patrolled. * of 48 in lap ?. "},
        {"showing/apart.yaml", "* Failed. *. 2 stacks. "},
        {"showing/open-grid.yaml", "* Unfinished. *. 200?002 points visited. "},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(endings); i++) {
        g_autoptr(GfShow) show = show_of(endings[i][0]);
        gf_show_seek(show, show->length);
        g_autofree char *words = gf_slide_describe(show);
        if (!g_pattern_match_simple(endings[i][1], words))
            g_assert_cmpstr(words, ==, endings[i][1]);
        g_assert_null(gf_run_scene_rings(&show->tracks[0].scene));
    }
}

TEST(goals, a_long_run_begins_step_by_step_and_keeps_what_it_has_visited_in_view)
{
    g_autoptr(GfShow) show = show_of("showing/open-grid.yaml");
    const GfPace *pace = gf_show_pace(show);
    g_assert_cmpfloat(show->length, ==, GF_USUAL_EPOCH_LIMIT);
    g_assert_cmpfloat_with_epsilon(gf_pace_duration(pace), 30, 1e-6);
    g_assert_cmpfloat(gf_pace_position_at(pace, 5), <=, 40);
    g_assert_false(gf_pace_is_hurried(pace, 20));
    g_assert_true(gf_pace_is_hurried(pace, 1000));
    for (int second = 0; second <= 30; second += 3) {
        GfCamera camera = camera_at(show, floor(gf_pace_position_at(pace, second)));
        GfBounds robots = gf_run_scene_robot_bounds(&show->tracks[0].scene);
        g_assert_true(gf_camera_shows(&camera, gf_bounds_include(robots, (GfVector){0, 0})));
        g_assert_cmpfloat(camera.squeeze_x.factor, <=, 1);
    }
}

TEST(goals, a_race_is_played_also_if_one_side_fails_at_once)
{
    GfRaceClock clock = gf_race_clock(0, 188);
    g_assert_cmpfloat(gf_race_clock_epoch_at(clock, 0), ==, 0);
    g_assert_cmpfloat(gf_race_clock_epoch_at(clock, clock.length), ==, 188);
}

TEST(goals, an_instant_step_glides)
{
    g_autoptr(GfShow) show = show_of("problems/mower.yaml");
    gf_show_seek(show, 0.25);
    g_assert_cmpfloat(gf_run_scene_point(&show->tracks[0].scene, 0).x, ==, 2.25);
}

TEST(goals, without_a_target_an_algorithm_races_itself_under_another_scheduler)
{
    g_autoptr(GfScenario) scenario = load_scripted_case(SHIPPED "examples/sweep-room.yaml");
    GfRace race = gf_race_for(scenario);
    g_assert_true(race.sides[0].algorithm == scenario->algorithm &&
                  race.sides[0].policy != race.sides[1].policy);
    g_autoptr(GfShow) show = gf_show_compute(scenario, &race, NULL);
    gf_show_seek(show, show->length);
    for (guint side = 0; side < GF_RACE_SIDES; side++)
        g_assert_true(gf_run_scene_has_succeeded(&show->tracks[side].scene));
}
