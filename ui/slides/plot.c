#include "ui/slides/plot.h"

#include "core/base/number-text.h"
#include "ui/slides/plot-panel.h"

#include <glib/gi18n.h>

/* In points: a row of panels spans a page of two columns, and a single one spans a column. */
#define WIDE_FIGURE 504.0
#define NARROW_FIGURE 244.0
#define AXES_HEIGHT 128.0
#define TOP 18.0
#define LEFT 26.0
#define RIGHT 10.0
#define BELOW_AXES 34.0
#define LEGEND_LEFT 6.0
#define LEGEND_ROW 11.0

const char *const gf_measure_names[GF_MEASURE_FLOOR + 2] = {"robot-moves", "moves", "epochs", "all", "floor"};

static const GfLabelStyle SMALL = {.size = 7};

enum {
    LEGEND_COLUMNS = 2,
    MOST_PANELS_IN_A_ROW = 4,
};

/* A figure is laid out by going through it without a context. */
typedef struct {
    cairo_t *cr;
    GfPlotKey key;
    GfMeasure measure;
    guint panels;
} Figure;

static guint count_runs(const GfPlotKey *key, guint algorithm, const guint *family, gboolean that_failed)
{
    guint runs = 0;
    for (const GfSweepRow *row = key->rows; row < key->rows + key->count; row++)
        runs += row->algorithm == key->algorithms->pdata[algorithm] &&
                (!family || gf_sweep_row_family(row) == key->families->pdata[*family]) &&
                (that_failed ? gf_outcome_is_failure(row->outcome) : gf_outcome_is_success(row->outcome));
    return runs;
}

static double width_of(const Figure *figure)
{
    return figure->panels > 1 ? WIDE_FIGURE : NARROW_FIGURE;
}

/* Returns the height at which the legend begins. */
static double put_panels(const Figure *figure)
{
    guint across = CLAMP(figure->panels, 1, MOST_PANELS_IN_A_ROW);
    double width = width_of(figure) / across;
    double top = TOP;
    for (guint i = 0; i < figure->panels; i++) {
        top += i > 0 && i % across == 0 ? AXES_HEIGHT + BELOW_AXES + TOP / 2 : 0;
        GfBounds frame = {{width * (i % across) + LEFT, top},
                          {width * (i % across + 1) - RIGHT, top + AXES_HEIGHT}};
        if (figure->cr)
            gf_plot_panel_draw(figure->cr, &figure->key,
                               figure->measure == GF_MEASURE_ALL ? i : figure->measure, i, frame);
    }
    return top + AXES_HEIGHT + BELOW_AXES;
}

static void put_words(const Figure *figure, const char *words, GfVector at)
{
    if (!figure->cr)
        return;
    gf_set_colour(figure->cr, GF_PLOT_INK, 1);
    gf_label_draw(figure->cr, words, at, SMALL);
}

/* Without a style, the line is that of a bound. */
static void put_entry(const Figure *figure, const GfPlotStyle *style, const char *words, GfVector at)
{
    if (!figure->cr)
        return;
    cairo_move_to(figure->cr, at.x, at.y);
    cairo_rel_line_to(figure->cr, 14, 0);
    if (style) {
        gf_plot_stroke_line(figure->cr, *style);
        cairo_new_path(figure->cr);
        gf_plot_draw_marker(figure->cr, *style, (GfVector){at.x + 7, at.y});
    } else {
        gf_plot_stroke_bound(figure->cr);
    }
    put_words(figure, words, (GfVector){at.x + 18, at.y});
}

/* Each algorithm has a block, with a row for each family unless those have a panel each. Returns the corner
 * beyond the last block. */
static GfVector put_series(const Figure *figure, double top)
{
    const GfPlotKey *key = &figure->key;
    gboolean names_families = figure->measure != GF_MEASURE_FLOOR;
    guint rows = names_families ? key->families->len : 1;
    double column = figure->panels > 1 ? 126 : 116;
    guint blocks = 0;
    for (guint algorithm = 0; algorithm < key->algorithms->len; algorithm++) {
        const char *name = ((const GfAlgorithm *)key->algorithms->pdata[algorithm])->name;
        for (guint family = 0; family < rows; family++) {
            guint row = blocks / LEGEND_COLUMNS * rows + family;
            GfPlotStyle style = gf_plot_style_of(key, algorithm, family);
            g_autofree char *words =
                g_strconcat(name, names_families ? ", " : NULL, key->families->pdata[family], NULL);
            if (count_runs(key, algorithm, names_families ? &family : NULL, FALSE) > 0)
                put_entry(
                    figure, &style, words,
                    (GfVector){LEGEND_LEFT + column * (blocks % LEGEND_COLUMNS), top + LEGEND_ROW * row});
        }
        blocks += count_runs(key, algorithm, NULL, FALSE) > 0;
    }
    rows *= (blocks + LEGEND_COLUMNS - 1) / LEGEND_COLUMNS;
    return (GfVector){LEGEND_LEFT + LEGEND_COLUMNS * column + 20, top + rows * LEGEND_ROW};
}

/* Returns the height beneath it. */
static double put_legend(const Figure *figure, double top)
{
    GfVector beyond = put_series(figure, top);
    GfVector at = figure->panels > 1 ? (GfVector){beyond.x, top} : (GfVector){LEGEND_LEFT, beyond.y};
    put_words(figure, _("Lines: worst run. Bands: all seeds and policies."), at);
    at.y += LEGEND_ROW;
    if (figure->measure == GF_MEASURE_FLOOR)
        put_entry(figure, NULL, _("the floor; the heights are total moves ÷ floor"), at);
    else if (figure->measure >= GF_MEASURE_EPOCHS &&
             gf_plot_is_of_patterns(figure->key.rows, figure->key.count))
        put_entry(figure, NULL, _("lower bound (D′ − √D′)/2 for block-to-line"), at);
    return fmax(beyond.y, at.y + LEGEND_ROW);
}

static double put_failures(const Figure *figure, double top)
{
    for (guint i = 0; i < figure->key.algorithms->len; i++) {
        guint runs = count_runs(&figure->key, i, NULL, TRUE);
        if (runs == 0)
            continue;
        g_autofree char *words = g_strdup_printf(
            ngettext("%s: %s run failed, and is in no line", "%s: %s runs failed, and are in no line", runs),
            ((const GfAlgorithm *)figure->key.algorithms->pdata[i])->name, gf_count_text(runs).text);
        if (figure->cr)
            gf_plot_draw_cross(figure->cr, gf_plot_style_of(&figure->key, i, 0),
                               (GfVector){LEGEND_LEFT + 7, top});
        put_words(figure, words, (GfVector){LEGEND_LEFT + 18, top});
        top += LEGEND_ROW;
    }
    return top;
}

static GfVector put_figure(cairo_t *cr, const GfSweepRow *rows, guint count, GfMeasure measure)
{
    g_auto(GfPlotKey) key = gf_plot_key_of(rows, count);
    Figure figure = {cr, key, measure, measure == GF_MEASURE_ALL ? GF_MEASURE_ALL : 1};
    if (measure == GF_MEASURE_FLOOR)
        figure.panels = key.families->len;
    return (GfVector){width_of(&figure), put_failures(&figure, put_legend(&figure, put_panels(&figure)))};
}

GfVector gf_plot_size(const GfSweepRow *rows, guint count, GfMeasure measure)
{
    return put_figure(NULL, rows, count, measure);
}

void gf_plot_draw(cairo_t *cr, const GfSweepRow *rows, guint count, GfMeasure measure)
{
    gf_set_colour(cr, 0xffffff, 1);
    cairo_paint(cr);
    put_figure(cr, rows, count, measure);
}
