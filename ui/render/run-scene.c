#include "ui/render/run-scene.h"

#include "ui/render/label.h"
#include "ui/render/overlays.h"

#include <glib/gi18n.h>
#include <math.h>

/* The head and the tail stay recognisable however far the camera is. */
#define SMALLEST_LEADER_RADIUS 7.0

const char *const gf_overlay_names[] = {"box",     "axes",   "scan-order", "saturated-rows",
                                        "parking", "trails", "intents",    NULL};

gboolean gf_run_scene_has_ended(const GfRunScene *scene)
{
    return scene->from->tick == gf_timeline_length(scene->timeline);
}

guint gf_run_scene_phase(const GfRunScene *scene)
{
    return gf_run_scene_has_ended(scene) ? GF_NO_PHASE : scene->to->phase;
}

const char *gf_run_scene_caption(const GfRunScene *scene)
{
    guint phase = gf_run_scene_phase(scene);
    if (gf_run_scene_has_ended(scene))
        return gf_outcome_description(gf_timeline_outcome(scene->timeline));
    if (phase == GF_NO_PHASE)
        return _("The robots look around, and each works out what to do.");
    return _(gf_timeline_scenario(scene->timeline)->algorithm->phases[phase - 1].caption);
}

gboolean gf_run_scene_pick(const GfRunScene *scene, const GfCamera *camera, GfVector shown, guint *robot)
{
    double reach = MAX(camera->scale * 0.6, 12);
    double nearest = reach;
    for (guint i = 0; i < scene->from->count; i++) {
        GfVector at = gf_camera_project(camera, gf_run_scene_place(scene, i));
        double distance = hypot(at.x - shown.x, at.y - shown.y);
        if (distance < nearest) {
            nearest = distance;
            *robot = i;
        }
    }
    return nearest < reach;
}

/* Only a run that forms the target has a place where it does. */
static const GfPattern *rings_of(const GfTimeline *timeline)
{
    return gf_timeline_outcome(timeline) == GF_OUTCOME_FORMED ? gf_timeline_final_positions(timeline) : NULL;
}

static GfBounds robots_bounds(const GfRunScene *scene)
{
    GfBounds bounds = {gf_run_scene_place(scene, 0), gf_run_scene_place(scene, 0)};
    for (guint robot = 1; robot < scene->from->count; robot++)
        bounds = gf_bounds_include(bounds, gf_run_scene_place(scene, robot));
    return bounds;
}

GfBounds gf_run_scene_bounds(const GfRunScene *scene)
{
    const GfPattern *rings = rings_of(scene->timeline);
    GfBounds robots = robots_bounds(scene);
    if (scene->overlays & GF_OVERLAY_PARKING && scene->from->has_bearings &&
        scene->from->bearings.has_parking && !gf_run_scene_has_ended(scene))
        robots = gf_bounds_include(robots, gf_vector_of(scene->from->bearings.parking));
    return rings ? gf_bounds_union(robots, gf_bounds_of(gf_pattern_box(rings))) : robots;
}

GfSymmetry gf_run_reading_turn(const GfTimeline *timeline)
{
    GfSymmetry turn = GF_IDENTITY;
    gf_pattern_congruent(gf_timeline_final_positions(timeline), gf_timeline_scenario(timeline)->target,
                         &turn);
    return turn;
}

/* A robot that only crosses a ring, or waits on another's, does not fill it. */
static inline GfGlyph glyph_of(const GfRunScene *scene, const GfPoint *destinations, guint robot)
{
    const GfPose *from = &scene->from->poses[robot];
    const GfPose *to = &scene->to->poses[robot];
    GfLight light = gf_run_scene_nearer_moment(scene)->poses[robot].light;
    if (light != GF_LIGHT_OFF)
        return gf_glyph_of_light(light);
    gboolean is_placed = destinations && from->x == destinations[robot].x &&
                         from->y == destinations[robot].y && from->x == to->x && from->y == to->y;
    return is_placed ? GF_GLYPH_PLACED : GF_GLYPH_ROBOT;
}

static void draw_robots(const GfRunScene *scene, const GfPainter *painter, const GfBearings *bearings)
{
    const GfPoint *destinations =
        rings_of(scene->timeline) ? gf_timeline_destinations(scene->timeline) : NULL;
    gf_stamper_begin(painter->stamper, painter->cr, painter->camera, painter->theme);
    for (guint robot = 0; robot < scene->from->count; robot++)
        if (!bearings || (robot != bearings->head && robot != bearings->tail))
            gf_stamper_put(painter->stamper, glyph_of(scene, destinations, robot),
                           gf_run_scene_place(scene, robot));
    gf_stamper_end(painter->stamper);
}

static GfVector shown_place(const GfRunScene *scene, const GfPainter *painter, guint robot)
{
    return gf_painter_bring_near(painter,
                                 gf_camera_project(painter->camera, gf_run_scene_place(scene, robot)));
}

static double leader_radius(const GfPainter *painter)
{
    return MAX(gf_robot_radius(painter->camera), SMALLEST_LEADER_RADIUS);
}

static void draw_leader(const GfRunScene *scene, const GfPainter *painter, guint robot, GfGlyph unlit,
                        GfGlyph lit)
{
    GfGlyph glyph = gf_run_scene_nearer_moment(scene)->poses[robot].light == GF_LIGHT_OFF ? unlit : lit;
    gf_glyph_draw(painter->cr, painter->theme, glyph, shown_place(scene, painter, robot),
                  leader_radius(painter));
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
static void draw_axes(const GfPainter *painter, const GfBearings *bearings, GfBounds box)
{
    GfPoint inward = gf_point_add(gf_step_offset(bearings->x_axis), gf_step_offset(bearings->y_axis));
    GfVector origin = {inward.x > 0 ? box.low.x : box.high.x, inward.y > 0 ? box.low.y : box.high.y};
    GfVector directions[] = {shown_direction(painter, bearings->x_axis),
                             shown_direction(painter, bearings->y_axis)};
    double gap = leader_radius(painter) * 1.5 + 8;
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
    GfOutcome outcome = gf_timeline_outcome(scene->timeline);
    if (outcome != GF_OUTCOME_COLLISION && outcome != GF_OUTCOME_RUNAWAY)
        return;
    gf_set_colour(painter->cr, painter->theme->warning, 1);
    GfVector at = shown_place(scene, painter, gf_timeline_culprits(scene->timeline)[0]);
    gf_painter_draw_circle(painter, at, leader_radius(painter) * 1.7);
    gf_painter_draw_circle(painter, at, leader_radius(painter) * 1.7 + 5);
}

void gf_run_scene_draw(const GfRunScene *scene, const GfPainter *painter)
{
    const GfPattern *rings = rings_of(scene->timeline);
    /* The finished pattern stands alone: it has no more use for a head, a tail or axes. */
    gboolean is_formed = rings && gf_run_scene_has_ended(scene);
    const GfBearings *bearings = !is_formed && scene->from->has_bearings ? &scene->from->bearings : NULL;
    GfBounds box = robots_bounds(scene);

    gf_painter_draw_grid(painter);
    if (scene->overlays & GF_OVERLAY_BOX && !is_formed)
        gf_painter_draw_box(painter, box, painter->theme->accent, GF_RUN_BOX_STRENGTH);
    if (scene->overlays & GF_OVERLAY_AXES && bearings)
        draw_axes(painter, bearings, box);
    gf_overlays_draw_below(scene, painter, bearings, box);
    if (rings && !is_formed)
        gf_painter_draw_pattern(painter, rings, GF_GLYPH_RING);
    draw_robots(scene, painter, bearings);
    if (bearings) {
        draw_leader(scene, painter, bearings->tail, GF_GLYPH_TAIL, GF_GLYPH_TAIL_LIT);
        draw_leader(scene, painter, bearings->head, GF_GLYPH_HEAD, GF_GLYPH_HEAD_LIT);
    }
    gf_overlays_draw_above(scene, painter, bearings);
    if (gf_run_scene_has_ended(scene))
        mark_culprits(scene, painter);
}
