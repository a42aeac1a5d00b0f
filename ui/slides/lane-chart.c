#include "ui/slides/charts.h"

#include "core/base/number-text.h"

#include <glib/gi18n.h>
#include <math.h>

/* Once the chart scrolls, the present stands at this part of its width. */
#define PRESENT 0.65
#define EPOCHS_IN_VIEW 5
/* In text sizes. */
#define PATIENCE_US 40000
#define NAMES_WIDTH 3.0
#define HEADING_HEIGHT 1.6
#define LEGEND_HEIGHT 1.9

typedef struct {
    cairo_t *cr;
    const GfTheme *theme;
    const GfAlgorithm *algorithm;
    double text_size;
    GfVector size;      /* of the lanes */
    double first, span; /* the ticks in view */
    double lane_height;
} Chart;

static guint robot_count(const GfTrack *track)
{
    return gf_pattern_count(track->recording->scenario->initial);
}

double gf_lane_chart_height(const GfTrack *track, double text_size)
{
    guint lanes = robot_count(track) > GF_MOST_ROBOTS_FOR_LANES ? 0 : MIN(robot_count(track), GF_MAX_LANES);
    return text_size * (HEADING_HEIGHT + LEGEND_HEIGHT + fmin(lanes * 1.7, fmax(lanes * 0.62, 13)));
}

static Chart lay_out(const GfTrack *track, double width, double text_size)
{
    const GfTimeline *timeline = track->scene.timeline;
    const GfSchedule *schedule = timeline->scenario->schedule;
    double length = (double)timeline->length;
    double in_epoch = length / (double)MAX(timeline->totals.epochs, 1);
    gboolean has_single_events = schedule && schedule->length > 0 && schedule->steps[0].company == GF_ALONE;
    double span = CLAMP(ceil(EPOCHS_IN_VIEW * in_epoch), has_single_events ? 40 : 10, 120);
    return (Chart){.text_size = text_size,
                   .size.x = width - (NAMES_WIDTH + 1) * text_size,
                   .first = fmax(fmin(track->when.tick - PRESENT * span, length + 0.5 - span), 0),
                   .span = span};
}

double gf_lane_chart_tick_at(const GfTrack *track, double width, double text_size, double x)
{
    Chart chart = lay_out(track, width, text_size);
    return chart.first + (x - NAMES_WIDTH * text_size) / chart.size.x * chart.span;
}

static double x_of(const Chart *chart, double tick)
{
    return CLAMP((tick - chart->first) / chart->span, -0.1, 1.1) * chart->size.x;
}

static void fill_bar(const Chart *chart, double from, double to, double y, double height, GfColour colour)
{
    if (to <= from || to < 0 || from > chart->size.x)
        return;
    gf_set_colour(chart->cr, colour, 1);
    cairo_rectangle(chart->cr, from, y - height / 2, to - from, height);
    gf_pen_fill(chart->cr);
}

static double mark_radius(const Chart *chart)
{
    return CLAMP(chart->lane_height * 0.3, 2, chart->text_size * 0.42);
}

static void draw_look(const Chart *chart, GfVector at, gboolean is_idle)
{
    gf_set_colour(chart->cr, is_idle ? chart->theme->faint_ink : chart->theme->ink, is_idle ? 0.6 : 1);
    cairo_arc(chart->cr, at.x, at.y, mark_radius(chart) * (is_idle ? 0.45 : 1), 0, 2 * G_PI);
    gf_pen_fill(chart->cr);
}

static void draw_wait(const Chart *chart, double from, double to, double y)
{
    fill_bar(chart, from, to, y, fmax(mark_radius(chart) / 2.5, 1), chart->theme->ink);
}

static void draw_move(const Chart *chart, double from, double to, double y)
{
    fill_bar(chart, from, fmax(to, from + 2), y, 1.7 * mark_radius(chart), chart->theme->accent);
}

static void draw_light(const Chart *chart, double from, double to, double y, GfLight light)
{
    const GfLightKind *kind = gf_lit_kind(chart->algorithm, light);
    if (kind)
        fill_bar(chart, from, to, y, fmin(chart->lane_height - 1, chart->text_size * 1.5),
                 gf_colour_mix(chart->theme->paper, gf_theme_colour_of(chart->theme, kind->symbol), 0.38));
}

static void draw_switch(const Chart *chart, GfVector at, GfLight light)
{
    const GfLightKind *kind = gf_lit_kind(chart->algorithm, light);
    /* With more lights than hues, only their shapes tell them apart. */
    if (kind && chart->algorithm->light_count > GF_HUE_COUNT) {
        gf_glyph_draw_robot(chart->cr, chart->theme, NULL, kind, at, 1.15 * mark_radius(chart));
        return;
    }
    double half = mark_radius(chart) * 0.4;
    fill_bar(chart, at.x - half, at.x + half, at.y, 3 * mark_radius(chart),
             kind ? gf_theme_colour_of(chart->theme, kind->symbol) : chart->theme->faint_ink);
}

/* A triangle with a rim of paper, so that it stands out on a move or a light. */
static void draw_stale(const Chart *chart, GfVector at)
{
    for (int layer = 0; layer < 2; layer++) {
        double radius = mark_radius(chart) * (layer == 0 ? 1.75 : 1.25);
        gf_set_colour(chart->cr, layer == 0 ? chart->theme->paper : chart->theme->warning, 1);
        cairo_move_to(chart->cr, at.x, at.y - radius * 1.15);
        cairo_line_to(chart->cr, at.x + radius, at.y + radius * 0.7);
        cairo_line_to(chart->cr, at.x - radius, at.y + radius * 0.7);
        gf_pen_fill(chart->cr);
    }
}

static const GfLaneEvent *event_at(const GfLaneLog *log, guint index)
{
    return &g_array_index(log->events, GfLaneEvent, index);
}

static double y_of(const Chart *chart, guint lane)
{
    return (lane + 0.5) * chart->lane_height;
}

static void draw_lights(const Chart *chart, const GfLaneLog *log, double end)
{
    GfLaneEvent since[GF_MAX_LANES] = {0};
    for (guint i = 0; i < log->events->len; i++) {
        const GfLaneEvent *event = event_at(log, i);
        if (event->kind != GF_EVENT_START && event->kind != GF_EVENT_LIGHT)
            continue;
        draw_light(chart, x_of(chart, since[event->lane].tick), x_of(chart, event->tick),
                   y_of(chart, event->lane), since[event->lane].light);
        since[event->lane] = *event;
    }
    for (guint lane = 0; lane < log->lane_count; lane++)
        draw_light(chart, x_of(chart, since[lane].tick), x_of(chart, end), y_of(chart, lane),
                   since[lane].light);
}

/* What a robot does from one event of a cycle to the next. */
static void draw_spans(const Chart *chart, const GfLaneLog *log)
{
    double since[GF_MAX_LANES] = {0};
    for (guint i = 0; i < log->events->len; i++) {
        const GfLaneEvent *event = event_at(log, i);
        if (event->kind != GF_EVENT_START && event->kind != GF_EVENT_LOOK)
            (event->kind == GF_EVENT_ARRIVE ? draw_move : draw_wait)(
                chart, x_of(chart, since[event->lane]), x_of(chart, event->tick), y_of(chart, event->lane));
        since[event->lane] = event->tick;
    }
}

static void draw_marks(const Chart *chart, const GfLaneLog *log)
{
    for (guint i = 0; i < log->events->len; i++) {
        const GfLaneEvent *event = event_at(log, i);
        GfVector at = {x_of(chart, event->tick), y_of(chart, event->lane)};
        if (at.x < -chart->text_size || at.x > chart->size.x + chart->text_size)
            continue;
        if (event->kind == GF_EVENT_LOOK)
            draw_look(chart, at, event->is_idle);
        else if (event->kind == GF_EVENT_LIGHT)
            draw_switch(chart, at, event->light);
        if (event->is_stale)
            draw_stale(chart, at);
    }
}

static void draw_upright(const Chart *chart, double x, double width, GfColour colour)
{
    fill_bar(chart, round(x - width / 2), round(x - width / 2) + width, chart->size.y / 2, chart->size.y,
             colour);
}

static void draw_lanes(const Chart *chart, const GfTrack *track)
{
    const GfLaneLog *log = track->lanes;
    for (guint lane = 0; lane < log->lane_count; lane++)
        fill_bar(chart, 0, chart->size.x, round(y_of(chart, lane)) + 0.5, 1, chart->theme->grid);
    draw_lights(chart, log, (double)MIN(log->last, track->scene.timeline->length));
    for (guint i = 0; i < log->epoch_ends->len; i++)
        draw_upright(chart, x_of(chart, g_array_index(log->epoch_ends, GfEpochEnd, i).tick), 1,
                     chart->theme->faint_ink);
    draw_spans(chart, log);
    draw_marks(chart, log);

    /* What has yet to happen is veiled. At the start, that would be all there is. */
    double present = x_of(chart, track->when.tick);
    gf_set_colour(chart->cr, chart->theme->paper, track->when.tick > 0 ? 0.55 : 0);
    cairo_rectangle(chart->cr, present, 0, chart->size.x - present, chart->size.y);
    gf_pen_fill(chart->cr);
    draw_upright(chart, fmax(present, 1), 2, chart->theme->ink);
}

/* Above the middle of each epoch's part in view. */
static void name_epochs(const Chart *chart, const GfTrack *track, GfVector origin)
{
    const GArray *ends = track->lanes->epoch_ends;
    GfLabelStyle style = {chart->text_size, FALSE, 0.5};
    double left = 0;
    gf_set_colour(chart->cr, chart->theme->faint_ink, 1);
    for (guint i = 0; i < ends->len; i++) {
        GfEpochEnd end = g_array_index(ends, GfEpochEnd, i);
        double right = CLAMP(x_of(chart, end.tick), 0, chart->size.x);
        GfCountText number = gf_count_text(gf_track_leg(track)->before.epochs + end.epoch);
        g_autofree char *whole = g_strdup_printf(_("epoch %s"), number.text);
        const char *text = right > left && gf_label_width(chart->cr, whole, style) + style.size < right - left
                               ? whole
                               : number.text;
        if (right > left && gf_label_width(chart->cr, text, style) + 4 < right - left)
            gf_label_draw(chart->cr, text,
                          (GfVector){origin.x + (left + right) / 2, origin.y - 0.75 * style.size}, style);
        left = right;
    }
}

static gboolean is_selected(const GfTrack *track, guint lane)
{
    return track->scene.selected && *track->scene.selected == track->lanes->robots[lane];
}

/* Thin lanes leave room for every few numbers only. The selected robot is among them. */
static void name_robots(const Chart *chart, GfTrack *track, GfVector origin)
{
    guint stride = (guint)ceil(chart->text_size * 0.85 / chart->lane_height);
    guint first = 0;
    for (guint lane = 0; lane < track->lanes->lane_count; lane++)
        first = is_selected(track, lane) ? lane % stride : first;
    g_array_set_size(track->in_lanes, 0);
    for (guint lane = first; lane < track->lanes->lane_count; lane += stride) {
        guint robot = track->lanes->robots[lane];
        g_array_append_val(track->in_lanes, robot);
        gf_set_colour(chart->cr, is_selected(track, lane) ? chart->theme->accent : chart->theme->faint_ink,
                      1);
        gf_label_draw(chart->cr, gf_count_text(gf_run_scene_number(&track->scene, robot)).text,
                      (GfVector){origin.x - chart->text_size / 2, origin.y + y_of(chart, lane)},
                      (GfLabelStyle){chart->text_size * 0.85, is_selected(track, lane), 1});
    }
}

static double write_entry(const Chart *chart, const char *text, GfVector at)
{
    gf_set_colour(chart->cr, chart->theme->faint_ink, 1);
    at.x += chart->text_size * 0.8;
    return at.x + gf_label_draw(chart->cr, text, at, (GfLabelStyle){chart->text_size}) +
           chart->text_size * 1.7;
}

static void draw_legend(Chart chart, const GfTrack *track, GfVector at)
{
    double size = chart.text_size;
    chart.lane_height = 1.3 * size;
    draw_look(&chart, at, FALSE);
    at.x = write_entry(&chart, _("Look"), at);
    draw_look(&chart, at, TRUE);
    at.x = write_entry(&chart, _("idle Look"), at);
    if (gf_algorithm_has_lights(chart.algorithm)) {
        draw_switch(&chart, at, 1);
        at.x = write_entry(&chart, _("new light"), at);
    }
    draw_move(&chart, at.x - size * 0.7, at.x + size * 0.45, at.y);
    at.x = write_entry(&chart, C_("noun", "move"), at);
    draw_stale(&chart, at);
    at.x = write_entry(&chart, _("acts on a stale view"), at);
    g_autofree char *sample = g_strdup_printf(_("%u of %s robots"), track->lanes->lane_count,
                                              gf_count_text(robot_count(track)).text);
    GfLabelStyle style = {size, FALSE, 1};
    double right = chart.size.x + NAMES_WIDTH * size;
    if (track->lanes->lane_count < robot_count(track) &&
        at.x + gf_label_width(chart.cr, sample, style) < right)
        gf_label_draw(chart.cr, sample, (GfVector){right, at.y}, style);
}

/* The log goes on past the view, so that the cycles and the epoch at its right end are whole. A sample has
 * the selected robot and those with a role. */
static void update_log(GfTrack *track, const Chart *chart)
{
    const GfAnnotations *annotations = &track->scene.from->annotations;
    guint wanted[GF_MAX_ROLE_HOLDERS + 1];
    guint count = 0;
    for (; count < annotations->holder_count; count++)
        wanted[count] = annotations->holders[count].robot;
    if (track->scene.selected)
        wanted[count++] = *track->scene.selected;
    guint64 first = (guint64)chart->first;
    guint64 last = (guint64)(chart->first + 2 * chart->span);
    gboolean serves = track->lanes && first >= track->lanes->first && last <= track->lanes->last;
    for (guint i = 0; serves && i < count; i++)
        serves = gf_lane_log_has_robot(track->lanes, wanted[i]);
    if (serves) {
        g_clear_pointer(&track->coming_lanes, gf_lane_task_drop);
        return;
    }
    last += (guint64)chart->span;
    gint64 deadline = g_get_monotonic_time() + (track->coming_lanes ? 0 : PATIENCE_US);
    if (track->is_in_window && !track->coming_lanes)
        track->coming_lanes = gf_lane_task_start(track->scene.timeline, first, last, wanted, count);
    GfLaneLog *log = track->is_in_window
                         ? gf_lane_task_wait(track->coming_lanes, deadline)
                         : gf_lane_log_new(track->scene.timeline, first, last, wanted, count, NULL);
    if (!log)
        return;
    g_clear_pointer(&track->coming_lanes, gf_lane_task_drop);
    g_clear_pointer(&track->lanes, gf_lane_log_free);
    track->lanes = log;
    /* One that came late may be for a moment that has passed. */
    if (track->is_in_window && (log->first != first || log->last != last))
        track->coming_lanes = gf_lane_task_start(track->scene.timeline, first, last, wanted, count);
}

void gf_lane_chart_draw(cairo_t *cr, GfTrack *track, const GfTheme *theme, GfVector size, double text_size)
{
    gf_set_colour(cr, theme->paper, 1);
    cairo_rectangle(cr, 0, 0, size.x, size.y);
    gf_pen_fill(cr);
    gboolean is_too_large = robot_count(track) > GF_MOST_ROBOTS_FOR_LANES;
    Chart chart = lay_out(track, size.x, text_size);
    if (!is_too_large)
        update_log(track, &chart);
    if (!track->lanes) {
        gf_set_colour(cr, theme->faint_ink, 1);
        gf_label_draw(cr,
                      is_too_large ? _("Lanes are drawn for runs of up to 2,000 robots.")
                                   : _("Working out the lanes…"),
                      (GfVector){size.x / 2, size.y / 2}, (GfLabelStyle){text_size, FALSE, 0.5});
        return;
    }
    chart.cr = cr;
    chart.theme = theme;
    chart.algorithm = gf_run_scene_algorithm(&track->scene);
    chart.size.y = fmax(size.y - (HEADING_HEIGHT + LEGEND_HEIGHT) * text_size, 1);
    chart.lane_height = chart.size.y / track->lanes->lane_count;

    GfVector origin = {round(NAMES_WIDTH * text_size), round(HEADING_HEIGHT * text_size)};
    gf_pen_enter(cr, (GfBounds){origin, {origin.x + chart.size.x, origin.y + chart.size.y}});
    draw_lanes(&chart, track);
    gf_pen_leave(cr);
    name_epochs(&chart, track, origin);
    name_robots(&chart, track, origin);
    draw_legend(chart, track, (GfVector){origin.x + text_size / 2, size.y - LEGEND_HEIGHT * text_size / 2});
}
