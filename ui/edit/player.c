#include "ui/edit/player.h"

#include <math.h>

#define SHORTEST_RUN_SECONDS 10.0
#define LONGEST_RUN_SECONDS 30.0
#define COMFORTABLE_TICKS_PER_SECOND 14.0
#define STEP_SECONDS 0.16

struct GfPlayer {
    GfChapter chapters[GF_MAX_PHASES];
    guint chapter_count;
    double length;
    double position;
    double resting_place; /* the whole tick that a paused player glides to */
    double speed;
    gboolean is_playing, pauses_at_phases, pauses_once;
};

GfPlayer *gf_player_new(guint64 length, const GfChapter *chapters, guint chapter_count)
{
    GfPlayer *player = g_new(GfPlayer, 1);
    *player = (GfPlayer){.chapter_count = chapter_count, .length = (double)length, .speed = 1};
    memcpy(player->chapters, chapters, chapter_count * sizeof(GfChapter));
    return player;
}

void gf_player_free(GfPlayer *player)
{
    g_free(player);
}

static double nearest_phase_start(const GfPlayer *player, double from, int direction)
{
    double nearest = direction > 0 ? player->length : 0;
    for (guint i = 0; i < player->chapter_count; i++) {
        double distance = ((double)player->chapters[i].tick - from) * direction;
        if (distance > 0 && distance < (nearest - from) * direction)
            nearest = (double)player->chapters[i].tick;
    }
    return nearest;
}

double gf_player_position(const GfPlayer *player)
{
    return player->position;
}

double gf_player_resting_place(const GfPlayer *player)
{
    return player->resting_place;
}

gboolean gf_player_has_ended(const GfPlayer *player)
{
    return player->position >= player->length;
}

void gf_player_set_pauses_at_phases(GfPlayer *player, gboolean pauses)
{
    player->pauses_at_phases = pauses;
}

void gf_player_play_one_phase(GfPlayer *player)
{
    gf_player_set_playing(player, TRUE);
    player->pauses_once = TRUE;
}

void gf_player_set_playing(GfPlayer *player, gboolean is_playing)
{
    if (is_playing && gf_player_has_ended(player))
        player->position = 0;
    if (player->is_playing)
        player->resting_place = ceil(player->position);
    player->pauses_once = FALSE;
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
        gboolean pauses = player->pauses_at_phases || player->pauses_once;
        double stop = pauses ? nearest_phase_start(player, player->position, 1) : player->length;
        player->position = fmin(player->position + seconds * gf_player_ticks_per_second(player), stop);
        if (player->position == stop)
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
    gf_player_seek(player, nearest_phase_start(player, player->resting_place, direction));
}
