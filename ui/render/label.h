/* A line of text in a picture. The text is never markup. */
#pragma once

#include "ui/render/camera.h"

#include <cairo.h>

typedef struct {
    double size;
    gboolean is_bold;
    double anchor; /* 0 puts the text's left end at the place, 0.5 its middle and 1 its right end */
} GfLabelStyle;

/* Draws in the current colour, with the capitals centred on `at.y`, and returns the width. */
double gf_label_draw(cairo_t *cr, const char *text, GfVector at, GfLabelStyle style);
double gf_label_width(cairo_t *cr, const char *text, GfLabelStyle style);

/* Left-aligned, in at most `most_lines` lines from `at` down. What does not fit ends in an ellipsis. */
void gf_label_draw_wrapped(cairo_t *cr, const char *text, GfVector at, GfLabelStyle style, double width,
                           int most_lines);
