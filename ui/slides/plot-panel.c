#include "ui/slides/plot-panel.h"

#include <glib/gi18n.h>

#define CROSS_ROW 6.0

static const GfLabelStyle SMALL = {.size = 7};

/* One family under one algorithm. Runs that failed have no value, so they are crosses at the top.
 */
typedef struct {
    GfPlotStyle style;
    GArray *points, *failures;
    guint cross_row;
} Series;

typedef struct {
    cairo_t *cr;
    GfBounds frame;
    GfBounds range; /* in powers of ten */
    GArray *series;
    guint cross_rows; /* one for each algorithm that has failed */
} Panel;

static void clear_series(gpointer series)
{
    g_array_unref(((Series *)series)->points);
    g_array_unref(((Series *)series)->failures);
}

static void list_series(Panel *panel, const GfPlotKey *key, GfMeasure measure, guint only_family)
{
    for (guint i = 0; i < key->algorithms->len; i++) {
        gboolean has_failed = FALSE;
        for (guint family = 0; family < key->families->len; family++) {
            if (measure == GF_MEASURE_FLOOR && family != only_family)
                continue;
            const GfAlgorithm *algorithm = key->algorithms->pdata[i];
            const char *name = key->families->pdata[family];
            Series series = {gf_plot_style_of(key, i, family),
                             gf_plot_series(key->rows, key->count, algorithm, name, measure),
                             gf_plot_failures(key->rows, key->count, algorithm, name, measure),
                             panel->cross_rows};
            has_failed |= series.failures->len > 0;
            g_array_append_val(panel->series, series);
        }
        panel->cross_rows += (guint)has_failed;
    }
}

static GfVector to_pixels(const Panel *panel, double log_x, double log_y)
{
    double across = (log_x - panel->range.low.x) / (panel->range.high.x - panel->range.low.x);
    double up = (log_y - panel->range.low.y) / (panel->range.high.y - panel->range.low.y);
    return (GfVector){gf_vector_mix(panel->frame.low, panel->frame.high, across).x,
                      gf_vector_mix(panel->frame.high, panel->frame.low, up).y};
}

static GfVector place_value(const Panel *panel, double size, double value)
{
    return to_pixels(panel, log10(size), log10(value));
}

static void line_to(cairo_t *cr, GfVector at)
{
    cairo_line_to(cr, at.x, at.y);
}

static void stroke_between(cairo_t *cr, GfVector from, GfVector to)
{
    line_to(cr, from);
    line_to(cr, to);
    cairo_stroke(cr);
}

static GfBounds find_range(const Panel *panel, GfMeasure measure)
{
    GfBounds range = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
    for (guint series = 0; series < panel->series->len; series++) {
        const GArray *points = g_array_index(panel->series, Series, series).points;
        for (guint i = 0; i < points->len; i++) {
            const GfPlotPoint *point = &g_array_index(points, GfPlotPoint, i);
            range = gf_bounds_include(range, (GfVector){log10(point->size), log10(point->least)});
            range = gf_bounds_include(range, (GfVector){log10(point->size), log10(point->most)});
        }
    }
    double any_height = isfinite(range.low.y) ? range.low.y : 0.5;
    for (guint series = 0; series < panel->series->len; series++) {
        const GArray *points = g_array_index(panel->series, Series, series).failures;
        for (guint i = 0; i < points->len; i++)
            range = gf_bounds_include(
                range, (GfVector){log10(g_array_index(points, GfPlotPoint, i).size), any_height});
    }
    if (range.low.x > range.high.x)
        return (GfBounds){{0, 0}, {1, 1}};
    /* Whole powers of ten, but a little short of a new one is not worth a nearly empty decade. */
    double low_x = fmin(floor(range.low.x + 0.15), range.low.x - 0.08);
    double low_y =
        measure == GF_MEASURE_FLOOR ? -0.06 * ceil(range.high.y + 0.01) : floor(range.low.y - 0.01);
    /* The rows of crosses stay clear of the highest marker. */
    double rows = panel->cross_rows > 0 ? CROSS_ROW * (panel->cross_rows + 0.8) : 0;
    double share = fmin(0.5, rows / (panel->frame.high.y - panel->frame.low.y));
    double high_y = ceil(range.high.y + 0.01 + (range.high.y - low_y) * share / (1 - share));
    return (GfBounds){{low_x, low_y}, {fmax(range.high.x + 0.08, low_x + 1.1), high_y}};
}

static void draw_power_of_ten(cairo_t *cr, int power, GfVector at, double anchor)
{
    const GfLabelStyle raised = {.size = 5};
    char exponent[16];
    g_snprintf(exponent, sizeof exponent, "%d", power);
    at.x -= anchor * (gf_label_width(cr, "10", SMALL) + gf_label_width(cr, exponent, raised));
    at.x += gf_label_draw(cr, "10", at, SMALL);
    gf_label_draw(cr, exponent, (GfVector){at.x, at.y - 3}, raised);
}

static void draw_scale(const Panel *panel, gboolean is_x)
{
    cairo_t *cr = panel->cr;
    GfBounds range = panel->range;
    double low = is_x ? range.low.x : range.low.y;
    double high = is_x ? range.high.x : range.high.y;
    for (int tick = 9 * (int)floor(low); tick <= 9 * (int)ceil(high); tick++) {
        int power = (int)floor(tick / 9.0);
        gboolean is_major = tick == 9 * power;
        double value = power + log10(1 + tick - 9 * power);
        if (value < low || value > high)
            continue;
        GfVector foot = is_x ? to_pixels(panel, value, range.low.y) : to_pixels(panel, range.low.x, value);
        double length = is_major ? 3 : 1.5;
        gf_set_colour(cr, 0xe2e2e2, 1);
        if (is_major)
            stroke_between(cr, foot,
                           is_x ? to_pixels(panel, value, range.high.y)
                                : to_pixels(panel, range.high.x, value));
        gf_set_colour(cr, GF_PLOT_INK, 1);
        stroke_between(cr, foot,
                       is_x ? (GfVector){foot.x, foot.y + length} : (GfVector){foot.x - length, foot.y});
        if (is_major)
            draw_power_of_ten(cr, power,
                              is_x ? (GfVector){foot.x, foot.y + 10} : (GfVector){foot.x - 5, foot.y},
                              is_x ? 0.5 : 1);
    }
}

static void draw_series(const Panel *panel, const Series *series)
{
    cairo_t *cr = panel->cr;
    const GfPlotPoint *points = (const GfPlotPoint *)(gconstpointer)series->points->data;
    guint count = series->points->len;
    for (guint i = 0; i < count; i++)
        line_to(cr, place_value(panel, points[i].size, points[i].most));
    gf_plot_stroke_line(cr, series->style);
    for (guint i = count; i > 0; i--)
        line_to(cr, place_value(panel, points[i - 1].size, points[i - 1].least));
    gf_set_colour(cr, series->style.colour, 0.1);
    cairo_fill(cr);
    for (guint i = 0; i < count; i++)
        gf_plot_draw_marker(cr, series->style, place_value(panel, points[i].size, points[i].most));
    for (guint i = 0; i < series->failures->len; i++) {
        double x = place_value(panel, g_array_index(series->failures, GfPlotPoint, i).size, 1).x;
        gf_plot_draw_cross(cr, series->style,
                           (GfVector){x, panel->frame.low.y + CROSS_ROW * (series->cross_row + 0.8)});
    }
}

static void draw_lower_bound(const Panel *panel)
{
    const int pieces = 64;
    for (int i = 0; i <= pieces; i++) {
        double d_prime = pow(10, gf_vector_mix(panel->range.low, panel->range.high, (double)i / pieces).x);
        double bound = gf_sweep_lower_bound(d_prime);
        if (bound >= pow(10, panel->range.low.y) && bound <= pow(10, panel->range.high.y))
            line_to(panel->cr, place_value(panel, d_prime, bound));
    }
    gf_plot_stroke_bound(panel->cr);
}

static void draw_floor(const Panel *panel)
{
    line_to(panel->cr, to_pixels(panel, panel->range.low.x, 0));
    line_to(panel->cr, to_pixels(panel, panel->range.high.x, 0));
    gf_plot_stroke_bound(panel->cr);
}

static void draw_titles(const Panel *panel, const GfPlotKey *key, GfMeasure measure, guint family)
{
    const char *const titles[] = {_("Most moves by one robot"), _("Total moves"), _("Epochs")};
    const char *length = gf_plot_is_against_d(key->rows, key->count) ? "D" : "D′";
    gboolean is_floor = measure == GF_MEASURE_FLOOR;
    GfLabelStyle style = {8, FALSE, 0.5};
    double middle = (panel->frame.low.x + panel->frame.high.x) / 2;
    gf_label_draw(panel->cr, is_floor ? key->families->pdata[family] : titles[measure],
                  (GfVector){middle, panel->frame.low.y - 8}, style);
    gf_label_draw(panel->cr, is_floor ? _("Robots") : length, (GfVector){middle, panel->frame.high.y + 21},
                  style);
}

void gf_plot_panel_draw(cairo_t *cr, const GfPlotKey *key, GfMeasure measure, guint family, GfBounds frame)
{
    g_autoptr(GArray) series = g_array_new(FALSE, FALSE, sizeof(Series));
    g_array_set_clear_func(series, clear_series);
    Panel panel = {cr, frame, .series = series};
    list_series(&panel, key, measure, family);
    panel.range = find_range(&panel, measure);

    cairo_set_line_width(cr, 0.4);
    draw_scale(&panel, TRUE);
    draw_scale(&panel, FALSE);
    cairo_rectangle(cr, frame.low.x, frame.low.y, frame.high.x - frame.low.x, frame.high.y - frame.low.y);
    cairo_stroke(cr);
    draw_titles(&panel, key, measure, family);

    cairo_set_line_width(cr, 0.7);
    if (measure == GF_MEASURE_EPOCHS && gf_plot_is_of_patterns(key->rows, key->count))
        draw_lower_bound(&panel);
    if (measure == GF_MEASURE_FLOOR)
        draw_floor(&panel);
    for (guint i = 0; i < series->len; i++)
        draw_series(&panel, &g_array_index(series, Series, i));
}
