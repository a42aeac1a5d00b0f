#include "ui/widgets/talk-controls.h"

#include "ui/widgets/parts.h"

#include <glib/gi18n.h>

enum {
    LINGER_MS = 3000,
};

typedef struct {
    GtkWidget *overlay, *bar;
    double x, y;
    guint timer;
} Controls;

static void hide(gpointer data)
{
    Controls *controls = data;
    controls->timer = 0;
    gtk_widget_set_visible(controls->bar, FALSE);
    gtk_widget_set_cursor_from_name(controls->overlay, "none");
}

static void stop_timer(Controls *controls)
{
    g_clear_handle_id(&controls->timer, g_source_remove);
}

static void linger(Controls *controls)
{
    gtk_widget_set_visible(controls->bar, TRUE);
    gtk_widget_set_cursor(controls->overlay, NULL);
    stop_timer(controls);
    controls->timer = g_timeout_add_once(LINGER_MS, hide, controls);
}

/* GTK repeats the last motion after a layout, such as the one that hiding causes. */
static void on_motion(Controls *controls, double x, double y)
{
    if (x != controls->x || y != controls->y)
        linger(controls);
    controls->x = x;
    controls->y = y;
}

/* Above the caption, which the audience may be reading. */
static gboolean place_bar(GtkWidget *overlay, GtkWidget *bar, GdkRectangle *place)
{
    GtkRequisition size;
    gtk_widget_get_preferred_size(bar, NULL, &size);
    *place = (GdkRectangle){(gtk_widget_get_width(overlay) - size.width) / 2,
                            gtk_widget_get_height(overlay) * 78 / 100 - size.height, size.width, size.height};
    return TRUE;
}

static GtkWidget *build_bar(void)
{
    GtkWidget *bar = gf_box_new(GTK_ORIENTATION_HORIZONTAL, 6, "presentation-controls");
    gtk_widget_set_can_focus(bar, FALSE);
    gf_append(bar, gf_icon_button_new("media-seek-backward-symbolic", _("Previous phase"), "talk.phase(-1)"));
    gf_append(bar,
              gf_icon_button_new("media-playback-start-symbolic", _("Play or pause"), "talk.play-pause"));
    gf_append(bar,
              gf_icon_button_new("media-seek-forward-symbolic", _("Play the next phase"), "talk.phase(1)"));
    gf_append(bar, gf_text_toggle_new(_("Pause at Phases"), "talk.pauses"));
    gf_append(bar, gf_text_toggle_new(_("Loop"), "talk.loop"));
    gf_append(bar, gf_text_toggle_new(_("Race"), "talk.race"));
    gf_append(bar, gf_text_toggle_new(_("Dark"), "app.dark-theme"));
    gf_append(bar, gf_text_button_new(_("Leave"), "talk.leave"));
    return bar;
}

GtkWidget *gf_talk_controls_wrap(GtkWidget *slide)
{
    GtkWidget *overlay = g_object_new(GTK_TYPE_OVERLAY, "child", slide, NULL);
    Controls *controls = g_new(Controls, 1);
    *controls = (Controls){overlay, build_bar()};
    g_object_set_data_full(G_OBJECT(overlay), "controls", controls, g_free);
    gtk_overlay_add_overlay(GTK_OVERLAY(overlay), controls->bar);
    g_signal_connect(overlay, "get-child-position", G_CALLBACK(place_bar), NULL);
    g_signal_connect_swapped(overlay, "map", G_CALLBACK(linger), controls);
    g_signal_connect_swapped(overlay, "unrealize", G_CALLBACK(stop_timer), controls);

    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), controls);
    gtk_widget_add_controller(overlay, motion);
    return overlay;
}
