#include "ui/model/image/threshold.h"

#include <math.h>

enum {
    FAINTEST_INK = 12,
};

guint gf_histogram_sum(const guint histogram[256], int from, int to)
{
    guint total = 0;
    for (int level = MAX(from, 0); level <= MIN(to, 255); level++)
        total += histogram[level];
    return total;
}

static gboolean is_flat(const GfInk *plane, int x, int y)
{
    if (x == 0 || y == 0 || x + 1 == plane->width || y + 1 == plane->height)
        return FALSE;
    const guint8 *at = &plane->plane[y * plane->width + x];
    const int neighbours[] = {-1, 1, -plane->width, plane->width};
    for (gsize i = 0; i < G_N_ELEMENTS(neighbours); i++)
        if (ABS(at[neighbours[i]] - *at) > GF_FLAT)
            return FALSE;
    return TRUE;
}

/* The mixed pixels along edges are left out, as they would fill the gap. */
guint gf_threshold_faintest(const GfInk *plane, gboolean has_few_colours)
{
    guint differences[256] = {0};
    for (int y = 0; y < plane->height; y++)
        for (int x = 0; x < plane->width; x++)
            if (has_few_colours || is_flat(plane, x, y))
                differences[255 - plane->plane[y * plane->width + x]]++;
    int faintest = has_few_colours ? FAINTEST_INK : GF_FAINTEST_NOISY_INK;
    guint least = has_few_colours ? 0 : gf_histogram_sum(differences, faintest, 255) / 200;
    for (int level = faintest; level < 256; level++) {
        guint peak = gf_histogram_sum(differences, level - 2, level + 2);
        if (differences[level] > 0 && peak > least &&
            8 * gf_histogram_sum(differences, level / 2 - 2, level / 2 + 2) <= peak)
            return 256 - (guint)(level + 1) / 2;
    }
    return 0;
}

/* Where several thresholds are as good, the middle one leaves the slider room on both sides. */
guint gf_threshold_best(const GfInk *plane, const GfOutline *area, double *clarity)
{
    double histogram[256] = {0};
    for (int y = 0; y < plane->height; y++)
        for (int x = area ? area->left[y] : 0; x <= (area ? area->right[y] : plane->width - 1); x++)
            histogram[plane->plane[y * plane->width + x]]++;
    double count = 0;
    double sum = 0;
    double squares = 0;
    for (int level = 0; level < 256; level++) {
        count += histogram[level];
        sum += histogram[level] * level;
        squares += histogram[level] * level * level;
    }
    guint first = 128;
    guint last = 128;
    double best = 0;
    double dark_count = 0;
    double dark_sum = 0;
    for (guint threshold = 1; threshold < 256; threshold++) {
        dark_count += histogram[threshold - 1];
        dark_sum += histogram[threshold - 1] * (threshold - 1);
        double gap = dark_sum * count - sum * dark_count;
        double variance =
            dark_count > 0 && dark_count < count ? gap * gap / (dark_count * (count - dark_count)) : -1;
        first = variance > best ? threshold : first;
        last = variance >= best ? threshold : last;
        best = fmax(best, variance);
    }
    if (clarity)
        *clarity = best > 0 ? best / (count * squares - sum * sum) : 0;
    return (first + last) / 2;
}
