/* A lane for each robot, with its Looks, lights and moves along time. It scrolls with the run. */
#pragma once

#include "ui/show/track.h"

/* The height at which its lanes can be told apart, for text of this size. */
double gf_lane_chart_height(const GfTrack *track, double text_size);
/* It may replay a few epochs, and keeps them in the track. */
void gf_lane_chart_draw(cairo_t *cr, GfTrack *track, const GfTheme *theme, GfVector size, double text_size);
/* The tick of the present leg that is drawn so far from the chart's left. */
double gf_lane_chart_tick_at(const GfTrack *track, double width, double text_size, double x);
