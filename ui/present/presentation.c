#include "ui/present/presentation.h"

#include "ui/model/examples.h"
#include "ui/playback/explain-panel.h"
#include "ui/playback/robot-view.h"
#include "ui/playback/run-actions.h"
#include "ui/playback/schedule-notice.h"
#include "ui/widgets/shortcuts.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>
#include <gtk/gtk.h>

enum {
    SHOWN_MS = 3000,
};

typedef struct {
    GtkWidget *area, *bar;
    double x, y;
    guint timer;
} Controls;

static void hide(gpointer data)
{
    Controls *controls = data;
    controls->timer = 0;
    gtk_widget_set_visible(controls->bar, FALSE);
    gtk_widget_set_cursor_from_name(controls->area, "none");
}

static void stop_timer(Controls *controls)
{
    g_clear_handle_id(&controls->timer, g_source_remove);
}

static void display_for_a_while(Controls *controls)
{
    gtk_widget_set_visible(controls->bar, TRUE);
    gtk_widget_set_cursor(controls->area, NULL);
    stop_timer(controls);
    controls->timer = g_timeout_add_once(SHOWN_MS, hide, controls);
}

/* GTK repeats the last motion after a layout, such as the one that hiding causes. */
static void on_motion(Controls *controls, double x, double y)
{
    if (x != controls->x || y != controls->y)
        display_for_a_while(controls);
    controls->x = x;
    controls->y = y;
}

/* Shows the bar and the pointer only for a moment after the pointer has moved over `area`. */
static void hide_when_idle(GtkWidget *area, GtkWidget *bar)
{
    Controls *controls = g_memdup2(&(Controls){area, bar}, sizeof(Controls));
    g_object_set_data_full(G_OBJECT(area), "auto-hide", controls, g_free);
    g_signal_connect_swapped(area, "map", G_CALLBACK(display_for_a_while), controls);
    g_signal_connect_swapped(area, "unrealize", G_CALLBACK(stop_timer), controls);

    GtkEventController *motion = gtk_event_controller_motion_new();
    g_signal_connect_swapped(motion, "motion", G_CALLBACK(on_motion), controls);
    gtk_widget_add_controller(area, motion);
}

enum {
    REST_BETWEEN_SCENARIOS_MS = 3000,
    ROOM_FOR_CONTROLS = 62,
    /* Beside an explanation, a narrower screen has no room for both the whole bar and the counters. */
    WIDTH_FOR_ALL_CONTROLS = 1400,
    WIDTH_FOR_LARGE_TEXT = 1600,
};

struct _GfPresentation {
    GtkWindow parent;
    GfPlayback *playback;
    /* What the playback had before, and gets back. Both are NULL in a presentation without a main window.
     */
    GtkWidget *former_view;
    GfDocument *former_document;

    GPtrArray *scenarios; /* to loop through */
    guint current;
    guint loop_timer, inhibition;

    GActionMap *actions;
    GfCanvas *canvas;
    GfExplainPanel *explanation;
    GfScheduleNotice *notice;
    GtkWidget *overlay, *controls, *play, *options;
};

static GfSlide slide_of(GfPresentation *self)
{
    GfSlide slide = gf_robot_view_slide(self->canvas);
    slide.headroom = ROOM_FOR_CONTROLS;
    return slide;
}

static GtkWidget *locate(gpointer view, GfRunView *where)
{
    GfPresentation *self = (GfPresentation *)view;
    GfSlide slide = slide_of(self);
    *where = gf_slide_view_of_run(&slide, gf_playback_show(self->playback));
    return GTK_WIDGET(self->canvas);
}

G_DEFINE_FINAL_TYPE(GfPresentation, gf_presentation, GTK_TYPE_WINDOW)

static void paint(gpointer owner, const GfPainter *painter)
{
    GfPresentation *self = owner;
    GfSlide slide = slide_of(self);
    if (gf_playback_show(self->playback)) {
        gf_slide_draw(&slide, gf_playback_show(self->playback), painter->cr);
        gf_playback_note_drawn(self->playback);
        return;
    }
    double progress = 0;
    g_autofree char *detail = NULL;
    gboolean is_computing = FALSE;
    g_object_get(self->playback, "progress", &progress, "progress-text", &detail, "is-computing",
                 &is_computing, NULL);
    g_autofree char *text = g_strdup_printf(_("Computing the run: %.0f%%"), 100 * progress);
    gf_set_colour(painter->cr, painter->theme->paper, 1);
    cairo_paint(painter->cr);
    gf_set_colour(painter->cr, painter->theme->faint_ink, 1);
    gf_label_draw(painter->cr, text, (GfVector){slide.width / 2, slide.height / 2},
                  (GfLabelStyle){32, FALSE, 0.5});
    if (is_computing)
        gf_label_draw(painter->cr, detail, (GfVector){slide.width / 2, slide.height / 2 + 48},
                      (GfLabelStyle){22, FALSE, 0.5});
}

/* In a document of its own, so that the user's stays as it is. */
static void play_scenario(GfPresentation *self, guint index)
{
    g_autoptr(GfDocument) document = gf_document_new();
    self->current = index;
    gf_document_replace(document, self->scenarios->pdata[index], NULL, FALSE);
    gf_playback_set_document(self->playback, document, TRUE);
}

static gboolean suits_mode(GfPresentation *self, const GfScenario *scenario)
{
    return gf_playback_mode(self->playback) != GF_MODE_RACE ||
           gf_race_check(gf_race_for(scenario), scenario, NULL);
}

static void go_to_next_scenario(gpointer data)
{
    GfPresentation *self = data;
    guint next = (self->current + 1) % self->scenarios->len;
    while (next != self->current && !suits_mode(self, self->scenarios->pdata[next]))
        next = (next + 1) % self->scenarios->len;
    self->loop_timer = 0;
    play_scenario(self, next);
}

static void on_frame(GfPresentation *self)
{
    const GfPlayer *player = gf_playback_player(self->playback);
    const GfTrack *track = gf_playback_single_run(self->playback);
    if (!gf_action_is_on(self->actions, "loop") || !gf_player_has_ended(player) ||
        !gf_playback_is_current(self->playback))
        g_clear_handle_id(&self->loop_timer, g_source_remove);
    else if (!self->loop_timer)
        self->loop_timer = g_timeout_add_once(REST_BETWEEN_SCENARIOS_MS, go_to_next_scenario, self);
    if (track)
        gf_explain_panel_update(self->explanation, &track->scene, player->is_playing);
    gf_canvas_describe_show(self->canvas, gf_playback_show(self->playback), player->is_playing);
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

/* An audience needs the notice only while the lecturer is the adversary. */
static void on_changed(GfPresentation *self)
{
    if (gf_playback_mode(self->playback) == GF_MODE_ADVERSARY)
        gf_schedule_notice_update(self->notice, self->playback);
    else
        gtk_widget_set_visible(GTK_WIDGET(self->notice), FALSE);
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

/* The slide scales with the screen by itself; the widgets around it do not. */
static void fit_to_screen(GfPresentation *self)
{
    int width = gdk_surface_get_width(gtk_native_get_surface(GTK_NATIVE(self)));
    gboolean is_explaining = gtk_widget_get_visible(GTK_WIDGET(self->explanation));
    gtk_widget_set_visible(self->options, !is_explaining || width >= WIDTH_FOR_ALL_CONTROLS);
    gf_set_css_class(GTK_WIDGET(self), "large", width >= WIDTH_FOR_LARGE_TEXT);
}

static void on_option(GSimpleAction *action, GVariant *state, gpointer data)
{
    GfPresentation *self = data;
    GfPlayer *player = gf_playback_player(self->playback);
    g_simple_action_set_state(action, state);
    gboolean loops = gf_action_is_on(self->actions, "loop");
    if (g_str_equal(g_action_get_name(G_ACTION(action)), "loop") && player && !gf_player_has_ended(player))
        gf_player_set_playing(player, loops);
    /* A loop runs unattended, so nobody would be there to go on. */
    gf_playback_set_pauses_at_phases(self->playback, gf_action_is_on(self->actions, "pauses") && !loops);
}

static void on_leave(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gtk_window_close(data);
}

static void on_back(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfPresentation *self = data;
    if (gf_playback_selected(self->playback) != GF_NO_ROBOT)
        gf_playback_select(self->playback, GF_NO_ROBOT);
    else
        gtk_window_close(data);
}

static void on_focus_canvas(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gtk_widget_grab_focus(GTK_WIDGET(GF_PRESENTATION(data)->canvas));
}

static gboolean on_close_request(GfPresentation *self)
{
    if (self->inhibition)
        gtk_application_uninhibit(gtk_window_get_application(GTK_WINDOW(self)), self->inhibition);
    self->inhibition = 0;
    g_signal_handlers_disconnect_by_data(self->playback, self);
    gf_playback_set_pauses_at_phases(self->playback, FALSE);
    gf_robot_view_set(self->playback, self->former_view);
    if (self->former_document && self->former_document != gf_playback_document(self->playback))
        gf_playback_set_document(self->playback, self->former_document, FALSE);
    return GDK_EVENT_PROPAGATE;
}

static void dispose(GObject *object)
{
    GfPresentation *self = GF_PRESENTATION(object);
    if (self->playback) {
        g_signal_handlers_disconnect_by_data(self->playback, self);
        if (gf_robot_view_of(self->playback) == GTK_WIDGET(self))
            gf_robot_view_set(self->playback, NULL);
    }
    g_clear_handle_id(&self->loop_timer, g_source_remove);
    g_clear_pointer(&self->scenarios, g_ptr_array_unref);
    G_OBJECT_CLASS(gf_presentation_parent_class)->dispose(object);
    g_clear_object(&self->former_document);
    g_clear_object(&self->playback);
}

static void gf_presentation_class_init(GfPresentationClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    g_type_ensure(GF_TYPE_CANVAS);
    g_type_ensure(GF_TYPE_EXPLAIN_PANEL);
    g_type_ensure(GF_TYPE_SCHEDULE_NOTICE);
    gtk_widget_class_set_template_from_resource(widget_class, GF_TEMPLATE("present/presentation"));
    gtk_widget_class_bind_template_child(widget_class, GfPresentation, canvas);
    gtk_widget_class_bind_template_child(widget_class, GfPresentation, explanation);
    gtk_widget_class_bind_template_child(widget_class, GfPresentation, notice);
    gtk_widget_class_bind_template_child(widget_class, GfPresentation, overlay);
    gtk_widget_class_bind_template_child(widget_class, GfPresentation, controls);
    gtk_widget_class_bind_template_child(widget_class, GfPresentation, play);
    gtk_widget_class_bind_template_child(widget_class, GfPresentation, options);
    gtk_widget_class_bind_template_callback(widget_class, on_close_request);
}

static void gf_presentation_init(GfPresentation *self)
{
    static const GActionEntry entries[] = {
        {"pauses", NULL, NULL, "false", on_option},
        {"loop", NULL, NULL, "false", on_option},
        {"back", on_back},
        {"leave", on_leave},
    };
    gf_init_template(self);
    gf_robot_view_init(self, locate);
    self->actions = gf_add_actions(self, "talk", entries, G_N_ELEMENTS(entries));
    gf_add_actions(self, "win", &(GActionEntry){"focus-canvas", on_focus_canvas}, 1);
    gf_shortcuts_install_for_presenting(GTK_WINDOW(self));
    gf_canvas_set_painter(self->canvas, paint, self, 1);
    hide_when_idle(self->overlay, self->controls);
}

static GfPresentation *open_window(GtkApplication *application, GtkWindow *parent, GfPlayback *playback,
                                   GPtrArray *scenarios)
{
    /* Modal, as the main window must not change the document or the view under a talk. */
    GfPresentation *self = g_object_new(GF_TYPE_PRESENTATION, "application", application, "transient-for",
                                        parent, "modal", parent != NULL, NULL);
    self->scenarios = scenarios;
    self->playback = g_object_ref(playback);
    self->former_view = gf_robot_view_of(playback);
    g_set_object(&self->former_document, gf_playback_document(playback));

    gf_run_actions_insert(playback, self);
    gf_robot_clicks_attach(self->canvas, playback);
    g_object_bind_property(playback, "play-icon", self->play, "icon-name", G_BINDING_SYNC_CREATE);
    g_object_bind_property(playback, "is-explaining", self->explanation, "visible", G_BINDING_SYNC_CREATE);
    g_signal_connect_object(playback, "ready", G_CALLBACK(gf_explain_panel_forget), self->explanation,
                            G_CONNECT_SWAPPED);
    g_signal_connect_swapped(playback, "frame", G_CALLBACK(on_frame), self);
    g_signal_connect_swapped(playback, "changed", G_CALLBACK(on_changed), self);
    gf_robot_view_set(playback, GTK_WIDGET(self));

    gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
    gtk_window_fullscreen(GTK_WINDOW(self));
    gtk_window_present(GTK_WINDOW(self));
    g_signal_connect_object(gtk_native_get_surface(GTK_NATIVE(self)), "notify::width",
                            G_CALLBACK(fit_to_screen), self, G_CONNECT_SWAPPED);
    g_signal_connect_swapped(playback, "notify::is-explaining", G_CALLBACK(fit_to_screen), self);
    fit_to_screen(self);
    self->inhibition = gtk_application_inhibit(application, GTK_WINDOW(self), GTK_APPLICATION_INHIBIT_IDLE,
                                               _("A presentation is on show"));
    return self;
}

void gf_presentation_open(GtkWindow *parent, GfPlayback *playback)
{
    const GfScenario *scenario = gf_document_scenario(gf_playback_document(playback));
    GfPlayer *player = gf_playback_player(playback);
    GPtrArray *scenarios = gf_examples_to_loop();
    for (guint i = scenarios->len; i-- > 0;)
        if (gf_scenario_runs_like(scenarios->pdata[i], scenario))
            g_ptr_array_remove_index(scenarios, i);
    g_ptr_array_insert(scenarios, 0, gf_scenario_copy(scenario));
    if (player && gf_player_has_ended(player))
        gf_player_seek(player, 0);
    open_window(gtk_window_get_application(parent), parent, playback, scenarios);
}

void gf_presentation_loop(GtkApplication *application, GPtrArray *scenarios)
{
    g_autoptr(GfPlayback) playback = g_object_new(GF_TYPE_PLAYBACK, NULL);
    GfPresentation *self = open_window(application, NULL, playback, scenarios);
    gf_set_action_state(self->actions, "loop", g_variant_new_boolean(TRUE));
    play_scenario(self, 0);
}
