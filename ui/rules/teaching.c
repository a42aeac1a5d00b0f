#include "ui/rules/teaching.h"

#include "ui/model/rules/table-edits.h"
#include "ui/render/paint/pen.h"

#include <glib/gi18n.h>

/* In grid steps. A shorter drag is a click. */
#define SHORTEST_DRAG 0.35
#define RING_RADIUS 0.47

enum {
    /* More rings would tell nothing. */
    MOST_RINGS = 200,
};

typedef struct {
    GfTableEditor *editor;
    GfCanvas *canvas;
    GfMessageArea *messages;
    guint dragged; /* or GF_NO_ROBOT */
    GfStep shown_step;
    gboolean has_hint;
} Teaching;

static Teaching *teaching_of(gpointer panel)
{
    return g_object_get_data(panel, "teaching");
}

static const GfMoment *moment_of(gpointer panel)
{
    return gtk_widget_get_mapped(panel) ? gf_table_editor_lesson_moment(teaching_of(panel)->editor) : NULL;
}

static GfPlayback *playback_of(gpointer panel)
{
    return gf_table_editor_playback(teaching_of(panel)->editor);
}

static void teach(gpointer panel, guint robot, GfStep shown_step)
{
    GfSymmetry turn = gf_canvas_camera(teaching_of(panel)->canvas)->turn;
    gf_table_editor_teach(teaching_of(panel)->editor, robot,
                          gf_step_turn(shown_step, gf_symmetry_invert(turn)), turn);
}

gboolean gf_teaching_teach_selected(GtkWidget *panel, GfStep shown_step)
{
    const GfTrack *track = gf_playback_single_run(playback_of(panel));
    if (!moment_of(panel) || !track->scene.selected)
        return FALSE;
    guint robot = *track->scene.selected;
    /* Otherwise a new card would take the step away from the rule that the robot has. */
    if (shown_step == GF_STAY && moment_of(panel)->poses[robot].rule != 0)
        return FALSE;
    teach(panel, robot, shown_step);
    return TRUE;
}

/* ---- Dragging ---- */

static void on_press(gpointer panel, double x, double y, GtkGesture *gesture)
{
    Teaching *teaching = teaching_of(panel);
    guint robot = GF_NO_ROBOT;
    gboolean is_on_robot =
        moment_of(panel) && gf_run_scene_pick(&gf_playback_single_run(playback_of(panel))->scene,
                                              gf_canvas_camera(teaching->canvas), (GfVector){x, y}, &robot);
    teaching->dragged = is_on_robot ? robot : GF_NO_ROBOT;
    teaching->shown_step = GF_STAY;
    gtk_gesture_set_state(gesture, is_on_robot ? GTK_EVENT_SEQUENCE_CLAIMED : GTK_EVENT_SEQUENCE_DENIED);
    if (is_on_robot)
        gtk_widget_grab_focus(GTK_WIDGET(teaching->canvas));
}

static void on_drag(gpointer panel, double across, double down)
{
    Teaching *teaching = teaching_of(panel);
    GfStep sideways = across > 0 ? GF_STEP_RIGHT : GF_STEP_LEFT;
    GfStep upright = down > 0 ? GF_STEP_DOWN : GF_STEP_UP;
    teaching->shown_step = fabs(across) >= fabs(down) ? sideways : upright;
    if (hypot(across, down) < fmax(SHORTEST_DRAG * gf_canvas_camera(teaching->canvas)->scale, 6))
        teaching->shown_step = GF_STAY;
    gtk_widget_queue_draw(GTK_WIDGET(teaching->canvas));
}

static void on_release(gpointer panel, double across, double down)
{
    Teaching *teaching = teaching_of(panel);
    guint robot = teaching->dragged;
    teaching->dragged = GF_NO_ROBOT;
    if (robot == GF_NO_ROBOT || !moment_of(panel) || robot >= moment_of(panel)->count)
        return;
    on_drag(panel, across, down);
    if (teaching->shown_step != GF_STAY)
        teach(panel, robot, teaching->shown_step);
    else
        gf_playback_select(playback_of(panel),
                           gf_run_scene_number(&gf_playback_single_run(playback_of(panel))->scene, robot));
}

/* ---- What is shown ---- */

static gboolean lacks_rule(gpointer panel, const GfPose *pose)
{
    return pose->rule == 0 &&
           !gf_table_is_obstacle(gf_table_editor_table(teaching_of(panel)->editor), pose->light);
}

/* At a goal that is reached, having no rule is how a robot stops. */
static guint count_without_rule(gpointer panel)
{
    const GfMoment *moment = moment_of(panel);
    guint count = 0;
    if (!moment || gf_outcome_is_success(gf_playback_single_run(playback_of(panel))->scene.timeline->outcome))
        return 0;
    for (guint robot = 0; robot < moment->count; robot++)
        count += (guint)lacks_rule(panel, &moment->poses[robot]);
    return count;
}

static GfVector shown_place(const GfPainter *painter, const GfPose *pose)
{
    return gf_painter_bring_near(painter, gf_camera_project(painter->camera, (GfVector){pose->x, pose->y}));
}

static void paint_drag(const GfPainter *painter, const GfPose *pose, GfStep shown_step)
{
    double scale = painter->camera->scale;
    GfVector along = {gf_step_offset(shown_step).x * scale, -gf_step_offset(shown_step).y * scale};
    GfVector from = shown_place(painter, pose);
    GfVector to = {from.x + along.x, from.y + along.y};
    gf_set_colour(painter->cr, painter->theme->accent, 0.25);
    cairo_arc(painter->cr, to.x, to.y, gf_robot_radius(painter->camera), 0, 2 * G_PI);
    gf_pen_fill(painter->cr);
    gf_set_colour(painter->cr, painter->theme->accent, 1);
    gf_painter_draw_arrow(painter, gf_vector_mix(from, to, 0.4), to);
}

static void paint(gpointer panel, const GfPainter *painter)
{
    const Teaching *teaching = teaching_of(panel);
    const GfMoment *moment = moment_of(panel);
    guint rings = count_without_rule(panel);
    cairo_save(painter->cr);
    cairo_set_dash(painter->cr, (double[]){5}, 1, 0);
    gf_set_colour(painter->cr, painter->theme->warning, 1);
    for (guint robot = 0; rings > 0 && rings <= MOST_RINGS && robot < moment->count; robot++)
        if (lacks_rule(panel, &moment->poses[robot]))
            gf_painter_draw_circle(painter, shown_place(painter, &moment->poses[robot]),
                                   fmax(RING_RADIUS * painter->camera->scale, 7));
    cairo_restore(painter->cr);
    if (moment && teaching->dragged < moment->count && teaching->shown_step != GF_STAY)
        paint_drag(painter, &moment->poses[teaching->dragged], teaching->shown_step);
}

static void update_hint(gpointer panel)
{
    Teaching *teaching = teaching_of(panel);
    gboolean has_hint = count_without_rule(panel) > 0;
    GfMessage hint = {0};
    if (has_hint == teaching->has_hint)
        return;
    if (has_hint)
        hint.text = _("A ringed robot has no rule. Drag it where it should go.");
    if (has_hint && gf_table_editor_table(teaching->editor)->light_count > 1)
        hint.detail = _("For a new light, then click the + on its card.");
    gf_message_area_post(teaching->messages, GF_MESSAGE_HINT, hint);
    teaching->has_hint = has_hint;
}

void gf_teaching_attach(GtkWidget *panel, GfTableEditor *editor, GfCanvas *canvas, GfMessageArea *messages)
{
    g_object_set_data_full(G_OBJECT(panel), "teaching",
                           g_memdup2(&(Teaching){editor, canvas, messages, GF_NO_ROBOT}, sizeof(Teaching)),
                           g_free);
    /* It comes before the canvas's own, which would pan. */
    GtkGesture *drag = gtk_gesture_drag_new();
    gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(drag), GTK_PHASE_CAPTURE);
    g_signal_connect_object(drag, "drag-begin", G_CALLBACK(on_press), panel, G_CONNECT_SWAPPED);
    g_signal_connect_object(drag, "drag-update", G_CALLBACK(on_drag), panel, G_CONNECT_SWAPPED);
    g_signal_connect_object(drag, "drag-end", G_CALLBACK(on_release), panel, G_CONNECT_SWAPPED);
    gtk_widget_add_controller(GTK_WIDGET(canvas), GTK_EVENT_CONTROLLER(drag));
    g_signal_connect_object(canvas, "painted", G_CALLBACK(paint), panel, G_CONNECT_SWAPPED);
    g_signal_connect_object(gf_table_editor_playback(editor), "frame", G_CALLBACK(update_hint), panel,
                            G_CONNECT_SWAPPED);
    g_signal_connect_after(panel, "unmap", G_CALLBACK(update_hint), NULL);
}
