/* The cameras that follow a show, for a wide, a square and an upright canvas. */
#pragma once

#include "core/base/monitor.h"
#include "ui/slides/slide-layout.h"

/* A page counts time in these parts of a second. */
#define GF_PAGE_TIME_UNITS 100000

static inline gint64 gf_page_time_of(const GfShow *show, double position)
{
    return llround(gf_pace_time_of(gf_show_pace(show), position) * GF_PAGE_TIME_UNITS);
}

/* Plays the show, and appends a JSON object with a reel of times, and a reel for each side and canvas. They
 * go on past the end until the cameras have come to rest. `slide` is the presentation, whose camera is among
 * them. */
void gf_cameras_record(GfShow *show, const GfSlide *slide, GString *json, GByteArray *bytes,
                       GfMonitor *monitor);
