/* Scenes fill, stroke and clip through these. They are Cairo's own operations, except that a listener can
 * write each one down in a format for which Cairo has no surface. */
#pragma once

#include "ui/render/paint/camera.h"

#include <cairo.h>
#include <math.h>

typedef struct {
    double size;
    gboolean is_bold;
    double anchor; /* 0 puts the text's left end at the place, 0.5 its middle and 1 its right end */
} GfLabelStyle;

void gf_pen_fill(cairo_t *cr);
void gf_pen_stroke(cairo_t *cr);
/* Moves the origin to the area's corner and clips to it, until the matching leave. */
void gf_pen_enter(cairo_t *cr, GfBounds area);
void gf_pen_leave(cairo_t *cr);

/* Each is optional, and is called while the context still has the path and the colour. */
typedef struct {
    void (*fill)(gpointer data, cairo_t *cr);
    void (*stroke)(gpointer data, cairo_t *cr);
    void (*text)(gpointer data, cairo_t *cr, const char *text, GfVector baseline, GfLabelStyle style);
    gboolean (*needs_outlines)(const char *text); /* of its letters, as the path for `text` */
    void (*enter)(gpointer data, cairo_t *cr);
    void (*leave)(gpointer data);
} GfPenListener;

/* The listener must outlive the context. `free_data` is optional. */
void gf_pen_listen(cairo_t *cr, const GfPenListener *listener, gpointer data, GDestroyNotify free_data);

/* ---- A line of text, which is never markup ---- */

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
