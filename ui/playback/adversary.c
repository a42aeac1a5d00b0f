#include "ui/playback/adversary.h"

#include "core/decide/choices.h"
#include "core/replay/takeover.h"
#include "ui/playback/robot-view.h"
#include "ui/render/paint/camera.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/widget-helpers.h"

#include <glib/gi18n.h>
#include <gtk/gtk.h>

static void add_item(GMenu *menu, const char *label, guint robot, GfTosses coins)
{
    g_autoptr(GMenuItem) item = g_menu_item_new(label, NULL);
    g_menu_item_set_action_and_target(item, "run.toss", "(uqq)", robot, coins.count, coins.results);
    g_menu_append_item(menu, item);
}

static char *describe(GfChoice choice, const GfAlgorithm *algorithm, GfLight light)
{
    if (choice.light != light)
        return g_strdup_printf(_("It Shows %s"), gf_algorithm_light_title(algorithm, choice.light));
    return g_strdup(choice.step == GF_STAY ? _("It Stays") : _("It Steps"));
}

static void remove_popover(gpointer popover)
{
    if (gtk_widget_get_parent(popover))
        gtk_widget_unparent(popover);
    g_object_unref(popover);
}

/* A menu closes before it activates its item, for which it still needs its parent. */
static void on_closed(GtkWidget *popover)
{
    gf_focus_canvas(popover);
    g_idle_add_once(remove_popover, g_object_ref(popover));
}

/* Pops up at a place in `parent`. An item activates "run.toss" with the robot, and the count and the results
 * of a GfTosses; leaving it to chance has a count of 0. `light` is the robot's present one. */
static void open_coin_menu(GtkWidget *parent, GfVector at, const GfAlgorithm *algorithm, guint robot,
                           GfLight light, const GfChoice *choices, guint count)
{
    g_autoptr(GMenu) outcomes = g_menu_new();
    for (guint i = count; i-- > 0;) {
        g_autofree char *label = describe(choices[i], algorithm, light);
        add_item(outcomes, label, robot, choices[i].tosses);
    }
    add_item(outcomes, _("Leave It to Chance"), robot, (GfTosses){0});
    g_autoptr(GMenu) menu = g_menu_new();
    g_menu_append_section(menu, _("This robot tosses a coin"), G_MENU_MODEL(outcomes));

    GtkWidget *popover = gtk_popover_menu_new_from_model(G_MENU_MODEL(menu));
    gtk_widget_set_parent(popover, parent);
    gtk_popover_set_pointing_to(GTK_POPOVER(popover),
                                &(GdkRectangle){(int)at.x - 12, (int)at.y - 12, 24, 24});
    g_signal_connect(popover, "closed", G_CALLBACK(on_closed), NULL);
    g_signal_connect_object(parent, "unrealize", G_CALLBACK(gtk_widget_unparent), popover, G_CONNECT_SWAPPED);
    gtk_popover_popup(GTK_POPOVER(popover));
}

/* NULL if the run cannot be taken over now. */
static const GfRunScene *scene_to_take_over(GfPlayback *playback, guint robot, guint64 *tick)
{
    const GfTrack *track = gf_playback_single_run(playback);
    GfPlayer *player = gf_playback_player(playback);
    if (!track || !gf_playback_is_current(playback) || gf_player_has_ended(player) ||
        robot >= track->scene.from->count)
        return NULL;
    GfLegTime when = gf_recording_locate(track->recording, player->resting_position);
    if (when.leg > 0 || track->when.leg > 0 || (guint64)when.tick >= track->scene.timeline->length)
        return NULL;
    *tick = (guint64)when.tick;
    return &track->scene;
}

/* Taking over needs a replay, which a script can make slow. */
typedef struct {
    GfTimeline *timeline;
    guint64 tick;
    GfScheduleStep step;
    gboolean asks_about_coins;

    GfChoice choices[GF_ACTION_COUNT];
    guint choice_count;
    GfSchedule *schedule;
} Takeover;

static void clear_takeover(gpointer data)
{
    Takeover *takeover = data;
    gf_timeline_unref(takeover->timeline);
    g_clear_pointer(&takeover->schedule, gf_schedule_unref);
}

static void replay(gpointer data, GfMonitor *monitor)
{
    Takeover *takeover = data;
    if (takeover->asks_about_coins)
        takeover->choice_count = gf_takeover_list_coins(takeover->timeline, takeover->tick,
                                                        takeover->step.robot, takeover->choices, monitor);
    if (takeover->choice_count == 0)
        takeover->schedule =
            gf_takeover_schedule(takeover->timeline, takeover->tick, takeover->step, monitor);
}

static void offer_coins(GfPlayback *playback, const GfRunScene *scene, const Takeover *takeover)
{
    guint robot = takeover->step.robot;
    GfRunView view;
    GtkWidget *canvas = gf_robot_view_locate(playback, &view);
    GfVector at = gf_camera_project(&view.camera, gf_run_scene_point(scene, robot));
    at = (GfVector){view.area.low.x + CLAMP(at.x, 0, view.camera.width),
                    view.area.low.y + CLAMP(at.y, 0, view.camera.height)};
    open_coin_menu(gtk_widget_get_parent(canvas), at, gf_run_scene_algorithm(scene), robot,
                   gf_run_scene_nearer_moment(scene)->poses[robot].light, takeover->choices,
                   takeover->choice_count);
}

static void on_replayed(gpointer owner, gpointer data)
{
    GfPlayback *playback = owner;
    const Takeover *takeover = data;
    guint64 tick = 0;
    const GfRunScene *scene = scene_to_take_over(playback, takeover->step.robot, &tick);

    if (!scene || scene->timeline != takeover->timeline || tick != takeover->tick ||
        !gf_robot_view_of(playback))
        return;
    if (takeover->choice_count > 0) {
        offer_coins(playback, scene, takeover);
    } else if (!takeover->schedule) {
        gf_error_dialog_open(
            gf_robot_view_of(playback), _("Cannot take over here"),
            _("A written schedule holds up to 100,000 steps, and this run is past that. Go back to "
              "an earlier moment."));
    } else if (gf_schedule_equal(takeover->schedule, scene->timeline->scenario->schedule)) {
        gf_player_step(gf_playback_player(playback), 1);
        gf_playback_request_frames(playback);
    } else {
        gf_document_set_schedule(gf_playback_document(playback), takeover->schedule);
    }
}

static void take_over(GfPlayback *playback, GfScheduleStep step, gboolean asks_about_coins)
{
    static const GfJobKind kind = {replay, on_replayed, NULL, clear_takeover};
    guint64 tick = 0;
    const GfRunScene *scene = scene_to_take_over(playback, step.robot, &tick);
    const GfTrack *track = gf_playback_single_run(playback);
    if (track && track->when.leg > 0)
        gf_error_dialog_open(gf_robot_view_of(playback), _("Cannot take over here"),
                             _("A written schedule is for the first leg. Go back to that one."));
    if (!scene)
        return;
    /* The answer counts only if the run is still at this tick. */
    gf_player_set_playing(gf_playback_player(playback), FALSE);
    Takeover takeover = {gf_timeline_ref((GfTimeline *)scene->timeline), tick, step, asks_about_coins};
    gf_job_start(gf_playback_takeover(playback), &kind, playback, &takeover, sizeof takeover);
}

void gf_adversary_write_step(GfPlayback *playback, GfScheduleStep step)
{
    take_over(playback, step, FALSE);
}

void gf_adversary_advance(GfPlayback *playback, guint robot)
{
    take_over(playback, (GfScheduleStep){robot, GF_SEEDED_AXES}, TRUE);
}
