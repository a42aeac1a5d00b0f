#include "ui/model/image/background.h"

enum {
    BINS = 16 * 16 * 16,
    NEARLY_WHITE = 235,
};

typedef struct {
    guint count;
    guint sums[3];
} Bin;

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

static GByteArray *rim_of(const GfPixels *pixels)
{
    GByteArray *rim = g_byte_array_new();
    for (int y = 0; y < pixels->height; y++) {
        int step = y == 0 || y + 1 == pixels->height ? 1 : MAX(pixels->width - 1, 1);
        for (int x = 0; x < pixels->width; x += step)
            g_byte_array_append(rim, pixels->rgba + 4 * (gsize)(y * pixels->width + x), 4);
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

static Bin *sort_into_bins(const guint8 *rgba, gsize count)
{
    Bin *bins = g_new0(Bin, BINS);
    for (const guint8 *pixel = rgba; pixel < rgba + 4 * count; pixel += 4) {
        Bin *bin =
            &bins[on_white(pixel, 0) / 16 * 256 + on_white(pixel, 1) / 16 * 16 + on_white(pixel, 2) / 16];
        bin->count++;
        for (int channel = 0; channel < 3; channel++)
            bin->sums[channel] += on_white(pixel, channel);
    }
    return bins;
}

static GfBackground colour_of(const Bin *bin)
{
    GfBackground colour = {0};
    for (int channel = 0; channel < 3; channel++)
        colour.rgb[channel] = (guint8)(bin->sums[channel] / MAX(bin->count, 1));
    return colour;
}

static GfBackground most_common(const Bin *bins)
{
    const Bin *best = bins;
    for (const Bin *bin = bins; bin < bins + BINS; bin++)
        best = bin->count > best->count ? bin : best;
    return colour_of(best);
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
    g_autofree Bin *rim_bins = sort_into_bins(rim, rim_count);
    g_autofree Bin *all_bins = sort_into_bins(pixels->rgba, count);
    GfBackground best = most_common(rim_bins);
    GfBackground commonest = most_common(all_bins);
    /* All of one dark colour is a block of ink. */
    if (share_of(&commonest, pixels->rgba, count) == 1 && gf_luminance(commonest.rgb) < 128)
        return white;
    gboolean is_mostly_paper =
        gf_luminance(commonest.rgb) >= NEARLY_WHITE && share_of(&commonest, pixels->rgba, count) >= 0.5;
    if (share_of(&best, rim, rim_count) > 0.9)
        return is_mostly_paper && share_of(&commonest, rim, rim_count) < 0.9 ? commonest : best;
    for (const Bin *bin = rim_bins; bin < rim_bins + BINS; bin++)
        if (bin->count >= rim_count / 12 + 1 &&
            gf_luminance(colour_of(bin).rgb) > gf_luminance(best.rgb) + GF_ALIKE)
            best = colour_of(bin);
    return is_mostly_paper ? commonest : best;
}

GfBackground gf_background_find(const GfPixels *pixels)
{
    g_autoptr(GByteArray) rim = rim_of(pixels);
    GfBackground background = choose(pixels, rim->data, rim->len / 4);
    background.rim_share = share_of(&background, rim->data, rim->len / 4);
    return background;
}
