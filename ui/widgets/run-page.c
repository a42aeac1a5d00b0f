#include "ui/widgets/run-page.h"

#include "core/base/words.h"
#include "core/sim/hindsight.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/explain-panel.h"
#include "ui/widgets/export-dialog.h"
#include "ui/widgets/parts.h"
#include "ui/widgets/playback.h"
#include "ui/widgets/preferences.h"
#include "ui/widgets/presentation.h"
#include "ui/widgets/run-bar.h"
#include "ui/widgets/screening.h"
#include "ui/widgets/shortcuts.h"
#include "ui/widgets/side-panel.h"
#include "ui/widgets/transport.h"

#include <glib/gi18n.h>
#include <math.h>

#define LARGEST_FITTED_SCALE 84.0

typedef enum {
    MODE_WATCH,
    MODE_RACE,
    MODE_MANUAL,
} Mode;

static const char *const mode_names[] = {"watch", "race", "manual", NULL};

struct _GfRunPage {
    GtkBox parent;
    GfDocument *document;
    GfScenario *scenario; /* of the show, or of the one being computed */
    GfScreening screening;
    Mode mode;
    gboolean is_entered, plays_when_ready;

    GActionMap *actions;
    GfCanvas *canvas;
    GfTransport *transport;
    GfSidePanel *panel;
    GfExplainPanel *explain;
    GtkWidget *progress_card, *progress_bar, *manual_note;
};

G_DEFINE_FINAL_TYPE(GfRunPage, gf_run_page, GTK_TYPE_BOX)

/* NULL unless a single run is on show. */
static GfTrack *single_track(GfRunPage *self)
{
    GfShow *show = self->screening.show;
    return show && !gf_show_is_race(show) ? &show->tracks[0] : NULL;
}

static GfSlide slide_as_shown(GfRunPage *self)
{
    const GfCamera *camera = gf_canvas_camera(self->canvas);
    return (GfSlide){camera->width, camera->height, gf_theme_for(GTK_WIDGET(self)), TRUE,
                     !gf_prefers_turn_as_drawn()};
}

static void paint(gpointer owner, const GfPainter *painter)
{
    GfRunPage *self = owner;
    if (single_track(self)) {
        GfRunScene scene = single_track(self)->scene;
        guint selected = gf_explain_panel_robot(self->explain);
        scene.selected = selected < scene.from->count ? &selected : NULL;
        gf_run_scene_draw(&scene, painter);
    } else if (self->screening.show) {
        GfSlide slide = slide_as_shown(self);
        gf_slide_draw(&slide, self->screening.show, painter->cr);
    } else {
        gf_painter_draw_grid(painter);
    }
}

static void on_frame(gpointer widget)
{
    GfRunPage *self = widget;
    GfTrack *track = single_track(self);
    if (track) {
        if (gf_canvas_is_framing(self->canvas))
            gf_canvas_frame(self->canvas, track->framed);
        gf_side_panel_show(self->panel, &track->scene);
        gf_explain_panel_show(self->explain, &track->scene, gf_player_is_playing(self->screening.player));
    }
    gf_transport_show(self->transport, self->screening.player);
    gf_canvas_describe_show(self->canvas, self->screening.show, gf_player_is_playing(self->screening.player));
    gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
}

/* Brings everything that depends on the mode, the options and the show into line with them. */
static void refresh(GfRunPage *self)
{
    const char *const need_a_show[] = {"play-pause", "step", "phase", "seek", "jump", "export"};
    GfShow *show = self->screening.show;
    GfTrack *track = single_track(self);
    gboolean explains = track && gf_explain_panel_robot(self->explain) < track->scene.from->count;
    if (!explains)
        gf_explain_panel_select(self->explain, GF_NO_ROBOT);
    for (gsize i = 0; i < G_N_ELEMENTS(need_a_show); i++)
        gf_enable_action(self->actions, need_a_show[i], show != NULL);
    gf_enable_action(self->actions, "use-result",
                     show && gf_timeline_outcome(show->tracks[0].timeline) == GF_OUTCOME_FORMED);
    gf_enable_action(self->actions, "select", track != NULL);
    gf_enable_action(self->actions, "advance", self->mode == MODE_MANUAL && explains);
    gtk_widget_set_visible(GTK_WIDGET(self->panel), track && !explains);
    gtk_widget_set_visible(GTK_WIDGET(self->explain), explains);
    gtk_widget_set_visible(GTK_WIDGET(self->transport), show != NULL);
    gtk_widget_set_visible(self->manual_note, track && self->mode == MODE_MANUAL);
    gf_canvas_set_turn(self->canvas, track && gf_prefers_turn_as_drawn() ? track->reading_turn : GF_IDENTITY);
    if (!show)
        return;

    show->overlays = gf_preferred_overlays() | (self->mode == MODE_MANUAL ? GF_OVERLAY_INTENTS : 0);
    g_free(show->title);
    show->title = g_strdup(gf_document_scenario(self->document)->title);
    gf_player_set_speed(self->screening.player, gf_transport_speed(self->transport));
    gf_screening_wake(&self->screening);
}

void gf_run_page_fit(GfRunPage *self)
{
    if (single_track(self))
        gf_canvas_frame(self->canvas, single_track(self)->framed);
    gf_screening_wake(&self->screening);
}

static void on_progress(gpointer widget, GfMonitor *monitor)
{
    GfRunPage *self = widget;
    g_autofree char *text =
        g_strdup_printf(_("Moves so far: %'llu"), (unsigned long long)gf_monitor_done(monitor));
    g_object_set(self->progress_bar, "fraction", gf_monitor_fraction(monitor), "text", text, NULL);
    gtk_widget_set_visible(self->progress_card, TRUE);
    refresh(self);
}

static void on_ready(gpointer widget)
{
    GfRunPage *self = widget;
    GfShow *show = self->screening.show;
    const GfSchedule *schedule = self->scenario->schedule;
    gf_explain_panel_select(self->explain, gf_explain_panel_robot(self->explain));
    gtk_widget_set_visible(self->progress_card, FALSE);
    gf_side_panel_prepare(self->panel, show->tracks[0].timeline);
    gf_transport_prepare(self->transport, show, self->screening.player);
    if (self->mode == MODE_MANUAL && schedule) {
        /* The step that was just written is seen to happen. */
        gf_player_seek(self->screening.player, schedule->length - 1.0);
        gf_show_seek(show, schedule->length - 1.0);
        gf_show_follow(show, INFINITY);
        gf_player_step(self->screening.player, 1);
    } else {
        gf_player_set_playing(self->screening.player, self->plays_when_ready && self->mode != MODE_MANUAL);
        gf_run_page_fit(self);
    }
    refresh(self);
}

static void drop_run(GfRunPage *self)
{
    gf_screening_clear(&self->screening);
    g_clear_pointer(&self->scenario, gf_scenario_free);
    gtk_widget_set_visible(self->progress_card, FALSE);
    refresh(self);
}

static void compute(GfRunPage *self)
{
    g_clear_pointer(&self->scenario, gf_scenario_free);
    self->scenario = gf_scenario_copy(gf_document_scenario(self->document));
    gf_screening_compute(&self->screening, self->scenario, self->mode == MODE_RACE);
}

static void recompute(GfRunPage *self)
{
    GfPlayer *player = self->screening.player;
    if (player)
        self->plays_when_ready = gf_player_is_playing(player) || gf_player_has_ended(player);
    if (self->is_entered && gf_scenario_check(gf_document_scenario(self->document), NULL))
        compute(self);
    else
        drop_run(self);
}

static void on_document_changed(GfRunPage *self)
{
    if (self->scenario && !gf_scenario_runs_like(self->scenario, gf_document_scenario(self->document)))
        recompute(self);
    else
        refresh(self);
}

static void set_mode(GfRunPage *self, Mode mode)
{
    gboolean needs_other_show = (mode == MODE_RACE) != (self->mode == MODE_RACE);
    self->mode = mode;
    gf_set_action_state(self->actions, "mode", g_variant_new_string(mode_names[mode]));
    if (needs_other_show)
        recompute(self);
    else if (mode == MODE_MANUAL && self->screening.player)
        gf_player_set_playing(self->screening.player, FALSE);
    refresh(self);
}

void gf_run_page_enter(GfRunPage *self, gboolean plays)
{
    self->is_entered = TRUE;
    self->plays_when_ready = plays;
    if (plays && self->mode == MODE_MANUAL)
        set_mode(self, MODE_WATCH);
    if (!self->scenario) {
        compute(self);
    } else if (self->screening.player && plays) {
        gf_player_seek(self->screening.player, 0);
        gf_player_set_playing(self->screening.player, TRUE);
        gf_run_page_fit(self);
    }
    refresh(self);
}

void gf_run_page_leave(GfRunPage *self)
{
    self->is_entered = FALSE;
    if (self->screening.job)
        drop_run(self);
    else if (self->screening.player)
        gf_player_set_playing(self->screening.player, FALSE);
}

void gf_run_page_present(GfRunPage *self)
{
    const GfShow *show = self->is_entered && !self->screening.job ? self->screening.show : NULL;
    GfPlayer *player = self->screening.player;
    if (show)
        gf_player_set_playing(player, FALSE);
    gf_presentation_show(gf_window_of(self), gf_document_scenario(self->document), show,
                         show && !gf_player_has_ended(player) ? gf_player_position(player) : 0);
}

static void select_robot(GfRunPage *self, guint robot)
{
    gf_explain_panel_select(self->explain, robot);
    refresh(self);
}

/* The run so far becomes the document's schedule, with this step at its end. Whatever came later is the
 * policy's again, so handing back is just playing on. */
static void advance_robot(GfRunPage *self, guint robot)
{
    GfPlayer *player = self->screening.player;
    if (self->screening.job || gf_player_has_ended(player))
        return;
    g_autoptr(GfSchedule) schedule =
        gf_transcribe(single_track(self)->timeline, (guint64)gf_player_resting_place(player), robot);
    if (!schedule) {
        gf_show_error(self, _("Cannot take over here"),
                      _("A written schedule holds up to 100,000 steps, and this run is past that. Go back to "
                        "an earlier moment."));
    } else if (gf_schedule_equal(schedule, self->scenario->schedule)) {
        gf_player_step(player, 1);
        refresh(self);
    } else {
        gf_document_set_schedule(self->document, schedule);
    }
}

static void on_canvas_clicked(GfRunPage *self, double x, double y, guint button)
{
    guint robot = GF_NO_ROBOT;
    if (!single_track(self))
        return;
    gboolean is_on_robot = gf_run_scene_pick(&single_track(self)->scene, gf_canvas_camera(self->canvas),
                                             (GfVector){x, y}, &robot);
    if (is_on_robot && self->mode == MODE_MANUAL && button == GDK_BUTTON_PRIMARY)
        advance_robot(self, robot);
    else
        select_robot(self, robot);
}

static void on_play_pause(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfRunPage *self = data;
    if (self->mode == MODE_MANUAL)
        set_mode(self, MODE_WATCH);
    GfPlayer *player = gf_screening_steer(&self->screening);
    gf_player_set_playing(player, !gf_player_is_playing(player));
}

static void on_speed(GSimpleAction *action, GVariant *direction, gpointer data)
{
    gf_transport_shift_speed(GF_RUN_PAGE(data)->transport, g_variant_get_int32(direction));
}

static void on_mode(GSimpleAction *action, GVariant *name, gpointer data)
{
    set_mode(data, (Mode)gf_names_find(mode_names, g_variant_get_string(name, NULL), "", NULL));
}

static void on_select(GSimpleAction *action, GVariant *direction, gpointer data)
{
    GfRunPage *self = data;
    guint count = single_track(self)->scene.from->count;
    guint selected = gf_explain_panel_robot(self->explain);
    select_robot(self, selected == GF_NO_ROBOT
                           ? 0
                           : (selected + count + (guint)g_variant_get_int32(direction)) % count);
}

static void on_deselect(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    select_robot(data, GF_NO_ROBOT);
}

static void on_advance(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    advance_robot(data, gf_explain_panel_robot(GF_RUN_PAGE(data)->explain));
}

static void on_export(GSimpleAction *action, GVariant *parameter, gpointer data)
{
    GfRunPage *self = data;
    GfPlayer *player = gf_screening_steer(&self->screening);
    gf_player_set_playing(player, FALSE);
    gf_export_dialog_show(data, self->screening.show,
                          (GfExport){slide_as_shown(self), gf_player_resting_place(player)},
                          gf_document_path(self->document));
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
    {"play-pause", on_play_pause}, {"speed", on_speed, "i"},      {"mode", NULL, "s", "'watch'", on_mode},
    {"select", on_select, "i"},    {"deselect", on_deselect},     {"advance", on_advance},
    {"export", on_export},         {"use-result", on_use_result},
};

static void dispose(GObject *object)
{
    gf_screening_clear(&GF_RUN_PAGE(object)->screening);
    g_clear_pointer(&GF_RUN_PAGE(object)->scenario, gf_scenario_free);
    G_OBJECT_CLASS(gf_run_page_parent_class)->dispose(object);
}

static void gf_run_page_class_init(GfRunPageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void gf_run_page_init(GfRunPage *self)
{
    static const GfScreeningHooks hooks = {on_progress, on_ready, on_frame};
    self->screening = (GfScreening){GTK_WIDGET(self), &hooks};
    self->actions = gf_add_actions(self, "run", entries, G_N_ELEMENTS(entries));
    gf_playback_add_actions(self->actions, &self->screening);
    gf_preferences_watch(self, G_CALLBACK(refresh));
    gf_shortcuts_install(self, "run.");

    self->canvas = gf_canvas_new(_("Run canvas"), LARGEST_FITTED_SCALE, paint, self);
    gf_canvas_set_primary_button_pans(self->canvas, TRUE);
    gtk_widget_set_cursor(GTK_WIDGET(self->canvas), NULL); /* a hand would hide that robots can be clicked */
    gf_canvas_frame(self->canvas, gf_bounds_of((GfBox){{0, 0}, {24, 24}}));
    self->progress_card = gf_progress_card_new(&self->progress_bar);
    self->manual_note =
        gf_wrapping_label_new(_("Click a robot to take it through one stage. Ringed robots have "
                                "something to do. Play hands back to the scheduler."),
                              "instruction", 1);
    self->transport = gf_transport_new();
    g_signal_connect_swapped(self->canvas, "clicked", G_CALLBACK(on_canvas_clicked), self);
    g_signal_connect_swapped(self->transport, "speed-changed", G_CALLBACK(refresh), self);

    GtkWidget *column = gf_append(self, gf_box_new(GTK_ORIENTATION_VERTICAL, 0, NULL));
    gf_append(column, gf_run_bar_new());
    GtkOverlay *overlay =
        GTK_OVERLAY(gf_append(column, g_object_new(GTK_TYPE_OVERLAY, "child", self->canvas, NULL)));
    gtk_overlay_add_overlay(overlay, self->progress_card);
    gf_append(column, self->manual_note);
    gf_append(column, GTK_WIDGET(self->transport));
    self->panel = GF_SIDE_PANEL(gf_append(self, GTK_WIDGET(gf_side_panel_new())));
    self->explain = GF_EXPLAIN_PANEL(gf_append(self, GTK_WIDGET(gf_explain_panel_new())));
    refresh(self);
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
