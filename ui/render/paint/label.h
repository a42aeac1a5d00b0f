/* A line of text in a picture. The text is never markup. */
#pragma once

#include "ui/render/paint/pen.h"

#include <math.h>

/* In text sizes. */
#define GF_LINE_HEIGHT 1.3

/* Draws in the current colour, with the capitals centred on `at.y`, and returns the width. */
double gf_label_draw(cairo_t *cr, const char *text, GfVector at, GfLabelStyle style);
double gf_label_width(cairo_t *cr, const char *text, GfLabelStyle style);

/* Left-aligned, in at most `most_lines` lines from `at` down. What does not fit ends in an ellipsis. Returns
 * the number of lines. */
int gf_label_draw_wrapped(cairo_t *cr, const char *text, GfVector at, GfLabelStyle style, double width,
                          int most_lines);

/* For the labels along an axis: 1, 2 or 5 times a power of ten, such that there are at most `marks` marks up
 * to `most`. */
static inline double gf_axis_step(double most, int marks)
{
    double power = pow(10, floor(log10(fmax(most / marks, 1))));
    if (most <= marks * power)
        return power;
    if (most <= 2 * marks * power)
        return 2 * power;
    return most <= 5 * marks * power ? 5 * power : 10 * power;
}
