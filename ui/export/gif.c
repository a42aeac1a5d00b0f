#include "ui/export/writers.h"

#include <cgif.h>
#include <glib/gi18n.h>

enum {
    /* Viewers slow down films that are much quicker. */
    FRAMES_PER_SECOND = 25,
    /* One of the 256 stays free to mean "as in the frame before". */
    MOST_COLOURS = 255,
    SHADES = 16,
    CACHE_BITS = 16,
};

typedef struct {
    GfEncoder encoder;
    GfAtomicFile *output;
    CGIF *gif;
    guint8 *indexes;
    guint8 palette[3 * MOST_COLOURS];
    guint16 colours;
    guint32 cache[1 << CACHE_BITS]; /* a colour, with its index in the top byte */
} GifEncoder;

static void add_shades(GifEncoder *self, GfColour from, GfColour to, int shades)
{
    for (int i = 1; i <= shades && self->colours < MOST_COLOURS; i++, self->colours++)
        for (int channel = 0; channel < 3; channel++)
            self->palette[3 * self->colours + channel] =
                (guint8)(gf_colour_mix(from, to, (double)i / shades) >> (16 - 8 * channel));
}

/* Nearly every pixel is one of the theme's colours fading into the paper, so no frame need be searched. */
static void fill_palette(GifEncoder *self, const GfTheme *theme)
{
    GfColour tinted = gf_colour_mix(theme->paper, theme->accent, GF_BOX_TINT * GF_RUN_BOX_STRENGTH);
    add_shades(self, theme->paper, theme->paper, 1);
    add_shades(self, theme->paper, theme->grid, SHADES);
    add_shades(self, tinted, tinted, 1);
    add_shades(self, tinted, gf_colour_mix(theme->grid, theme->accent, GF_BOX_TINT * GF_RUN_BOX_STRENGTH),
               SHADES / 2);
    add_shades(self, theme->paper, theme->margin, 4);
    add_shades(self, tinted, gf_colour_mix(theme->margin, theme->accent, GF_BOX_TINT * GF_RUN_BOX_STRENGTH),
               2);
    add_shades(self, theme->paper, theme->ink, SHADES);
    add_shades(self, theme->paper, theme->warning, SHADES);
    /* The theme's other colours are among its hues. Amber is the one light ground that others are drawn on.
     */
    for (GfHue hue = 0; hue < GF_HUE_COUNT; hue++)
        add_shades(self, theme->paper, theme->hues[hue], SHADES);
    add_shades(self, theme->hues[GF_HUE_AMBER], theme->ink, SHADES / 2);
    for (GfHue hue = 0; hue < GF_HUE_COUNT; hue++) {
        add_shades(self, theme->hues[GF_HUE_AMBER], theme->hues[hue], SHADES / 2);
        add_shades(self, tinted, gf_colour_mix(tinted, theme->hues[hue], 2 * GF_BOX_TINT), 3);
    }
}

static guint8 nearest_index(const GifEncoder *self, GfColour colour)
{
    guint nearest = 0;
    int least = G_MAXINT;
    for (guint index = 0; index < self->colours; index++) {
        int distance = 0;
        for (guint channel = 0; channel < 3; channel++) {
            int gap = (int)(colour >> (16 - 8 * channel) & 0xff) - self->palette[3 * index + channel];
            distance += gap * gap;
        }
        nearest = distance < least ? index : nearest;
        least = MIN(least, distance);
    }
    return (guint8)nearest;
}

static gboolean add_frame(GfEncoder *encoder, cairo_surface_t *image, guint hundredths)
{
    GifEncoder *self = (GifEncoder *)encoder;
    const guint32 *pixels = (const guint32 *)(gconstpointer)cairo_image_surface_get_data(image);
    gsize count = (gsize)cairo_image_surface_get_width(image) * (gsize)cairo_image_surface_get_height(image);
    for (gsize i = 0; i < count; i++) {
        GfColour colour = pixels[i] & 0xffffff;
        guint32 *cached = &self->cache[colour * 0x9e3779b1U >> (32 - CACHE_BITS)];
        if (G_UNLIKELY((*cached & 0xffffff) != colour))
            *cached = (guint32)nearest_index(self, colour) << 24 | colour;
        self->indexes[i] = (guint8)(*cached >> 24);
    }
    CGIF_FrameConfig frame = {
        .pImageData = self->indexes,
        .genFlags = CGIF_FRAME_GEN_USE_TRANSPARENCY | CGIF_FRAME_GEN_USE_DIFF_WINDOW,
        .delay = (guint16)hundredths,
    };
    return cgif_addframe(self->gif, &frame) == CGIF_OK && self->output->first_errno == 0;
}

static gboolean finish(GfEncoder *encoder, gboolean is_whole, GError **error)
{
    GifEncoder *self = (GifEncoder *)encoder;
    gboolean is_good =
        (self->gif && cgif_close(self->gif) == CGIF_OK) ||
        gf_fail_in_file(error, GF_ERROR_FILE, self->output->path, _("the GIF could not be encoded"));
    g_free(self->indexes);
    g_free(self);
    return is_good;
}

/* The output remembers a failure, and its commit reports it. */
static int write_bytes(void *output, const uint8_t *bytes, const size_t size)
{
    gf_atomic_file_write(output, bytes, size);
    return 0;
}

GfEncoder *gf_gif_encoder_new(const GfSlide *slide, GfAtomicFile *output, GError **error)
{
    GifEncoder *self = g_new0(GifEncoder, 1);
    self->encoder = (GfEncoder){FRAMES_PER_SECOND, add_frame, finish};
    self->output = output;
    self->indexes = g_malloc((gsize)slide->width * (gsize)slide->height);
    fill_palette(self, slide->theme);
    self->cache[0] = (guint32)nearest_index(self, 0) << 24; /* where black is looked up */
    CGIF_Config config = {
        .pGlobalPalette = self->palette,
        .attrFlags = CGIF_ATTR_IS_ANIMATED,
        .width = (guint16)slide->width,
        .height = (guint16)slide->height,
        .numGlobalPaletteEntries = self->colours,
        .pWriteFn = write_bytes,
        .pContext = output,
    };
    self->gif = cgif_newgif(&config);
    if (self->gif)
        return &self->encoder;
    finish(&self->encoder, FALSE, error);
    return NULL;
}
