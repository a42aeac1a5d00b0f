#include "ui/export/web/marks.h"

#include "ui/export/web/pictures.h"

#include <glib/gi18n.h>

typedef struct {
    guint style, subject;
    GfBox box;
    guint amount; /* all that may change while it stays the same mark */
} Mark;

struct GfMarks {
    GfValues *values;
    GArray *places; /* of Marks, as in the latest row */
    GArray *wanted; /* of Marks, for the next */
};

GfMarks *gf_marks_new(GfValues *values)
{
    return g_memdup2(
        &(GfMarks){values, g_array_new(FALSE, TRUE, sizeof(Mark)), g_array_new(FALSE, FALSE, sizeof(Mark))},
        sizeof(GfMarks));
}

void gf_marks_free(GfMarks *marks)
{
    g_array_unref(marks->places);
    g_array_unref(marks->wanted);
    g_free(marks);
}

static void add(GfMarks *marks, Mark mark)
{
    g_array_append_val(marks->wanted, mark);
}

static guint style_of(GfMarks *marks, const char *kind, GfHue hue, const char *label, guint picture)
{
    return gf_values_add(marks->values, "{\"kind\":\"%s\",\"hue\":%u,\"label\":%u,\"picture\":%u}", kind, hue,
                         gf_values_add_text(marks->values, label), picture);
}

static guint plain_style(GfMarks *marks, const char *kind)
{
    return style_of(marks, kind, GF_HUE_PLAIN, NULL, GF_NO_VALUE);
}

static void add_algorithm_overlays(GfMarks *marks, const GfRunScene *scene, const GArray *list)
{
    static const char *const kinds[] = {
        [GF_OVERLAY_STYLE_SPOT] = "spot",      [GF_OVERLAY_STYLE_BAND] = "band",
        [GF_OVERLAY_STYLE_AREA] = "area",      [GF_OVERLAY_STYLE_DESTINATIONS] = "destination",
        [GF_OVERLAY_STYLE_STREAMS] = "stream",
    };
    guint style = GF_NO_VALUE;
    for (guint i = 0; i < list->len; i++) {
        const GfOverlayMark *mark = &g_array_index(list, GfOverlayMark, i);
        const GfOverlay *overlay = mark->overlay;
        if (i == 0 || overlay != mark[-1].overlay || mark->label != mark[-1].label)
            style = gf_run_scene_shows(scene, overlay)
                        ? style_of(marks, kinds[overlay->style], overlay->hue,
                                   mark->label ? _(mark->label) : NULL, GF_NO_VALUE)
                        : GF_NO_VALUE;
        if (style != GF_NO_VALUE)
            add(marks, (Mark){style, overlay->style == GF_OVERLAY_STYLE_STREAMS ? mark->heading : mark->robot,
                              mark->box, mark->load});
    }
}

/* A mark for each straight part. The amount is 1 for the last, which ends at the robot. */
static void add_trail(GfMarks *marks, guint style, guint robot, GfTrail trail)
{
    for (guint i = 0; i < trail.count; i++)
        add(marks, (Mark){style,
                          robot,
                          {trail.corners[i].at, trail.corners[MIN(i + 1, trail.count - 1)].at},
                          i + 1 == trail.count});
}

/* A rank has the hue of its robot's light. */
static void add_scan_order(GfMarks *marks, const GfRunScene *scene)
{
    const GfMoment *moment = gf_run_scene_nearer_moment(scene);
    guint styles[GF_HUE_COUNT];
    for (GfHue hue = 0; hue < GF_HUE_COUNT; hue++)
        styles[hue] = style_of(marks, "rank", hue, NULL, GF_NO_VALUE);
    add(marks, (Mark){style_of(marks, "scanLine", GF_HUE_ORANGE, NULL, GF_NO_VALUE)});
    for (guint robot = 0; robot < moment->count; robot++) {
        GfPose pose = moment->poses[robot];
        if (pose.rank < GF_MOST_MARKED)
            add(marks,
                (Mark){styles[gf_algorithm_light(gf_run_scene_algorithm(scene), pose.light)->symbol.hue],
                       robot, .amount = pose.rank});
    }
}

static void add_common_overlays(GfMarks *marks, const GfRunScene *scene)
{
    guint count = scene->from->count;
    if (gf_run_scene_shows_box(scene))
        add(marks, (Mark){plain_style(marks, "box")});
    if (gf_run_scene_shows_frame(scene, GF_OVERLAY_AXES)) {
        const GfAnnotations *annotations = gf_run_scene_annotations(scene);
        add(marks, (Mark){plain_style(marks, "axes"),
                          0,
                          {gf_step_offset(annotations->x_axis), gf_step_offset(annotations->y_axis)}});
    }
    if (gf_run_scene_shows_frame(scene, GF_OVERLAY_SCAN_ORDER))
        add_scan_order(marks, scene);
    guint style = scene->overlays & GF_OVERLAY_TRAILS ? plain_style(marks, "trail") : GF_NO_VALUE;
    for (guint robot = 0; style != GF_NO_VALUE && robot < count; robot += count / GF_MOST_MARKED + 1)
        add_trail(marks, style, robot, gf_run_scene_trail(scene, robot));
    style = scene->overlays & GF_OVERLAY_INTENTS ? plain_style(marks, "intent") : GF_NO_VALUE;
    for (guint robot = 0, marked = 0; style != GF_NO_VALUE && robot < count && marked < GF_MOST_MARKED;
         robot++) {
        if (!scene->from->poses[robot].is_busy)
            continue;
        add(marks, (Mark){style, robot, .amount = scene->from->poses[robot].intent});
        marked++;
    }
}

static void add_role_holders(GfMarks *marks, const GfRunScene *scene, const GfAnnotations *annotations)
{
    const GfAlgorithm *algorithm = gf_run_scene_algorithm(scene);
    for (guint i = annotations->holder_count; i-- > 0;) {
        GfRoleHolder holder = annotations->holders[i];
        GfLight light = gf_run_scene_nearer_moment(scene)->poses[holder.robot].light;
        const GfLightKind *kind = gf_lit_kind(algorithm, light);
        guint picture = gf_picture_of_robot(marks->values, algorithm, holder.role, light);
        add(marks,
            (Mark){style_of(marks, "role", GF_HUE_PLAIN, _(holder.role->title), picture), holder.robot});
        if (kind && kind->announced_in && scene->hiding != GF_HIDE_ALL_BUT_ROBOTS)
            add(marks, (Mark){style_of(marks, "tag", kind->symbol.hue,
                                       gf_algorithm_light_title(algorithm, light), GF_NO_VALUE),
                              holder.robot});
    }
}

static void add_robots_of_note(GfMarks *marks, const GfRunScene *scene)
{
    guint robot = 0;
    GfTrail trail;
    if (gf_run_scene_find_lone_mover(scene, &robot, &trail)) {
        add_trail(marks, plain_style(marks, "loneTrail"), robot, trail);
        add(marks, (Mark){plain_style(marks, "lone"), robot});
    }
    /* The amount says whether the robot is ringed. */
    for (guint i = 0; scene->line && i < scene->line->robot_count; i++)
        add(marks, (Mark){plain_style(marks, "story"), scene->line->robots[i],
                          .amount = !gf_run_scene_has_ended(scene)});
    if (gf_run_scene_shows_culprit(scene))
        add(marks, (Mark){plain_style(marks, "culprit"), scene->timeline->culprits[0]});
}

static guint hash_mark(gconstpointer data)
{
    const Mark *mark = data;
    guint64 hash = (guint64)gf_point_key(mark->box.low) * 31 + (guint64)gf_point_key(mark->box.high) +
                   mark->subject * 1021ULL + mark->style;
    return (guint)(hash * 0x9e3779b97f4a7c15ULL >> 32);
}

static gboolean is_same_mark(gconstpointer a, gconstpointer b)
{
    return memcmp(a, b, offsetof(Mark, amount)) == 0;
}

/* New marks take the places of those that have just gone, in order. So the two often lie close together. */
static void take_places(GfMarks *marks)
{
    g_autoptr(GHashTable) gone = g_hash_table_new(hash_mark, is_same_mark);
    g_autofree guint8 *is_kept = g_new0(guint8, marks->places->len + 1);
    Mark *places = (Mark *)(gpointer)marks->places->data;
    for (guint place = 0; place < marks->places->len; place++)
        if (places[place].style != GF_NO_VALUE)
            g_hash_table_add(gone, &places[place]);
    guint fresh = 0;
    for (guint i = 0; i < marks->wanted->len; i++) {
        Mark mark = g_array_index(marks->wanted, Mark, i);
        Mark *old = NULL;
        if (g_hash_table_steal_extended(gone, &mark, (gpointer *)&old, NULL)) {
            old->amount = mark.amount;
            is_kept[old - places] = TRUE;
        } else {
            g_array_index(marks->wanted, Mark, fresh++) = mark;
        }
    }
    guint placed = 0;
    for (guint place = 0; place < marks->places->len; place++) {
        if (is_kept[place])
            continue;
        if (placed < fresh)
            places[place] = g_array_index(marks->wanted, Mark, placed++);
        else
            places[place].style = GF_NO_VALUE;
    }
    for (; placed < fresh; placed++)
        g_array_append_val(marks->places, g_array_index(marks->wanted, Mark, placed));
}

void gf_marks_record(GfMarks *marks, const GfRunScene *scene, GfReel *reel)
{
    const GfAnnotations *annotations = gf_run_scene_annotations(scene);
    g_array_set_size(marks->wanted, 0);
    if (!scene->is_opening) {
        add_common_overlays(marks, scene);
        add_robots_of_note(marks, scene);
    }
    if (annotations) {
        add_role_holders(marks, scene, annotations);
        add_algorithm_overlays(marks, scene, annotations->marks);
    }
    take_places(marks);
    for (guint place = 0; place < marks->places->len; place++) {
        Mark mark = g_array_index(marks->places, Mark, place);
        const gint64 entries[] = {mark.style,      mark.subject,    mark.box.low.x, mark.box.low.y,
                                  mark.box.high.x, mark.box.high.y, mark.amount};
        for (gsize i = 0; i < G_N_ELEMENTS(entries); i++)
            gf_reel_put(reel, entries[i]);
    }
    gf_reel_end_row(reel);
}
