#include "ui/render/overlays.h"

#include <glib/gi18n.h>

enum {
    /* Past this many, marks for each robot would cover the picture, and take too long. */
    MOST_MARKED = 400,
    SMALLEST_NUMBERED_SCALE = 20,
};

static GfVector shown(const GfPainter *painter, GfVector world)
{
    return gf_painter_bring_near(painter, gf_camera_project(painter->camera, world));
}

static void line_to(const GfPainter *painter, GfVector world)
{
    GfVector at = shown(painter, world);
    cairo_line_to(painter->cr, at.x, at.y);
}

/* Of a large crowd, an even sample is drawn. */
static void draw_trails(const GfRunScene *scene, const GfPainter *painter, const guint *only)
{
    guint count = 0;
    const GfCorner *corners = gf_timeline_corners(scene->timeline, &count);
    guint stride = scene->from->count / MOST_MARKED + 1;
    gf_set_colour(painter->cr, painter->theme->accent, only ? 0.9 : 0.3);
    cairo_set_line_width(painter->cr, only ? 3 : 1.5);
    for (guint i = 0; i < count; i++) {
        guint robot = corners[i].robot;
        if (only ? robot != *only : robot % stride != 0)
            continue;
        if (corners[i].moves <= scene->from->poses[robot].moves)
            line_to(painter, gf_vector_of(corners[i].at));
        if (i + 1 == count || corners[i + 1].robot != robot) {
            line_to(painter, gf_run_scene_place(scene, robot));
            gf_pen_stroke(painter->cr);
        }
    }
}

static guint *robots_by_rank(const GfMoment *moment)
{
    guint *robots = g_new0(guint, moment->count);
    for (guint robot = 0; robot < moment->count; robot++)
        robots[moment->poses[robot].rank] = robot;
    return robots;
}

static void draw_saturated_rows(const GfRunScene *scene, const GfPainter *painter, const GfBearings *bearings,
                                GfBounds box)
{
    g_autofree guint *robots = robots_by_rank(scene->from);
    gboolean rows_run_across = gf_step_offset(bearings->x_axis).x != 0;
    double previous = G_MAXDOUBLE;
    gf_set_colour(painter->cr, painter->theme->target, 0.2);
    for (guint rank = 0; rank < scene->from->count; rank++) {
        const GfPose *pose = &scene->from->poses[robots[rank]];
        double row = rows_run_across ? pose->y : pose->x;
        if (!pose->is_saturated || row == previous || row != (int)row)
            continue;
        previous = row;
        GfVector from = shown(painter, rows_run_across ? (GfVector){box.low.x - 0.5, row - 0.44}
                                                       : (GfVector){row - 0.44, box.low.y - 0.5});
        GfVector to = shown(painter, rows_run_across ? (GfVector){box.high.x + 0.5, row + 0.44}
                                                     : (GfVector){row + 0.44, box.high.y + 0.5});
        cairo_rectangle(painter->cr, from.x, from.y, to.x - from.x, to.y - from.y);
        gf_pen_fill(painter->cr);
    }
}

static void draw_scan_line(const GfRunScene *scene, const GfPainter *painter)
{
    g_autofree guint *robots = robots_by_rank(scene->from);
    gf_set_colour(painter->cr, painter->theme->head, 0.5);
    cairo_set_line_width(painter->cr, 1.2);
    for (guint rank = 0; rank < MIN(scene->from->count, MOST_MARKED); rank++)
        line_to(painter, gf_run_scene_place(scene, robots[rank]));
    gf_pen_stroke(painter->cr);
}

static void draw_parking(const GfPainter *painter, GfPoint parking)
{
    double half = MAX(0.62, 12 / painter->camera->scale);
    GfVector at = shown(painter, gf_vector_of(parking));
    gf_painter_draw_box(
        painter, (GfBounds){{parking.x - half, parking.y - half}, {parking.x + half, parking.y + half}},
        painter->theme->tail, 1);
    gf_set_colour(painter->cr, painter->theme->tail, 1);
    gf_label_draw(painter->cr, _("parking"), (GfVector){at.x, at.y - half * painter->camera->scale - 11},
                  (GfLabelStyle){13, TRUE, 0.5});
}

void gf_overlays_draw_below(const GfRunScene *scene, const GfPainter *painter, const GfBearings *bearings,
                            GfBounds box)
{
    if (bearings && scene->overlays & GF_OVERLAY_SATURATED_ROWS)
        draw_saturated_rows(scene, painter, bearings, box);
    if (bearings && scene->overlays & GF_OVERLAY_SCAN_ORDER)
        draw_scan_line(scene, painter);
    if (bearings && bearings->has_parking && scene->overlays & GF_OVERLAY_PARKING)
        draw_parking(painter, bearings->parking);
    if (scene->overlays & GF_OVERLAY_TRAILS)
        draw_trails(scene, painter, NULL);
    if (scene->selected)
        draw_trails(scene, painter, scene->selected);
}

static void draw_rank(const GfRunScene *scene, const GfPainter *painter, guint robot)
{
    char rank[16];
    GfVector at = shown(painter, gf_run_scene_place(scene, robot));
    gboolean is_lit = gf_run_scene_nearer_moment(scene)->poses[robot].light != GF_LIGHT_OFF;
    double radius = gf_robot_radius(painter->camera);
    int digits = g_snprintf(rank, sizeof rank, "%u", scene->from->poses[robot].rank);
    if (is_lit) {
        gf_set_colour(painter->cr, painter->theme->line_light, 1);
        cairo_arc(painter->cr, at.x, at.y, radius * 0.8, 0, 2 * G_PI);
        gf_pen_fill(painter->cr);
    }
    gf_set_colour(painter->cr, is_lit ? gf_light_theme.ink : painter->theme->paper, 1);
    gf_label_draw(painter->cr, rank, at, (GfLabelStyle){radius * (digits > 2 ? 0.85 : 1.15), TRUE, 0.5});
}

void gf_overlays_draw_above(const GfRunScene *scene, const GfPainter *painter, const GfBearings *bearings)
{
    gboolean numbers = bearings && scene->overlays & GF_OVERLAY_SCAN_ORDER &&
                       painter->camera->scale >= SMALLEST_NUMBERED_SCALE;
    gboolean intents = (scene->overlays & GF_OVERLAY_INTENTS) != 0;
    for (guint robot = 0, marked = 0;
         (numbers || intents) && robot < scene->from->count && marked < MOST_MARKED; robot++) {
        GfVector place = gf_run_scene_place(scene, robot);
        if (!gf_camera_shows(painter->camera, (GfBounds){place, place}))
            continue;
        marked += numbers || scene->from->poses[robot].is_busy;
        if (numbers && robot != bearings->head && robot != bearings->tail)
            draw_rank(scene, painter, robot);
        gf_set_colour(painter->cr, painter->theme->accent, 1);
        if (intents && scene->from->poses[robot].is_busy)
            gf_painter_draw_intent(painter, place, gf_step_offset(scene->from->poses[robot].intent));
    }
    if (scene->selected) {
        gf_set_colour(painter->cr, painter->theme->ink, 1);
        gf_painter_draw_circle(painter, shown(painter, gf_run_scene_place(scene, *scene->selected)),
                               MAX(gf_robot_radius(painter->camera), 6) * 1.45 + 4);
    }
}
