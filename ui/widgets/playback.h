/* The commands that only move about in a show. */
#pragma once

#include "ui/widgets/screening.h"

/* Adds "step", "phase" and "jump", which take 1 or −1, and "seek", which takes a position. Keep them disabled
 * while there is no show. */
void gf_playback_add_actions(GActionMap *actions, GfScreening *screening);
