#include "ui/slides/plot-style.h"

#include "core/algorithms/registry.h"

/* If it is in the list, it moves up behind those that have been placed. */
static void put_first(GPtrArray *list, gconstpointer known, guint *placed)
{
    if (g_ptr_array_remove(list, (gpointer)known))
        g_ptr_array_insert(list, (int)(*placed)++, (gpointer)known);
}

GfPlotKey gf_plot_key_of(const GfSweepRow *rows, guint count)
{
    GfPlotKey key = {rows, count, g_ptr_array_new(), g_ptr_array_new()};
    for (const GfSweepRow *row = rows; row < rows + count; row++) {
        if (gf_sweep_row_has_ended(row) && !g_ptr_array_find(key.algorithms, row->algorithm, NULL))
            g_ptr_array_add(key.algorithms, (gpointer)row->algorithm);
        if (gf_sweep_row_has_ended(row) && !g_ptr_array_find(key.families, gf_sweep_row_family(row), NULL))
            g_ptr_array_add(key.families, (gpointer)gf_sweep_row_family(row));
    }
    for (guint i = 0, placed = 0; i < gf_algorithm_count(); i++)
        put_first(key.algorithms, gf_algorithm_at(i), &placed);
    for (guint i = 0, placed = 0; i < GF_FAMILY_COUNT; i++)
        put_first(key.families, gf_family_names[i], &placed);
    return key;
}

void gf_plot_key_clear(GfPlotKey *key)
{
    g_ptr_array_unref(key->algorithms);
    g_ptr_array_unref(key->families);
}

static gboolean has_algorithm(const GfPlotKey *key, const GfAlgorithm *algorithm)
{
    return g_ptr_array_find(key->algorithms, algorithm, NULL);
}

/* Its place in the registry, or the first that is free for another. */
static guint look_of_algorithm(const GfPlotKey *key, guint index)
{
    guint built_in = 0;
    for (guint look = 0; look < gf_algorithm_count(); look++) {
        if (gf_algorithm_at(look) == key->algorithms->pdata[index])
            return look;
        built_in += (guint)has_algorithm(key, gf_algorithm_at(look));
    }
    guint others_before = index - built_in;
    for (guint look = gf_algorithm_count(); look-- > 0;)
        if (!has_algorithm(key, gf_algorithm_at(look)) && others_before-- == 0)
            return look;
    return index;
}

static guint look_of_family(const GfPlotKey *key, guint index)
{
    guint built_in = 0;
    for (GfFamily family = 0; family < GF_FAMILY_COUNT; family++) {
        if (gf_family_names[family] == key->families->pdata[index])
            return family;
        built_in += (guint)g_ptr_array_find(key->families, gf_family_names[family], NULL);
    }
    return GF_FAMILY_COUNT + index - built_in;
}

/* Algorithms go in pairs, hollow and filled, and each pair has its own kind of line. */
GfPlotStyle gf_plot_style_of(const GfPlotKey *key, guint algorithm, guint family)
{
    static const GfHue hues[] = {GF_HUE_BLUE,   GF_HUE_ORANGE, GF_HUE_GREEN,
                                 GF_HUE_PURPLE, GF_HUE_GREY,   GF_HUE_AMBER};
    guint look = look_of_algorithm(key, algorithm);
    return (GfPlotStyle){gf_light_theme.hues[hues[look % G_N_ELEMENTS(hues)]], look / 2, look % 2 == 1,
                         look_of_family(key, family)};
}

void gf_plot_stroke_line(cairo_t *cr, GfPlotStyle style)
{
    static const double dashes[] = {1.2, 1.2, 4, 1.2};
    gf_set_colour(cr, style.colour, 1);
    cairo_set_dash(cr, dashes, 2 * (int)(style.dashes % 3), 0);
    cairo_stroke_preserve(cr);
    cairo_set_dash(cr, NULL, 0, 0);
}

void gf_plot_stroke_bound(cairo_t *cr)
{
    static const double dashes[] = {3, 2};
    gf_set_colour(cr, GF_PLOT_INK, 1);
    cairo_set_dash(cr, dashes, G_N_ELEMENTS(dashes), 0);
    cairo_stroke(cr);
    cairo_set_dash(cr, NULL, 0, 0);
}

void gf_plot_draw_marker(cairo_t *cr, GfPlotStyle style, GfVector at)
{
    static const struct {
        int corners;
        double turn; /* in corners */
    } shapes[] = {{24, 0.5}, {3, 0.5}, {4, 0.5}, {4, 0}, {3, 0}, {5, 0.5}, {5, 0}};
    int corners = shapes[style.shape % G_N_ELEMENTS(shapes)].corners;
    double radius = corners > 5 ? 1.7 : 2.3;
    for (int i = 0; i < corners; i++) {
        double angle = 2 * G_PI * (i + shapes[style.shape % G_N_ELEMENTS(shapes)].turn) / corners;
        cairo_line_to(cr, at.x + radius * sin(angle), at.y + radius * cos(angle));
    }
    cairo_close_path(cr);
    gf_set_colour(cr, style.is_filled ? style.colour : 0xffffff, 1);
    cairo_fill_preserve(cr);
    gf_set_colour(cr, style.colour, 1);
    cairo_stroke(cr);
}

void gf_plot_draw_cross(cairo_t *cr, GfPlotStyle style, GfVector at)
{
    const double arm = 2;
    gf_set_colour(cr, style.colour, 1);
    for (int slope = -1; slope <= 1; slope += 2) {
        cairo_move_to(cr, at.x - arm, at.y - slope * arm);
        cairo_line_to(cr, at.x + arm, at.y + slope * arm);
    }
    cairo_stroke(cr);
}
