#include "ui/widgets/transport.h"

#include "ui/render/label.h"
#include "ui/widgets/access.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/parts.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
    STRIP_HEIGHT = 20,
    /* Speeds are powers of two. */
    FASTEST = 4,
    SLOWEST_AT_LEAST = -3,
};

struct _GfTransport {
    GtkBox parent;
    GtkWidget *play, *strip, *slider, *speed, *speed_text;
    gboolean shows_pause;

    const GfAlgorithm *algorithm;
    GfChapter chapters[GF_MAX_PHASES];
    guint chapter_count, current_chapter;
    double length, last_chapter_ends;
};

G_DEFINE_FINAL_TYPE(GfTransport, gf_transport, GTK_TYPE_BOX)

static void gf_transport_class_init(GfTransportClass *class)
{
    g_signal_new("speed-changed", GF_TYPE_TRANSPORT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void draw_chapter(GfTransport *self, cairo_t *cr, guint index, double left, double right)
{
    const GfTheme *theme = gf_theme_for(self->strip);
    const GfPhase *phase = &self->algorithm->phases[self->chapters[index].phase - 1];
    gboolean is_current = index == self->current_chapter;
    gf_set_colour(cr, is_current ? theme->accent : theme->faint_ink, is_current ? 1 : 0.2);
    cairo_rectangle(cr, left, 0, fmax(right - left - 2, 1), STRIP_HEIGHT);
    cairo_fill(cr);

    GfLabelStyle style = {.size = 12, .is_bold = TRUE, .anchor = 0.5};
    g_autofree char *full = g_strdup_printf("%s  %s", phase->name, _(phase->title));
    const char *text = gf_label_width(cr, full, style) + 14 < right - left ? full : phase->name;
    gf_set_colour(cr, is_current ? theme->paper : theme->ink, 1);
    if (gf_label_width(cr, text, style) + 4 < right - left)
        gf_label_draw(cr, text, (GfVector){(left + right) / 2 - 1, STRIP_HEIGHT / 2.0}, style);
}

/* A scale's own marks would print the names of short phases on top of each other. */
static void draw_strip(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    GfTransport *self = data;
    GdkRectangle trough;
    double offset = 0;
    gtk_range_get_range_rect(GTK_RANGE(self->slider), &trough);
    gtk_widget_translate_coordinates(self->slider, self->strip, trough.x, 0, &offset, NULL);
    for (guint i = 0; i < self->chapter_count; i++) {
        double end =
            i + 1 < self->chapter_count ? (double)self->chapters[i + 1].tick : self->last_chapter_ends;
        draw_chapter(self, cr, i,
                     round(offset + trough.width * (double)self->chapters[i].tick / self->length),
                     round(offset + trough.width * end / self->length));
    }
}

/* A slider takes the focus when it is dragged, and would then keep the arrow keys from stepping. */
static gboolean hand_keys_back(GfTransport *self, GtkScrollType how)
{
    if (how == GTK_SCROLL_JUMP)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-canvas", NULL);
    return GDK_EVENT_PROPAGATE;
}

static gboolean on_slid(GfTransport *self, GtkScrollType how, double tick)
{
    hand_keys_back(self, how);
    gtk_widget_activate_action(GTK_WIDGET(self), "run.seek", "d", tick);
    return GDK_EVENT_STOP;
}

double gf_transport_speed(GfTransport *self)
{
    return exp2(round(gtk_range_get_value(GTK_RANGE(self->speed))));
}

static void on_speed_changed(GfTransport *self)
{
    double speed = gf_transport_speed(self);
    g_autofree char *text =
        speed >= 1 ? g_strdup_printf(_("Speed ×%.0f"), speed) : g_strdup_printf(_("Speed ÷%.0f"), 1 / speed);
    gf_label_update(self->speed_text, text);
    g_signal_emit_by_name(self, "speed-changed");
}

static void build_buttons(GfTransport *self, GtkWidget *row)
{
    GtkWidget *back = gf_append(row, gf_box_new(GTK_ORIENTATION_HORIZONTAL, 0, "linked"));
    gf_append(back, gf_icon_button_new("media-skip-backward-symbolic", _("Restart"), "run.jump(-1)"));
    gf_append(back, gf_icon_button_new("media-seek-backward-symbolic", _("Previous phase"), "run.phase(-1)"));
    gf_append(back, gf_icon_button_new("go-previous-symbolic", _("Step back"), "run.step(-1)"));
    self->play = gf_append(
        row, gf_icon_button_new("media-playback-start-symbolic", _("Play or pause"), "run.play-pause"));
    gtk_widget_add_css_class(self->play, "suggested-action");
    gtk_widget_add_css_class(self->play, "play");
    GtkWidget *forward = gf_append(row, gf_box_new(GTK_ORIENTATION_HORIZONTAL, 0, "linked"));
    gf_append(forward, gf_icon_button_new("go-next-symbolic", _("Step"), "run.step(1)"));
    gf_append(forward, gf_icon_button_new("media-seek-forward-symbolic", _("Next phase"), "run.phase(1)"));
    gf_append(forward,
              gf_icon_button_new("media-skip-forward-symbolic", _("Jump to the end"), "run.jump(1)"));
}

static void build_view_controls(GfTransport *self, GtkWidget *row)
{
    self->speed_text = gf_append(row, gf_label_new("", "numeric"));
    self->speed =
        gf_append(row, gtk_scale_new_with_range(GTK_ORIENTATION_HORIZONTAL, SLOWEST_AT_LEAST, FASTEST, 1));
    g_object_set(self->speed, "width-request", 130, "round-digits", 0, "focus-on-click", FALSE, "has-origin",
                 FALSE, NULL);
    gtk_range_set_value(GTK_RANGE(self->speed), 0);
    gf_name_control(self->speed, _("Speed"));
    g_signal_connect_swapped(self->speed, "change-value", G_CALLBACK(hand_keys_back), self);
    g_signal_connect_swapped(self->speed, "value-changed", G_CALLBACK(on_speed_changed), self);
    on_speed_changed(self);

    gf_append(row, gf_icon_button_new("gridform-fit-symbolic", _("Fit and follow"), "win.fit"));
}

static void gf_transport_init(GfTransport *self)
{
    gtk_orientable_set_orientation(GTK_ORIENTABLE(self), GTK_ORIENTATION_VERTICAL);
    gtk_widget_add_css_class(GTK_WIDGET(self), "transport");
    self->strip = gf_append(self, g_object_new(GTK_TYPE_DRAWING_AREA, "content-height", STRIP_HEIGHT, NULL));
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->strip), draw_strip, self, NULL);
    self->slider = gf_append(self, gtk_scale_new(GTK_ORIENTATION_HORIZONTAL, NULL));
    gtk_widget_set_focus_on_click(self->slider, FALSE);
    gf_access_name(self->slider, _("Timeline"));
    g_signal_connect_swapped(self->slider, "change-value", G_CALLBACK(on_slid), self);

    GtkWidget *row = gf_append(self, gf_box_new(GTK_ORIENTATION_HORIZONTAL, 8, NULL));
    build_buttons(self, row);
    gf_append(row, gf_spacer_new());
    build_view_controls(self, row);
}

GfTransport *gf_transport_new(void)
{
    return g_object_new(GF_TYPE_TRANSPORT, NULL);
}

void gf_transport_prepare(GfTransport *self, const GfShow *show, const GfPlayer *player)
{
    self->chapter_count = show->chapter_count;
    memcpy(self->chapters, show->chapters, sizeof self->chapters);
    self->algorithm = show->chaptered;
    self->length = fmax((double)show->length, 1);
    self->last_chapter_ends =
        gf_show_is_race(show)
            ? gf_show_position_of_epoch(show, (double)gf_timeline_totals(show->tracks[1].timeline)->epochs)
            : self->length;
    gtk_range_set_range(GTK_RANGE(self->slider), 0, self->length);
    gtk_range_set_increments(GTK_RANGE(self->slider), ceil(self->length / 500), ceil(self->length / 20));

    /* However long the run, the slowest speed shows single steps. */
    double slowest = -ceil(log2(fmax(gf_player_ticks_per_second(player), 1)));
    gtk_range_set_range(GTK_RANGE(self->speed), fmin(slowest, SLOWEST_AT_LEAST), FASTEST);
    gtk_widget_queue_draw(self->strip);
}

void gf_transport_show(GfTransport *self, const GfPlayer *player)
{
    double position = gf_player_position(player);
    gtk_range_set_value(GTK_RANGE(self->slider), position);

    guint chapter = position >= self->last_chapter_ends ? self->chapter_count : 0;
    while (chapter + 1 < self->chapter_count && (double)self->chapters[chapter + 1].tick <= position)
        chapter++;
    if (chapter != self->current_chapter)
        gtk_widget_queue_draw(self->strip);
    self->current_chapter = chapter;

    if (self->shows_pause != gf_player_is_playing(player)) {
        self->shows_pause = !self->shows_pause;
        gtk_button_set_icon_name(GTK_BUTTON(self->play), self->shows_pause ? "media-playback-pause-symbolic"
                                                                           : "media-playback-start-symbolic");
    }
}

void gf_transport_shift_speed(GfTransport *self, int direction)
{
    gtk_range_set_value(GTK_RANGE(self->speed), log2(gf_transport_speed(self)) + direction);
}
