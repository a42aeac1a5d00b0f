#include "ui/slides/plot.h"

#include "core/algorithms/registry.h"
#include "core/base/number-text.h"
#include "ui/render/paint/theme.h"

#include <glib/gi18n.h>
#include <math.h>

/* In points: three panels span a page of two columns, and one spans a column. */
#define WIDE_FIGURE 504.0
#define NARROW_FIGURE 244.0
#define AXES_HEIGHT 128.0
#define TOP 18.0
#define LEFT 26.0
#define RIGHT 10.0
#define BELOW_AXES 34.0
#define LEGEND_ROW 11.0
#define CROSS_ROW 6.0

const char *const gf_measure_names[GF_MEASURE_ALL + 2] = {"robot-moves", "moves", "epochs", "all"};

static const GfColour INK = 0x1a1a1a;
static const GfLabelStyle SMALL = {.size = 7};

enum {
    LEGEND_COLUMNS = 2,
};

/* The registered ones keep their places, and so their colours. A series is one family under one of these. */
static GPtrArray *list_algorithms(const GfSweepRow *rows, guint count)
{
    GPtrArray *algorithms = g_ptr_array_new();
    for (guint i = 0; i < gf_algorithm_count(); i++)
        g_ptr_array_add(algorithms, (gpointer)gf_algorithm_at(i));
    for (guint i = 0; i < count; i++)
        if (!g_ptr_array_find(algorithms, rows[i].algorithm, NULL))
            g_ptr_array_add(algorithms, (gpointer)rows[i].algorithm);
    return algorithms;
}

static GfColour colour_of(int series)
{
    static const GfHue hues[] = {GF_HUE_BLUE,   GF_HUE_ORANGE, GF_HUE_GREEN,
                                 GF_HUE_PURPLE, GF_HUE_GREY,   GF_HUE_AMBER};
    return gf_light_theme.hues[hues[(guint)series / GF_FAMILY_COUNT % G_N_ELEMENTS(hues)]];
}

/* Algorithms go in pairs, hollow and filled, and each pair after the first has a dotted line. */
static void stroke_series(cairo_t *cr, int series, void (*stroke)(cairo_t *))
{
    static const double dots[] = {1.2, 1.2};
    gf_set_colour(cr, colour_of(series), 1);
    cairo_set_dash(cr, dots, series < 2 * GF_FAMILY_COUNT ? 0 : G_N_ELEMENTS(dots), 0);
    stroke(cr);
    cairo_set_dash(cr, NULL, 0, 0);
}

static gboolean has_runs(const GfSweepRow *rows, guint count, const GfAlgorithm *algorithm,
                         const GfFamily *family)
{
    for (guint i = 0; i < count; i++)
        if (rows[i].algorithm == algorithm && (!family || rows[i].family == *family) &&
            rows[i].outcome == GF_OUTCOME_FORMED)
            return TRUE;
    return FALSE;
}

/* The runs of one algorithm that formed no pattern. They have no value, so they are crosses at a panel's top.
 */
typedef struct {
    const GfAlgorithm *algorithm;
    GfColour colour;
    GArray *points;
} Failures;

static void clear_failures(gpointer failures)
{
    g_array_unref(((Failures *)failures)->points);
}

static GArray *list_failures(const GfSweepRow *rows, guint count)
{
    g_autoptr(GPtrArray) algorithms = list_algorithms(rows, count);
    GArray *all = g_array_new(FALSE, FALSE, sizeof(Failures));
    g_array_set_clear_func(all, clear_failures);
    for (guint i = 0; i < algorithms->len; i++) {
        Failures failures = {algorithms->pdata[i], colour_of((int)i * GF_FAMILY_COUNT),
                             gf_plot_failures(rows, count, algorithms->pdata[i])};
        if (failures.points->len > 0)
            g_array_append_val(all, failures);
        else
            clear_failures(&failures);
    }
    return all;
}

typedef struct {
    cairo_t *cr;
    GfBounds frame;
    GfBounds range; /* in powers of ten */
    GArray **series;
    int series_count;
    const GArray *failures;
} Panel;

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

static GfBounds find_range(const Panel *panel)
{
    GfBounds range = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
    for (int series = 0; series < panel->series_count; series++) {
        for (guint i = 0; i < panel->series[series]->len; i++) {
            const GfPlotPoint *point = &g_array_index(panel->series[series], GfPlotPoint, i);
            range = gf_bounds_include(range, (GfVector){log10(point->size), log10(point->least)});
            range = gf_bounds_include(range, (GfVector){log10(point->size), log10(point->most)});
        }
    }
    double any_height = isfinite(range.low.y) ? range.low.y : 0.5;
    for (guint i = 0; i < panel->failures->len; i++) {
        const GArray *points = g_array_index(panel->failures, Failures, i).points;
        for (guint n = 0; n < points->len; n++)
            range = gf_bounds_include(
                range, (GfVector){log10(g_array_index(points, GfPlotPoint, n).size), any_height});
    }
    if (range.low.x > range.high.x)
        return (GfBounds){{0, 0}, {1, 1}};
    /* Whole powers of ten, but a little short of a new one is not worth a nearly empty decade. */
    double low_x = fmin(floor(range.low.x + 0.15), range.low.x - 0.08);
    double low_y = floor(range.low.y - 0.01);
    /* The rows of crosses stay clear of the highest marker. */
    double rows = panel->failures->len > 0 ? CROSS_ROW * (panel->failures->len + 0.8) : 0;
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
        gf_set_colour(cr, INK, 1);
        stroke_between(cr, foot,
                       is_x ? (GfVector){foot.x, foot.y + length} : (GfVector){foot.x - length, foot.y});
        if (is_major)
            draw_power_of_ten(cr, power,
                              is_x ? (GfVector){foot.x, foot.y + 10} : (GfVector){foot.x - 5, foot.y},
                              is_x ? 0.5 : 1);
    }
}

/* The family picks the shape, and the algorithm whether it is filled, so the figure survives a grey print. */
static void draw_marker(cairo_t *cr, int series, GfVector at)
{
    static const int corners[GF_FAMILY_COUNT] = {24, 3, 4};
    int count = corners[series % GF_FAMILY_COUNT];
    double radius = count > 4 ? 1.7 : 2.3;
    for (int i = 0; i < count; i++) {
        double angle = 2 * G_PI * (i + 0.5) / count;
        cairo_line_to(cr, at.x + radius * sin(angle), at.y + radius * cos(angle));
    }
    cairo_close_path(cr);
    GfColour colour = colour_of(series);
    gf_set_colour(cr, series / GF_FAMILY_COUNT % 2 == 0 ? 0xffffff : colour, 1);
    cairo_fill_preserve(cr);
    gf_set_colour(cr, colour, 1);
    cairo_stroke(cr);
}

static void draw_series(const Panel *panel, int series)
{
    cairo_t *cr = panel->cr;
    const GfPlotPoint *points = (const GfPlotPoint *)(gconstpointer)panel->series[series]->data;
    guint count = panel->series[series]->len;
    for (guint i = 0; i < count; i++)
        line_to(cr, place_value(panel, points[i].size, points[i].most));
    stroke_series(cr, series, cairo_stroke_preserve);
    for (guint i = count; i > 0; i--)
        line_to(cr, place_value(panel, points[i - 1].size, points[i - 1].least));
    gf_set_colour(cr, colour_of(series), 0.1);
    cairo_fill(cr);
    for (guint i = 0; i < count; i++)
        draw_marker(cr, series, place_value(panel, points[i].size, points[i].most));
}

static void draw_cross(cairo_t *cr, GfVector at, GfColour colour)
{
    const double arm = 2;
    gf_set_colour(cr, colour, 1);
    stroke_between(cr, (GfVector){at.x - arm, at.y - arm}, (GfVector){at.x + arm, at.y + arm});
    stroke_between(cr, (GfVector){at.x - arm, at.y + arm}, (GfVector){at.x + arm, at.y - arm});
}

static void draw_failures(const Panel *panel)
{
    for (guint i = 0; i < panel->failures->len; i++) {
        const Failures *failures = &g_array_index(panel->failures, Failures, i);
        for (guint n = 0; n < failures->points->len; n++) {
            double x = place_value(panel, g_array_index(failures->points, GfPlotPoint, n).size, 1).x;
            draw_cross(panel->cr, (GfVector){x, panel->frame.low.y + CROSS_ROW * (i + 0.8)},
                       failures->colour);
        }
    }
}

static void stroke_dashed(cairo_t *cr)
{
    static const double dashes[] = {3, 2};
    gf_set_colour(cr, INK, 1);
    cairo_set_dash(cr, dashes, G_N_ELEMENTS(dashes), 0);
    cairo_stroke(cr);
    cairo_set_dash(cr, NULL, 0, 0);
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
    stroke_dashed(panel->cr);
}

static void draw_panel(cairo_t *cr, const GfSweepRow *rows, guint count, GfMeasure measure, GfBounds frame)
{
    const char *const titles[] = {_("Most moves by one robot"), _("Total moves"), _("Epochs")};
    g_autoptr(GPtrArray) algorithms = list_algorithms(rows, count);
    g_autoptr(GArray) failures = list_failures(rows, count);
    Panel panel = {cr, frame, .series_count = (int)algorithms->len * GF_FAMILY_COUNT, failures};
    g_autofree GArray **all_series = g_new(GArray *, (guint)panel.series_count);
    panel.series = all_series;
    for (int series = 0; series < panel.series_count; series++)
        panel.series[series] = gf_plot_series(rows, count, algorithms->pdata[series / GF_FAMILY_COUNT],
                                              (GfFamily)(series % GF_FAMILY_COUNT), measure);
    panel.range = find_range(&panel);

    cairo_set_line_width(cr, 0.4);
    draw_scale(&panel, TRUE);
    draw_scale(&panel, FALSE);
    cairo_rectangle(cr, frame.low.x, frame.low.y, frame.high.x - frame.low.x, frame.high.y - frame.low.y);
    cairo_stroke(cr);
    double middle = (frame.low.x + frame.high.x) / 2;
    gf_label_draw(cr, titles[measure], (GfVector){middle, frame.low.y - 8}, (GfLabelStyle){8, FALSE, 0.5});
    gf_label_draw(cr, gf_plot_is_against_d(rows, count) ? "D" : "D′", (GfVector){middle, frame.high.y + 21},
                  (GfLabelStyle){8, FALSE, 0.5});

    cairo_set_line_width(cr, 0.7);
    if (measure == GF_MEASURE_EPOCHS)
        draw_lower_bound(&panel);
    for (int series = 0; series < panel.series_count; series++) {
        draw_series(&panel, series);
        g_array_unref(panel.series[series]);
    }
    draw_failures(&panel);
}

/* Each algorithm with runs has a block in the legend. */
static int count_blocks_before(const GfSweepRow *rows, guint count, guint algorithm)
{
    g_autoptr(GPtrArray) algorithms = list_algorithms(rows, count);
    int blocks = 0;
    for (guint i = 0; i < MIN(algorithm, algorithms->len); i++)
        blocks += has_runs(rows, count, algorithms->pdata[i], NULL);
    return blocks;
}

static int count_legend_rows(const GfSweepRow *rows, guint count)
{
    int blocks = MAX(count_blocks_before(rows, count, G_MAXUINT), 1);
    return (blocks + LEGEND_COLUMNS - 1) / LEGEND_COLUMNS * GF_FAMILY_COUNT;
}

static void draw_legend(cairo_t *cr, const GfSweepRow *rows, guint count, GfMeasure measure)
{
    const double column = measure == GF_MEASURE_ALL ? 126 : 106;
    GfVector corner = {LEFT - 20, TOP + AXES_HEIGHT + BELOW_AXES};
    g_autoptr(GPtrArray) algorithms = list_algorithms(rows, count);
    for (int series = 0; series < (int)algorithms->len * GF_FAMILY_COUNT; series++) {
        const GfAlgorithm *algorithm = algorithms->pdata[series / GF_FAMILY_COUNT];
        GfFamily family = (GfFamily)(series % GF_FAMILY_COUNT);
        if (!has_runs(rows, count, algorithm, &family))
            continue;
        int block = count_blocks_before(rows, count, (guint)series / GF_FAMILY_COUNT);
        int row = block / LEGEND_COLUMNS * GF_FAMILY_COUNT + (int)family;
        GfVector at = {corner.x + column * (block % LEGEND_COLUMNS), corner.y + LEGEND_ROW * row};
        g_autofree char *name = g_strdup_printf("%s, %s", algorithm->name, gf_family_names[family]);
        line_to(cr, at);
        line_to(cr, (GfVector){at.x + 14, at.y});
        stroke_series(cr, series, cairo_stroke);
        draw_marker(cr, series, (GfVector){at.x + 7, at.y});
        gf_set_colour(cr, INK, 1);
        gf_label_draw(cr, name, (GfVector){at.x + 18, at.y}, SMALL);
    }

    GfVector at = measure == GF_MEASURE_ALL
                      ? (GfVector){corner.x + LEGEND_COLUMNS * column + 20, corner.y}
                      : (GfVector){corner.x, corner.y + count_legend_rows(rows, count) * LEGEND_ROW};
    gf_label_draw(cr, _("Lines: worst run. Bands: all seeds and policies."), at, SMALL);
    if (measure < GF_MEASURE_EPOCHS)
        return;
    at.y += LEGEND_ROW;
    cairo_move_to(cr, at.x, at.y);
    cairo_rel_line_to(cr, 14, 0);
    stroke_dashed(cr);
    gf_label_draw(cr, _("lower bound (D′ − √D′)/2 for block-to-line"), (GfVector){at.x + 18, at.y}, SMALL);
}

static double legend_bottom(const GfSweepRow *rows, guint count, GfMeasure measure)
{
    int legend_rows = count_legend_rows(rows, count) + (measure == GF_MEASURE_ALL ? 0 : 2);
    return TOP + AXES_HEIGHT + BELOW_AXES + legend_rows * LEGEND_ROW;
}

static void explain_failures(cairo_t *cr, const GfSweepRow *rows, guint count, GfMeasure measure)
{
    g_autoptr(GArray) all = list_failures(rows, count);
    for (guint i = 0; i < all->len; i++) {
        const Failures *failures = &g_array_index(all, Failures, i);
        guint runs = 0;
        for (guint n = 0; n < failures->points->len; n++)
            runs += g_array_index(failures->points, GfPlotPoint, n).runs;
        g_autofree char *text = g_strdup_printf(
            ngettext("%s: %s run failed, and is in no line", "%s: %s runs failed, and are in no line", runs),
            failures->algorithm->name, gf_count_text(runs).text);
        GfVector at = {LEFT - 20, legend_bottom(rows, count, measure) + LEGEND_ROW * i};
        draw_cross(cr, (GfVector){at.x + 7, at.y}, failures->colour);
        gf_set_colour(cr, INK, 1);
        gf_label_draw(cr, text, (GfVector){at.x + 18, at.y}, SMALL);
    }
}

GfVector gf_plot_size(const GfSweepRow *rows, guint count, GfMeasure measure)
{
    g_autoptr(GArray) failures = list_failures(rows, count);
    return (GfVector){measure == GF_MEASURE_ALL ? WIDE_FIGURE : NARROW_FIGURE,
                      legend_bottom(rows, count, measure) + failures->len * LEGEND_ROW};
}

void gf_plot_draw(cairo_t *cr, const GfSweepRow *rows, guint count, GfMeasure measure)
{
    double width = gf_plot_size(rows, count, measure).x;
    guint panels = measure == GF_MEASURE_ALL ? GF_MEASURE_ALL : 1;
    gf_set_colour(cr, 0xffffff, 1);
    cairo_paint(cr);
    for (guint i = 0; i < panels; i++) {
        GfBounds frame = {{width * i / panels + LEFT, TOP},
                          {width * (i + 1) / panels - RIGHT, TOP + AXES_HEIGHT}};
        draw_panel(cr, rows, count, panels > 1 ? i : measure, frame);
    }
    draw_legend(cr, rows, count, measure);
    explain_failures(cr, rows, count, measure);
}
