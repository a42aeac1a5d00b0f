#include "tests/support.h"
#include "ui/show/show.h"
#include "ui/slides/plot-series.h"

#include <math.h>

TEST(render, zooming_keeps_the_point_under_the_pointer)
{
    for (GfSymmetry turn = 0; turn < GF_SYMMETRY_COUNT; turn++) {
        GfCamera camera = {800, 600, turn, {900000, -3}, 20};
        GfVector pointer = {123, 456};
        GfVector world = gf_camera_unproject(&camera, pointer);
        gf_camera_zoom(&camera, turn % 2 ? 3 : 1e-3, pointer);
        g_assert_cmpfloat(camera.scale, !=, 20);
        g_assert_cmpfloat_with_epsilon(gf_camera_project(&camera, world).x, pointer.x, 1e-4);
        g_assert_cmpfloat_with_epsilon(gf_camera_project(&camera, world).y, pointer.y, 1e-4);
    }
}

TEST(render, a_following_camera_never_loses_a_robot_and_comes_to_rest)
{
    GfCamera camera = {800, 600, GF_SWAP_AXES};
    GfBounds framed = {{0, 0}, {5, 5}};
    GfBounds far = {{0, 0}, {4000, 5}};
    GfBounds near = {{1, 1}, {4, 4}};
    gf_bounds_follow(&framed, far, 0.016);
    gf_camera_fit(&camera, framed, 80);
    g_assert_true(gf_camera_shows(&camera, far));
    int frames = 0;
    while (gf_bounds_follow(&framed, near, 0.016))
        frames++;
    g_assert_cmpint(frames, >, 30);
    g_assert_cmpint(frames, <, 400);
    g_assert_cmpfloat(framed.high.x, ==, 4);
}

static GfColour pixel_at(cairo_surface_t *image, GfVector at, int scale)
{
    cairo_surface_flush(image);
    const guchar *row =
        cairo_image_surface_get_data(image) + lround(at.y * scale) * cairo_image_surface_get_stride(image);
    return ((const guint32 *)(gconstpointer)row)[lround(at.x * scale)] & 0xffffff;
}

/* At both scale factors, with sprites and with shapes, whichever way the robots turned the pattern. */
TEST_EACH_ALGORITHM(render, the_result_reads_as_drawn)
{
    g_autoptr(GfSpriteCache) sprites = gf_sprite_cache_new();
    guint turned = 0;
    for (GfSymmetry lie = 0; lie < GF_SYMMETRY_COUNT; lie++) {
        g_autoptr(GfScenario) scenario = scenario_of(algorithm, "#..#./..#.#/##...", "###/#../##.");
        gf_pattern_replace(&scenario->initial, gf_pattern_place(scenario->initial, lie, (GfPoint){-50, 7}));
        g_autoptr(GfShow) show = gf_show_compute(scenario, NULL, NULL);
        gf_show_seek(show, show->length);
        GfRunScene scene = show->tracks[0].scene;
        GfCamera camera = {500, 500, scene.timeline->reading_turn};
        gf_camera_fit(&camera, gf_run_scene_bounds(&scene), lie < 4 ? 30 : 100);
        turned += camera.turn != GF_IDENTITY;

        int scale = lie & 2 ? 2 : 1;
        cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 500 * scale, 500 * scale);
        cairo_surface_set_device_scale(image, scale, scale);
        cairo_t *cr = cairo_create(image);
        gf_run_scene_draw(&scene, &(GfPainter){cr, &camera, &gf_light_theme, sprites});
        for (int cell = 0; cell < 9; cell++) {
            GfPoint point = {cell % 3, cell / 3};
            GfVector at = {254 + (point.x - 1) * camera.scale, 254 - (point.y - 1) * camera.scale};
            g_assert_cmphex(pixel_at(image, at, scale), ==,
                            gf_pattern_contains(gf_scenario_target(scenario), point) ? gf_light_theme.target
                                                                                     : gf_light_theme.paper);
        }
        cairo_destroy(cr);
        cairo_surface_destroy(image);
    }
    g_assert_cmpuint(turned, ==, algorithm->model.axes == GF_AXES_COMPASS ? 0 : 7);
}

TEST(render, a_series_has_the_range_of_its_own_runs_in_order_of_size)
{
    const GfSweepRow rows[] = {
        {GF_FAMILY_SPARSE, 20, 1, &gf_luminous, 0, GF_OUTCOME_FORMED, 38, .epochs = 90},
        {GF_FAMILY_SPARSE, 10, 1, &gf_luminous, 0, GF_OUTCOME_FORMED, 19, .epochs = 40},
        {GF_FAMILY_SPARSE, 20, 2, &gf_luminous, 1, GF_OUTCOME_FORMED, 40, .epochs = 70},
        {GF_FAMILY_SPARSE, 20, 3, &gf_luminous, 1, GF_OUTCOME_DEADLOCK, 40, .epochs = 1},
        {GF_FAMILY_SPARSE, 20, 1, &gf_oblivious, 0, GF_OUTCOME_FORMED, 38, .epochs = 900},
        {GF_FAMILY_DENSE, 20, 1, &gf_luminous, 0, GF_OUTCOME_FORMED, 20, .epochs = 5},
    };
    const GfPlotPoint expected[] = {{10, 1, 19, 40, 40}, {20, 2, 39, 70, 90}};
    g_autoptr(GArray) points =
        gf_plot_series(rows, G_N_ELEMENTS(rows), &gf_luminous, "sparse", GF_MEASURE_EPOCHS);
    g_assert_cmpuint(points->len, ==, G_N_ELEMENTS(expected));
    for (guint i = 0; i < G_N_ELEMENTS(expected); i++) {
        const GfPlotPoint *point = &g_array_index(points, GfPlotPoint, i);
        g_assert_cmpuint(point->runs, ==, expected[i].runs);
        g_assert_cmpfloat(point->size, ==, expected[i].size);
        g_assert_cmpfloat(point->least, ==, expected[i].least);
        g_assert_cmpfloat(point->most, ==, expected[i].most);
    }
}

static cairo_surface_t *draw_speck(int width)
{
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 12, 12);
    cairo_t *cr = cairo_create(image);
    g_autoptr(GfSpriteCache) sprites = gf_sprite_cache_new();
    GfCamera camera = {width, 12, .centre = {(width / 2.0 - 5.3) / 4, 0.1}, .scale = 4};
    gf_set_colour(cr, 0xc08040, 1);
    cairo_paint(cr);
    gf_sprite_cache_begin(sprites, cr, &camera, &gf_light_theme);
    gf_sprite_cache_put(sprites, GF_GLYPH_ROBOT, (GfVector){0, 0});
    gf_sprite_cache_end(sprites);
    cairo_destroy(cr);
    return image;
}

/* One that the picture's edge cuts is left to pixman. */
TEST(render, a_tiny_robot_is_blended_as_pixman_blends_it)
{
    cairo_surface_t *images[] = {draw_speck(12), draw_speck(6)};
    const guint32 *whole = (const guint32 *)(gconstpointer)cairo_image_surface_get_data(images[0]);
    const guint32 *cut = (const guint32 *)(gconstpointer)cairo_image_surface_get_data(images[1]);
    guint blended = 0;
    for (int i = 0; i < 12 * 12; i++) {
        g_assert_cmphex(cut[i], ==, i % 12 < 6 ? whole[i] : 0xffc08040);
        blended += cut[i] != 0xffc08040 && cut[i] != (0xff000000 | gf_light_theme.robot);
    }
    g_assert_cmpuint(blended, >, 3);
    cairo_surface_destroy(images[0]);
    cairo_surface_destroy(images[1]);
}
