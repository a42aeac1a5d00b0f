/* Time in a run or a race: playing, stepping and seeking. Positions are in ticks, with a fraction. */
#pragma once

#include "core/sim/timeline.h"

typedef struct GfPlayer GfPlayer;

GfPlayer *gf_player_new(guint64 length, const GfChapter *chapters, guint chapter_count);
void gf_player_free(GfPlayer *player);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfPlayer, gf_player_free)

double gf_player_position(const GfPlayer *player);
/* Where a paused player is, or is gliding to. */
double gf_player_resting_place(const GfPlayer *player);
gboolean gf_player_has_ended(const GfPlayer *player);

/* Playing from the end starts again. Pausing lets the robots finish their tick. */
void gf_player_set_playing(GfPlayer *player, gboolean is_playing);
gboolean gf_player_is_playing(const GfPlayer *player);

/* Has playing stop at the start of each phase, or only of the next one. */
void gf_player_set_pauses_at_phases(GfPlayer *player, gboolean pauses);
void gf_player_play_one_phase(GfPlayer *player);

/* At speed 1 any run lasts 10 to 30 seconds. */
void gf_player_set_speed(GfPlayer *player, double speed);
double gf_player_ticks_per_second(const GfPlayer *player);

/* Lets time pass, and returns whether anything is still in motion. */
gboolean gf_player_advance(GfPlayer *player, double seconds);

void gf_player_seek(GfPlayer *player, double position);
/* Both pause. `direction` is 1 or −1. */
void gf_player_step(GfPlayer *player, int direction);
void gf_player_skip_phase(GfPlayer *player, int direction);
