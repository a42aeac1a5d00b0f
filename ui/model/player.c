#include "ui/model/player.h"

#include <math.h>

#define STEP_SECONDS 0.16
/* Of a step that is a whole interval, in which the camera may turn. */
#define INTERVAL_STEP_SECONDS 0.9

static double nearer_ahead(double nearest, double other, double from, int direction)
{
    return (other - from) * direction > 0 && (nearest - other) * direction > 0 ? other : nearest;
}

static double next_line(const GfShow *show, double from, int direction)
{
    double nearest = direction > 0 ? show->length : 0;
    for (guint i = 0; i < show->story->len; i++)
        nearest = nearer_ahead(nearest, (double)g_array_index(show->story, GfStoryLine, i).position, from,
                               direction);
    return nearest;
}

static double next_stop(const GfPlayer *player, GfStops stops, double from, int direction)
{
    const GfShow *show = player->show;
    const GfRecording *recording = gf_show_recording(show);
    double end = direction > 0 ? show->length : 0;
    double nearest = stops == GF_STOP_AT_PHASES ? next_line(show, from, direction) : end;
    for (guint i = 0; stops == GF_STOP_AT_PHASES && i < show->chapter_count; i++)
        nearest = nearer_ahead(nearest, show->chapters[i].begins, from, direction);
    for (guint i = 0; i + 1 < recording->leg_count; i++)
        nearest = nearer_ahead(nearest, (double)recording->legs[i].ends, from, direction);
    return nearest;
}

gboolean gf_player_has_ended(const GfPlayer *player)
{
    return player->position >= player->show->length;
}

/* Whoever stopped at a result has seen it for long enough. */
static void cut_hold_short(GfPlayer *player)
{
    const GfRecording *recording = gf_show_recording(player->show);
    for (guint i = 0; i + 1 < recording->leg_count; i++)
        if (player->position == (double)recording->legs[i].ends)
            player->position += GF_INTERVAL_HOLD;
}

void gf_player_play_to_next(GfPlayer *player, GfStops stops)
{
    gf_player_set_playing(player, TRUE);
    player->pauses_once = TRUE;
    player->once_at = stops;
}

void gf_player_play_between(GfPlayer *player, double from, double until)
{
    gf_player_set_playing(player, FALSE);
    gf_player_seek(player, from);
    gf_player_set_playing(player, from < until);
    player->plays_until = until;
}

static double interval_passed(const GfPlayer *player)
{
    return gf_show_is_race(player->show)
               ? 0
               : gf_recording_locate(gf_show_recording(player->show), player->position).interval;
}

/* Pausing on a result must not go on to the next leg. */
static double whole_position_near(const GfPlayer *player)
{
    double interval = interval_passed(player);
    return interval > 0 && interval <= GF_INTERVAL_HOLD ? floor(player->position) : ceil(player->position);
}

void gf_player_set_playing(GfPlayer *player, gboolean is_playing)
{
    if (is_playing && gf_player_has_ended(player))
        player->position = 0;
    if (player->is_playing)
        player->resting_position = whole_position_near(player);
    else if (is_playing)
        cut_hold_short(player);
    player->pauses_once = FALSE;
    player->plays_until = 0;
    player->is_playing = is_playing && player->show->length > 0;
}

static void play_on(GfPlayer *player, double seconds)
{
    const GfPace *pace = gf_show_pace(player->show);
    double stop = player->show->length;
    if (player->pauses_at_phases || player->pauses_once)
        stop = next_stop(player, player->pauses_at_phases ? GF_STOP_AT_PHASES : player->once_at,
                         player->position, 1);
    if (player->plays_until > player->position)
        stop = fmin(stop, player->plays_until);
    if (!player->is_unattended)
        stop = fmin(stop, next_line(player->show, player->position, 1));
    double time = gf_pace_time_of(pace, player->position) + seconds * player->speed;
    player->position = CLAMP(gf_pace_position_at(pace, time), player->position, stop);
    if (player->position == stop)
        gf_player_set_playing(player, FALSE);
}

gboolean gf_player_advance(GfPlayer *player, double seconds)
{
    if (player->is_playing) {
        play_on(player, seconds);
        return player->is_playing;
    }
    double gap = player->resting_position - player->position;
    double stride =
        fmax(1, fabs(gap)) * seconds / (interval_passed(player) > 0 ? INTERVAL_STEP_SECONDS : STEP_SECONDS);
    player->position =
        fabs(gap) <= stride ? player->resting_position : player->position + copysign(stride, gap);
    return player->position != player->resting_position;
}

void gf_player_seek(GfPlayer *player, double position)
{
    player->position = player->resting_position = round(CLAMP(position, 0, player->show->length));
}

void gf_player_step(GfPlayer *player, int direction)
{
    gf_player_set_playing(player, FALSE);
    player->resting_position = CLAMP(player->resting_position + direction, 0, player->show->length);
}

void gf_player_skip(GfPlayer *player, GfStops stops, int direction)
{
    gf_player_set_playing(player, FALSE);
    gf_player_seek(player, next_stop(player, stops, player->resting_position, direction));
}
