#include "ui/render/paint/sprite-cache.h"

#include <math.h>
#include <pixman.h>

enum {
    /* Sprites land on whole pixels, so there is one for each quarter-pixel offset along each axis. */
    OFFSETS = 4,
    /* Sizes come in steps, so that a slow zoom does not draw new sprites for every frame. */
    SIZES_IN_A_DOUBLING = 32,
    /* The radius, in pixels, above which robots are drawn as shapes. So few fit a screen that sprites gain
     * nothing. */
    LARGEST_SPRITE_RADIUS = 48,
    /* Up to this width in pixels, pixman takes longer to choose a way of blending than the blending takes. */
    WIDEST_SPECK = 7,
    /* The plain glyphs, and then one for each light. */
    KINDS = GF_GLYPH_COUNT + GF_LIGHT_LIMIT,
};

struct GfSpriteCache {
    cairo_t *cr;
    GfCamera camera;
    const GfTheme *theme;
    double radius, pixels_per_unit;
    pixman_image_t *picture; /* NULL when drawing shapes */
    guint32 *pixels;         /* these four are its */
    int width, height, stride;
    const GfAlgorithm *algorithm; /* whose lights the sprites show */
    pixman_image_t *images[KINDS][OFFSETS][OFFSETS];
};

GfSpriteCache *gf_sprite_cache_new(void)
{
    return g_new0(GfSpriteCache, 1);
}

static void drop_sprites(GfSpriteCache *sprites)
{
    for (int kind = 0; kind < KINDS; kind++)
        for (int offset = 0; offset < OFFSETS * OFFSETS; offset++)
            g_clear_pointer(&sprites->images[kind][offset / OFFSETS][offset % OFFSETS], pixman_image_unref);
}

void gf_sprite_cache_free(GfSpriteCache *sprites)
{
    drop_sprites(sprites);
    gf_algorithm_hold(&sprites->algorithm, NULL);
    g_free(sprites);
}

double gf_robot_radius(const GfCamera *camera)
{
    double radius = MAX(camera->scale * 0.36, 1.1);
    return exp2(round(log2(radius) * SIZES_IN_A_DOUBLING) / SIZES_IN_A_DOUBLING);
}

void gf_sprite_cache_begin(GfSpriteCache *sprites, cairo_t *cr, const GfCamera *camera, const GfTheme *theme)
{
    cairo_surface_t *surface = cairo_get_target(cr);
    double radius = gf_robot_radius(camera);
    double pixels_per_unit = 1;
    cairo_surface_get_device_scale(surface, &pixels_per_unit, NULL);
    if (radius != sprites->radius || theme != sprites->theme || pixels_per_unit != sprites->pixels_per_unit)
        drop_sprites(sprites);
    sprites->cr = cr;
    sprites->camera = *camera;
    sprites->theme = theme;
    sprites->radius = radius;
    sprites->pixels_per_unit = pixels_per_unit;
    if (cairo_surface_get_type(surface) != CAIRO_SURFACE_TYPE_IMAGE ||
        radius * pixels_per_unit > LARGEST_SPRITE_RADIUS)
        return;

    /* Cairo's own painting spends several times longer on each sprite than the copy takes. */
    cairo_surface_flush(surface);
    GfVector corner = {0, 0};
    cairo_user_to_device(cr, &corner.x, &corner.y);
    int left = (int)lround(corner.x * pixels_per_unit);
    int top = (int)lround(corner.y * pixels_per_unit);
    sprites->width =
        MIN((int)(camera->width * pixels_per_unit), cairo_image_surface_get_width(surface) - left);
    sprites->height =
        MIN((int)(camera->height * pixels_per_unit), cairo_image_surface_get_height(surface) - top);
    sprites->stride = cairo_image_surface_get_stride(surface) / (int)sizeof(guint32);
    sprites->pixels =
        (guint32 *)(gpointer)cairo_image_surface_get_data(surface) + (gssize)top * sprites->stride + left;
    sprites->picture = pixman_image_create_bits(PIXMAN_a8r8g8b8, sprites->width, sprites->height,
                                                sprites->pixels, cairo_image_surface_get_stride(surface));
}

void gf_sprite_cache_enlarge(GfSpriteCache *sprites, double radius)
{
    if (radius <= sprites->radius)
        return;
    drop_sprites(sprites);
    sprites->radius = radius;
}

static const GfLightKind *light_of(const GfSpriteCache *sprites, guint kind)
{
    return gf_algorithm_light(sprites->algorithm, kind - GF_GLYPH_COUNT);
}

static void draw_kind(const GfSpriteCache *sprites, cairo_t *cr, guint kind, GfVector at)
{
    if (kind < GF_GLYPH_COUNT)
        gf_glyph_draw(cr, sprites->theme, kind, at, sprites->radius);
    else
        gf_glyph_draw_robot(cr, sprites->theme, NULL, light_of(sprites, kind), at, sprites->radius);
}

static pixman_image_t *draw_sprite(const GfSpriteCache *sprites, guint kind, int right, int down)
{
    double reach =
        kind < GF_GLYPH_COUNT ? GF_PLAIN_GLYPH_REACH : gf_glyph_reach_of_light(light_of(sprites, kind));
    int half = (int)ceil(sprites->radius * sprites->pixels_per_unit * reach);
    int size = 2 * half + 1;
    pixman_image_t *sprite = pixman_image_create_bits(PIXMAN_a8r8g8b8, size, size, NULL, 0);
    cairo_surface_t *surface =
        cairo_image_surface_create_for_data((guchar *)pixman_image_get_data(sprite), CAIRO_FORMAT_ARGB32,
                                            size, size, pixman_image_get_stride(sprite));
    cairo_t *cr = cairo_create(surface);
    cairo_translate(cr, half + (double)right / OFFSETS, half + (double)down / OFFSETS);
    cairo_scale(cr, sprites->pixels_per_unit, sprites->pixels_per_unit);
    draw_kind(sprites, cr, kind, (GfVector){0, 0});
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return sprite;
}

/* Two channels, in bits 0 to 7 and 16 to 23, times a part of 255. It rounds as pixman does. */
static inline guint32 scale_channels(guint32 channels, guint32 part)
{
    guint32 product = (channels & 0xff00ff) * part + 0x800080;
    return (product + (product >> 8 & 0xff00ff)) >> 8 & 0xff00ff;
}

static inline void blend_speck(const guint32 *speck, int size, guint32 *pixels, int stride)
{
    for (int row = 0; row < size; row++, pixels += stride) {
        for (int column = 0; column < size; column++, speck++) {
            guint32 left = 255 - (*speck >> 24);
            if (left < 255)
                pixels[column] = *speck + scale_channels(pixels[column], left) +
                                 (scale_channels(pixels[column] >> 8, left) << 8);
        }
    }
}

static inline void blend(const GfSpriteCache *sprites, pixman_image_t *sprite, int x, int y)
{
    int size = pixman_image_get_width(sprite);
    x -= size / 2;
    y -= size / 2;
    if (size <= WIDEST_SPECK && x >= 0 && y >= 0 && x + size <= sprites->width && y + size <= sprites->height)
        blend_speck(pixman_image_get_data(sprite), size, sprites->pixels + (gssize)y * sprites->stride + x,
                    sprites->stride);
    else
        pixman_image_composite32(PIXMAN_OP_OVER, sprite, NULL, sprites->picture, 0, 0, 0, 0, x, y, size,
                                 size);
}

static inline void put(GfSpriteCache *sprites, guint kind, GfVector world)
{
    const GfCamera *camera = &sprites->camera;
    GfVector at = gf_camera_project(camera, world);
    double reach = sprites->radius * GF_GLYPH_REACH;
    if (at.x < -reach || at.y < -reach || at.x > camera->width + reach || at.y > camera->height + reach)
        return;
    if (!sprites->picture) {
        draw_kind(sprites, sprites->cr, kind, at);
        return;
    }

    int x = (int)lrint(at.x * sprites->pixels_per_unit * OFFSETS);
    int y = (int)lrint(at.y * sprites->pixels_per_unit * OFFSETS);
    int right = x & (OFFSETS - 1);
    int down = y & (OFFSETS - 1);
    pixman_image_t **sprite = &sprites->images[kind][right][down];
    if (!*sprite)
        *sprite = draw_sprite(sprites, kind, right, down);
    blend(sprites, *sprite, (x - right) / OFFSETS, (y - down) / OFFSETS);
}

void gf_sprite_cache_put(GfSpriteCache *sprites, GfGlyph glyph, GfVector world)
{
    put(sprites, glyph, world);
}

void gf_sprite_cache_put_light(GfSpriteCache *sprites, const GfAlgorithm *algorithm, GfLight light,
                               GfVector world)
{
    if (G_UNLIKELY(algorithm != sprites->algorithm)) {
        drop_sprites(sprites);
        gf_algorithm_hold(&sprites->algorithm, algorithm);
    }
    put(sprites, gf_algorithm_is_unlit(algorithm, light) ? GF_GLYPH_ROBOT : GF_GLYPH_COUNT + light, world);
}

gboolean gf_sprite_cache_fill(GfSpriteCache *sprites, GfBounds shown, GfColour colour)
{
    if (!sprites->picture)
        return FALSE;
    int left = MAX((int)(shown.low.x * sprites->pixels_per_unit), 0);
    int right = MIN((int)(shown.high.x * sprites->pixels_per_unit), sprites->width);
    int bottom = MIN((int)(shown.high.y * sprites->pixels_per_unit), sprites->height);
    for (int y = MAX((int)(shown.low.y * sprites->pixels_per_unit), 0); y < bottom; y++)
        for (int x = left; x < right; x++)
            sprites->pixels[(gssize)y * sprites->stride + x] = 0xff000000 | colour;
    return TRUE;
}

void gf_sprite_cache_end(GfSpriteCache *sprites)
{
    if (sprites->picture)
        cairo_surface_mark_dirty(cairo_get_target(sprites->cr));
    g_clear_pointer(&sprites->picture, pixman_image_unref);
    sprites->cr = NULL;
}
