#include "ui/render/scenes/run-drawing.h"
#include "ui/render/scenes/streams.h"

#include <glib/gi18n.h>

enum {
    MOST_DESTINATIONS = 1200,
    SMALLEST_NUMBERED_SCALE = 20,
    LONE_MOVER_RADIUS = 6,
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

/* In the current colour. */
static void draw_trail(const GfRunScene *scene, const GfPainter *painter, guint robot, GfTrail trail)
{
    if (trail.count == 0)
        return;
    for (guint i = 0; i < trail.count; i++)
        line_to(painter, gf_vector_of(trail.corners[i].at));
    line_to(painter, gf_run_scene_point(scene, robot));
    gf_pen_stroke(painter->cr);
}

/* Of a large crowd, an even sample is drawn. */
static void draw_trails(const GfRunScene *scene, const GfPainter *painter, const guint *only)
{
    guint stride = scene->from->count / GF_MOST_MARKED + 1;
    gf_set_colour(painter->cr, painter->theme->accent, only ? 0.9 : 0.3);
    cairo_set_line_width(painter->cr, only ? 3 : 1.5);
    for (guint robot = 0; robot < scene->from->count; robot++)
        if (only ? robot == *only : robot % stride == 0)
            draw_trail(scene, painter, robot, gf_run_scene_trail(scene, robot));
}

/* Where robots are specks, the only one that moves is enlarged and shown with its latest two turns. */
static void draw_lone_mover(const GfRunScene *scene, const GfPainter *painter)
{
    guint robot = 0;
    GfTrail trail;
    if (gf_robot_radius(painter->camera) >= LONE_MOVER_RADIUS ||
        !gf_run_scene_find_lone_mover(scene, &robot, &trail))
        return;
    gf_set_colour(painter->cr, painter->theme->accent, 0.6);
    cairo_set_line_width(painter->cr, 2.5);
    draw_trail(scene, painter, robot, trail);
    gf_glyph_draw(painter->cr, painter->theme, GF_GLYPH_ROBOT,
                  shown(painter, gf_run_scene_point(scene, robot)), LONE_MOVER_RADIUS);
}

static guint *robots_by_rank(const GfMoment *moment)
{
    guint *robots = g_new0(guint, moment->count);
    for (guint robot = 0; robot < moment->count; robot++)
        robots[moment->poses[robot].rank] = robot;
    return robots;
}

static void draw_scan_line(const GfRunScene *scene, const GfPainter *painter)
{
    g_autofree guint *robots = robots_by_rank(gf_run_scene_nearer_moment(scene));
    gf_set_colour(painter->cr, painter->theme->hues[GF_HUE_ORANGE], 0.5);
    cairo_set_line_width(painter->cr, 1.2);
    for (guint rank = 0; rank < MIN(scene->from->count, GF_MOST_MARKED); rank++)
        line_to(painter, gf_run_scene_point(scene, robots[rank]));
    gf_pen_stroke(painter->cr);
}

static void draw_band(const GfPainter *painter, const GfOverlayMark *mark)
{
    GfVector from = shown(painter, gf_bounds_grow(gf_bounds_of(mark->box), 0.44).low);
    GfVector to = shown(painter, gf_bounds_grow(gf_bounds_of(mark->box), 0.44).high);
    gf_set_colour(painter->cr, painter->theme->hues[mark->overlay->hue], 0.2);
    cairo_rectangle(painter->cr, from.x, from.y, to.x - from.x, to.y - from.y);
    gf_pen_fill(painter->cr);
}

static void draw_labelled_box(const GfPainter *painter, const GfOverlayMark *mark, double margin)
{
    GfColour colour = painter->theme->hues[mark->overlay->hue];
    double size = MAX(14, 0.8 * gf_painter_text_size(painter));
    /* Grown in the picture, so that a spot in a squeezed margin stays square. */
    GfBounds box = gf_bounds_grow(gf_camera_project_bounds(painter->camera, gf_bounds_of(mark->box)),
                                  margin * painter->camera->scale);
    gf_painter_draw_frame(painter, box, colour, mark->overlay->style == GF_OVERLAY_STYLE_AREA ? 0.7 : 1);
    gf_set_colour(painter->cr, colour, 1);
    if (mark->label)
        gf_label_draw(
            painter->cr, _(mark->label),
            gf_painter_bring_near(painter, (GfVector){(box.low.x + box.high.x) / 2, box.low.y - 0.8 * size}),
            (GfLabelStyle){size, TRUE, 0.5});
}

static void draw_destination(const GfRunScene *scene, const GfPainter *painter, const GfOverlayMark *mark)
{
    GfVector at = shown(painter, gf_vector_of(mark->box.low));
    double half = MAX(painter->camera->scale * 0.44, 1.5);
    gf_set_colour(painter->cr, painter->theme->hues[mark->overlay->hue], 0.4);
    cairo_rectangle(painter->cr, at.x - half, at.y - half, 2 * half, 2 * half);
    gf_pen_fill(painter->cr);
    gf_set_colour(painter->cr, painter->theme->hues[mark->overlay->hue], 1);
    cairo_set_line_width(painter->cr, CLAMP(painter->camera->scale * 0.12, 1, 5));
    line_to(painter, gf_run_scene_point(scene, mark->robot));
    line_to(painter, gf_vector_of(mark->box.low));
    gf_pen_stroke(painter->cr);
}

/* Of those in view, an even sample is drawn. */
static void draw_destinations(const GfRunScene *scene, const GfPainter *painter, const GfOverlayMark *marks,
                              guint count)
{
    guint in_view = 0;
    for (guint i = 0; i < count; i++)
        in_view += (guint)gf_camera_shows(painter->camera, gf_bounds_of(marks[i].box));
    for (guint i = 0; i < count; i++)
        if (marks[i].robot % (in_view / MOST_DESTINATIONS + 1) == 0 &&
            gf_camera_shows(painter->camera, gf_bounds_of(marks[i].box)))
            draw_destination(scene, painter, &marks[i]);
}

static void draw_overlay(const GfRunScene *scene, const GfPainter *painter, const GfOverlayMark *marks,
                         guint count)
{
    switch (marks->overlay->style) {
    case GF_OVERLAY_STYLE_DESTINATIONS:
        draw_destinations(scene, painter, marks, count);
        break;
    case GF_OVERLAY_STYLE_STREAMS:
        gf_streams_draw(painter, marks, count, gf_run_scene_annotations(scene)->greatest_load);
        break;
    case GF_OVERLAY_STYLE_BAND:
        for (guint i = 0; i < count; i++)
            draw_band(painter, &marks[i]);
        break;
    default:
        for (guint i = 0; i < count; i++)
            draw_labelled_box(painter, &marks[i],
                              marks->overlay->style == GF_OVERLAY_STYLE_SPOT
                                  ? MAX(0.62, 12 / painter->camera->scale)
                                  : 0.5);
    }
}

static void draw_marks(const GfRunScene *scene, const GfPainter *painter, const GArray *array)
{
    const GfOverlayMark *marks = (const GfOverlayMark *)(gconstpointer)array->data;
    for (guint first = 0, end = 0; first < array->len; first = end) {
        while (end < array->len && marks[end].overlay == marks[first].overlay)
            end++;
        if (gf_run_scene_shows(scene, marks[first].overlay))
            draw_overlay(scene, painter, marks + first, end - first);
    }
}

void gf_overlays_draw_below(const GfRunScene *scene, const GfPainter *painter)
{
    if (gf_run_scene_annotations(scene))
        draw_marks(scene, painter, gf_run_scene_annotations(scene)->marks);
    if (gf_run_scene_shows_frame(scene, GF_OVERLAY_SCAN_ORDER))
        draw_scan_line(scene, painter);
    if (scene->overlays & GF_OVERLAY_TRAILS)
        draw_trails(scene, painter, NULL);
    if (scene->selected)
        draw_trails(scene, painter, scene->selected);
}

static void draw_rank(const GfRunScene *scene, const GfPainter *painter, guint robot)
{
    char rank[16];
    GfVector at = shown(painter, gf_run_scene_point(scene, robot));
    const GfPose *pose = &gf_run_scene_nearer_moment(scene)->poses[robot];
    const GfLightKind *light = gf_lit_kind(gf_run_scene_algorithm(scene), pose->light);
    double radius = gf_robot_radius(painter->camera);
    int digits = g_snprintf(rank, sizeof rank, "%u", pose->rank);
    if (light) {
        gf_set_colour(painter->cr, gf_theme_colour_of(painter->theme, light->symbol), 1);
        cairo_arc(painter->cr, at.x, at.y, radius * 0.8, 0, 2 * G_PI);
        gf_pen_fill(painter->cr);
    }
    gf_set_colour(painter->cr, gf_theme_ink_on(painter->theme, light ? light->symbol : (GfSymbol){0}), 1);
    gf_label_draw(painter->cr, rank, at, (GfLabelStyle){radius * (digits > 2 ? 0.85 : 1.15), TRUE, 0.5});
}

static double ring_radius(const GfPainter *painter)
{
    return MAX(gf_robot_radius(painter->camera), 6) * 1.45 + 4;
}

static void draw_ring(const GfRunScene *scene, const GfPainter *painter, guint robot, GfColour colour)
{
    gf_set_colour(painter->cr, colour, 1);
    gf_painter_draw_circle(painter, shown(painter, gf_run_scene_point(scene, robot)), ring_radius(painter));
}

void gf_overlays_draw_above(const GfRunScene *scene, const GfPainter *painter)
{
    draw_lone_mover(scene, painter);
    gboolean numbers = gf_run_scene_shows_frame(scene, GF_OVERLAY_SCAN_ORDER) &&
                       painter->camera->scale >= SMALLEST_NUMBERED_SCALE;
    gboolean intents = (scene->overlays & GF_OVERLAY_INTENTS) != 0;
    for (guint robot = 0, marked = 0;
         (numbers || intents) && robot < scene->from->count && marked < GF_MOST_MARKED; robot++) {
        GfVector point = gf_run_scene_point(scene, robot);
        if (!gf_camera_shows(painter->camera, (GfBounds){point, point}))
            continue;
        marked += numbers || scene->from->poses[robot].is_busy;
        if (numbers && !gf_annotations_role_of(gf_run_scene_annotations(scene), robot))
            draw_rank(scene, painter, robot);
        gf_set_colour(painter->cr, painter->theme->accent, 1);
        if (intents && scene->from->poses[robot].is_busy)
            gf_painter_draw_intent(painter, point, gf_step_offset(scene->from->poses[robot].intent));
    }
    if (scene->selected)
        draw_ring(scene, painter, *scene->selected, painter->theme->ink);
    for (guint i = 0; scene->line && !gf_run_scene_has_ended(scene) && i < scene->line->robot_count; i++)
        draw_ring(scene, painter, scene->line->robots[i], painter->theme->warning);
}

/* Above it, `gap` from its centre, and to its right (1) or left (−1). */
static void draw_number(const GfRunScene *scene, const GfPainter *painter, guint robot, double size,
                        double gap, int side)
{
    char text[16];
    g_snprintf(text, sizeof text, "%u", gf_run_scene_number(scene, robot));
    GfLabelStyle style = {size, TRUE, 0.5};
    GfVector half = {gf_label_width(painter->cr, text, style) / 2 + size / 5, 0.56 * size};
    GfVector at = shown(painter, gf_run_scene_point(scene, robot));
    at = (GfVector){at.x + side * (0.7 * gap + half.x), at.y - 0.7 * gap - half.y};
    gf_set_colour(painter->cr, painter->theme->paper, 0.85);
    cairo_rectangle(painter->cr, at.x - half.x, at.y - half.y, 2 * half.x, 2 * half.y);
    gf_pen_fill(painter->cr);
    gf_set_colour(painter->cr, painter->theme->accent, 1);
    gf_label_draw(painter->cr, text, at, style);
}

static gboolean is_in_line(const GfStoryLine *line, guint robot)
{
    return line && line->robot_count > 0 &&
           (robot == line->robots[0] || robot == line->robots[line->robot_count - 1]);
}

/* Then the count has the place of its number. */
static gboolean is_in_stack(const GfRunScene *scene, guint robot)
{
    return gf_model_has_sharing(&scene->timeline->problem.model) && gf_run_scene_stack_size(scene, robot) > 1;
}

void gf_overlays_draw_numbers(const GfRunScene *scene, const GfPainter *painter)
{
    double size = MAX(gf_painter_text_size(painter), 14);
    for (guint i = 0; scene->in_lanes && i < scene->in_lanes->len; i++) {
        guint robot = g_array_index(scene->in_lanes, guint, i);
        if (!is_in_line(scene->line, robot) && !(scene->selected && robot == *scene->selected) &&
            !is_in_stack(scene, robot))
            draw_number(scene, painter, robot, CLAMP(0.7 * painter->camera->scale, 0.75 * size, size),
                        gf_robot_radius(painter->camera), 1);
    }
    if (scene->selected && !is_in_line(scene->line, *scene->selected))
        draw_number(scene, painter, *scene->selected, size, ring_radius(painter),
                    is_in_stack(scene, *scene->selected) ? -1 : 1);
    for (guint i = 0; scene->line && i < scene->line->robot_count; i++) {
        /* Each on the side away from the other, which may be very near. */
        const guint *robots = scene->line->robots;
        double apart = shown(painter, gf_run_scene_point(scene, robots[i])).x -
                       shown(painter, gf_run_scene_point(scene, robots[scene->line->robot_count - 1 - i])).x;
        gboolean is_left = apart < 0 || (apart == 0 && i + 1 < scene->line->robot_count);
        draw_number(scene, painter, robots[i], size, ring_radius(painter) + 8, is_left ? -1 : 1);
    }
}
