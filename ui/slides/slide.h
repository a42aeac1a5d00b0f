/* A show with its words and counters, laid out to be read from the back of a room. The race, the presentation
 * and every export are this one drawing. */
#pragma once

#include "ui/slides/slide-layout.h"
#include "ui/slides/slide-words.h"

void gf_slide_draw(const GfSlide *slide, GfShow *show, cairo_t *cr);
