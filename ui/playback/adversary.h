/* The user as the scheduler. The run so far becomes the document's written schedule, with one more step at
 * its end. Whatever comes later is the policy's again, so handing back is just playing on. */
#pragma once

#include "ui/model/playback.h"

#include <gtk/gtk.h>

/* Takes the robot through its next event. If that tosses a coin, it first asks how the coin is to fall. */
void gf_adversary_advance(GfPlayback *playback, guint robot);
void gf_adversary_write_step(GfPlayback *playback, GfScheduleStep step);
