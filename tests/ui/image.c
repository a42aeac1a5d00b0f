/* From pixels to robots: what is chosen for each kind of picture, and what every reading must keep to. */
#include "tests/support.h"
#include "ui/model/image/chunks.h"
#include "ui/model/image/dither.h"
#include "ui/model/image/readings.h"

#include <math.h>

#define WHITE 0xffffffffU
#define BLACK 0x000000ffU
#define YELLOW 0xffd020ffU
#define CLEAR 0x00000000U

typedef guint32 (*Paint)(int x, int y, gconstpointer data);

static GfImage *image_of(int width, int height, Paint paint, gconstpointer data)
{
    g_autofree GfPixels *pixels = g_malloc0(gf_pixels_size(width, height));
    pixels->width = width;
    pixels->height = height;
    for (int i = 0; i < 4 * width * height; i++)
        pixels->rgba[i] = (guint8)(paint(i / 4 % width, i / 4 / width, data) >> (24 - 8 * (i % 4)));
    return gf_image_new_of_pixels(pixels, FALSE);
}

static GfPattern *read_as(GfReading reading, const GfImage *image)
{
    GfTracing tracing;
    return gf_reading_prepare(reading, image, &tracing, NULL) ? gf_image_trace(image, tracing, NULL, NULL)
                                                              : NULL;
}

#define SHAPE "#..##/##.#./#.###/#...#"

/* The shape, with a margin of two cells. */
typedef struct {
    int cell;
    guint32 ink, paper;
} Art;

static guint32 paint_art(int x, int y, gconstpointer data)
{
    const Art *art = data;
    int column = x / art->cell - 2;
    int row = y / art->cell - 2;
    return column >= 0 && column < 5 && row >= 0 && row < 4 && SHAPE[6 * row + column] == '#' ? art->ink
                                                                                              : art->paper;
}

TEST(image, pixel_art_gives_its_cells_upright_at_any_size_and_in_any_colours)
{
    const guint32 colours[][2] = {
        {BLACK, WHITE}, {WHITE, BLACK}, {WHITE, CLEAR}, {BLACK, CLEAR}, {YELLOW, WHITE}};
    const int cells[] = {1, 4, 7, 16};
    for (gsize i = 0; i < G_N_ELEMENTS(colours) * G_N_ELEMENTS(cells); i++) {
        Art art = {cells[i % 4], colours[i / 4][0], colours[i / 4][1]};
        g_autoptr(GfImage) image = image_of(9 * art.cell, 8 * art.cell, paint_art, &art);
        g_autoptr(GfPattern) pattern = read_as(gf_reading_suggest(image), image);
        assert_picture(pattern, SHAPE);
        g_autoptr(GfPattern) pixels = read_as(GF_READING_PIXELS, image);
        g_assert_cmpuint(gf_pattern_count(pixels), ==,
                         (guint64)gf_pattern_count(pattern) * (guint)(art.cell * art.cell));
    }
}

TEST(image, what_is_transparent_is_neither_dark_nor_light_and_a_missing_reading_is_refused)
{
    g_autoptr(GfImage) image = image_of(9, 8, paint_art, &(Art){1, WHITE, CLEAR});
    g_autoptr(GfPattern) light = read_as(GF_READING_LIGHT, image);
    assert_picture(light, SHAPE);
    g_assert_null(read_as(GF_READING_DARK, image));
    g_assert_null(read_as(GF_READING_DETAIL, image));
    g_assert_null(read_as(GF_READING_CELLS, image));
}

/* A disc with two round eyes. */
static guint32 paint_face(int x, int y, gconstpointer colours)
{
    if (hypot(ABS(x - 60) - 20, y - 45) < 9)
        return ((const guint32 *)colours)[1];
    return hypot(x - 60, y - 60) < 52 ? *(const guint32 *)colours : WHITE;
}

TEST(image, the_detail_of_a_coloured_shape_is_read_but_a_black_cutout_stays_whole)
{
    g_autoptr(GfImage) face = image_of(120, 120, paint_face, (guint32[]){YELLOW, BLACK});
    g_assert_cmpuint(gf_reading_suggest(face), ==, GF_READING_DETAIL);
    g_autoptr(GfPattern) eyes = read_as(GF_READING_DETAIL, face);
    g_assert_cmpint(gf_box_span(gf_pattern_box(eyes)).x, ==, 56);
    g_assert_cmpint(gf_box_span(gf_pattern_box(eyes)).y, ==, 16);

    g_autoptr(GfImage) cutout = image_of(120, 120, paint_face, (guint32[]){BLACK, WHITE});
    g_assert_cmpuint(gf_reading_suggest(cutout), ==, GF_READING_FOREGROUND);
}

TEST(image, tracing_gives_exactly_the_wanted_number_of_robots)
{
    g_autoptr(GfImage) face = image_of(120, 120, paint_face, (guint32[]){YELLOW, BLACK});
    GfRandom random = {41};
    for (guint i = 0; i < 5 * GF_TRACE_METHOD_COUNT; i++) {
        GfTracing tracing = gf_image_suggest(face, i % GF_TRACE_METHOD_COUNT);
        tracing.robots = 1 + gf_random_below(&random, i < GF_TRACE_METHOD_COUNT ? 5 : 5000);
        g_autoptr(GfPattern) pattern = gf_image_trace(face, tracing, NULL, NULL);
        g_assert_cmpuint(gf_pattern_count(pattern), ==, tracing.robots);
    }
}

/* From black at the left to white, and a little lighter toward the top, so that no colour is a background. */
static guint32 paint_gradient(int x, int y, gconstpointer unused)
{
    return (guint32)(x + (99 - y) / 2) * 0x01010100U | 0xff;
}

TEST(image, shades_are_dithered_and_the_darker_a_part_the_denser_it_is)
{
    g_autoptr(GfImage) image = image_of(200, 100, paint_gradient, NULL);
    g_assert_cmpuint(gf_reading_suggest(image), ==, GF_READING_DITHERED);
    for (int is_inverse = 0; is_inverse < 2; is_inverse++) {
        g_autoptr(GfPattern) pattern = gf_dither(image, 3000, 128, is_inverse);
        guint quarters[4] = {0};
        for (guint i = 0; i < 3000; i++)
            quarters[gf_pattern_points(pattern)[i].x * 4 / (gf_pattern_box(pattern).high.x + 1)]++;
        for (int i = 0; i < 3; i++)
            g_assert_cmpuint(quarters[is_inverse ? i + 1 : i], >, quarters[is_inverse ? i : i + 1] + 200);
    }
}

TEST(image, a_file_that_is_cut_short_anywhere_is_not_whole)
{
    static const char whole[] = "P1\n3 2\n1 0 1\n0 1 1";
    for (gsize size = strlen("P1\n3 2\n"); size < sizeof whole; size++) {
        g_autoptr(GBytes) file = g_bytes_new_static(whole, size);
        g_assert_cmpint(gf_chunks_are_whole(file, "pnm"), ==, size == strlen(whole));
        g_assert_cmpfloat(gf_chunks_count_pixels(file, "pnm"), ==, 6);
    }
}
