/* A show with its words and counters, laid out to be read from the back of a room. The race, the presentation
 * and every export are this one drawing. */
#pragma once

#include "ui/render/show.h"

typedef struct {
    double width, height;
    const GfTheme *theme;
    gboolean has_words;      /* without them there are only the robots */
    gboolean keeps_its_turn; /* shows the start as drawn, instead of the result */
} GfSlide;

void gf_slide_draw(const GfSlide *slide, const GfShow *show, cairo_t *cr);
/* What the slide says, as one line for a screen reader. Free it. */
char *gf_slide_describe(const GfShow *show);
