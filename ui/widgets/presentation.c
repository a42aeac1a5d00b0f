#include "ui/widgets/presentation.h"

#include "ui/render/slide.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/canvas.h"
#include "ui/widgets/examples.h"
#include "ui/widgets/preferences.h"
#include "ui/widgets/screening.h"
#include "ui/widgets/shortcuts.h"
#include "ui/widgets/talk-controls.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
    REST_BETWEEN_SCENARIOS_MS = 3000,
};

struct _GfPresentation {
    GtkWindow parent;
    GPtrArray *scenarios;
    guint current;
    GfScreening screening;
    gboolean plays_when_ready;
    double speed, computed;

    GActionMap *actions;
    GfCanvas *canvas;
    guint loop_timer, inhibition;
};

G_DEFINE_FINAL_TYPE(GfPresentation, gf_presentation, GTK_TYPE_WINDOW)

static void paint(gpointer owner, const GfPainter *painter)
{
    GfPresentation *self = owner;
    const GfCamera *camera = painter->camera;
    if (self->screening.show) {
        gf_slide_draw(
            &(GfSlide){camera->width, camera->height, painter->theme, TRUE, !gf_prefers_turn_as_drawn()},
            self->screening.show, painter->cr);
        return;
    }
    g_autofree char *text = g_strdup_printf(_("Computing the run: %.0f%%"), 100 * self->computed);
    gf_set_colour(painter->cr, painter->theme->paper, 1);
    cairo_paint(painter->cr);
    gf_set_colour(painter->cr, painter->theme->faint_ink, 1);
    gf_label_draw(painter->cr, text, (GfVector){camera->width / 2, camera->height / 2},
                  (GfLabelStyle){32, FALSE, 0.5});
}

static void compute(GfPresentation *self, gboolean plays)
{
    g_clear_handle_id(&self->loop_timer, g_source_remove);
    self->plays_when_ready = plays;
    gf_screening_compute(&self->screening, self->scenarios->pdata[self->current],
                         gf_action_is_on(self->actions, "race"));
}

static void apply_options(GfPresentation *self)
{
    if (!self->screening.player)
        return;
    self->screening.show->overlays = gf_preferred_overlays();
    gf_player_set_speed(self->screening.player, self->speed);
    /* A loop runs unattended, so nobody would be there to go on. */
    gf_player_set_pauses_at_phases(self->screening.player, gf_action_is_on(self->actions, "pauses") &&
                                                               !gf_action_is_on(self->actions, "loop"));
    gf_screening_wake(&self->screening);
}

static void on_progress(gpointer widget, GfMonitor *monitor)
{
    GF_PRESENTATION(widget)->computed = gf_monitor_fraction(monitor);
    gtk_widget_queue_draw(GTK_WIDGET(GF_PRESENTATION(widget)->canvas));
}

static void on_ready(gpointer widget)
{
    GfPresentation *self = widget;
    gf_player_set_playing(self->screening.player, self->plays_when_ready);
    apply_options(self);
}

static void go_to_next_scenario(gpointer data)
{
    GfPresentation *self = data;
    self->loop_timer = 0;
    self->current = (self->current + 1) % self->scenarios->len;
    compute(self, TRUE);
}

static void on_frame(gpointer widget)
{
    GfPresentation *self = widget;
    if (!gf_action_is_on(self->actions, "loop") || !gf_player_has_ended(self->screening.player))
        g_clear_handle_id(&self->loop_timer, g_source_remove);
    else if (!self->loop_timer && !self->screening.job)
        self->loop_timer = g_timeout_add_once(REST_BETWEEN_SCENARIOS_MS, go_to_next_scenario, self);
    gf_canvas_describe_show(self->canvas, self->screening.show, gf_player_is_playing(self->screening.player));
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

static void on_play_pause(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfPlayer *player = GF_PRESENTATION(data)->screening.player;
    if (player)
        gf_player_set_playing(player, !gf_player_is_playing(player));
    apply_options(data);
}

/* A clicker has only these two keys, so "forward" plays a phase, and pressed again skips to its end. */
static void on_phase(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfPlayer *player = GF_PRESENTATION(data)->screening.player;
    int direction = g_variant_get_int32(parameter);
    if (player && (direction < 0 || gf_player_is_playing(player)))
        gf_player_skip_phase(player, direction);
    else if (player && !gf_player_has_ended(player))
        gf_player_play_one_phase(player);
    apply_options(data);
}

static void on_jump(GSimpleAction *action, GVariant *direction, gpointer data)
{
    GfPlayer *player = GF_PRESENTATION(data)->screening.player;
    if (player)
        gf_player_seek(player, g_variant_get_int32(direction) * G_MAXDOUBLE);
    apply_options(data);
}

static void on_speed(GSimpleAction *action, GVariant *direction, gpointer data)
{
    GfPresentation *self = data;
    self->speed = fmin(fmax(ldexp(self->speed, g_variant_get_int32(direction)), 1.0 / 4096), 16);
    apply_options(self);
}

static void on_option(GSimpleAction *action, GVariant *state, gpointer data)
{
    GfPresentation *self = data;
    const char *name = g_action_get_name(G_ACTION(action));
    g_simple_action_set_state(action, state);
    if (g_str_equal(name, "race"))
        compute(self, gf_action_is_on(self->actions, "loop"));
    else if (g_str_equal(name, "loop") && self->screening.player &&
             !gf_player_has_ended(self->screening.player))
        gf_player_set_playing(self->screening.player, g_variant_get_boolean(state));
    apply_options(self);
}

static void on_leave(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    gtk_window_close(data);
}

static const GActionEntry entries[] = {
    {"play-pause", on_play_pause},
    {"phase", on_phase, "i"},
    {"jump", on_jump, "i"},
    {"speed", on_speed, "i"},
    {"pauses", NULL, NULL, "false", on_option},
    {"loop", NULL, NULL, "false", on_option},
    {"race", NULL, NULL, "false", on_option},
    {"leave", on_leave},
};

static gboolean on_close_request(GfPresentation *self)
{
    if (self->inhibition)
        gtk_application_uninhibit(gtk_window_get_application(GTK_WINDOW(self)), self->inhibition);
    self->inhibition = 0;
    return GDK_EVENT_PROPAGATE;
}

static void dispose(GObject *object)
{
    GfPresentation *self = GF_PRESENTATION(object);
    g_clear_handle_id(&self->loop_timer, g_source_remove);
    gf_screening_clear(&self->screening);
    g_clear_pointer(&self->scenarios, g_ptr_array_unref);
    G_OBJECT_CLASS(gf_presentation_parent_class)->dispose(object);
}

static void gf_presentation_class_init(GfPresentationClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void gf_presentation_init(GfPresentation *self)
{
    static const GfScreeningHooks hooks = {on_progress, on_ready, on_frame};
    self->screening = (GfScreening){GTK_WIDGET(self), &hooks};
    self->speed = 1;
    self->actions = gf_add_actions(self, "talk", entries, G_N_ELEMENTS(entries));
    gf_shortcuts_install(self, "talk.");
    gf_shortcuts_install(self, "app.");
    g_signal_connect(self, "close-request", G_CALLBACK(on_close_request), NULL);

    self->canvas = gf_canvas_new(_("Slide"), 1, paint, self);
    gtk_widget_add_css_class(GTK_WIDGET(self->canvas), "slide");
    g_object_set(self, "child", gf_talk_controls_wrap(GTK_WIDGET(self->canvas)), "title",
                 _("Gridform Presentation"), "default-width", 1024, "default-height", 600, NULL);
}

static GfPresentation *open_window(GtkApplication *application, GtkWindow *parent, GPtrArray *scenarios)
{
    GfPresentation *self = g_object_new(GF_TYPE_PRESENTATION, "application", application, "transient-for",
                                        parent, "destroy-with-parent", TRUE, NULL);
    self->scenarios = scenarios;
    gtk_window_fullscreen(GTK_WINDOW(self));
    gtk_window_present(GTK_WINDOW(self));
    self->inhibition = gtk_application_inhibit(application, GTK_WINDOW(self), GTK_APPLICATION_INHIBIT_IDLE,
                                               _("A presentation is on show"));
    return self;
}

void gf_presentation_show(GtkWindow *parent, const GfScenario *scenario, const GfShow *show, double position)
{
    GPtrArray *scenarios = g_ptr_array_new_with_free_func((GDestroyNotify)gf_scenario_free);
    g_ptr_array_add(scenarios, gf_scenario_copy(scenario));
    for (guint i = 0; i < gf_example_count(); i++) {
        g_autoptr(GfScenario) example = gf_example_load(i);
        if (!gf_scenario_runs_like(example, scenario))
            g_ptr_array_add(scenarios, g_steal_pointer(&example));
    }
    GfPresentation *self = open_window(gtk_window_get_application(parent), parent, scenarios);
    if (!show) {
        compute(self, FALSE);
        return;
    }
    gf_set_action_state(self->actions, "race", g_variant_new_boolean(gf_show_is_race(show)));
    gf_screening_adopt(&self->screening, gf_show_copy(show));
    gf_player_seek(self->screening.player, position);
}

void gf_presentation_loop(GtkApplication *application, GPtrArray *scenarios)
{
    GfPresentation *self = open_window(application, NULL, scenarios);
    gf_set_action_state(self->actions, "loop", g_variant_new_boolean(TRUE));
    compute(self, TRUE);
}
