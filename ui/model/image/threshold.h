/* Where to part ink from paper in one plane of a picture. */
#pragma once

#include "ui/model/image/outline.h"

/* Neighbours that differ by no more are of one colour. */
#define GF_FLAT 6
#define GF_FAINTEST_NOISY_INK 20

/* Otsu's method, within `area` (optional). `clarity` (optional) receives how well that parts the pixels, from
 * 0 to 1; an even gradient has 0.75. */
guint gf_threshold_best(const GfInk *plane, const GfOutline *area, double *clarity);
/* For a plane whose paper is white: halfway to the faintest colour that a gap parts from that, or 0 if there
 * is none. Without `has_few_colours`, the picture is taken to have noise and soft edges. */
guint gf_threshold_faintest(const GfInk *plane, gboolean has_few_colours);
/* The sum of the levels `from` to `to`, which may lie outside. */
guint gf_histogram_sum(const guint histogram[256], int from, int to);
