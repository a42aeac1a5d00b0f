#include "ui/run/transport.h"

#include "ui/run/phase-slider.h"
#include "ui/widgets/preferences.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>
#include <math.h>

struct _GfTransport {
    GtkBox parent;
    GfPlayback *playback;
    GfPhaseSlider *slider;
    GtkWidget *play, *speed, *speed_text;
    GMenu *view_menu;
    GfOverlays offered_overlays;
    gboolean has_target;
};

G_DEFINE_FINAL_TYPE(GfTransport, gf_transport, GTK_TYPE_BOX)

static void on_speed_slid(GfTransport *self)
{
    gf_playback_set_speed(self->playback, gtk_range_get_value(GTK_RANGE(self->speed)));
}

static void display_speed(GfTransport *self)
{
    GfSpeed speed = gf_playback_speed(self->playback);
    double factor = exp2(round(speed.value));
    g_autofree char *text =
        factor >= 1 ? g_strdup_printf("×%.0f", factor) : g_strdup_printf("÷%.0f", 1 / factor);
    gf_label_update(self->speed_text, text);
    gtk_adjustment_configure(gtk_range_get_adjustment(GTK_RANGE(self->speed)), speed.value, speed.slowest,
                             speed.fastest, 1, 1, 0);
}

static void offer_overlays(GfTransport *self)
{
    const GfShow *show = gf_playback_show(self->playback);
    GfOverlays offered = 0;
    for (guint i = 0; i < show->track_count; i++)
        offered |= gf_overlays_of(gf_run_scene_algorithm(&show->tracks[i].scene));
    gboolean has_target = gf_scenario_has_target(gf_show_recording(show)->scenario);
    if (offered != self->offered_overlays || has_target != self->has_target)
        gf_preferences_fill_view_menu(self->view_menu, offered, has_target);
    self->offered_overlays = offered;
    self->has_target = has_target;
}

static void gf_transport_class_init(GfTransportClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    g_type_ensure(GF_TYPE_PHASE_SLIDER);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("run/transport"));
    gtk_widget_class_bind_template_child(widget_class, GfTransport, play);
    gtk_widget_class_bind_template_child(widget_class, GfTransport, slider);
    gtk_widget_class_bind_template_child(widget_class, GfTransport, speed);
    gtk_widget_class_bind_template_child(widget_class, GfTransport, speed_text);
    gtk_widget_class_bind_template_child(widget_class, GfTransport, view_menu);
    gtk_widget_class_bind_template_callback(widget_class, on_speed_slid);
    gtk_widget_class_bind_template_callback(widget_class, gf_focus_canvas);
}

static void gf_transport_init(GfTransport *self)
{
    gf_init_template(self);
    gf_preferences_fill_view_menu(self->view_menu, 0, TRUE);
}

void gf_transport_set_playback(GfTransport *self, GfPlayback *playback)
{
    self->playback = playback;
    gf_phase_slider_set_playback(self->slider, playback);
    g_object_bind_property(playback, "play-icon", self->play, "icon-name", G_BINDING_DEFAULT);
    g_signal_connect_object(playback, "changed", G_CALLBACK(display_speed), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(playback, "ready", G_CALLBACK(offer_overlays), self, G_CONNECT_SWAPPED);
    display_speed(self);
}

void gf_transport_update(GfTransport *self)
{
    gf_phase_slider_update(self->slider);
}
