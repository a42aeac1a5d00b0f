#include "ui/playback/robot-clicks.h"

#include "ui/playback/adversary.h"
#include "ui/playback/robot-view.h"

static guint robot_at(GfRunController *controller, double x, double y)
{
    const GfTrack *track = gf_run_controller_single_run(controller);
    guint robot = GF_NO_ROBOT;
    if (!track || !gf_run_controller_view(controller))
        return GF_NO_ROBOT;
    GfRunView view;
    gf_robot_view_locate(GF_ROBOT_VIEW(gf_run_controller_view(controller)), &view);
    GfVector at = {x - view.area.low.x, y - view.area.low.y};
    return gf_run_scene_pick(&track->scene, &view.camera, at, &robot)
               ? gf_run_scene_number(&track->scene, robot)
               : GF_NO_ROBOT;
}

static void on_clicked(GfCanvas *canvas, double x, double y, guint button, GfRunController *controller)
{
    guint robot = robot_at(controller, x, y);
    if (robot != GF_NO_ROBOT && gf_run_controller_mode(controller) == GF_MODE_ADVERSARY &&
        button == GDK_BUTTON_PRIMARY)
        gf_adversary_advance(controller, robot);
    else
        gf_run_controller_select(controller, robot);
}

static void on_motion(GtkEventController *motion, double x, double y, GfRunController *controller)
{
    GtkWidget *canvas = gtk_event_controller_get_widget(motion);
    gboolean is_on_robot = robot_at(controller, x, y) != GF_NO_ROBOT;
    if (is_on_robot != (gtk_widget_get_cursor(canvas) != NULL))
        gtk_widget_set_cursor_from_name(canvas, is_on_robot ? "pointer" : NULL);
}

void gf_robot_clicks_attach(GfCanvas *canvas, GfRunController *controller)
{
    GtkEventController *motion = gtk_event_controller_motion_new();
    gf_canvas_set_primary_button_pans(canvas, TRUE);
    gtk_widget_set_cursor(GTK_WIDGET(canvas),
                          NULL); /* the panning hand would hide that robots can be clicked */
    gtk_widget_add_controller(GTK_WIDGET(canvas), motion);
    g_signal_connect_object(motion, "motion", G_CALLBACK(on_motion), controller, 0);
    g_signal_connect_object(canvas, "clicked", G_CALLBACK(on_clicked), controller, 0);
}
