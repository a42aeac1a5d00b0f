#include "ui/render/paint/painter.h"

#include <math.h>

/* Pixels between grid lines: they fade in from the first spacing, and are at full strength from the second.
 */
#define FAINTEST_SPACING 5.0
#define CLEAREST_SPACING 18.0
#define NEAR_MARGIN 400.0

static void draw_lines(const GfPainter *painter, double steps, double strength)
{
    const GfCamera *camera = painter->camera;
    double spacing = steps * camera->scale;
    GfCamera unsqueezed = *camera;
    unsqueezed.squeeze_x.factor = unsqueezed.squeeze_y.factor = 1;
    /* A crossing near the middle, as a turn that is under way would swing a far one about. */
    GfVector middle = gf_vector_turn(camera->centre, gf_symmetry_invert(camera->turn));
    GfVector origin = gf_camera_project(
        &unsqueezed, (GfVector){round(middle.x / steps) * steps, round(middle.y / steps) * steps});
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

void gf_painter_draw_paper(const GfPainter *painter)
{
    gf_set_colour(painter->cr, painter->theme->paper, 1);
    cairo_rectangle(painter->cr, 0, 0, painter->camera->width, painter->camera->height);
    gf_pen_fill(painter->cr);
}

static void draw_grid(const GfPainter *painter, gboolean has_coarse_lines)
{
    const GfCamera *camera = painter->camera;
    gf_painter_draw_paper(painter);

    double steps = pow(10, fmax(0, ceil(log10(FAINTEST_SPACING / camera->scale))));
    double strength = (steps * camera->scale - FAINTEST_SPACING) / (CLEAREST_SPACING - FAINTEST_SPACING);
    /* The lines cannot turn, so they are gone while the picture does. */
    double presence = fmax(1 - 6 * sin(G_PI * camera->turning), 0);
    if (presence > 0 && (has_coarse_lines || steps == 1))
        draw_lines(painter, steps, presence * CLAMP(strength, 0, 1));
    if (presence > 0 && has_coarse_lines && strength < 1)
        draw_lines(painter, 10 * steps, presence);
}

void gf_painter_draw_grid(const GfPainter *painter)
{
    draw_grid(painter, TRUE);
}

void gf_painter_draw_plain_grid(const GfPainter *painter)
{
    draw_grid(painter, FALSE);
}

double gf_painter_text_size(const GfPainter *painter)
{
    if (painter->text_size > 0)
        return painter->text_size;
    return CLAMP(fmin(painter->camera->width, painter->camera->height) / 30, 11, 26);
}

void gf_painter_draw_pattern(const GfPainter *painter, const GfPattern *pattern, GfGlyph glyph)
{
    const GfPoint *points = gf_pattern_points(pattern);
    gf_sprite_cache_begin(painter->sprites, painter->cr, painter->camera, painter->theme);
    for (guint i = 0, count = gf_pattern_count(pattern); i < count; i++)
        gf_sprite_cache_put(painter->sprites, glyph, gf_vector_of(points[i]));
    gf_sprite_cache_end(painter->sprites);
}

GfVector gf_painter_bring_near(const GfPainter *painter, GfVector shown)
{
    return (GfVector){CLAMP(shown.x, -NEAR_MARGIN, painter->camera->width + NEAR_MARGIN),
                      CLAMP(shown.y, -NEAR_MARGIN, painter->camera->height + NEAR_MARGIN)};
}

void gf_painter_draw_box(const GfPainter *painter, GfBounds world, GfColour colour, double strength)
{
    gf_painter_draw_frame(painter, gf_camera_project_bounds(painter->camera, world), colour, strength);
}

void gf_painter_draw_frame(const GfPainter *painter, GfBounds shown, GfColour colour, double strength)
{
    static const double dashes[] = {6, 4};
    cairo_t *cr = painter->cr;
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

void gf_painter_draw_tag(const GfPainter *painter, const char *text, GfHue hue, GfVector at, double gap,
                         GfVector side)
{
    cairo_t *cr = painter->cr;
    GfVector room = {painter->camera->width, painter->camera->height};
    if (at.x < 0 || at.y < 0 || at.x > room.x || at.y > room.y)
        return;
    GfLabelStyle style = {gf_painter_text_size(painter), TRUE, 0.5};
    GfVector half = {gf_label_width(cr, text, style) / 2 + style.size * 0.55, style.size * 0.8};
    GfVector centre = {at.x + side.x * (gap + half.x), at.y + side.y * (gap + half.y)};
    if (centre.x < half.x || centre.x > room.x - half.x)
        centre = (GfVector){CLAMP(at.x, half.x, room.x - half.x),
                            at.y + (at.y < room.y / 2 ? -1 : 1) * (gap + half.y)};
    if (centre.y < half.y || centre.y > room.y - half.y)
        centre.y = 2 * at.y - centre.y;

    cairo_new_path(cr);
    cairo_arc(cr, centre.x - half.x + half.y, centre.y, half.y, G_PI / 2, 3 * G_PI / 2);
    cairo_arc(cr, centre.x + half.x - half.y, centre.y, half.y, -G_PI / 2, G_PI / 2);
    gf_set_colour(cr, painter->theme->hues[hue], 1);
    gf_pen_fill(cr);
    gf_set_colour(cr, gf_theme_ink_on(painter->theme, (GfSymbol){.hue = hue}), 1);
    gf_label_draw(cr, text, centre, style);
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

static void trace_sight(const GfPainter *painter, GfVector world, double radius)
{
    /* A squeezed camera bends the sides. */
    const int pieces = 24;
    const GfVector corners[] = {{radius, 0}, {0, radius}, {-radius, 0}, {0, -radius}, {radius, 0}};
    cairo_new_path(painter->cr);
    for (int side = 0; side < 4; side++) {
        for (int piece = 0; piece < pieces; piece++) {
            GfVector offset = gf_vector_mix(corners[side], corners[side + 1], (double)piece / pieces);
            GfVector at = gf_painter_bring_near(
                painter,
                gf_camera_project(painter->camera, (GfVector){world.x + offset.x, world.y + offset.y}));
            cairo_line_to(painter->cr, at.x, at.y);
        }
    }
    cairo_close_path(painter->cr);
}

void gf_painter_draw_sight(const GfPainter *painter, GfVector world, guint steps)
{
    if (steps == 0)
        return;
    /* Half a step more takes in the discs of the furthest robots that are seen, and none of the next. */
    double radius = steps + 0.5;
    gf_set_colour(painter->cr, painter->theme->accent, 0.12);
    trace_sight(painter, world, radius);
    gf_pen_fill(painter->cr);
    gf_set_colour(painter->cr, painter->theme->accent, 0.8);
    cairo_set_line_width(painter->cr, 1.5);
    trace_sight(painter, world, radius);
    gf_pen_stroke(painter->cr);
}
