#include "ui/run/phase-slider.h"

#include "ui/render/paint/pen.h"
#include "ui/show/bands.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>
#include <math.h>

struct _GfPhaseSlider {
    GtkBox parent;
    GfPlayback *playback;
    GtkWidget *strip, *slider;
    double pressed_x;
    guint current_band;
};

G_DEFINE_FINAL_TYPE(GfPhaseSlider, gf_phase_slider, GTK_TYPE_BOX)

static void write_on_band(GfPhaseSlider *self, cairo_t *cr, GfShowChapter band, double left, double right)
{
    const GfShow *show = gf_playback_show(self->playback);
    g_autofree char *brief = gf_band_label(show, band);
    g_autofree char *full = gf_band_title(show, band);
    GfLabelStyle style = {.size = 12, .is_bold = TRUE, .anchor = 0.5};
    const char *text = gf_label_width(cr, full, style) + 8 < right - left ? full : brief;
    if (gf_label_width(cr, text, style) + 2 < right - left)
        gf_label_draw(cr, text, (GfVector){(left + right) / 2 - 1, gtk_widget_get_height(self->strip) / 2.0},
                      style);
}

/* Where along the strip a position lies. The strip runs in playing time. */
static double strip_x(GfPhaseSlider *self, double position)
{
    const GfPace *pace = gf_show_pace(gf_playback_show(self->playback));
    return round(gtk_widget_get_width(self->strip) * gf_pace_time_of(pace, position) /
                 fmax(gf_pace_duration(pace), 1));
}

/* A scale's own marks would print the names of short phases on top of each other. */
static void draw_strip(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    GfPhaseSlider *self = data;
    const GfShow *show = gf_playback_show(self->playback);
    const GfTheme *theme = gf_theme_for(self->strip);
    /* An algorithm may have no phases, and a race goes on after those of its right side. */
    double covered =
        show && gf_band_count(show) > 0 ? strip_x(self, gf_band_at(show, gf_band_count(show) - 1).ends) : 0;
    gf_set_colour(cr, theme->faint_ink, 0.2);
    cairo_rectangle(cr, covered, 0, width - covered, height);
    cairo_fill(cr);
    for (guint i = 0; show && i < gf_band_count(show); i++) {
        double left = strip_x(self, gf_band_at(show, i).begins);
        double right = strip_x(self, gf_band_at(show, i).ends);
        gboolean is_current = i == self->current_band;
        gf_set_colour(cr, is_current ? theme->accent : theme->faint_ink, is_current ? 1 : 0.2);
        cairo_rectangle(cr, left, 0, fmax(right - left - 2, 1), height);
        cairo_fill(cr);
        gf_set_colour(cr, is_current ? theme->paper : theme->ink, 1);
        if (right - left > 8)
            write_on_band(self, cr, gf_band_at(show, i), left, right);
    }
}

static void on_strip_clicked(GfPhaseSlider *self, int presses, double x, double y)
{
    const GfShow *show = gf_playback_show(self->playback);
    if (presses != 2 || !show || gf_band_count(show) == 0)
        return;
    guint band = 0;
    while (band + 1 < gf_band_count(show) && strip_x(self, gf_band_at(show, band + 1).begins) <= x)
        band++;
    gtk_widget_activate_action(GTK_WIDGET(self), "run.seek", "d", gf_band_at(show, band).begins);
}

static void on_drag(GfPhaseSlider *self, double across)
{
    const GfShow *show = gf_playback_show(self->playback);
    if (!show)
        return;
    double time =
        (self->pressed_x + across) / gtk_widget_get_width(self->strip) * gf_pace_duration(gf_show_pace(show));
    gtk_widget_activate_action(GTK_WIDGET(self), "run.seek", "d",
                               gf_pace_position_at(gf_show_pace(show), time));
}

static void on_drag_begin(GfPhaseSlider *self, double x)
{
    self->pressed_x = x;
    on_drag(self, 0);
}

static gboolean on_slid(GfPhaseSlider *self, GtkScrollType how, double time)
{
    const GfShow *show = gf_playback_show(self->playback);
    if (!show)
        return GDK_EVENT_STOP;
    double position = gf_pace_position_at(gf_show_pace(show), time);
    /* A key must get somewhere, also where a tick lasts longer than its increment. */
    gtk_widget_activate_action(GTK_WIDGET(self), "run.seek", "d",
                               position > show->position ? ceil(position) : floor(position));
    return GDK_EVENT_STOP;
}

static void gf_phase_slider_class_init(GfPhaseSliderClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("run/phase-slider"));
    gtk_widget_class_bind_template_child(widget_class, GfPhaseSlider, strip);
    gtk_widget_class_bind_template_child(widget_class, GfPhaseSlider, slider);
    gtk_widget_class_bind_template_callback(widget_class, on_drag_begin);
    gtk_widget_class_bind_template_callback(widget_class, on_drag);
    gtk_widget_class_bind_template_callback(widget_class, on_strip_clicked);
    gtk_widget_class_bind_template_callback(widget_class, on_slid);
}

static void gf_phase_slider_init(GfPhaseSlider *self)
{
    gf_init_template(self);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->strip), draw_strip, self, NULL);
    gtk_widget_set_cursor_from_name(self->strip, "pointer");
}

static void on_changed(GfPhaseSlider *self)
{
    const GfShow *show = gf_playback_show(self->playback);
    gtk_widget_queue_draw(self->strip);
    if (!show)
        return;
    double duration = fmax(gf_pace_duration(gf_show_pace(show)), 1);
    gtk_range_set_range(GTK_RANGE(self->slider), 0, duration);
    gtk_range_set_increments(GTK_RANGE(self->slider), duration / 500, duration / 20);
    gtk_widget_set_tooltip_text(self->strip, gf_show_is_sequence(show)
                                                 ? _("Double-click a leg to go to its start")
                                                 : _("Double-click a phase to go to its start"));
}

void gf_phase_slider_set_playback(GfPhaseSlider *self, GfPlayback *playback)
{
    self->playback = playback;

    g_signal_connect_object(playback, "changed", G_CALLBACK(on_changed), self, G_CONNECT_SWAPPED);
    on_changed(self);
}

void gf_phase_slider_update(GfPhaseSlider *self)
{
    const GfShow *show = gf_playback_show(self->playback);
    double position = gf_playback_player(self->playback)->position;
    gtk_range_set_value(GTK_RANGE(self->slider), gf_pace_time_of(gf_show_pace(show), position));

    guint band = 0;
    while (band < gf_band_count(show) && gf_band_at(show, band).ends <= position)
        band++;
    if (band != self->current_band)
        gtk_widget_queue_draw(self->strip);
    self->current_band = band;
}
