/* A show with its words and counters, laid out to be read from the back of a room. The race, the presentation
 * and every export are this one drawing. */
#pragma once

#include "ui/slides/slide-layout.h"

void gf_slide_draw(const GfSlide *slide, GfShow *show, cairo_t *cr);
/* Such as "Phase 4: Form a line". Free it. */
char *gf_slide_heading(const GfShow *show, guint track);
/* What the slide says, as one line for a screen reader. Free it. */
char *gf_slide_describe(const GfShow *show);
