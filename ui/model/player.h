/* Time in a show: playing, stepping and seeking. Positions are the show's, with a fraction. */
#pragma once

#include "ui/show/show.h"

/* Where playing pauses, or skipping goes. Both also stop at the ends of the show. */
typedef enum {
    GF_STOP_AT_PHASES,  /* the start of each phase, each line of a story, and each leg's result */
    GF_STOP_AT_RESULTS, /* the last alone */
} GfStops;

typedef struct {
    /* Whoever plays sets these. */
    const GfShow *show;
    double speed; /* at 1 it keeps to the show's pace */
    gboolean pauses_at_phases;
    gboolean
        is_unattended; /* then it plays through the story of a failure, instead of pausing at each line */

    double position;
    double resting_position; /* the whole tick at which a paused player is, or that it glides to */
    gboolean is_playing, pauses_once;
    GfStops once_at;
    double plays_until; /* 0 for the end */
} GfPlayer;

gboolean gf_player_has_ended(const GfPlayer *player);

/* Playing from the end starts again. Pausing lets the robots finish their tick. */
void gf_player_set_playing(GfPlayer *player, gboolean is_playing);
void gf_player_play_to_next(GfPlayer *player, GfStops stops);
void gf_player_play_between(GfPlayer *player, double from, double until);

/* Lets time pass, and returns whether anything is still in motion. */
gboolean gf_player_advance(GfPlayer *player, double seconds);

void gf_player_seek(GfPlayer *player, double position);
/* Both pause. `direction` is 1 or −1. */
void gf_player_step(GfPlayer *player, int direction);
void gf_player_skip(GfPlayer *player, GfStops stops, int direction);
