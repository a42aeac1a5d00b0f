#include "ui/playback/run-actions.h"

#include "core/base/words.h"
#include "ui/playback/adversary.h"
#include "ui/playback/robot-view.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>
#include <math.h>

static const char *const mode_names[] = {
    [GF_MODE_WATCH] = "watch", [GF_MODE_RACE] = "race", [GF_MODE_ADVERSARY] = "manual", NULL};

/* The player, for a change that the next frame is to show. */
static GfPlayer *steer(gpointer playback)
{
    gf_playback_request_frames(playback);
    return gf_playback_player(playback);
}

static void set_mode(GfPlayback *playback, GfRunMode mode)
{
    g_autoptr(GError) error = NULL;
    if (!gf_playback_set_mode(playback, mode, &error))
        gf_error_dialog_open(gf_robot_view_of(playback), _("This scenario cannot be raced"), error->message);
}

/* Playing on is how the adversary hands back to the scheduler. */
static GfPlayer *steer_to_play(gpointer playback)
{
    if (gf_playback_mode(playback) == GF_MODE_ADVERSARY)
        set_mode(playback, GF_MODE_WATCH);
    return steer(playback);
}

static void on_play_pause(GSimpleAction *action, GVariant *parameter, gpointer playback)
{
    GfPlayer *player = steer_to_play(playback);
    gf_player_set_playing(player, !player->is_playing);
}

/* A talk goes from drawing to drawing, unless it is about the phases. */
static GfStops clicker_stops(gpointer playback)
{
    return gf_show_is_sequence(gf_playback_show(playback)) && !gf_playback_player(playback)->pauses_at_phases
               ? GF_STOP_AT_RESULTS
               : GF_STOP_AT_PHASES;
}

/* A clicker has only "forward" and "back", so this plays to the next stop, and pressed again skips there. */
static void on_forward(GSimpleAction *action, GVariant *parameter, gpointer playback)
{
    GfPlayer *player = steer_to_play(playback);
    if (player->is_playing)
        gf_player_skip(player, clicker_stops(playback), 1);
    else if (!gf_player_has_ended(player))
        gf_player_play_to_next(player, clicker_stops(playback));
}

static void on_back(GSimpleAction *action, GVariant *parameter, gpointer playback)
{
    gf_player_skip(steer(playback), clicker_stops(playback), -1);
}

static void on_leg(GSimpleAction *action, GVariant *direction, gpointer playback)
{
    gf_player_skip(steer(playback), GF_STOP_AT_RESULTS, g_variant_get_int32(direction));
}

static void on_step(GSimpleAction *action, GVariant *direction, gpointer playback)
{
    gf_player_step(steer(playback), g_variant_get_int32(direction));
}

static void on_phase(GSimpleAction *action, GVariant *direction, gpointer playback)
{
    gf_player_skip(steer(playback), GF_STOP_AT_PHASES, g_variant_get_int32(direction));
}

static void on_jump(GSimpleAction *action, GVariant *direction, gpointer playback)
{
    gf_player_seek(steer(playback), g_variant_get_int32(direction) * G_MAXDOUBLE);
}

static void on_seek(GSimpleAction *action, GVariant *position, gpointer playback)
{
    gf_player_seek(steer(playback), g_variant_get_double(position));
}

static void on_speed(GSimpleAction *action, GVariant *direction, gpointer playback)
{
    gf_playback_set_speed(playback,
                          round(gf_playback_speed(playback).value) + g_variant_get_int32(direction));
}

static GfRunMode mode_named(GVariant *name)
{
    return (GfRunMode)gf_names_find(mode_names, g_variant_get_string(name, NULL), "", NULL);
}

static void on_mode(GSimpleAction *action, GVariant *name, gpointer playback)
{
    set_mode(playback, mode_named(name));
}

static void on_toggle_mode(GSimpleAction *action, GVariant *name, gpointer playback)
{
    GfRunMode mode = mode_named(name);
    set_mode(playback, mode == gf_playback_mode(playback) ? GF_MODE_WATCH : mode);
}

static void on_select(GSimpleAction *action, GVariant *direction, gpointer playback)
{
    guint count = gf_playback_single_run(playback)->scene.from->count;
    guint selected = gf_playback_selected(playback);
    gf_playback_select(playback, selected == GF_NO_ROBOT
                                     ? 0
                                     : (selected + count + (guint)g_variant_get_int32(direction)) % count);
}

static void on_deselect(GSimpleAction *action, GVariant *parameter, gpointer playback)
{
    gf_playback_select(playback, GF_NO_ROBOT);
}

static void on_advance(GSimpleAction *action, GVariant *parameter, gpointer playback)
{
    gf_adversary_advance(playback, gf_playback_selected(playback));
}

static void on_toss(GSimpleAction *action, GVariant *parameter, gpointer playback)
{
    GfScheduleStep step = {.axes = GF_SEEDED_AXES};
    g_variant_get(parameter, "(uqq)", &step.robot, &step.coins.count, &step.coins.results);
    gf_adversary_write_step(playback, step);
}

static void on_remove_schedule(GSimpleAction *action, GVariant *parameter, gpointer playback)
{
    gf_document_set_schedule(gf_playback_document(playback), NULL);
}

static const GActionEntry entries[] = {
    {"play-pause", on_play_pause},
    {"forward", on_forward},
    {"back", on_back},
    {"leg", on_leg, "i"},
    {"other-leg", on_leg, "i"}, /* for a menu, which hides it unless there are legs */
    {"step", on_step, "i"},
    {"phase", on_phase, "i"},
    {"jump", on_jump, "i"},
    {"seek", on_seek, "d"},
    {"speed", on_speed, "i"},
    {"mode", NULL, "s", "'watch'", on_mode},
    {"toggle-mode", on_toggle_mode, "s", "'watch'"},
    {"select", on_select, "i"},
    {"deselect", on_deselect},
    {"advance", on_advance},
    {"toss", on_toss, "(uqq)"},
    {"remove-schedule", on_remove_schedule},
};

static void update_actions(GfPlayback *playback, GActionMap *actions)
{
    static const char *const need_a_show[] = {"play-pause", "forward", "back", "leg",
                                              "step",       "phase",   "jump", "seek"};
    GfRunMode mode = gf_playback_mode(playback);
    for (gsize i = 0; i < G_N_ELEMENTS(need_a_show); i++)
        gf_enable_action(actions, need_a_show[i], gf_playback_show(playback) != NULL);
    const GfShow *show = gf_playback_show(playback);
    gf_enable_action(actions, "other-leg", show && gf_show_is_sequence(show));
    gf_enable_action(actions, "remove-schedule", show && gf_show_recording(show)->scenario->schedule);
    gf_enable_action(actions, "select", gf_playback_single_run(playback) != NULL);
    gf_enable_action(actions, "advance",
                     mode == GF_MODE_ADVERSARY && gf_playback_selected(playback) != GF_NO_ROBOT);
    gf_set_action_state(actions, "mode", g_variant_new_string(mode_names[mode]));
    gf_set_action_state(actions, "toggle-mode", g_variant_new_string(mode_names[mode]));
}

void gf_run_actions_insert(GfPlayback *playback, gpointer widget)
{
    GActionMap *actions = g_object_get_data(G_OBJECT(playback), "actions");
    if (!actions) {
        actions = G_ACTION_MAP(g_simple_action_group_new());
        g_action_map_add_action_entries(actions, entries, G_N_ELEMENTS(entries), playback);
        g_object_set_data_full(G_OBJECT(playback), "actions", actions, g_object_unref);
        g_signal_connect(playback, "changed", G_CALLBACK(update_actions), actions);
        update_actions(playback, actions);
    }
    gtk_widget_insert_action_group(widget, "run", G_ACTION_GROUP(actions));
}

static guint robot_at(GfPlayback *playback, double x, double y, gboolean is_to_act)
{
    const GfTrack *track = gf_playback_single_run(playback);
    guint robot = GF_NO_ROBOT;
    if (!track || !gf_robot_view_of(playback))
        return GF_NO_ROBOT;
    GfRunView view;
    gf_robot_view_locate(playback, &view);
    GfVector at = {x - view.area.low.x, y - view.area.low.y};
    if (!gf_run_scene_pick(&track->scene, &view.camera, at, &robot))
        return GF_NO_ROBOT;
    return gf_run_scene_number(&track->scene,
                               is_to_act ? gf_run_scene_actor_in_stack(&track->scene, robot) : robot);
}

static void on_clicked(GfCanvas *canvas, double x, double y, guint button, GfPlayback *playback)
{
    gboolean is_to_act = gf_playback_mode(playback) == GF_MODE_ADVERSARY && button == GDK_BUTTON_PRIMARY;
    guint robot = robot_at(playback, x, y, is_to_act);
    if (robot != GF_NO_ROBOT && is_to_act)
        gf_adversary_advance(playback, robot);
    else
        gf_playback_select(playback, robot);
}

static void on_motion(GtkEventController *motion, double x, double y, GfPlayback *playback)
{
    GtkWidget *canvas = gtk_event_controller_get_widget(motion);
    gboolean is_on_robot = robot_at(playback, x, y, FALSE) != GF_NO_ROBOT;
    if (is_on_robot != (gtk_widget_get_cursor(canvas) != NULL))
        gtk_widget_set_cursor_from_name(canvas, is_on_robot ? "pointer" : NULL);
}

void gf_robot_clicks_attach(GfCanvas *canvas, GfPlayback *playback)
{
    GtkEventController *motion = gtk_event_controller_motion_new();
    gf_canvas_set_primary_button_pans(canvas, TRUE);
    gtk_widget_set_cursor(GTK_WIDGET(canvas),
                          NULL); /* the panning hand would hide that robots can be clicked */
    gtk_widget_add_controller(GTK_WIDGET(canvas), motion);
    g_signal_connect_object(motion, "motion", G_CALLBACK(on_motion), playback, 0);
    g_signal_connect_object(canvas, "clicked", G_CALLBACK(on_clicked), playback, 0);
}
