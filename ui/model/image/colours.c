#include "ui/model/image/colours.h"

enum {
    BINS = 16 * 16 * 16,
    NEARLY_WHITE = 235,
};

guint gf_luminance(const guint8 *rgb)
{
    return (54U * rgb[0] + 183U * rgb[1] + 19U * rgb[2]) >> 8;
}

static guint on_white(const guint8 *rgba, int channel)
{
    return (rgba[channel] * rgba[3] + 255U * (255U - rgba[3])) / 255;
}

guint gf_background_distance(const GfBackground *background, const guint8 *rgba)
{
    if (background->is_transparent)
        return rgba[3];
    int most = 0;
    for (int channel = 0; channel < 3; channel++)
        most = MAX(most, ABS((int)on_white(rgba, channel) - background->rgb[channel]));
    return (guint)most;
}

guint gf_colour_distance(const GfBackground *colour, const GfBackground *other)
{
    return gf_background_distance(colour, (guint8[]){other->rgb[0], other->rgb[1], other->rgb[2], 255});
}

static GByteArray *rim_of(const GfPixels *pixels)
{
    GByteArray *rim = g_byte_array_new();
    for (int y = 0; y < pixels->height; y++) {
        int step = y == 0 || y + 1 == pixels->height ? 1 : MAX(pixels->width - 1, 1);
        for (int x = 0; x < pixels->width; x += step)
            g_byte_array_append(rim, gf_pixels_at(pixels, x, y), 4);
    }
    return rim;
}

static double share_of(const GfBackground *colour, const guint8 *rgba, gsize count)
{
    gsize alike = 0;
    for (gsize i = 0; i < count; i++)
        alike += gf_background_distance(colour, rgba + 4 * i) <= GF_ALIKE;
    return (double)alike / (double)count;
}

/* Pixels of nearly one colour, as they are counted to find the commonest. */
typedef struct {
    guint count;
    guint sums[3];
} ColourBin;

static ColourBin *sort_into_bins(const guint8 *rgba, gsize count)
{
    ColourBin *bins = g_new0(ColourBin, BINS);
    for (const guint8 *pixel = rgba; pixel < rgba + 4 * count; pixel += 4) {
        ColourBin *bin =
            &bins[on_white(pixel, 0) / 16 * 256 + on_white(pixel, 1) / 16 * 16 + on_white(pixel, 2) / 16];
        bin->count++;
        for (int channel = 0; channel < 3; channel++)
            bin->sums[channel] += on_white(pixel, channel);
    }
    return bins;
}

static GfBackground bin_colour(const ColourBin *bin)
{
    GfBackground colour = {0};
    for (int channel = 0; channel < 3; channel++)
        colour.rgb[channel] = (guint8)(bin->sums[channel] / MAX(bin->count, 1));
    return colour;
}

static const ColourBin *fullest_bin(const ColourBin *bins, gsize count)
{
    const ColourBin *best = bins;
    for (const ColourBin *bin = bins; bin < bins + count; bin++)
        best = bin->count > best->count ? bin : best;
    return best;
}

/* Tightly cropped ink touches much of the rim, so a colour must take nearly all of it to be the background
 * for that reason. Otherwise paper is lighter than ink. */
static GfBackground choose(const GfPixels *pixels, const guint8 *rim, gsize rim_count)
{
    gsize count = (gsize)pixels->width * (gsize)pixels->height;
    GfBackground nothing = {.is_transparent = TRUE};
    if (share_of(&nothing, rim, rim_count) >= 0.1 || share_of(&nothing, pixels->rgba, count) >= 0.3)
        return nothing;
    GfBackground white = {{255, 255, 255}};
    g_autofree ColourBin *rim_bins = sort_into_bins(rim, rim_count);
    g_autofree ColourBin *all_bins = sort_into_bins(pixels->rgba, count);
    GfBackground best = bin_colour(fullest_bin(rim_bins, BINS));
    GfBackground commonest = bin_colour(fullest_bin(all_bins, BINS));
    /* All of one dark colour is a block of ink. */
    if (share_of(&commonest, pixels->rgba, count) == 1 && gf_luminance(commonest.rgb) < 128)
        return white;
    gboolean is_mostly_paper =
        gf_luminance(commonest.rgb) >= NEARLY_WHITE && share_of(&commonest, pixels->rgba, count) >= 0.5;
    if (share_of(&best, rim, rim_count) > 0.9)
        return is_mostly_paper && share_of(&commonest, rim, rim_count) < 0.9 ? commonest : best;
    for (const ColourBin *bin = rim_bins; bin < rim_bins + BINS; bin++)
        if (bin->count >= rim_count / 12 + 1 &&
            gf_luminance(bin_colour(bin).rgb) > gf_luminance(best.rgb) + GF_ALIKE)
            best = bin_colour(bin);
    return is_mostly_paper ? commonest : best;
}

GfBackground gf_background_find(const GfPixels *pixels)
{
    g_autoptr(GByteArray) rim = rim_of(pixels);
    GfBackground background = choose(pixels, rim->data, rim->len / 4);
    background.rim_share = share_of(&background, rim->data, rim->len / 4);
    return background;
}

enum {
    LEVELS = 32,
    PALETTE_BINS = LEVELS * LEVELS * LEVELS,
};

guint gf_palette_distance(const GfBackground *colour, const guint8 *rgba)
{
    return MAX(gf_background_distance(colour, rgba), 255U - rgba[3]);
}

static void add_pixel(ColourBin *bins, const guint8 *rgba)
{
    const int step = 256 / LEVELS;
    ColourBin *bin = &bins[(rgba[0] / step * LEVELS + rgba[1] / step) * LEVELS + rgba[2] / step];
    if (rgba[3] < 255 - GF_ALIKE)
        return;
    bin->count++;
    for (int channel = 0; channel < 3; channel++)
        bin->sums[channel] += rgba[channel];
}

/* Empties the bins of the commonest colour, and returns how many pixels they held. */
static guint take_commonest(ColourBin *bins, GfBackground *colour)
{
    const ColourBin *best = fullest_bin(bins, PALETTE_BINS);
    if (best->count == 0)
        return 0;
    *colour = bin_colour(best);
    guint taken = 0;
    for (ColourBin *bin = bins; bin < bins + PALETTE_BINS; bin++) {
        if (bin->count == 0)
            continue;
        GfBackground own = bin_colour(bin);
        if (gf_colour_distance(colour, &own) <= GF_ALIKE / 2) {
            taken += bin->count;
            bin->count = 0;
        }
    }
    return taken;
}

GfPalette gf_palette_of(const GfPixels *pixels, const GfHull *area, const GfHull *hole)
{
    g_autofree ColourBin *bins = g_new0(ColourBin, PALETTE_BINS);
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
