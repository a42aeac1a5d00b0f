#include "ui/render/painter.h"

#include <math.h>

/* The distances between grid lines at which they begin to show, and show in full. */
#define FAINTEST_SPACING 5.0
#define CLEAREST_SPACING 18.0
#define NEAR_MARGIN 400.0

static void draw_lines(const GfPainter *painter, double steps, double strength)
{
    const GfCamera *camera = painter->camera;
    double spacing = steps * camera->scale;
    GfVector origin = gf_camera_project(camera, (GfVector){0, 0});
    GfVector first = {origin.x - floor(origin.x / spacing) * spacing,
                      origin.y - floor(origin.y / spacing) * spacing};
    /* Opaque rectangles on whole pixels are the only lines that Cairo fills without blending. */
    gf_set_colour(painter->cr, gf_colour_mix(painter->theme->paper, painter->theme->grid, strength), 1);
    for (int i = 0; first.x + i * spacing < camera->width; i++) {
        cairo_rectangle(painter->cr, floor(first.x + i * spacing), 0, 1, camera->height);
        gf_pen_fill(painter->cr);
    }
    for (int i = 0; first.y + i * spacing < camera->height; i++) {
        cairo_rectangle(painter->cr, 0, floor(first.y + i * spacing), camera->width, 1);
        gf_pen_fill(painter->cr);
    }
}

void gf_painter_draw_grid(const GfPainter *painter)
{
    gf_set_colour(painter->cr, painter->theme->paper, 1);
    cairo_rectangle(painter->cr, 0, 0, painter->camera->width, painter->camera->height);
    gf_pen_fill(painter->cr);

    double steps = pow(10, fmax(0, ceil(log10(FAINTEST_SPACING / painter->camera->scale))));
    double strength =
        (steps * painter->camera->scale - FAINTEST_SPACING) / (CLEAREST_SPACING - FAINTEST_SPACING);
    draw_lines(painter, steps, CLAMP(strength, 0, 1));
    if (strength < 1)
        draw_lines(painter, 10 * steps, 1);
}

void gf_painter_draw_pattern(const GfPainter *painter, const GfPattern *pattern, GfGlyph glyph)
{
    const GfPoint *points = gf_pattern_points(pattern);
    gf_stamper_begin(painter->stamper, painter->cr, painter->camera, painter->theme);
    for (guint i = 0, count = gf_pattern_count(pattern); i < count; i++)
        gf_stamper_put(painter->stamper, glyph, gf_vector_of(points[i]));
    gf_stamper_end(painter->stamper);
}

GfVector gf_painter_bring_near(const GfPainter *painter, GfVector shown)
{
    return (GfVector){CLAMP(shown.x, -NEAR_MARGIN, painter->camera->width + NEAR_MARGIN),
                      CLAMP(shown.y, -NEAR_MARGIN, painter->camera->height + NEAR_MARGIN)};
}

void gf_painter_draw_box(const GfPainter *painter, GfBounds world, GfColour colour, double strength)
{
    static const double dashes[] = {6, 4};
    cairo_t *cr = painter->cr;
    GfBounds shown = gf_camera_project_bounds(painter->camera, world);
    GfVector low = gf_painter_bring_near(painter, (GfVector){floor(shown.low.x), floor(shown.low.y)});
    GfVector high = gf_painter_bring_near(painter, (GfVector){floor(shown.high.x), floor(shown.high.y)});
    gf_set_colour(cr, colour, GF_BOX_TINT * strength);
    cairo_rectangle(cr, low.x, low.y, high.x - low.x, high.y - low.y);
    gf_pen_fill(cr);

    cairo_save(cr);
    gf_set_colour(cr, colour, strength);
    cairo_set_line_width(cr, 1);
    cairo_set_dash(cr, dashes, G_N_ELEMENTS(dashes), 0);
    cairo_rectangle(cr, low.x + 0.5, low.y + 0.5, high.x - low.x, high.y - low.y);
    gf_pen_stroke(cr);
    cairo_restore(cr);
}

void gf_painter_draw_arrow(const GfPainter *painter, GfVector from, GfVector to)
{
    cairo_t *cr = painter->cr;
    cairo_save(cr);
    cairo_translate(cr, to.x, to.y);
    cairo_rotate(cr, atan2(to.y - from.y, to.x - from.x));
    cairo_set_line_width(cr, 2);
    cairo_move_to(cr, -hypot(to.x - from.x, to.y - from.y), 0);
    cairo_line_to(cr, -9, 0);
    gf_pen_stroke(cr);
    cairo_move_to(cr, 0, 0);
    cairo_line_to(cr, -9, -4.5);
    cairo_line_to(cr, -9, 4.5);
    gf_pen_fill(cr);
    cairo_restore(cr);
}

void gf_painter_draw_circle(const GfPainter *painter, GfVector at, double radius)
{
    GfVector near = gf_painter_bring_near(painter, at);
    cairo_set_line_width(painter->cr, 2);
    cairo_new_sub_path(painter->cr);
    cairo_arc(painter->cr, near.x, near.y, radius, 0, 2 * G_PI);
    gf_pen_stroke(painter->cr);
}

void gf_painter_draw_intent(const GfPainter *painter, GfVector world, GfPoint heading)
{
    GfVector at = gf_painter_bring_near(painter, gf_camera_project(painter->camera, world));
    GfPoint turned = gf_symmetry_apply(painter->camera->turn, heading);
    double radius = MAX(gf_robot_radius(painter->camera), 4) * 1.45;
    gf_painter_draw_circle(painter, at, radius);
    if (turned.x != 0 || turned.y != 0)
        gf_painter_draw_arrow(painter, (GfVector){at.x + turned.x * radius, at.y - turned.y * radius},
                              (GfVector){at.x + turned.x * (radius + 18), at.y - turned.y * (radius + 18)});
}
