#include "ui/render/scenes/run-scene.h"

#include "core/base/number-text.h"
#include "ui/render/scenes/setting.h"

#include <glib/gi18n.h>
#include <math.h>

#define SMALLEST_RADIUS_OF_A_FEW 4.0

enum {
    A_FEW = 32,
    /* A trail goes back no further. That of a patrol would soon cover the room. */
    MOST_TURNS = 250,
    TURNS_OF_A_PATROL = 4,
};

gboolean gf_run_scene_has_ended(const GfRunScene *scene)
{
    return scene->from->tick == scene->timeline->length;
}

gboolean gf_run_scene_has_succeeded(const GfRunScene *scene)
{
    return scene->is_opening ||
           (gf_run_scene_has_ended(scene) && gf_outcome_is_success(scene->timeline->outcome));
}

gboolean gf_run_scene_is_formed(const GfRunScene *scene)
{
    return scene->is_opening ||
           (gf_run_scene_has_ended(scene) && scene->timeline->outcome == GF_OUTCOME_FORMED);
}

/* A light goes on in the phase before the one that it announces, and off in the middle of a tick. The caption
 * changes with the light. */
static guint agree_with_lights(const GfRunScene *scene, guint phase)
{
    const GfAlgorithm *algorithm = gf_run_scene_algorithm(scene);
    const GfTimeline *timeline = scene->timeline;
    const GfMoment *moment = gf_run_scene_nearer_moment(scene);
    guint announced = 0;
    for (GfLight light = 0; light < algorithm->light_count; light++)
        announced |= moment->showing[light] > 0 ? algorithm->lights[light].announced_in : 0;
    if (!announced || announced >> phase & 1)
        return phase;
    /* The first that it announces, from that of the last thing that was done. */
    gboolean is_ahead = FALSE;
    for (const GfChapter *chapter = timeline->chapters;
         chapter < timeline->chapters + timeline->chapter_count; chapter++) {
        is_ahead |= chapter->phase == moment->phase;
        if (is_ahead && announced >> chapter->phase & 1)
            return chapter->phase;
    }
    return phase;
}

guint gf_run_scene_phase(const GfRunScene *scene)
{
    if (gf_run_scene_has_ended(scene) || scene->is_opening)
        return GF_NO_PHASE;
    return agree_with_lights(scene,
                             scene->steady_phase != GF_NO_PHASE ? scene->steady_phase : scene->to->phase);
}

const char *gf_run_scene_caption(const GfRunScene *scene)
{
    guint phase = gf_run_scene_phase(scene);
    if (scene->is_opening)
        return gf_outcome_description(GF_OUTCOME_FORMED, GF_GOAL_FORM);
    if (gf_run_scene_has_ended(scene))
        return scene->timeline->ending;
    const GfAlgorithm *algorithm = gf_run_scene_algorithm(scene);
    if (phase != GF_NO_PHASE && algorithm->phases[phase - 1].caption)
        return _(algorithm->phases[phase - 1].caption);
    return algorithm->summary && algorithm->may_act_outside_phases
               ? algorithm->summary
               : _("The robots look around, and each works out what to do.");
}

static gboolean are_stacked(const GfRunScene *scene, guint robot, guint other)
{
    GfVector at = gf_run_scene_point(scene, robot);
    GfVector other_at = gf_run_scene_point(scene, other);
    return at.x == other_at.x && at.y == other_at.y;
}

guint gf_run_scene_stack_size(const GfRunScene *scene, guint robot)
{
    guint size = 0;
    for (guint other = 0; other < scene->from->count; other++)
        size += (guint)are_stacked(scene, robot, other);
    return size;
}

guint gf_run_scene_actor_in_stack(const GfRunScene *scene, guint robot)
{
    if (scene->selected && are_stacked(scene, robot, *scene->selected))
        return *scene->selected;
    for (guint other = 0; other < scene->from->count; other++)
        if (scene->from->poses[other].is_busy && are_stacked(scene, robot, other))
            return other;
    return robot;
}

static guint next_in_stack(const GfRunScene *scene, guint robot)
{
    guint next = (robot + 1) % scene->from->count;
    while (!are_stacked(scene, robot, next))
        next = (next + 1) % scene->from->count;
    return next;
}

gboolean gf_run_scene_pick(const GfRunScene *scene, const GfCamera *camera, GfVector shown, guint *robot)
{
    double reach = MAX(camera->scale * 0.6, 12);
    double nearest = reach;
    for (guint i = 0; i < scene->from->count; i++) {
        GfVector at = gf_camera_project(camera, gf_run_scene_point(scene, i));
        double distance = hypot(at.x - shown.x, at.y - shown.y);
        if (distance < nearest) {
            nearest = distance;
            *robot = i;
        }
    }
    if (nearest < reach && scene->selected && are_stacked(scene, *robot, *scene->selected))
        *robot = next_in_stack(scene, *scene->selected);
    return nearest < reach;
}

const GfPattern *gf_run_scene_rings(const GfRunScene *scene)
{
    return scene->timeline->outcome == GF_OUTCOME_FORMED ? scene->timeline->final_positions : NULL;
}

const GfAnnotations *gf_run_scene_annotations(const GfRunScene *scene)
{
    return gf_run_scene_is_formed(scene) ? NULL : &gf_run_scene_nearer_moment(scene)->annotations;
}

/* Streams lead to the target, and would give it away. */
gboolean gf_run_scene_shows(const GfRunScene *scene, const GfOverlay *overlay)
{
    return scene->overlays & gf_overlay_bit(overlay) &&
           (overlay->style != GF_OVERLAY_STYLE_STREAMS || scene->hiding == GF_HIDE_NOTHING);
}

gboolean gf_run_scene_shows_rings(const GfRunScene *scene)
{
    return gf_run_scene_annotations(scene) && gf_run_scene_rings(scene) && scene->hiding == GF_HIDE_NOTHING;
}

gboolean gf_run_scene_shows_box(const GfRunScene *scene)
{
    return !gf_run_scene_has_succeeded(scene) &&
           scene->overlays & gf_overlays_of(gf_run_scene_algorithm(scene)) & GF_OVERLAY_BOX;
}

gboolean gf_run_scene_shows_culprit(const GfRunScene *scene)
{
    GfOutcome outcome = scene->timeline->outcome;
    return gf_run_scene_has_ended(scene) &&
           (outcome == GF_OUTCOME_COLLISION || outcome == GF_OUTCOME_RUNAWAY);
}

gboolean gf_run_scene_shows_frame(const GfRunScene *scene, GfOverlays overlay)
{
    const GfAnnotations *annotations = gf_run_scene_annotations(scene);
    return annotations && annotations->has_frame && scene->overlays & overlay;
}

const GfPoint *gf_run_scene_homes(const GfRunScene *scene)
{
    gboolean is_secret = scene->hiding != GF_HIDE_NOTHING && !gf_run_scene_is_formed(scene);
    return gf_run_scene_rings(scene) && !is_secret ? scene->timeline->destinations : NULL;
}

double gf_run_scene_least_radius(const GfRunScene *scene)
{
    return scene->from->count <= A_FEW && !gf_problem_has_runaways(&scene->timeline->problem)
               ? SMALLEST_RADIUS_OF_A_FEW
               : 0;
}

static GfTrail latest_turns(const GfRunScene *scene, const GfMoment *moment, guint robot, guint turns)
{
    guint count = 0;
    const GfCorner *corners = gf_timeline_corners(scene->timeline, robot, moment->poses[robot].moves, &count);
    return count > turns ? (GfTrail){corners + count - turns, turns} : (GfTrail){corners, count};
}

GfTrail gf_run_scene_trail(const GfRunScene *scene, guint robot)
{
    return latest_turns(scene, scene->from, robot,
                        scene->timeline->problem.aim.kind == GF_GOAL_PATROL ? TURNS_OF_A_PATROL : MOST_TURNS);
}

gboolean gf_run_scene_find_lone_mover(const GfRunScene *scene, guint *robot, GfTrail *trail)
{
    const GfMoment *moment = gf_run_scene_nearer_moment(scene);
    const GfAnnotations *annotations = gf_run_scene_annotations(scene);
    if (!annotations || scene->hiding == GF_HIDE_ALL_BUT_ROBOTS || moment->busy_count != 1 ||
        gf_annotations_role_of(annotations, moment->last_busy) ||
        moment->poses[moment->last_busy].light != GF_LIGHT_OFF)
        return FALSE;
    *robot = moment->last_busy;
    *trail = latest_turns(scene, moment, *robot, 2);
    return TRUE;
}

static GfBounds bounds_at(const GfMoment *moment)
{
    return (GfBounds){{moment->left, moment->bottom}, {moment->right, moment->top}};
}

GfBounds gf_run_scene_robot_bounds(const GfRunScene *scene)
{
    return gf_bounds_mix(bounds_at(scene->from), bounds_at(scene->to), scene->part);
}

GfBounds gf_run_scene_bounds(const GfRunScene *scene)
{
    const GfPattern *rings = gf_run_scene_rings(scene);
    const GfAnnotations *annotations = gf_run_scene_annotations(scene);
    const GfScenario *scenario = scene->timeline->scenario;
    GfBounds bounds = gf_setting_include(gf_run_scene_robot_bounds(scene), scenario->room, scenario->walls);
    if (gf_aim_is_to_visit(scene->timeline->problem.aim))
        bounds = gf_bounds_union(bounds, gf_bounds_mix(gf_bounds_of(scene->from->visited),
                                                       gf_bounds_of(scene->to->visited), scene->part));
    for (guint i = 0; annotations && i < annotations->marks->len; i++) {
        const GfOverlayMark *mark = &g_array_index(annotations->marks, GfOverlayMark, i);
        if (mark->overlay->style == GF_OVERLAY_STYLE_SPOT && gf_run_scene_shows(scene, mark->overlay))
            bounds = gf_bounds_union(bounds, gf_bounds_of(mark->box));
    }
    return rings && !scene->is_opening ? gf_bounds_union(bounds, gf_bounds_of(gf_pattern_box(rings)))
                                       : bounds;
}

char *gf_run_scene_describe_floor(const GfRunScene *scene, guint64 moves)
{
    return g_strdup_printf(scene->is_in_sequence
                               ? ngettext("No algorithm could do this leg in fewer than %s move.",
                                          "No algorithm could do this leg in fewer than %s moves.", moves)
                               : ngettext("No algorithm could do it in fewer than %s move.",
                                          "No algorithm could do it in fewer than %s moves.", moves),
                           gf_count_text(moves).text);
}

guint gf_run_scene_describe_turn(const GfRunScene *scene, GfSymmetry turn, const char **lines)
{
    const GfAnnotations *annotations = gf_run_scene_annotations(scene);
    guint count = 0;
    if (scene->is_in_race && turn != scene->timeline->reading_turn && gf_run_scene_rings(scene))
        lines[count++] = _("Seen like the other side, so the result may be turned");
    else if (annotations && turn != GF_IDENTITY)
        lines[count++] = gf_symmetries_have(GF_ROTATIONS, turn)
                             ? _("Turned so that the result reads as drawn")
                             : _("Mirrored so that the result reads as drawn");
    if (annotations && annotations->has_frame &&
        gf_step_offset(gf_step_turn(annotations->x_axis, turn)).x == 0)
        lines[count++] = _("Here the robots’ rows run up and down");
    return count;
}
