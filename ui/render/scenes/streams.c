#include "ui/render/scenes/streams.h"

#include "ui/render/paint/pen.h"

/* In grid steps: the width of a load of 1, unless the greatest load would then be wider than the second. */
#define WIDTH_OF_A_LOAD 0.14
#define GREATEST_WIDTH 1.0
#define STRENGTH 0.75
/* From this scale on, streams have arrowheads. Below it they lie on whole pixels, which is far quicker. */
#define DETAILED_SCALE 12.0

enum {
    /* A stream that is thinner than a pixel is drawn one pixel wide, in one of so many paler shades. */
    SHADES = 4,
};

/* 0 for one that is too faint to see. */
static int shade_of(double width)
{
    return (int)MIN(width * SHADES + 0.5, SHADES);
}

static GfBounds shown_stream(const GfPainter *painter, const GfOverlayMark *mark, double width)
{
    GfBounds line = gf_camera_project_bounds(painter->camera, gf_bounds_of(mark->box));
    line = (GfBounds){gf_painter_bring_near(painter, line.low), gf_painter_bring_near(painter, line.high)};
    if (painter->camera->scale >= DETAILED_SCALE)
        return gf_bounds_grow(line, fmax(width, 1) / 2);
    double pixels = fmax(round(width), 1);
    return (GfBounds){{round(line.low.x - pixels / 2), round(line.low.y - pixels / 2)},
                      {round(line.high.x - pixels / 2) + pixels, round(line.high.y - pixels / 2) + pixels}};
}

static gboolean is_in_picture(const GfCamera *camera, GfBounds shown)
{
    return shown.high.x > 0 && shown.high.y > 0 && shown.low.x < camera->width &&
           shown.low.y < camera->height;
}

/* `spread` is half its width, as a part of its length. */
static void add_triangle(cairo_t *cr, GfVector base, GfVector tip, double spread)
{
    GfVector across = {(tip.y - base.y) * spread, (base.x - tip.x) * spread};
    cairo_move_to(cr, tip.x, tip.y);
    cairo_line_to(cr, base.x + across.x, base.y + across.y);
    cairo_line_to(cr, base.x - across.x, base.y - across.y);
    cairo_close_path(cr);
}

/* On the middle of the stream's last edge, where robots that stand on points do not cover it. */
static void add_arrowhead(const GfPainter *painter, const GfOverlayMark *mark, double width)
{
    GfPoint heading = gf_step_offset(mark->heading);
    GfVector mouth = gf_vector_of(heading.x + heading.y > 0 ? mark->box.high : mark->box.low);
    GfVector tip = gf_camera_project(painter->camera,
                                     (GfVector){mouth.x - 0.36 * heading.x, mouth.y - 0.36 * heading.y});
    GfVector base = gf_camera_project(painter->camera,
                                      (GfVector){mouth.x - 0.64 * heading.x, mouth.y - 0.64 * heading.y});
    if (is_in_picture(painter->camera, (GfBounds){tip, tip}))
        add_triangle(painter->cr, base, tip, fmin(width / painter->camera->scale / 0.28 / 2 + 0.4, 0.9));
}

/* It is opaque, so that streams do not darken where they meet. */
static GfColour stream_colour(const GfTheme *theme, GfHue hue, int shade)
{
    return gf_colour_mix(theme->paper, theme->hues[hue], STRENGTH * shade / SHADES);
}

static GfColour arrowhead_colour(const GfTheme *theme, GfHue hue)
{
    return gf_colour_mix(theme->hues[hue], theme->ink, 0.25);
}

static void fill_path(cairo_t *cr, GfColour colour)
{
    gf_set_colour(cr, colour, 1);
    if (cairo_has_current_point(cr))
        gf_pen_fill(cr);
}

static void draw_shade(const GfPainter *painter, const GfOverlayMark *marks, guint count, double for_a_load,
                       int shade)
{
    GfColour colour = stream_colour(painter->theme, marks->overlay->hue, shade);
    gboolean is_on_pixels = painter->camera->scale < DETAILED_SCALE;
    gf_sprite_cache_begin(painter->sprites, painter->cr, painter->camera, painter->theme);
    for (const GfOverlayMark *mark = marks; mark < marks + count; mark++) {
        if (shade_of(mark->load * for_a_load) != shade)
            continue;
        GfBounds shown = shown_stream(painter, mark, mark->load * for_a_load);
        if (is_in_picture(painter->camera, shown) &&
            !(is_on_pixels && gf_sprite_cache_fill(painter->sprites, shown, colour)))
            cairo_rectangle(painter->cr, shown.low.x, shown.low.y, shown.high.x - shown.low.x,
                            shown.high.y - shown.low.y);
    }
    gf_sprite_cache_end(painter->sprites);
    fill_path(painter->cr, colour);
}

void gf_streams_draw(const GfPainter *painter, const GfOverlayMark *marks, guint count, guint greatest_load)
{
    double for_a_load = painter->camera->scale * fmin(WIDTH_OF_A_LOAD, GREATEST_WIDTH / greatest_load);
    for (int shade = 1; shade <= SHADES; shade++)
        draw_shade(painter, marks, count, for_a_load, shade);
    for (guint i = 0; painter->camera->scale >= DETAILED_SCALE && i < count; i++)
        add_arrowhead(painter, &marks[i], marks[i].load * for_a_load);
    fill_path(painter->cr, arrowhead_colour(painter->theme, marks->overlay->hue));
}

void gf_streams_draw_icon(cairo_t *cr, const GfTheme *theme, GfHue hue, GfVector centre, double side)
{
    cairo_rectangle(cr, centre.x - 0.4 * side, centre.y - 0.09 * side, 0.8 * side, 0.18 * side);
    fill_path(cr, stream_colour(theme, hue, SHADES));
    add_triangle(cr, (GfVector){centre.x - 0.12 * side, centre.y},
                 (GfVector){centre.x + 0.22 * side, centre.y}, 0.65);
    fill_path(cr, arrowhead_colour(theme, hue));
}
