#include "ui/model/lettering.h"

#include <pango/pangocairo.h>

#define CAPITAL_HEIGHT 0.73

enum {
    /* Accents and other scripts blur below this. */
    SMALLEST_TRACED = 9,
    WIDEST_IMAGE = 32000,
    HEIGHT_FOR_TRACING = 160,
};

/* Rows from the top. Outline fonts break up at seven points, so these are drawn for the grid. */
static const char *const capitals[128] = {
    ['A'] = ".###. #...# #...# ##### #...# #...# #...#",
    ['B'] = "####. #...# #...# ####. #...# #...# ####.",
    ['C'] = ".#### #.... #.... #.... #.... #.... .####",
    ['D'] = "####. #...# #...# #...# #...# #...# ####.",
    ['E'] = "#### #... #... ###. #... #... ####",
    ['F'] = "#### #... #... ###. #... #... #...",
    ['G'] = ".#### #.... #.... #..## #...# #...# .###.",
    ['H'] = "#...# #...# #...# ##### #...# #...# #...#",
    ['I'] = "### .#. .#. .#. .#. .#. ###",
    ['J'] = "...# ...# ...# ...# ...# #..# .##.",
    ['K'] = "#...# #..#. #.#.. ##... #.#.. #..#. #...#",
    ['L'] = "#... #... #... #... #... #... ####",
    ['M'] = "#.....# ##...## #.#.#.# #..#..# #.....# #.....# #.....#",
    ['N'] = "#...# ##..# ##..# #.#.# #..## #..## #...#",
    ['O'] = ".###. #...# #...# #...# #...# #...# .###.",
    ['P'] = "####. #...# #...# ####. #.... #.... #....",
    ['Q'] = ".###. #...# #...# #...# #.#.# #..#. .##.#",
    ['R'] = "####. #...# #...# ####. #..#. #...# #...#",
    ['S'] = ".#### #.... #.... .###. ....# ....# ####.",
    ['T'] = "##### ..#.. ..#.. ..#.. ..#.. ..#.. ..#..",
    ['U'] = "#...# #...# #...# #...# #...# #...# .###.",
    ['V'] = "#...# #...# #...# #...# .#.#. .#.#. ..#..",
    ['W'] = "#.....# #.....# #.....# #..#..# #..#..# #.#.#.# .#...#.",
    ['X'] = "#...# #...# .#.#. ..#.. .#.#. #...# #...#",
    ['Y'] = "#...# #...# .#.#. ..#.. ..#.. ..#.. ..#..",
    ['Z'] = "##### ....# ...#. ..#.. .#... #.... #####",
    ['0'] = ".##. #..# #..# #..# #..# #..# .##.",
    ['1'] = ".#. ##. .#. .#. .#. .#. ###",
    ['2'] = ".##. #..# ...# ..#. .#.. #... ####",
    ['3'] = "###. ...# ...# .##. ...# ...# ###.",
    ['4'] = "#..# #..# #..# #### ...# ...# ...#",
    ['5'] = "#### #... #... ###. ...# ...# ###.",
    ['6'] = ".##. #... #... ###. #..# #..# .##.",
    ['7'] = "#### ...# ...# ..#. .#.. .#.. .#..",
    ['8'] = ".##. #..# #..# .##. #..# #..# .##.",
    ['9'] = ".##. #..# #..# .### ...# ...# .##.",
    [' '] = ".. .. .. .. .. .. ..",
    ['.'] = ". . . . . . #",
    [','] = ".. .. .. .. .. .# #.",
    ['!'] = "# # # # # . #",
    ['?'] = "###. ...# ...# .##. .#.. .... .#..",
    ['-'] = "... ... ... ### ... ... ...",
    ['+'] = "..... ..#.. ..#.. ##### ..#.. ..#.. .....",
    [':'] = ". . # . . # .",
    ['\''] = "# # . . . . .",
    ['='] = ".... .... #### .... #### .... ....",
};

static const char *capital_for(char letter)
{
    return (guchar)letter < G_N_ELEMENTS(capitals) ? capitals[(guchar)g_ascii_toupper(letter)] : NULL;
}

static gboolean has_only_capitals(const char *text)
{
    while (*text && capital_for(*text))
        text++;
    return *text == '\0';
}

static void set_in_capitals(const char *text, GArray *points)
{
    for (int left = 0; *text; text++) {
        const char *rows = capital_for(*text);
        int stride = (int)strcspn(rows, " ") + 1;
        for (int i = 0; rows[i]; i++)
            if (rows[i] == '#')
                g_array_append_vals(points, &(GfPoint){left + i % stride, -(i / stride)}, 1);
        left += stride;
    }
}

static PangoLayout *lay_out(const char *text, int height, gboolean is_bold)
{
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_NONE);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_FULL);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);

    PangoLayout *layout = pango_layout_new(context);
    g_object_unref(context);
    g_autoptr(PangoFontDescription) font = pango_font_description_from_string("DejaVu Sans, Sans");
    pango_font_description_set_absolute_size(font, (int)(height / CAPITAL_HEIGHT + 0.5) * PANGO_SCALE);
    pango_font_description_set_weight(font, is_bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    pango_layout_set_font_description(layout, font);
    pango_layout_set_text(layout, text, -1);
    return layout;
}

/* An A8 image, or NULL if it would be too large. */
static cairo_surface_t *render(const char *text, int height, gboolean is_bold)
{
    g_autoptr(PangoLayout) layout = lay_out(text, height, is_bold);
    PangoRectangle ink;
    pango_layout_get_pixel_extents(layout, &ink, NULL);
    if (MAX(ink.width, ink.height) > WIDEST_IMAGE)
        return NULL;

    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_A8, ink.width + 2, ink.height + 2);
    cairo_t *cr = cairo_create(image);
    cairo_move_to(cr, 1 - ink.x, 1 - ink.y);
    pango_cairo_show_layout(cr, layout);
    cairo_destroy(cr);
    cairo_surface_flush(image);
    return image;
}

static gboolean trace(const char *text, int height, GArray *points)
{
    cairo_surface_t *image = render(text, MAX(height, SMALLEST_TRACED), FALSE);
    if (!image)
        return FALSE;
    for (int y = 0; y < cairo_image_surface_get_height(image); y++) {
        const guchar *row =
            cairo_image_surface_get_data(image) + (gssize)y * cairo_image_surface_get_stride(image);
        for (int x = 0; x < cairo_image_surface_get_width(image); x++)
            if (row[x] > 127)
                g_array_append_vals(points, &(GfPoint){x, -y}, 1);
    }
    cairo_surface_destroy(image);
    return TRUE;
}

GfImage *gf_lettering_image(const char *text)
{
    cairo_surface_t *surface = render(text, HEIGHT_FOR_TRACING, TRUE);
    if (!surface)
        return NULL;
    GfImage *image = gf_image_new_of_coverage(
        cairo_image_surface_get_data(surface), cairo_image_surface_get_width(surface),
        cairo_image_surface_get_height(surface), cairo_image_surface_get_stride(surface));
    cairo_surface_destroy(surface);
    return image;
}

GfPattern *gf_lettering(const char *text, int height)
{
    g_autoptr(GArray) points = g_array_new(FALSE, FALSE, sizeof(GfPoint));
    if (height <= GF_LETTERING_SMALLEST && has_only_capitals(text))
        set_in_capitals(text, points);
    else if (!trace(text, MIN(height, GF_LETTERING_LARGEST), points))
        return NULL;
    g_autoptr(GfPattern) pattern = gf_pattern_new_from_array(points);
    return gf_pattern_is_within_limits(pattern) ? gf_pattern_place(pattern, GF_IDENTITY, (GfPoint){0, 0})
                                                : NULL;
}
