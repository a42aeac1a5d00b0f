#include "ui/model/image/palette.h"

enum {
    LEVELS = 32,
    BINS = LEVELS * LEVELS * LEVELS,
};

guint gf_palette_distance(const GfBackground *colour, const guint8 *rgba)
{
    return MAX(gf_background_distance(colour, rgba), 255U - rgba[3]);
}

static void add_pixel(GfColourBin *bins, const guint8 *rgba)
{
    const int step = 256 / LEVELS;
    GfColourBin *bin = &bins[(rgba[0] / step * LEVELS + rgba[1] / step) * LEVELS + rgba[2] / step];
    if (rgba[3] < 255 - GF_ALIKE)
        return;
    bin->count++;
    for (int channel = 0; channel < 3; channel++)
        bin->sums[channel] += rgba[channel];
}

/* Empties the bins of the commonest colour, and returns how many pixels they held. */
static guint take_commonest(GfColourBin *bins, GfBackground *colour)
{
    const GfColourBin *best = gf_bin_fullest(bins, BINS);
    if (best->count == 0)
        return 0;
    *colour = gf_bin_colour(best);
    guint taken = 0;
    for (GfColourBin *bin = bins; bin < bins + BINS; bin++) {
        if (bin->count == 0)
            continue;
        GfBackground own = gf_bin_colour(bin);
        if (gf_colour_distance(colour, &own) <= GF_ALIKE / 2) {
            taken += bin->count;
            bin->count = 0;
        }
    }
    return taken;
}

GfPalette gf_palette_of(const GfPixels *pixels, const GfOutline *area, const GfOutline *hole)
{
    g_autofree GfColourBin *bins = g_new0(GfColourBin, BINS);
    for (int y = 0; y < area->height; y++)
        for (int x = area->left[y]; x <= area->right[y]; x++)
            if (!hole || x < hole->left[y] || x > hole->right[y])
                add_pixel(bins, gf_pixels_at(pixels, x, y));
    GfPalette palette = {0};
    GfBackground colour;
    for (guint taken = 0; palette.count < GF_PALETTE_SIZE && (taken = take_commonest(bins, &colour));) {
        double share = (double)taken / (area->area - (hole ? hole->area : 0));
        /* A colour that is spread over many bins may be found after a rarer one. */
        guint index = palette.count++;
        for (; index > 0 && palette.shares[index - 1] < share; index--) {
            palette.colours[index] = palette.colours[index - 1];
            palette.shares[index] = palette.shares[index - 1];
        }
        palette.colours[index] = colour;
        palette.shares[index] = share;
    }
    return palette;
}
