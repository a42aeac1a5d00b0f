#include "ui/edit/player.h"

#include <math.h>

#define SHORTEST_RUN_SECONDS 10.0
#define LONGEST_RUN_SECONDS 30.0
#define COMFORTABLE_TICKS_PER_SECOND 14.0
#define STEP_SECONDS 0.16

struct GfPlayer {
    GfTimeline *timeline;
    GfPlayhead *playhead;
    double length;
    double position;
    double resting_place; /* the whole tick that a paused player glides to */
    double speed;
    gboolean is_playing;
};

GfPlayer *gf_player_new(GfTimeline *timeline)
{
    GfPlayer *player = g_new(GfPlayer, 1);
    *player = (GfPlayer){gf_timeline_ref(timeline), gf_playhead_new(timeline),
                         (double)gf_timeline_length(timeline), .speed = 1};
    return player;
}

void gf_player_free(GfPlayer *player)
{
    gf_playhead_free(player->playhead);
    gf_timeline_unref(player->timeline);
    g_free(player);
}

const GfTimeline *gf_player_timeline(const GfPlayer *player)
{
    return player->timeline;
}

double gf_player_position(const GfPlayer *player)
{
    return player->position;
}

gboolean gf_player_has_ended(const GfPlayer *player)
{
    return player->position >= player->length;
}

const GfPlayhead *gf_player_playhead(GfPlayer *player)
{
    gf_playhead_seek(player->playhead, (guint64)player->position);
    return player->playhead;
}

void gf_player_set_playing(GfPlayer *player, gboolean is_playing)
{
    if (is_playing && gf_player_has_ended(player))
        player->position = 0;
    if (player->is_playing)
        player->resting_place = ceil(player->position);
    player->is_playing = is_playing && player->length > 0;
}

gboolean gf_player_is_playing(const GfPlayer *player)
{
    return player->is_playing;
}

void gf_player_set_speed(GfPlayer *player, double speed)
{
    player->speed = speed;
}

double gf_player_ticks_per_second(const GfPlayer *player)
{
    double seconds = player->length / COMFORTABLE_TICKS_PER_SECOND;
    return player->speed * player->length / CLAMP(seconds, SHORTEST_RUN_SECONDS, LONGEST_RUN_SECONDS);
}

gboolean gf_player_advance(GfPlayer *player, double seconds)
{
    if (player->is_playing) {
        player->position =
            fmin(player->position + seconds * gf_player_ticks_per_second(player), player->length);
        if (gf_player_has_ended(player))
            gf_player_set_playing(player, FALSE);
        return player->is_playing;
    }
    double gap = player->resting_place - player->position;
    double stride = fmax(1, fabs(gap)) * seconds / STEP_SECONDS;
    player->position = fabs(gap) <= stride ? player->resting_place : player->position + copysign(stride, gap);
    return player->position != player->resting_place;
}

void gf_player_seek(GfPlayer *player, double position)
{
    player->position = player->resting_place = round(CLAMP(position, 0, player->length));
}

void gf_player_step(GfPlayer *player, int direction)
{
    gf_player_set_playing(player, FALSE);
    player->resting_place = CLAMP(player->resting_place + direction, 0, player->length);
}

void gf_player_skip_phase(GfPlayer *player, int direction)
{
    gf_player_set_playing(player, FALSE);
    guint count = 0;
    const GfChapter *chapters = gf_timeline_chapters(player->timeline, &count);
    double here = player->resting_place;
    double nearest = direction > 0 ? player->length : 0;
    for (guint i = 0; i < count; i++) {
        double distance = ((double)chapters[i].tick - here) * direction;
        if (distance > 0 && distance < (nearest - here) * direction)
            nearest = (double)chapters[i].tick;
    }
    gf_player_seek(player, nearest);
}
