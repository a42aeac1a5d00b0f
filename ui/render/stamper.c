#include "ui/render/stamper.h"

#include <math.h>
#include <pixman.h>

enum {
    /* Sprites land on whole pixels, so there is one for each quarter-pixel offset along each axis. */
    OFFSETS = 4,
    /* Sizes come in steps, so that a slow zoom does not draw new sprites for every frame. */
    SIZES_IN_A_DOUBLING = 32,
    /* Of robots larger than this, few fit a screen. */
    LARGEST_SPRITE_RADIUS = 48,
};

struct GfStamper {
    cairo_t *cr;
    GfCamera camera;
    const GfTheme *theme;
    double radius, pixels_per_unit;
    pixman_image_t *picture; /* NULL when drawing shapes */
    int half_size[GF_GLYPH_COUNT];
    pixman_image_t *sprites[GF_GLYPH_COUNT][OFFSETS][OFFSETS];
};

GfStamper *gf_stamper_new(void)
{
    return g_new0(GfStamper, 1);
}

static void drop_sprites(GfStamper *stamper)
{
    for (int glyph = 0; glyph < GF_GLYPH_COUNT; glyph++)
        for (int offset = 0; offset < OFFSETS * OFFSETS; offset++)
            g_clear_pointer(&stamper->sprites[glyph][offset / OFFSETS][offset % OFFSETS], pixman_image_unref);
}

void gf_stamper_free(GfStamper *stamper)
{
    drop_sprites(stamper);
    g_free(stamper);
}

double gf_robot_radius(const GfCamera *camera)
{
    double radius = MAX(camera->scale * 0.36, 1.1);
    return exp2(round(log2(radius) * SIZES_IN_A_DOUBLING) / SIZES_IN_A_DOUBLING);
}

void gf_stamper_begin(GfStamper *stamper, cairo_t *cr, const GfCamera *camera, const GfTheme *theme)
{
    cairo_surface_t *surface = cairo_get_target(cr);
    double radius = gf_robot_radius(camera);
    double pixels_per_unit = 1;
    cairo_surface_get_device_scale(surface, &pixels_per_unit, NULL);
    if (radius != stamper->radius || theme != stamper->theme || pixels_per_unit != stamper->pixels_per_unit)
        drop_sprites(stamper);
    stamper->cr = cr;
    stamper->camera = *camera;
    stamper->theme = theme;
    stamper->radius = radius;
    stamper->pixels_per_unit = pixels_per_unit;
    if (cairo_surface_get_type(surface) != CAIRO_SURFACE_TYPE_IMAGE ||
        radius * pixels_per_unit > LARGEST_SPRITE_RADIUS)
        return;

    for (GfGlyph glyph = 0; glyph < GF_GLYPH_COUNT; glyph++)
        stamper->half_size[glyph] = (int)ceil(radius * pixels_per_unit * gf_glyph_reach(glyph));
    /* Cairo's own painting spends several times longer on each sprite than the copy takes. */
    cairo_surface_flush(surface);
    GfVector corner = {0, 0};
    cairo_user_to_device(cr, &corner.x, &corner.y);
    int left = (int)lround(corner.x * pixels_per_unit);
    int top = (int)lround(corner.y * pixels_per_unit);
    int stride = cairo_image_surface_get_stride(surface);
    stamper->picture = pixman_image_create_bits(
        PIXMAN_a8r8g8b8,
        MIN((int)(camera->width * pixels_per_unit), cairo_image_surface_get_width(surface) - left),
        MIN((int)(camera->height * pixels_per_unit), cairo_image_surface_get_height(surface) - top),
        (uint32_t *)(gpointer)(cairo_image_surface_get_data(surface) + (gssize)top * stride) + left, stride);
}

static pixman_image_t *draw_sprite(const GfStamper *stamper, GfGlyph glyph, int right, int down)
{
    int half = stamper->half_size[glyph];
    int size = 2 * half + 1;
    pixman_image_t *sprite = pixman_image_create_bits(PIXMAN_a8r8g8b8, size, size, NULL, 0);
    cairo_surface_t *surface =
        cairo_image_surface_create_for_data((guchar *)pixman_image_get_data(sprite), CAIRO_FORMAT_ARGB32,
                                            size, size, pixman_image_get_stride(sprite));
    cairo_t *cr = cairo_create(surface);
    cairo_translate(cr, half + (double)right / OFFSETS, half + (double)down / OFFSETS);
    cairo_scale(cr, stamper->pixels_per_unit, stamper->pixels_per_unit);
    gf_glyph_draw(cr, stamper->theme, glyph, (GfVector){0, 0}, stamper->radius);
    cairo_destroy(cr);
    cairo_surface_destroy(surface);
    return sprite;
}

void gf_stamper_put(GfStamper *stamper, GfGlyph glyph, GfVector world)
{
    const GfCamera *camera = &stamper->camera;
    GfVector at = gf_camera_project(camera, world);
    double reach = stamper->radius * GF_GLYPH_REACH;
    if (at.x < -reach || at.y < -reach || at.x > camera->width + reach || at.y > camera->height + reach)
        return;
    if (!stamper->picture) {
        gf_glyph_draw(stamper->cr, stamper->theme, glyph, at, stamper->radius);
        return;
    }

    int x = (int)lrint(at.x * stamper->pixels_per_unit * OFFSETS);
    int y = (int)lrint(at.y * stamper->pixels_per_unit * OFFSETS);
    int right = x & (OFFSETS - 1);
    int down = y & (OFFSETS - 1);
    pixman_image_t **sprite = &stamper->sprites[glyph][right][down];
    if (!*sprite)
        *sprite = draw_sprite(stamper, glyph, right, down);
    int half = stamper->half_size[glyph];
    pixman_image_composite32(PIXMAN_OP_OVER, *sprite, NULL, stamper->picture, 0, 0, 0, 0,
                             (x - right) / OFFSETS - half, (y - down) / OFFSETS - half, 2 * half + 1,
                             2 * half + 1);
}

void gf_stamper_end(GfStamper *stamper)
{
    if (stamper->picture)
        cairo_surface_mark_dirty(cairo_get_target(stamper->cr));
    g_clear_pointer(&stamper->picture, pixman_image_unref);
    stamper->cr = NULL;
}
