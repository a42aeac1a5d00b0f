#include "ui/run/transport.h"

#include "ui/render/paint/pen.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>
#include <math.h>

struct _GfTransport {
    GtkBox parent;
    GfPlayback *playback;
    GtkWidget *play, *strip, *slider, *speed, *speed_text, *previous_leg, *next_leg;
    guint current_band;
};

G_DEFINE_FINAL_TYPE(GfTransport, gf_transport, GTK_TYPE_BOX)

/* The strip has a band for each phase, or in a sequence for each leg. */
static guint band_count(const GfShow *show)
{
    return gf_show_is_sequence(show) ? gf_show_recording(show)->leg_count : show->chapter_count;
}

/* A leg's band goes on for as long as its result is held. */
static GfShowChapter band_at(const GfShow *show, guint index)
{
    if (!gf_show_is_sequence(show))
        return show->chapters[index];
    const GfRecordedLeg *leg = &gf_show_recording(show)->legs[index];
    return (GfShowChapter){index, GF_NO_PHASE, (double)leg->begins, (double)leg->ends + 1};
}

static void write_on_band(GfTransport *self, cairo_t *cr, GfShowChapter band, double left, double right)
{
    const GfShow *show = gf_playback_show(self->playback);
    const GfAlgorithm *algorithm = gf_show_recording(show)->scenario->algorithm;
    gboolean is_leg = band.phase == GF_NO_PHASE;
    g_autofree char *brief = is_leg ? g_strdup_printf("%u", band.leg + 1)
                                    : g_strdup(gf_algorithm_phase_label(algorithm, band.phase));
    g_autofree char *full =
        is_leg ? gf_show_leg_name(show, band.leg)
               : g_strdup_printf("%s  %s", brief, gf_algorithm_phase_title(algorithm, band.phase));
    GfLabelStyle style = {.size = 12, .is_bold = TRUE, .anchor = 0.5};
    const char *text = gf_label_width(cr, full, style) + 14 < right - left ? full : brief;
    if (gf_label_width(cr, text, style) + 4 < right - left)
        gf_label_draw(cr, text, (GfVector){(left + right) / 2 - 1, gtk_widget_get_height(self->strip) / 2.0},
                      style);
}

/* Where along the strip a position lies, which is straight above the same position on the slider. That runs
 * in playing time. */
static double strip_x(GfTransport *self, double position)
{
    const GfPace *pace = gf_show_pace(gf_playback_show(self->playback));
    GdkRectangle trough;
    double offset = 0;
    gtk_range_get_range_rect(GTK_RANGE(self->slider), &trough);
    gtk_widget_translate_coordinates(self->slider, self->strip, trough.x, 0, &offset, NULL);
    return round(offset + trough.width * gf_pace_time_of(pace, position) / fmax(gf_pace_duration(pace), 1));
}

/* A scale's own marks would print the names of short phases on top of each other. */
static void draw_strip(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    GfTransport *self = data;
    const GfShow *show = gf_playback_show(self->playback);
    const GfTheme *theme = gf_theme_for(self->strip);
    for (guint i = 0; show && i < band_count(show); i++) {
        double left = strip_x(self, band_at(show, i).begins);
        double right = strip_x(self, band_at(show, i).ends);
        gboolean is_current = i == self->current_band;
        gf_set_colour(cr, is_current ? theme->accent : theme->faint_ink, is_current ? 1 : 0.2);
        cairo_rectangle(cr, left, 0, fmax(right - left - 2, 1), height);
        cairo_fill(cr);
        gf_set_colour(cr, is_current ? theme->paper : theme->ink, 1);
        if (right - left > 8)
            write_on_band(self, cr, band_at(show, i), left, right);
    }
}

static void on_strip_clicked(GfTransport *self, int presses, double x, double y)
{
    const GfShow *show = gf_playback_show(self->playback);
    if (!show || band_count(show) == 0)
        return;
    guint band = 0;
    while (band + 1 < band_count(show) && strip_x(self, band_at(show, band + 1).begins) <= x)
        band++;
    gtk_widget_activate_action(GTK_WIDGET(self), "run.seek", "d", band_at(show, band).begins);
}

/* A slider takes the focus when it is dragged, and would then keep the arrow keys from stepping. */
static gboolean hand_keys_back(GfTransport *self, GtkScrollType how)
{
    if (how == GTK_SCROLL_JUMP)
        gf_focus_canvas(self);
    return GDK_EVENT_PROPAGATE;
}

static gboolean on_slid(GfTransport *self, GtkScrollType how, double time)
{
    hand_keys_back(self, how);
    const GfShow *show = gf_playback_show(self->playback);
    if (!show)
        return GDK_EVENT_STOP;
    double position = gf_pace_position_at(gf_show_pace(show), time);
    /* A key must get somewhere, also where a tick lasts longer than its increment. */
    if (how != GTK_SCROLL_JUMP)
        position = position > show->position ? ceil(position) : floor(position);
    gtk_widget_activate_action(GTK_WIDGET(self), "run.seek", "d", position);
    return GDK_EVENT_STOP;
}

static void on_speed_slid(GfTransport *self)
{
    gf_playback_set_speed(self->playback, gtk_range_get_value(GTK_RANGE(self->speed)));
}

static void display_speed(GfTransport *self, GfSpeed speed)
{
    double factor = exp2(round(speed.value));
    g_autofree char *text = factor >= 1 ? g_strdup_printf(_("Speed ×%.0f"), factor)
                                        : g_strdup_printf(_("Speed ÷%.0f"), 1 / factor);
    gf_label_update(self->speed_text, text);
    gtk_adjustment_configure(gtk_range_get_adjustment(GTK_RANGE(self->speed)), speed.value, speed.slowest,
                             speed.fastest, 1, 1, 0);
}

static void gf_transport_class_init(GfTransportClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("run/transport"));
    gtk_widget_class_bind_template_child(widget_class, GfTransport, play);
    gtk_widget_class_bind_template_child(widget_class, GfTransport, strip);
    gtk_widget_class_bind_template_child(widget_class, GfTransport, slider);
    gtk_widget_class_bind_template_child(widget_class, GfTransport, speed);
    gtk_widget_class_bind_template_child(widget_class, GfTransport, speed_text);
    gtk_widget_class_bind_template_child(widget_class, GfTransport, previous_leg);
    gtk_widget_class_bind_template_child(widget_class, GfTransport, next_leg);
    gtk_widget_class_bind_template_callback(widget_class, on_strip_clicked);
    gtk_widget_class_bind_template_callback(widget_class, on_slid);
    gtk_widget_class_bind_template_callback(widget_class, hand_keys_back);
    gtk_widget_class_bind_template_callback(widget_class, on_speed_slid);
}

static void gf_transport_init(GfTransport *self)
{
    gf_init_template(self);
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->strip), draw_strip, self, NULL);
    gtk_widget_set_cursor_from_name(self->strip, "pointer");
}

static void on_changed(GfTransport *self)
{
    const GfShow *show = gf_playback_show(self->playback);
    display_speed(self, gf_playback_speed(self->playback));
    if (!show)
        return;
    double duration = fmax(gf_pace_duration(gf_show_pace(show)), 1);
    gtk_range_set_range(GTK_RANGE(self->slider), 0, duration);
    gtk_range_set_increments(GTK_RANGE(self->slider), duration / 500, duration / 20);
    gtk_widget_set_tooltip_text(self->strip, gf_show_is_sequence(show)
                                                 ? _("Click a leg to go to its start")
                                                 : _("Click a phase to go to its start"));
    gtk_widget_queue_draw(self->strip);
}

void gf_transport_set_playback(GfTransport *self, GfPlayback *playback)
{
    self->playback = playback;

    g_object_bind_property(playback, "play-icon", self->play, "icon-name", G_BINDING_DEFAULT);
    g_object_bind_property(playback, "is-sequence", self->previous_leg, "visible", G_BINDING_SYNC_CREATE);
    g_object_bind_property(playback, "is-sequence", self->next_leg, "visible", G_BINDING_SYNC_CREATE);
    g_signal_connect_object(playback, "changed", G_CALLBACK(on_changed), self, G_CONNECT_SWAPPED);
    on_changed(self);
}

void gf_transport_update(GfTransport *self)
{
    const GfShow *show = gf_playback_show(self->playback);
    double position = gf_playback_player(self->playback)->position;
    gtk_range_set_value(GTK_RANGE(self->slider), gf_pace_time_of(gf_show_pace(show), position));

    guint band = 0;
    while (band < band_count(show) && band_at(show, band).ends <= position)
        band++;
    if (band != self->current_band)
        gtk_widget_queue_draw(self->strip);
    self->current_band = band;
}
