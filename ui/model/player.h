/* Time in a show: playing, stepping and seeking. Positions are the show's, with a fraction. */
#pragma once

#include "ui/show/show.h"

typedef struct GfPlayer GfPlayer;

/* Where playing pauses, or skipping goes. Both also stop at the ends of the show. */
typedef enum {
    GF_STOP_AT_PHASES,  /* the start of each phase, and each leg's result */
    GF_STOP_AT_RESULTS, /* the latter alone */
} GfStops;

/* It reads the show's pace and chapters, so it must not outlive it. */
GfPlayer *gf_player_new(const GfShow *show);
void gf_player_free(GfPlayer *player);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(GfPlayer, gf_player_free)

double gf_player_position(const GfPlayer *player);
/* Where a paused player is, or is gliding to. */
double gf_player_resting_position(const GfPlayer *player);
gboolean gf_player_has_ended(const GfPlayer *player);

/* Playing from the end starts again. Pausing lets the robots finish their tick. */
void gf_player_set_playing(GfPlayer *player, gboolean is_playing);
gboolean gf_player_is_playing(const GfPlayer *player);

void gf_player_set_pauses_at_phases(GfPlayer *player, gboolean pauses);
gboolean gf_player_pauses_at_phases(const GfPlayer *player);
void gf_player_play_to_next(GfPlayer *player, GfStops stops);

/* At speed 1 it keeps to the show's pace. */
void gf_player_set_speed(GfPlayer *player, double speed);
/* 0 unless it is playing. */
double gf_player_speed(const GfPlayer *player);

/* Lets time pass, and returns whether anything is still in motion. */
gboolean gf_player_advance(GfPlayer *player, double seconds);

void gf_player_seek(GfPlayer *player, double position);
/* Both pause. `direction` is 1 or −1. */
void gf_player_step(GfPlayer *player, int direction);
void gf_player_skip(GfPlayer *player, GfStops stops, int direction);
