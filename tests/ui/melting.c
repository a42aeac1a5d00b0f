/* How films of an algorithm that melts are framed and paced, and how its streams are drawn. */
#include "tests/support.h"
#include "ui/render/scenes/run-drawing.h"
#include "ui/render/scenes/streams.h"
#include "ui/show/show.h"

#include <math.h>

static const GfVector PICTURE = {640, 360};

static GfShow *show_of_sequence(const char *start, const char *const *targets, guint legs)
{
    g_autoptr(GfScenario) scenario = scenario_of(&gf_flow_compass, start, "#");
    g_autoptr(GArray) all = gf_legs_new();
    for (guint i = 0; i < legs; i++) {
        g_autoptr(GfPattern) target = picture(targets[i]);
        GfLeg leg = gf_leg_new("", target, NULL);
        g_array_append_val(all, leg);
    }
    gf_scenario_set_legs(scenario, all);
    scenario->policy = GF_POLICY_FSYNC;
    return gf_show_compute(scenario, NULL, NULL);
}

static GfShow *show_of_melts(guint legs)
{
    const char *const targets[] = {
        "#####/#####/#####/#####/#####/#####/#####/#####",
        "#.#.#.#.#.#.#.#/#.#.#.#.#.#.#.#/#.#.#.#.#.#.#.#/#.#.#.#.#.#.#.#/#.#.#.#.#.#.#.#",
        "####################/####################"};
    return show_of_sequence(targets[2], targets, legs);
}

static GfCamera camera_at(GfShow *show, double position)
{
    gf_show_seek(show, position);
    gf_show_follow(show, 0.04);
    GfFraming framing = gf_track_framing(&show->tracks[0], (GfCameraOptions){0});
    GfCamera camera = {PICTURE.x, PICTURE.y};
    gf_camera_frame(&camera, &framing, 1000);
    return camera;
}

static gboolean is_in_melt(const GfShow *show, double from, double to)
{
    for (guint i = 0; i < show->chapter_count; i++)
        if (gf_flow.phases[show->chapters[i].phase - 1].is_melt && to > show->chapters[i].begins &&
            from < show->chapters[i].ends)
            return TRUE;
    return FALSE;
}

TEST(melting, the_picture_of_a_sequence_moves_only_while_it_melts_and_every_robot_stays_in_view)
{
    g_autoptr(GfShow) show = show_of_melts(3);
    GfCamera before = camera_at(show, 0);
    guint moving = 0;
    guint squeezed = 0;
    for (guint quarter = 1; quarter <= 4 * show->length; quarter++) {
        GfCamera camera = camera_at(show, quarter / 4.0);
        gboolean has_moved = fabs(camera.scale - before.scale) + fabs(camera.centre.x - before.centre.x) +
                                 fabs(camera.centre.y - before.centre.y) >
                             1e-9;
        g_assert_true(!has_moved || is_in_melt(show, (quarter - 1) / 4.0, quarter / 4.0));
        g_assert_cmpfloat(fabs(log(camera.scale / before.scale)), <, 0.2);
        g_assert_true(gf_camera_shows(&camera, gf_run_scene_robot_bounds(&show->tracks[0].scene)));
        moving += (guint)has_moved;
        squeezed += camera.squeeze_x.factor > 1 || camera.squeeze_y.factor > 1;
        before = camera;
    }
    g_assert_cmpuint(MIN(moving, squeezed), >, 10);
}

/* The green of a ring, however thinly it is drawn. */
static gboolean is_green(guint32 pixel)
{
    return (pixel >> 8 & 0xff) > (pixel >> 16 & 0xff) + 40 && (pixel >> 8 & 0xff) > (pixel & 0xff);
}

TEST(melting, a_target_that_is_too_wide_for_the_picture_is_cut_off_and_not_squashed)
{
    const char *const targets[] = {"#.#.#.#.#.#.#.#.#.#.#.#.#.#.#.#", "####/####/####/####"};
    g_autoptr(GfShow) show = show_of_sequence(targets[1], targets, 2);
    const GfRunScene *scene = &show->tracks[0].scene;
    GfCamera camera = camera_at(show, 0);
    while (scene->is_opening)
        camera = camera_at(show, show->position + 1);
    g_assert_cmpfloat(camera.squeeze_x.factor, >, 2);

    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, (int)PICTURE.x, (int)PICTURE.y);
    cairo_t *cr = cairo_create(image);
    gf_run_scene_draw(scene, &(GfPainter){cr, &camera, &gf_light_theme, show->tracks[0].sprites, 1});
    cairo_surface_flush(image);
    const guint32 *pixels = (const guint32 *)(gconstpointer)cairo_image_surface_get_data(image);
    GfCamera straight = {PICTURE.x, PICTURE.y, .centre = camera.centre, .scale = camera.scale};
    double furthest = 0;
    for (int i = 0; i < PICTURE.x * PICTURE.y; i++) {
        GfVector at = {i % (int)PICTURE.x + 0.5, floor(i / PICTURE.x) + 0.5};
        if (!is_green(pixels[i]))
            continue;
        g_assert_true(gf_pattern_contains(gf_run_scene_rings(scene), gf_camera_nearest_point(&straight, at)));
        furthest = fmax(furthest, fabs(at.x - PICTURE.x / 2));
    }
    g_assert_cmpfloat(furthest, >, PICTURE.x / 4);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
}

TEST(melting, the_picture_of_a_single_run_holds_still_until_it_is_formed)
{
    g_autoptr(GfShow) show = show_of_melts(1);
    GfCamera first = camera_at(show, 0);
    for (guint tick = 1; tick < show->length; tick++) {
        GfCamera camera = camera_at(show, tick);
        g_assert_cmpfloat_with_epsilon(camera.scale, first.scale, 1e-9);
        g_assert_cmpfloat_with_epsilon(camera.centre.x, first.centre.x, 1e-9);
        g_assert_cmpfloat(camera.squeeze_x.factor, <=, 1);
    }
}

TEST(melting, a_short_melt_still_gets_most_of_the_time)
{
    g_autoptr(GfScenario) scenario = load_case("weave/heart-to-star.yaml");
    gf_algorithm_hold(&scenario->algorithm, &gf_flow_compass);
    scenario->policy = GF_POLICY_FSYNC;
    g_autoptr(GfShow) show = gf_show_compute(scenario, NULL, NULL);
    const GfPace *pace = gf_show_pace(show);
    GfShowChapter melt = show->chapters[3];
    g_assert_true(gf_flow.phases[melt.phase - 1].is_melt);
    g_assert_cmpfloat(melt.ends - melt.begins, <, show->length / 3);
    g_assert_cmpfloat(gf_pace_time_of(pace, melt.ends) - gf_pace_time_of(pace, melt.begins), >,
                      gf_pace_time_of(pace, show->length) / 2);
}

/* How much ink a line across the middle of a stream meets. */
static double ink_of(guint load, guint greatest_load, double scale)
{
    static const GfOverlay overlay = {"streams", "", GF_OVERLAY_STYLE_STREAMS, GF_HUE_AMBER};
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 100, 100);
    cairo_t *cr = cairo_create(image);
    GfCamera camera = {100, 100, .scale = scale};
    GfOverlayMark mark = {&overlay, {{-9, 0}, {9, 0}}, .heading = GF_STEP_RIGHT, load};
    g_autoptr(GfSpriteCache) sprites = gf_sprite_cache_new();
    GfPainter painter = {cr, &camera, &gf_light_theme, sprites};
    gf_painter_draw_paper(&painter);
    gf_streams_draw(&painter, &mark, 1, greatest_load);
    cairo_surface_flush(image);
    double ink = 0;
    const guint32 *pixels = (const guint32 *)(gconstpointer)cairo_image_surface_get_data(image);
    for (int y = 0; y < 100; y++)
        ink += (gf_light_theme.paper & 0xff) - (pixels[y * 100 + 50] & 0xff);
    cairo_destroy(cr);
    cairo_surface_destroy(image);
    return ink;
}

TEST(melting, a_stream_is_as_wide_as_its_load_or_as_pale_where_it_is_thinner_than_a_pixel)
{
    for (guint load = 2; load <= 4; load++) {
        g_assert_cmpfloat_with_epsilon(ink_of(load, 4, 50) / ink_of(1, 4, 50), load, 0.05);
        g_assert_cmpfloat_with_epsilon(ink_of(load, 16, 4) / ink_of(1, 16, 4), load, 0.1);
    }
    g_assert_cmpfloat_with_epsilon(ink_of(500, 500, 50), ink_of(50, 50, 50), 1);
}
