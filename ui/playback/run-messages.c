#include "ui/playback/run-messages.h"

#include "core/base/number-text.h"

#include <glib/gi18n.h>

/* In pixels. A message keeps clear of the robots that it names. */
#define ROOM_FOR_A_MESSAGE 120

static char *describe(const GfSchedule *schedule, gboolean is_adversary)
{
    if (!schedule)
        return g_strdup(_("Click a robot to advance its cycle. Ringed robots have "
                          "something to do. Play hands back to the scheduler."));
    guint steps = schedule->entries;
    return g_strdup_printf(
        is_adversary
            ? ngettext("Your clicks have scripted this run for %s step. Play hands back to the scheduler.",
                       "Your clicks have scripted this run for %s steps. Play hands back to the scheduler.",
                       steps)
            : ngettext("This run is scripted: it follows a written schedule of %s step before the scheduler "
                       "has a say.",
                       "This run is scripted: it follows a written schedule of %s steps before the scheduler "
                       "has a say.",
                       steps),
        gf_count_text(steps).text);
}

void gf_run_messages_post_schedule(GfMessageArea *area, GfPlayback *playback)
{
    const GfTrack *track = gf_playback_single_run(playback);
    const GfSchedule *schedule = track ? track->recording->scenario->schedule : NULL;
    gboolean is_adversary = track && gf_playback_mode(playback) == GF_MODE_ADVERSARY;
    /* A counterexample has its story instead. */
    gboolean is_told = is_adversary || (schedule && gf_playback_show(playback)->story->len == 0);
    g_autofree char *text = is_told ? describe(schedule, is_adversary) : NULL;
    gf_message_area_post(area, GF_MESSAGE_SCHEDULE,
                         (GfMessage){text, schedule ? _("Remove Schedule") : NULL, "run.remove-schedule"});
}

void gf_run_messages_post_story(GfMessageArea *area, GfPlayback *playback, const GfCamera *camera)
{
    const GfTrack *track = gf_playback_single_run(playback);
    const GfPlayer *player = gf_playback_player(playback);
    const GfStoryLine *line = track ? track->scene.line : NULL;
    if (line && (player->is_playing || gf_playback_show(playback)->position != (double)line->position))
        line = NULL;
    gboolean goes_on = line && !gf_player_has_ended(player) && gf_playback_mode(playback) == GF_MODE_WATCH;
    gboolean is_in_the_way = FALSE;
    for (guint i = 0; line && i < line->robot_count; i++)
        is_in_the_way |= gf_camera_project(camera, gf_run_scene_point(&track->scene, line->robots[i])).y >
                         camera->height - ROOM_FOR_A_MESSAGE;
    gtk_widget_set_valign(GTK_WIDGET(area), is_in_the_way ? GTK_ALIGN_START : GTK_ALIGN_END);
    gf_message_area_post(
        area, GF_MESSAGE_STORY,
        (GfMessage){line ? line->text : NULL, goes_on ? _("Go On") : NULL, "run.play-pause"});
}
