#include "ui/render/scenes/thumbnail.h"

#include <math.h>

#define RIM 4.0
#define LARGEST_SCALE 12.0
/* Below this scale a square looks the same as a disc, and costs far less. */
#define SMALLEST_ROUND 3.0

static void fill_points(cairo_t *cr, const GfCamera *camera, const GfPattern *pattern, GfColour colour)
{
    double half = fmax(camera->scale / 2, 0.5);
    gf_set_colour(cr, colour, 1);
    for (guint i = 0; i < gf_pattern_count(pattern); i++) {
        GfVector at = gf_camera_project(camera, gf_vector_of(gf_pattern_points(pattern)[i]));
        cairo_new_sub_path(cr);
        if (camera->scale < SMALLEST_ROUND)
            cairo_rectangle(cr, at.x - half, at.y - half, 2 * half, 2 * half);
        else
            cairo_arc(cr, at.x, at.y, 0.9 * half, 0, 2 * G_PI);
    }
    gf_pen_fill(cr);
}

void gf_thumbnail_draw(cairo_t *cr, const GfTheme *theme, GfBounds area, const GfPattern *pattern,
                       const GfPattern *spare, GfColour colour)
{
    GfBounds bounds = gf_bounds_grow(gf_bounds_of(gf_pattern_box(pattern)), 0.5);
    GfVector size = gf_bounds_span(area);
    GfVector span = gf_bounds_span(bounds);
    GfCamera camera = {size.x, size.y, GF_IDENTITY, gf_vector_mix(bounds.low, bounds.high, 0.5),
                       fmin(fmin((size.x - 2 * RIM) / span.x, (size.y - 2 * RIM) / span.y), LARGEST_SCALE)};
    g_autoptr(GfPattern) drawing = spare ? gf_pattern_combine(pattern, spare, GF_ONLY_FIRST) : NULL;
    gf_pen_enter(cr, area);
    if (spare)
        fill_points(cr, &camera, spare, gf_colour_mix(theme->paper, colour, GF_SPARE_STRENGTH));
    fill_points(cr, &camera, drawing ? drawing : pattern, colour);
    gf_pen_leave(cr);
}
