#include "ui/widgets/run-page.h"

#include "ui/widgets/job.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/shortcuts.h"
#include "ui/widgets/side-panel.h"
#include "ui/widgets/transport.h"

#include <glib/gi18n.h>

#define LARGEST_FITTED_SCALE 84.0
/* Catching up after a slow frame would make the next one slower still. */
#define LONGEST_FRAME_SECONDS (1.0 / 25)

struct _GfRunPage {
    GtkBox parent;
    GfDocument *document;
    GfScenario *scenario; /* of the job or the player */
    GfJob *job;
    GfPlayer *player;
    gboolean is_entered, plays_when_ready;

    GfRunScene scene;
    GfBounds framed;
    guint ticker;
    gint64 last_frame_time;

    GActionMap *actions;
    GfCanvas *canvas;
    GfTransport *transport;
    GfSidePanel *panel;
    GtkWidget *progress_card, *progress_bar;
};

G_DEFINE_FINAL_TYPE(GfRunPage, gf_run_page, GTK_TYPE_BOX)

static void paint(gpointer owner, const GfPainter *painter)
{
    GfRunPage *self = owner;
    if (self->player)
        gf_run_scene_draw(&self->scene, painter);
    else
        gf_painter_draw_grid(painter);
}

static void compose_scene(GfRunPage *self)
{
    const GfPlayhead *playhead = gf_player_playhead(self->player);
    self->scene = (GfRunScene){
        .timeline = gf_player_timeline(self->player),
        .from = gf_playhead_moment(playhead),
        .to = gf_playhead_next_moment(playhead),
        .part = gf_player_position(self->player) - (double)gf_playhead_moment(playhead)->tick,
        .shows_box = gf_action_is_on(self->actions, "box"),
        .shows_axes = gf_action_is_on(self->actions, "axes"),
    };
}

static gboolean on_frame(GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
    GfRunPage *self = GF_RUN_PAGE(widget);
    gint64 now = gdk_frame_clock_get_frame_time(clock);
    double seconds = self->last_frame_time ? (double)(now - self->last_frame_time) / G_USEC_PER_SEC : 0;
    self->last_frame_time = now;

    gboolean is_moving = gf_player_advance(self->player, MIN(seconds, LONGEST_FRAME_SECONDS));
    compose_scene(self);
    if (gf_canvas_is_framing(self->canvas)) {
        is_moving |= gf_bounds_follow(&self->framed, gf_run_scene_bounds(&self->scene), seconds);
        gf_canvas_frame(self->canvas, self->framed);
    }
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
    gf_side_panel_show(self->panel, &self->scene);
    gf_transport_show(self->transport, self->player);

    /* With nothing in motion the frame clock stops, and the window uses no CPU. */
    if (!is_moving)
        self->ticker = 0;
    return is_moving;
}

static void wake(GfRunPage *self)
{
    if (self->ticker || !self->player || !self->is_entered)
        return;
    self->last_frame_time = 0;
    self->ticker = gtk_widget_add_tick_callback(GTK_WIDGET(self), on_frame, NULL, NULL);
}

static void stop_ticking(GfRunPage *self)
{
    if (self->ticker)
        gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->ticker);
    self->ticker = 0;
}

static void update_actions(GfRunPage *self)
{
    const char *const need_a_run[] = {"play-pause", "step", "phase", "seek", "restart", "end"};
    for (gsize i = 0; i < G_N_ELEMENTS(need_a_run); i++)
        gf_enable_action(self->actions, need_a_run[i], self->player != NULL);
    gf_enable_action(self->actions, "use-result",
                     self->player &&
                         gf_timeline_outcome(gf_player_timeline(self->player)) == GF_OUTCOME_FORMED);
}

static void drop_run(GfRunPage *self)
{
    stop_ticking(self);
    g_clear_pointer(&self->job, gf_job_drop);
    g_clear_pointer(&self->player, gf_player_free);
    g_clear_pointer(&self->scenario, gf_scenario_free);
}

static void apply_turn(GfRunPage *self)
{
    gboolean turns = self->player && gf_action_is_on(self->actions, "as-drawn");
    gf_canvas_set_turn(self->canvas,
                       turns ? gf_run_reading_turn(gf_player_timeline(self->player)) : GF_IDENTITY);
}

static void apply_speed(GfRunPage *self)
{
    if (self->player)
        gf_player_set_speed(self->player, gf_transport_speed(self->transport));
}

void gf_run_page_fit(GfRunPage *self)
{
    if (!self->player)
        return;
    compose_scene(self);
    self->framed = gf_run_scene_bounds(&self->scene);
    gf_canvas_frame(self->canvas, self->framed);
    wake(self);
}

typedef struct {
    GfScenario *scenario;
    GfTimeline *timeline;
} Computation;

static void computation_free(gpointer data)
{
    Computation *computation = data;
    gf_scenario_free(computation->scenario);
    g_clear_pointer(&computation->timeline, gf_timeline_unref);
    g_free(computation);
}

static void compute(gpointer data, GfMonitor *monitor)
{
    Computation *computation = data;
    computation->timeline = gf_timeline_compute(computation->scenario, GF_DEFAULT_TIMELINE_BUDGET, monitor);
}

static void show_waiting(GfRunPage *self, gboolean is_waiting)
{
    gtk_widget_set_visible(self->progress_card, is_waiting);
    gtk_widget_set_visible(GTK_WIDGET(self->panel), !is_waiting);
    gtk_widget_set_visible(GTK_WIDGET(self->transport), !is_waiting);
}

static void on_progress(gpointer owner, GfMonitor *monitor)
{
    GfRunPage *self = owner;
    g_autofree char *text =
        g_strdup_printf(_("Moves so far: %'llu"), (unsigned long long)gf_monitor_done(monitor));
    g_object_set(self->progress_bar, "fraction", gf_monitor_fraction(monitor), "text", text, NULL);
    show_waiting(self, TRUE);
}

static void on_computed(gpointer owner, gpointer data)
{
    GfRunPage *self = owner;
    self->player = gf_player_new(((Computation *)data)->timeline);
    g_clear_pointer(&self->job, gf_job_drop);
    gf_side_panel_prepare(self->panel, gf_player_timeline(self->player));
    gf_transport_prepare(self->transport, self->player);
    gf_player_set_playing(self->player, self->plays_when_ready);
    show_waiting(self, FALSE);
    apply_speed(self);
    apply_turn(self);
    update_actions(self);
    gf_run_page_fit(self);
}

static void start_computing(GfRunPage *self)
{
    static const GfJobKind kind = {compute, on_computed, on_progress, computation_free};
    self->scenario = gf_scenario_copy(gf_document_scenario(self->document));
    Computation computation = {gf_scenario_copy(self->scenario)};
    self->job = gf_job_start(&kind, self, g_memdup2(&computation, sizeof computation));
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

static void on_document_changed(GfRunPage *self)
{
    const GfScenario *scenario = gf_document_scenario(self->document);
    if (!self->scenario || gf_scenario_runs_like(self->scenario, scenario))
        return;
    if (self->player)
        self->plays_when_ready = gf_player_is_playing(self->player) || gf_player_has_ended(self->player);
    drop_run(self);
    update_actions(self);
    if (self->is_entered && gf_scenario_check(scenario, NULL))
        start_computing(self);
}

void gf_run_page_enter(GfRunPage *self, gboolean plays)
{
    self->is_entered = TRUE;
    self->plays_when_ready = plays;
    if (!self->scenario) {
        start_computing(self);
    } else if (self->player && plays) {
        gf_player_seek(self->player, 0);
        gf_player_set_playing(self->player, TRUE);
        gf_run_page_fit(self);
    }
    wake(self);
}

void gf_run_page_leave(GfRunPage *self)
{
    self->is_entered = FALSE;
    stop_ticking(self);
    if (self->player)
        gf_player_set_playing(self->player, FALSE);
    else
        drop_run(self);
}

static void on_play_pause(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfRunPage *self = data;
    gf_player_set_playing(self->player, !gf_player_is_playing(self->player));
    wake(self);
}

static void on_step(GSimpleAction *action, GVariant *direction, gpointer data)
{
    gf_player_step(GF_RUN_PAGE(data)->player, g_variant_get_int32(direction));
    wake(data);
}

static void on_phase(GSimpleAction *action, GVariant *direction, gpointer data)
{
    gf_player_skip_phase(GF_RUN_PAGE(data)->player, g_variant_get_int32(direction));
    wake(data);
}

static void seek(GfRunPage *self, double position)
{
    gf_player_seek(self->player, position);
    wake(self);
}

static void on_seek(GSimpleAction *action, GVariant *position, gpointer data)
{
    seek(data, g_variant_get_double(position));
}

static void on_restart(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    seek(data, 0);
}

static void on_end(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    seek(data, G_MAXDOUBLE);
}

static void on_speed(GSimpleAction *action, GVariant *direction, gpointer data)
{
    gf_transport_shift_speed(GF_RUN_PAGE(data)->transport, g_variant_get_int32(direction));
}

static void on_view_option(GSimpleAction *action, GVariant *state, gpointer data)
{
    g_simple_action_set_state(action, state);
    apply_turn(data);
    wake(data);
}

/* The result is the target, so it is taken as it was drawn and not as the robots happened to turn it. */
static void on_use_result(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfRunPage *self = data;
    gtk_widget_activate_action(data, "win.page", "s", "design");
    gf_document_set_pattern(self->document, GF_SIDE_START,
                            gf_document_pattern(self->document, GF_SIDE_TARGET));
    gtk_widget_activate_action(data, "win.fit", NULL);
}

static const GActionEntry entries[] = {
    {"play-pause", on_play_pause},
    {"step", on_step, "i"},
    {"phase", on_phase, "i"},
    {"seek", on_seek, "d"},
    {"restart", on_restart},
    {"end", on_end},
    {"speed", on_speed, "i"},
    {"box", NULL, NULL, "true", on_view_option},
    {"axes", NULL, NULL, "true", on_view_option},
    {"as-drawn", NULL, NULL, "true", on_view_option},
    {"use-result", on_use_result},
};

static void dispose(GObject *object)
{
    drop_run(GF_RUN_PAGE(object));
    G_OBJECT_CLASS(gf_run_page_parent_class)->dispose(object);
}

static void gf_run_page_class_init(GfRunPageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static GtkWidget *build_progress_card(GfRunPage *self)
{
    GtkWidget *card = gf_box_new(GTK_ORIENTATION_VERTICAL, 14, "progress-card");
    g_object_set(card, "halign", GTK_ALIGN_CENTER, "valign", GTK_ALIGN_CENTER, "width-request", 380,
                 "visible", FALSE, NULL);
    gf_append(card, gf_label_new(_("Computing the run"), "pane-title"));
    self->progress_bar = gf_append(card, g_object_new(GTK_TYPE_PROGRESS_BAR, "show-text", TRUE, NULL));
    gtk_widget_set_halign(gf_append(card, gf_text_button_new(_("Cancel"), "win.page::design")),
                          GTK_ALIGN_END);
    return card;
}

static void gf_run_page_init(GfRunPage *self)
{
    self->actions = gf_add_actions(self, "run", entries, G_N_ELEMENTS(entries));
    gf_shortcuts_install(self, "run.");
    update_actions(self);

    self->canvas = gf_canvas_new(_("Run canvas"), LARGEST_FITTED_SCALE, paint, self);
    gf_canvas_set_primary_button_pans(self->canvas, TRUE);
    gf_canvas_frame(self->canvas, gf_bounds_of((GfBox){{0, 0}, {24, 24}}));
    self->progress_card = build_progress_card(self);
    self->transport = gf_transport_new();
    self->panel = gf_side_panel_new();
    g_signal_connect_swapped(self->transport, "speed-changed", G_CALLBACK(apply_speed), self);

    GtkWidget *column = gf_append(self, gf_box_new(GTK_ORIENTATION_VERTICAL, 0, NULL));
    GtkWidget *overlay = gf_append(column, g_object_new(GTK_TYPE_OVERLAY, "child", self->canvas, NULL));
    gtk_overlay_add_overlay(GTK_OVERLAY(overlay), self->progress_card);
    gf_append(column, GTK_WIDGET(self->transport));
    gf_append(self, GTK_WIDGET(self->panel));
}

GfRunPage *gf_run_page_new(GfDocument *document)
{
    GfRunPage *self = g_object_new(GF_TYPE_RUN_PAGE, NULL);
    self->document = document;
    g_signal_connect_object(document, "changed", G_CALLBACK(on_document_changed), self, G_CONNECT_SWAPPED);
    return self;
}

GfCanvas *gf_run_page_canvas(GfRunPage *self)
{
    return self->canvas;
}
