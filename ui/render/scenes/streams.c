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

/* On the middle of the stream's last edge, where robots that stand on points do not cover it. */
static void add_arrowhead(const GfPainter *painter, const GfOverlayMark *mark, double width)
{
    GfPoint heading = gf_step_offset(mark->heading);
    GfVector mouth = gf_vector_of(heading.x + heading.y > 0 ? mark->box.high : mark->box.low);
    GfVector tip = gf_camera_project(painter->camera,
                                     (GfVector){mouth.x - 0.36 * heading.x, mouth.y - 0.36 * heading.y});
    GfVector base = gf_camera_project(painter->camera,
                                      (GfVector){mouth.x - 0.64 * heading.x, mouth.y - 0.64 * heading.y});
    if (!is_in_picture(painter->camera, (GfBounds){tip, tip}))
        return;
    double spread = fmin(width / painter->camera->scale / 0.28 / 2 + 0.4, 0.9);
    GfVector across = {(tip.y - base.y) * spread, (base.x - tip.x) * spread};
    cairo_move_to(painter->cr, tip.x, tip.y);
    cairo_line_to(painter->cr, base.x + across.x, base.y + across.y);
    cairo_line_to(painter->cr, base.x - across.x, base.y - across.y);
    cairo_close_path(painter->cr);
}

static void fill_path(const GfPainter *painter, GfColour colour)
{
    gf_set_colour(painter->cr, colour, 1);
    if (cairo_has_current_point(painter->cr))
        gf_pen_fill(painter->cr);
}

/* The colour is opaque, so that streams do not darken where they meet. */
static void draw_shade(const GfPainter *painter, const GfOverlayMark *marks, guint count, double for_a_load,
                       int shade)
{
    GfColour colour = gf_colour_mix(painter->theme->paper, painter->theme->hues[marks->overlay->hue],
                                    STRENGTH * shade / SHADES);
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
    fill_path(painter, colour);
}

void gf_streams_draw(const GfPainter *painter, const GfOverlayMark *marks, guint count, guint greatest_load)
{
    double for_a_load = painter->camera->scale * fmin(WIDTH_OF_A_LOAD, GREATEST_WIDTH / greatest_load);
    for (int shade = 1; shade <= SHADES; shade++)
        draw_shade(painter, marks, count, for_a_load, shade);
    for (guint i = 0; painter->camera->scale >= DETAILED_SCALE && i < count; i++)
        add_arrowhead(painter, &marks[i], marks[i].load * for_a_load);
    fill_path(painter, gf_colour_mix(painter->theme->hues[marks->overlay->hue], painter->theme->ink, 0.25));
}
