/* The parts into which a slider divides a show: a band for each phase, or in a sequence for each leg. */
#pragma once

#include "ui/show/show.h"

guint gf_band_count(const GfShow *show);
/* A leg's band has no phase, and goes on for as long as its result is held. */
GfShowChapter gf_band_at(const GfShow *show, guint index);
/* Its number, and its words for where there is room. Free each. */
char *gf_band_label(const GfShow *show, GfShowChapter band);
char *gf_band_title(const GfShow *show, GfShowChapter band);
