/* Which moments of a show a page keeps. */
#pragma once

#include "ui/show/show.h"

/* A new array of positions (doubles), in order. Those at which a phase, a leg or a line of the story begins
 * are always kept. The others are at least so many seconds of playing apart; with 0, none is left out. */
GArray *gf_moments_choose(const GfShow *show, double gap, gboolean *has_left_out);

/* The index of the first that is not before the position, or else of the last. */
guint gf_moments_find(const GArray *moments, double position);

/* Appends the members of a JSON object that name moments by their index: the bands of the slider, the phases,
 * the results of legs and the lines of the story. */
void gf_moments_write_landmarks(const GArray *moments, const GfShow *show, GString *json);
