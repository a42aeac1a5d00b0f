/* The positions of a race are epochs until one side has finished. Then the clock speeds up, or the rest could
 * take a hundred times as long. */
#pragma once

#include <glib.h>

typedef struct {
    double quicker, slower; /* the epochs of the two sides */
    double length;          /* in positions */
} GfRaceClock;

GfRaceClock gf_race_clock(guint64 epochs, guint64 other_epochs);
double gf_race_clock_epoch_at(GfRaceClock clock, double position);
double gf_race_clock_position_of(GfRaceClock clock, double epoch);
