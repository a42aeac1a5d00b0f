/* The pixels of one plane of a picture that count as ink. */
#pragma once

#include "core/geometry/pattern.h"

typedef struct {
    const guint8 *plane;
    int width, height;
    guint threshold; /* pixels darker than this are ink */
    gboolean is_inverse;
    guint count;
    GfBox box;
} GfInk;

/* FALSE outside the picture. */
static inline gboolean gf_ink_at(const GfInk *ink, int x, int y)
{
    return x >= 0 && y >= 0 && x < ink->width && y < ink->height &&
           (ink->plane[y * ink->width + x] < ink->threshold) != (ink->is_inverse != 0);
}

/* The convex hull of some pixels, as one stretch for each row. */
typedef struct {
    int height;
    int *left, *right; /* both are inside; a row without a stretch has left > right */
    guint area;
} GfHull;

GfHull gf_hull_of_picture(int width, int height);
GfHull gf_hull_round(const GfInk *ink);
/* Without the pixels that are within `depth` of its edge. */
GfHull gf_hull_shrink(const GfHull *hull, int depth);
void gf_hull_clear(GfHull *hull);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(GfHull, gf_hull_clear)

guint gf_hull_count(const GfHull *hull, const GfInk *ink);
/* The share of ink among the pixels on its edge. */
double gf_hull_rim_share(const GfHull *hull, const GfInk *ink);

/* ---- Where to part ink from paper ---- */

/* Neighbours that differ by no more are of one colour. */
#define GF_FLAT 6
#define GF_FAINTEST_NOISY_INK 20

/* Otsu's method, within `area` (optional). `clarity` (optional) receives how well that parts the pixels, from
 * 0 to 1; an even gradient has 0.75. */
guint gf_threshold_best(const GfInk *plane, const GfHull *area, double *clarity);
/* For a plane whose paper is white: halfway to the faintest colour that a gap parts from that, or 0 if there
 * is none. Without `has_few_colours`, the picture is taken to have noise and soft edges. */
guint gf_threshold_faintest(const GfInk *plane, gboolean has_few_colours);
/* The sum of the levels `from` to `to`, which may lie outside. */
guint gf_histogram_sum(const guint histogram[256], int from, int to);
