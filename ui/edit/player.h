/* Time in a computed run: playing, stepping and seeking. Positions are in ticks, with a fraction. */
#pragma once

#include "core/sim/playhead.h"

typedef struct GfPlayer GfPlayer;

GfPlayer *gf_player_new(GfTimeline *timeline);
void gf_player_free(GfPlayer *player);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfPlayer, gf_player_free)

const GfTimeline *gf_player_timeline(const GfPlayer *player);
double gf_player_position(const GfPlayer *player);
gboolean gf_player_has_ended(const GfPlayer *player);
/* Brings the playhead to the position first. So any number of seeks between two frames cost only one. */
const GfPlayhead *gf_player_playhead(GfPlayer *player);

/* Playing from the end starts again. Pausing lets the robots finish their tick. */
void gf_player_set_playing(GfPlayer *player, gboolean is_playing);
gboolean gf_player_is_playing(const GfPlayer *player);

/* At speed 1 any run lasts 10 to 30 seconds. */
void gf_player_set_speed(GfPlayer *player, double speed);
double gf_player_ticks_per_second(const GfPlayer *player);

/* Lets time pass, and returns whether anything is still in motion. */
gboolean gf_player_advance(GfPlayer *player, double seconds);

void gf_player_seek(GfPlayer *player, double position);
/* Both pause. `direction` is 1 or −1. */
void gf_player_step(GfPlayer *player, int direction);
void gf_player_skip_phase(GfPlayer *player, int direction);
