#include "ui/model/image/image.h"

#include "ui/model/image/colours.h"
#include "ui/model/image/ink.h"

enum {
    FEW_COLOURS = 32,
    TONES_OF_FLAT_ART = 8,
};

static GfImage *blank_image(int width, int height, guint planes)
{
    gsize count = (gsize)width * (gsize)height;
    GfImage *image = g_atomic_rc_box_alloc(sizeof(GfImage) + planes * count);
    *image = (GfImage){width, height, (guint8 *)(image + 1)};
    memset(image->grey, 255, planes * count);
    return image;
}

GfImage *gf_image_new_of_coverage(const guint8 *coverage, int width, int height, int stride)
{
    GfImage *image = blank_image(width, height, 1);
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++)
            image->grey[y * width + x] = (guint8)(255 - coverage[y * stride + x]);
    return image;
}

GfImage *gf_image_new_of_pattern(const GfPattern *pattern)
{
    GfBox box = gf_pattern_box(pattern);
    GfPoint span = gf_box_span(box);
    if ((span.x + 1.0) * (span.y + 1.0) > GF_IMAGE_MOST_CELLS)
        return NULL;
    GfImage *image = blank_image(span.x + 1, span.y + 1, 1);
    for (guint i = 0; i < gf_pattern_count(pattern); i++) {
        GfPoint at = gf_pattern_points(pattern)[i];
        image->grey[(box.high.y - at.y) * image->width + at.x - box.low.x] = 0;
    }
    return image;
}

static gsize count_pixels(const GfImage *image)
{
    return (gsize)image->width * (gsize)image->height;
}

/* A white logo on nothing needs a dark backdrop, and any other a light one. Returns whether it is dark. */
static gboolean fill_grey(GfImage *image, const guint8 *rgba)
{
    gint64 whiteness = 0;
    for (gsize i = 0; i < count_pixels(image); i++)
        whiteness += ((gint64)gf_luminance(rgba + 4 * i) - 192) * rgba[4 * i + 3];
    guint backdrop = whiteness > 0 ? 0 : 255;
    for (gsize i = 0; i < count_pixels(image); i++) {
        guint alpha = rgba[4 * i + 3];
        image->grey[i] = (guint8)((gf_luminance(rgba + 4 * i) * alpha + backdrop * (255 - alpha)) / 255);
    }
    return backdrop == 0;
}

static gboolean has_few_colours(const guint8 *rgba, gsize count)
{
    guint32 seen[FEW_COLOURS];
    guint colours = 0;
    for (gsize i = 0; i < count; i++) {
        guint32 colour = 0;
        if (rgba[4 * i + 3] > 0)
            memcpy(&colour, rgba + 4 * i, sizeof colour);
        guint known = 0;
        while (known < colours && seen[known] != colour)
            known++;
        if (known == FEW_COLOURS)
            return FALSE;
        seen[known] = colour;
        colours = MAX(colours, known + 1);
    }
    return TRUE;
}

/* The share of the histogram that its few most common tones make up. It is used up. */
static double share_of_main_tones(guint histogram[256])
{
    guint total = gf_histogram_sum(histogram, 0, 255);
    for (int tone = 0; tone < TONES_OF_FLAT_ART; tone++) {
        int best = 0;
        for (int level = 1; level < 256; level++)
            best = gf_histogram_sum(histogram, level - 2, level + 2) >
                           gf_histogram_sum(histogram, best - 2, best + 2)
                       ? level
                       : best;
        for (int level = MAX(best - 2, 0); level <= MIN(best + 2, 255); level++)
            histogram[level] = 0;
    }
    return total > 0 ? 1 - (double)gf_histogram_sum(histogram, 0, 255) / total : 1;
}

/* Only the inside of the subject counts: neither a plain background nor a soft outline tells anything. */
static gboolean is_shaded(const GfImage *image)
{
    enum {
        REACH = 2
    };
    guint tones[256] = {0};
    const int around[] = {0, -REACH, REACH, -REACH * image->width, REACH * image->width};
    for (int y = REACH; y + REACH < image->height; y++)
        for (int x = REACH; x + REACH < image->width; x++) {
            guint8 most = 0;
            for (gsize i = 0; i < G_N_ELEMENTS(around); i++)
                most = MAX(most, image->likeness[y * image->width + x + around[i]]);
            tones[image->grey[y * image->width + x]] += most < 255 - GF_FAINTEST_NOISY_INK;
        }
    return gf_histogram_sum(tones, 0, 255) > count_pixels(image) / 10 && share_of_main_tones(tones) < 0.7;
}

GfImage *gf_image_new_of_pixels(const GfPixels *pixels, gboolean is_lossy)
{
    /* Five planes, and then four bytes for each pixel of the picture itself. */
    GfImage *image = blank_image(pixels->width, pixels->height, 5 + 4);
    guint8 *next = image->grey;
    guint8 **const planes[] = {&image->likeness, &image->dark_parts, &image->light_parts,
                               &image->detail.plane, &image->rgba};
    for (gsize i = 0; i < G_N_ELEMENTS(planes); i++)
        *planes[i] = next += count_pixels(image);
    memcpy(image->rgba, pixels->rgba, 4 * count_pixels(image));
    GfBackground background = gf_background_find(pixels);
    image->is_light_cutout = fill_grey(image, pixels->rgba) && background.is_transparent;
    for (gsize i = 0; i < count_pixels(image); i++) {
        const guint8 *pixel = pixels->rgba + 4 * i;
        image->likeness[i] = (guint8)(255 - gf_background_distance(&background, pixel));
        image->dark_parts[i] = (guint8)(255 - (255 - gf_luminance(pixel)) * pixel[3] / 255);
        image->light_parts[i] = (guint8)(255 - gf_luminance(pixel) * pixel[3] / 255);
    }
    image->has_few_colours = !is_lossy && has_few_colours(pixels->rgba, count_pixels(image));
    image->is_shaded = is_shaded(image);
    image->has_background = background.rim_share >= (image->is_shaded ? 0.6 : 0);
    GfInk foreground = {image->likeness, image->width, image->height};
    image->likeness_threshold = gf_threshold_faintest(&foreground, image->has_few_colours);
    foreground.threshold =
        image->likeness_threshold ? image->likeness_threshold : gf_threshold_best(&foreground, NULL, NULL);
    gf_detail_find(&image->detail, pixels, &foreground, image->has_few_colours);
    return image;
}

GfImage *gf_image_ref(GfImage *image)
{
    return g_atomic_rc_box_acquire(image);
}

void gf_image_unref(GfImage *image)
{
    g_atomic_rc_box_release(image);
}
