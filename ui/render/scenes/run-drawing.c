#include "ui/render/scenes/run-drawing.h"

#include "core/replay/sight.h"
#include "ui/render/paint/pen.h"
#include "ui/render/scenes/setting.h"
#include "ui/render/scenes/stacks.h"
#include "ui/render/scenes/visited.h"

#include <glib/gi18n.h>
#include <math.h>

/* Robots with a role stay recognisable however far the camera is. */
#define SMALLEST_ROLE_RADIUS 9.0
/* How much of its colour a robot keeps if the selected one cannot see it. */
#define UNSEEN_STRENGTH 0.25

enum {
    MOST_SIGHT_LINES = 100,
};

/* Those that are filled would be covered, and those in a plain rim would run together. */
static void draw_rings(const GfRunScene *scene, const GfPainter *painter, const GfAnnotations *annotations)
{
    const GfPoint *destinations = scene->timeline->destinations;
    const guint8 *spares = scene->timeline->spares;
    gf_sprite_cache_begin(painter->sprites, painter->cr, painter->camera, painter->theme);
    for (guint robot = 0; robot < scene->from->count; robot++)
        if ((!gf_run_scene_is_placed(scene, destinations, robot) ||
             gf_annotations_role_of(annotations, robot)) &&
            !gf_camera_is_in_plain_rim(painter->camera, gf_vector_of(destinations[robot])))
            gf_sprite_cache_put(painter->sprites,
                                spares && spares[robot] ? GF_GLYPH_SPARE_RING : GF_GLYPH_RING,
                                gf_vector_of(destinations[robot]));
    gf_sprite_cache_end(painter->sprites);
}

static inline void put_robot(const GfRunScene *scene, GfSpriteCache *sprites,
                             const GfAnnotations *annotations, const GfPoint *destinations, guint robot)
{
    const guint8 *spares = scene->timeline->spares;
    GfGlyph placed = annotations ? GF_GLYPH_IN_RING : GF_GLYPH_PLACED;
    if (annotations && gf_annotations_role_of(annotations, robot))
        return;
    if (gf_run_scene_is_placed(scene, destinations, robot))
        gf_sprite_cache_put(sprites, spares && spares[robot] ? GF_GLYPH_SPARE : placed,
                            gf_run_scene_point(scene, robot));
    else
        gf_sprite_cache_put_light(sprites, gf_run_scene_algorithm(scene),
                                  gf_run_scene_nearer_moment(scene)->poses[robot].light,
                                  gf_run_scene_point(scene, robot));
}

/* All of them, or with `is_seen` only those for which that is as `wanted`. */
static void draw_robots(const GfRunScene *scene, const GfPainter *painter, const gboolean *is_seen,
                        gboolean wanted)
{
    const GfAnnotations *annotations = gf_run_scene_annotations(scene);
    const GfPoint *destinations = gf_run_scene_homes(scene);
    gf_sprite_cache_begin(painter->sprites, painter->cr, painter->camera, painter->theme);
    gf_sprite_cache_enlarge(painter->sprites, gf_run_scene_least_radius(scene));
    for (guint robot = 0; robot < scene->from->count; robot++)
        if (!is_seen || is_seen[robot] == wanted)
            put_robot(scene, painter->sprites, annotations, destinations, robot);
    /* It is the one on top of its stack. */
    if (wanted && scene->selected && gf_run_scene_stack_size(scene, *scene->selected) > 1)
        put_robot(scene, painter->sprites, annotations, destinations, *scene->selected);
    gf_sprite_cache_end(painter->sprites);
}

static void draw_opening(const GfRunScene *scene, const GfPainter *painter)
{
    const GfPattern *start = scene->timeline->scenario->initial;
    gf_sprite_cache_begin(painter->sprites, painter->cr, painter->camera, painter->theme);
    for (guint robot = 0; robot < gf_pattern_count(start); robot++) {
        GfPoint at = gf_pattern_points(start)[robot];
        gboolean is_spare = scene->opening_spare && gf_pattern_contains(scene->opening_spare, at);
        gf_sprite_cache_put(painter->sprites, is_spare ? GF_GLYPH_SPARE : GF_GLYPH_PLACED, gf_vector_of(at));
    }
    gf_sprite_cache_end(painter->sprites);
    gf_stacks_draw_counts(painter, start);
}

static GfVector shown_place(const GfRunScene *scene, const GfPainter *painter, guint robot)
{
    return gf_painter_bring_near(painter,
                                 gf_camera_project(painter->camera, gf_run_scene_point(scene, robot)));
}

static GfTheme faded(const GfTheme *theme)
{
    GfTheme pale = *theme;
    pale.paleness = 1 - UNSEEN_STRENGTH;
    pale.robot = gf_colour_mix(theme->paper, theme->robot, UNSEEN_STRENGTH);
    pale.target = gf_colour_mix(theme->paper, theme->target, UNSEEN_STRENGTH);
    pale.ink = gf_colour_mix(theme->paper, theme->ink, UNSEEN_STRENGTH);
    for (GfHue hue = 0; hue < GF_HUE_COUNT; hue++)
        pale.hues[hue] = gf_colour_mix(theme->paper, theme->hues[hue], UNSEEN_STRENGTH);
    return pale;
}

/* They show who hides whom. */
static void draw_sight_lines(const GfRunScene *scene, const GfPainter *painter, const gboolean *is_seen)
{
    guint seen = 0;
    for (guint robot = 0; robot < scene->from->count; robot++)
        seen += (guint)is_seen[robot];
    GfVector from = shown_place(scene, painter, *scene->selected);
    gf_set_colour(painter->cr, painter->theme->accent, 0.5);
    cairo_set_line_width(painter->cr, 1.5);
    for (guint robot = 0; seen <= MOST_SIGHT_LINES && robot < scene->from->count; robot++) {
        if (!is_seen[robot])
            continue;
        GfVector to = shown_place(scene, painter, robot);
        cairo_move_to(painter->cr, from.x, from.y);
        cairo_line_to(painter->cr, to.x, to.y);
        gf_pen_stroke(painter->cr);
    }
}

/* Those that the selected robot cannot see are pale. */
static void draw_robots_in_sight(const GfRunScene *scene, const GfPainter *painter)
{
    const GfProblem *problem = &scene->timeline->problem;
    g_autofree gboolean *is_seen =
        gf_sight_at_moment(problem, gf_run_scene_nearer_moment(scene), *scene->selected);
    GfTheme pale = faded(painter->theme);
    GfPainter pale_painter = *painter;
    pale_painter.theme = &pale;
    if (problem->model.is_opaque)
        draw_sight_lines(scene, painter, is_seen);
    draw_robots(scene, &pale_painter, is_seen, FALSE);
    draw_robots(scene, painter, is_seen, TRUE);
}

static double role_radius(const GfPainter *painter)
{
    return MAX(gf_robot_radius(painter->camera), SMALLEST_ROLE_RADIUS);
}

/* On the side that faces away from the other robots, where there is room. */
static void announce_light(const GfRunScene *scene, const GfPainter *painter, guint robot, GfLight light,
                           GfVector middle)
{
    const GfAlgorithm *algorithm = gf_run_scene_algorithm(scene);
    GfVector at = shown_place(scene, painter, robot);
    GfVector away = {at.x - middle.x, at.y - middle.y};
    gboolean is_beside = fabs(away.x) >= fabs(away.y);
    gf_painter_draw_tag(painter, gf_algorithm_light_title(algorithm, light),
                        gf_algorithm_light(algorithm, light)->symbol.hue, at, role_radius(painter) * 1.7,
                        is_beside ? (GfVector){copysign(1, away.x), 0} : (GfVector){0, copysign(1, away.y)});
}

static void draw_role_holders(const GfRunScene *scene, const GfPainter *painter,
                              const GfAnnotations *annotations, GfBounds box)
{
    gboolean is_bare = scene->hiding == GF_HIDE_ALL_BUT_ROBOTS;
    GfVector middle = gf_camera_project(painter->camera, gf_vector_mix(box.low, box.high, 0.5));
    for (guint i = annotations->holder_count; i-- > 0;) {
        guint robot = annotations->holders[i].robot;
        GfLight light = gf_run_scene_nearer_moment(scene)->poses[robot].light;
        const GfLightKind *kind = gf_lit_kind(gf_run_scene_algorithm(scene), light);
        gf_glyph_draw_robot(painter->cr, painter->theme, annotations->holders[i].role, kind,
                            shown_place(scene, painter, robot),
                            is_bare ? gf_robot_radius(painter->camera) : role_radius(painter));
        if (kind && kind->announced_in && !is_bare)
            announce_light(scene, painter, robot, light, middle);
    }
}

static GfVector shown_direction(const GfPainter *painter, GfStep axis)
{
    GfPoint turned = gf_symmetry_apply(painter->camera->turn, gf_step_offset(axis));
    return (GfVector){turned.x, -turned.y};
}

static GfVector moved(GfVector from, GfVector direction, double distance)
{
    return (GfVector){from.x + direction.x * distance, from.y + direction.y * distance};
}

/* The arrows run just outside the box, where no robot covers them. */
static void draw_axes(const GfPainter *painter, const GfAnnotations *annotations, GfBounds box)
{
    GfPoint inward = gf_point_add(gf_step_offset(annotations->x_axis), gf_step_offset(annotations->y_axis));
    GfVector origin = {inward.x > 0 ? box.low.x : box.high.x, inward.y > 0 ? box.low.y : box.high.y};
    GfVector directions[] = {shown_direction(painter, annotations->x_axis),
                             shown_direction(painter, annotations->y_axis)};
    double gap = role_radius(painter) * 1.5 + 8;
    double length = gap + CLAMP(painter->camera->scale * 2, 44, 110);
    GfVector corner = gf_painter_bring_near(painter, gf_camera_project(painter->camera, origin));
    corner = moved(moved(corner, directions[0], -gap), directions[1], -gap);

    gf_set_colour(painter->cr, painter->theme->faint_ink, 1);
    for (int axis = 0; axis < 2; axis++) {
        gf_painter_draw_arrow(painter, moved(corner, directions[axis], -1),
                              moved(corner, directions[axis], length));
        gf_label_draw(painter->cr, axis == 0 ? "x" : "y", moved(corner, directions[axis], length + 12),
                      (GfLabelStyle){.size = 15, .is_bold = TRUE, .anchor = 0.5});
    }
}

static void mark_culprits(const GfRunScene *scene, const GfPainter *painter)
{
    gf_set_colour(painter->cr, painter->theme->warning, 1);
    GfVector at = shown_place(scene, painter, scene->timeline->culprits[0]);
    gf_painter_draw_circle(painter, at, role_radius(painter) * 1.7);
    gf_painter_draw_circle(painter, at, role_radius(painter) * 1.7 + 5);
}

static void draw_turn_note(const GfRunScene *scene, const GfPainter *painter, double size)
{
    const char *lines[2];
    GfVector at = {size * 0.9, size * 1.3};
    GfLabelStyle style = {size};
    for (guint i = 0, count = gf_run_scene_describe_turn(scene, painter->camera->turn, lines); i < count;
         i++) {
        gf_set_colour(painter->cr, painter->theme->paper, 0.8);
        cairo_rectangle(painter->cr, at.x - size / 3, at.y - size * 0.7,
                        gf_label_width(painter->cr, lines[i], style) + size * 2 / 3, size * 1.4);
        gf_pen_fill(painter->cr);
        gf_set_colour(painter->cr, painter->theme->faint_ink, 1);
        gf_label_draw(painter->cr, lines[i], at, style);
        at.y += size * 1.4;
    }
}

static void draw_ground(const GfRunScene *scene, const GfPainter *painter)
{
    gboolean is_bare = scene->hiding == GF_HIDE_ALL_BUT_ROBOTS;
    /* A sequence drifts over the grid, yet a loop's last picture must be its first. */
    if (is_bare)
        gf_painter_draw_paper(painter);
    else if (scene->is_in_sequence)
        gf_painter_draw_plain_grid(painter);
    else
        gf_painter_draw_grid(painter);
    if (!is_bare && !scene->is_opening) {
        gf_margins_draw(painter, gf_run_scene_bounds(scene));
        gf_visited_draw(scene, painter);
    }
    gf_setting_draw(painter, scene->timeline->scenario->room, scene->timeline->scenario->walls);
}

void gf_run_scene_draw_with_note(const GfRunScene *scene, const GfPainter *painter, double note_size)
{
    const GfAnnotations *annotations = gf_run_scene_annotations(scene);
    GfBounds box = gf_run_scene_robot_bounds(scene);
    gboolean has_rings = gf_run_scene_shows_rings(scene);
    gboolean is_bare = scene->hiding == GF_HIDE_ALL_BUT_ROBOTS;
    draw_ground(scene, painter);
    if (scene->is_opening) {
        draw_opening(scene, painter);
        return;
    }
    if (gf_run_scene_shows_box(scene))
        gf_painter_draw_box(painter, box, painter->theme->accent, GF_RUN_BOX_STRENGTH);
    if (gf_run_scene_shows_frame(scene, GF_OVERLAY_AXES))
        draw_axes(painter, annotations, box);
    gf_overlays_draw_below(scene, painter);
    if (scene->selected)
        gf_painter_draw_sight(painter, gf_run_scene_point(scene, *scene->selected),
                              gf_run_scene_algorithm(scene)->model.visibility);
    if (note_size > 0 && !is_bare)
        draw_turn_note(scene, painter, note_size);
    if (has_rings)
        draw_rings(scene, painter, annotations);
    if (scene->selected && gf_sight_is_limited(&scene->timeline->problem.model))
        draw_robots_in_sight(scene, painter);
    else
        draw_robots(scene, painter, NULL, TRUE);
    if (annotations)
        draw_role_holders(scene, painter, annotations, box);
    gf_overlays_draw_above(scene, painter);
    if (gf_run_scene_shows_culprit(scene))
        mark_culprits(scene, painter);
    if (has_rings)
        gf_ring_stacks_draw(painter, gf_run_scene_rings(scene));
    gf_run_stacks_draw(scene, painter);
    if (!is_bare)
        gf_overlays_draw_numbers(scene, painter);
}

void gf_run_scene_draw(const GfRunScene *scene, const GfPainter *painter)
{
    gf_run_scene_draw_with_note(scene, painter, 0);
}

void gf_draw_fast_forward(cairo_t *cr, const GfTheme *theme, GfVector at, GfLabelStyle style)
{
    double size = style.size;
    double width = gf_label_width(cr, _("fast forward"), style) + 2 * size;
    at.x -= style.anchor * width;
    style.anchor = 0;
    gf_set_colour(cr, theme->paper, 0.9);
    cairo_rectangle(cr, at.x - size / 3, at.y - size * 0.8, width + size * 2 / 3, size * 1.6);
    gf_pen_fill(cr);
    gf_set_colour(cr, theme->accent, 1);
    for (int i = 0; i < 2; i++) {
        cairo_move_to(cr, at.x + i * size * 0.8, at.y - size / 2);
        cairo_rel_line_to(cr, size * 0.8, size / 2);
        cairo_rel_line_to(cr, -size * 0.8, size / 2);
        gf_pen_fill(cr);
    }
    gf_label_draw(cr, _("fast forward"), (GfVector){at.x + 2 * size, at.y}, style);
}
