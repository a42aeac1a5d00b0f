#include "ui/slides/charts.h"

#include "core/base/number-text.h"
#include "ui/render/paint/pen.h"

#include <glib/gi18n.h>
#include <math.h>

typedef struct {
    cairo_t *cr;
    GfBounds frame;
    GfVector most; /* epochs and moves */
    double unit;
} Chart;

GfColour gf_race_colour(const GfTheme *theme, guint track)
{
    return track == 0 ? theme->accent : theme->hues[GF_HUE_ORANGE];
}

static GfVector to_pixels(const Chart *chart, double epochs, double moves)
{
    return (GfVector){gf_vector_mix(chart->frame.low, chart->frame.high, epochs / chart->most.x).x,
                      gf_vector_mix(chart->frame.high, chart->frame.low, moves / chart->most.y).y};
}

static void line_to(const Chart *chart, GfVector at)
{
    cairo_line_to(chart->cr, at.x, at.y);
}

static void draw_marks(const Chart *chart, const GfTheme *theme, gboolean is_epochs)
{
    double most = is_epochs ? chart->most.x : chart->most.y;
    double step = gf_axis_step(most, is_epochs ? 5 : 3);
    for (int i = 0; i * step <= most; i++) {
        GfVector foot = is_epochs ? to_pixels(chart, i * step, 0) : to_pixels(chart, 0, i * step);
        gf_set_colour(chart->cr, i == 0 ? theme->faint_ink : theme->grid, 1);
        line_to(chart, foot);
        line_to(chart,
                is_epochs ? (GfVector){foot.x, chart->frame.low.y} : (GfVector){chart->frame.high.x, foot.y});
        gf_pen_stroke(chart->cr);
        gf_set_colour(chart->cr, theme->faint_ink, 1);

        gf_label_draw(chart->cr, gf_count_text((guint64)(i * step)).text,
                      is_epochs ? (GfVector){foot.x, foot.y + 14 * chart->unit}
                                : (GfVector){foot.x - 8 * chart->unit, foot.y},
                      (GfLabelStyle){16 * chart->unit, FALSE, is_epochs ? 0.5 : 1});
    }
}

/* The first side is dashed, so the two differ by more than colour. */
static void draw_curve(const Chart *chart, const GfShow *show, const GfTheme *theme, guint track)
{
    const GfRunScene *scene = &show->tracks[track].scene;
    guint count = 0;
    const GfMilestone *milestones = gf_timeline_milestones(scene->timeline, &count);
    double drawn = -G_MAXDOUBLE;
    for (guint i = 0; i < count && milestones[i].tick <= scene->from->tick; i++) {
        GfVector at = to_pixels(chart, (double)milestones[i].epochs, (double)milestones[i].moves);
        if (at.x >= drawn + 1) {
            line_to(chart, at);
            drawn = at.x;
        }
    }
    GfVector tip = to_pixels(chart, fmin(show->epoch, (double)scene->timeline->totals.epochs),
                             (double)scene->from->counters.moves);
    const double dashes[] = {9 * chart->unit, 5 * chart->unit};
    line_to(chart, tip);
    gf_set_colour(chart->cr, gf_race_colour(theme, track), 1);
    cairo_set_line_width(chart->cr, 3.5 * chart->unit);
    cairo_set_dash(chart->cr, dashes, track == 0 ? 2 : 0, 0);
    gf_pen_stroke(chart->cr);
    cairo_set_dash(chart->cr, NULL, 0, 0);
    cairo_arc(chart->cr, tip.x, tip.y, 6 * chart->unit, 0, 2 * G_PI);
    gf_pen_fill(chart->cr);
}

void gf_race_chart_draw(cairo_t *cr, const GfShow *show, const GfTheme *theme, GfBounds area, double unit)
{
    const GfCounters *totals[] = {&show->tracks[0].recording->totals, &show->tracks[1].recording->totals};
    /* The axis grows with the clock, or the quicker side's whole run would be one upright line. */
    Chart chart = {cr,
                   {{area.low.x + 84 * unit, area.low.y + 26 * unit},
                    {area.high.x - 84 * unit, area.high.y - 28 * unit}},
                   {fmax(fmax(show->epoch, (double)MIN(totals[0]->epochs, totals[1]->epochs)), 1),
                    (double)MAX(MAX(totals[0]->moves, totals[1]->moves), 1)},
                   unit};
    cairo_set_line_width(cr, fmax(unit, 1));
    draw_marks(&chart, theme, TRUE);
    draw_marks(&chart, theme, FALSE);
    gf_label_draw(cr, _("moves"), (GfVector){chart.frame.low.x, area.low.y + 6 * unit},
                  (GfLabelStyle){16 * unit, TRUE, 0.5});
    gf_label_draw(cr, _("epochs"), (GfVector){chart.frame.high.x + 14 * unit, chart.frame.high.y - 6 * unit},
                  (GfLabelStyle){16 * unit, TRUE, 0});
    for (guint track = 0; track < show->track_count; track++)
        draw_curve(&chart, show, theme, track);
}
