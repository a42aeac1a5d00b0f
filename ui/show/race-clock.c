#include "ui/show/race-clock.h"

#include <math.h>

/* The positions for what the slower side has left, as a part of those until then. */
#define CATCHING_UP 0.6

GfRaceClock gf_race_clock(guint64 epochs, guint64 other_epochs)
{
    double quicker = (double)MIN(epochs, other_epochs);
    double slower = (double)MAX(epochs, other_epochs);
    return (GfRaceClock){fmax(quicker, fmin(slower, 1)), slower,
                         ceil(fmin(slower, quicker * (1 + CATCHING_UP)))};
}

double gf_race_clock_epoch_at(GfRaceClock clock, double position)
{
    if (position >= clock.length)
        return clock.slower;
    if (position <= clock.quicker)
        return position;
    return clock.quicker *
           pow(clock.slower / clock.quicker, (position - clock.quicker) / (clock.length - clock.quicker));
}

double gf_race_clock_position_of(GfRaceClock clock, double epoch)
{
    if (epoch >= clock.slower)
        return clock.length;
    if (epoch <= clock.quicker)
        return epoch;
    return clock.quicker +
           (clock.length - clock.quicker) * log(epoch / clock.quicker) / log(clock.slower / clock.quicker);
}
