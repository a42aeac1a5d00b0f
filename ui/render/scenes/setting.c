#include "ui/render/scenes/setting.h"

#include "ui/render/paint/pen.h"

#include <math.h>

/* How much of the faint ink a wall has. Where it is as thin as a grid line, it needs more to stand out. */
#define WALL_STRENGTH 0.42
#define THIN_WALL_STRENGTH 0.8

enum {
    /* Blocks in one path have no seams between them, but TeX cannot hold a path of any length. */
    BLOCKS_IN_A_PATH = 250,
};

typedef struct {
    const GfPainter *painter;
    GfColour colour;
    guint unfilled; /* blocks in the path */
} Mason;

static void fill_path(Mason *mason)
{
    if (mason->unfilled == 0)
        return;
    gf_set_colour(mason->painter->cr, mason->colour, 1);
    gf_pen_fill(mason->painter->cr);
    mason->unfilled = 0;
}

/* A wall fills the whole cell round each of its points, so neighbours join, and none looks like a robot. */
static void lay_block(Mason *mason, GfBox points)
{
    const GfPainter *painter = mason->painter;
    const GfCamera *camera = painter->camera;
    GfBounds cells = gf_bounds_grow(gf_bounds_of(points), 0.5);
    GfVector corners[] = {cells.low, {cells.high.x, cells.low.y}, cells.high, {cells.low.x, cells.high.y}};
    GfBounds shown = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
    for (gsize i = 0; i < G_N_ELEMENTS(corners); i++) {
        corners[i] = gf_painter_bring_near(painter, gf_camera_project(camera, corners[i]));
        shown = gf_bounds_include(shown, corners[i]);
    }
    if (shown.high.x < 0 || shown.high.y < 0 || shown.low.x > camera->width || shown.low.y > camera->height)
        return;
    if (camera->turning > 0) {
        cairo_new_sub_path(painter->cr);
        for (gsize i = 0; i < G_N_ELEMENTS(corners); i++)
            cairo_line_to(painter->cr, corners[i].x, corners[i].y);
        cairo_close_path(painter->cr);
    } else {
        /* However far away, a wall is never too thin to see. */
        shown.high = (GfVector){fmax(shown.high.x, shown.low.x + 1), fmax(shown.high.y, shown.low.y + 1)};
        if (gf_sprite_cache_fill(painter->sprites, shown, mason->colour))
            return;
        cairo_rectangle(painter->cr, shown.low.x, shown.low.y, gf_bounds_span(shown).x,
                        gf_bounds_span(shown).y);
    }
    if (++mason->unfilled == BLOCKS_IN_A_PATH)
        fill_path(mason);
}

static void lay_ring(Mason *mason, GfPoint room)
{
    lay_block(mason, (GfBox){{-1, -1}, {room.x, -1}});
    lay_block(mason, (GfBox){{-1, room.y}, room});
    lay_block(mason, (GfBox){{-1, -1}, {-1, room.y}});
    lay_block(mason, (GfBox){{room.x, -1}, room});
}

/* One block for each unbroken stretch of a row. */
static void lay_rows(Mason *mason, const GfPattern *walls)
{
    const GfPoint *points = gf_pattern_points(walls);
    for (guint first = 0, i = 0, count = gf_pattern_count(walls); i < count; i++) {
        if (i + 1 < count && gf_point_key(points[i + 1]) == gf_point_key(points[i]) + 1)
            continue;
        lay_block(mason, (GfBox){points[first], points[i]});
        first = i + 1;
    }
}

void gf_setting_draw(const GfPainter *painter, GfPoint room, const GfPattern *walls)
{
    double strength = fmax(WALL_STRENGTH, THIN_WALL_STRENGTH / fmax(sqrt(painter->camera->scale), 1));
    Mason mason = {painter, gf_colour_mix(painter->theme->paper, painter->theme->faint_ink, strength)};
    gboolean has_walls = walls && gf_pattern_count(walls) > 0;
    if (room.x == 0 && !has_walls)
        return;
    /* In a turn the blocks are slanted, and the sprites can fill only upright ones. */
    gboolean is_upright = painter->camera->turning <= 0;
    if (is_upright)
        gf_sprite_cache_begin(painter->sprites, painter->cr, painter->camera, painter->theme);
    if (room.x > 0)
        lay_ring(&mason, room);
    if (has_walls)
        lay_rows(&mason, walls);
    if (is_upright)
        gf_sprite_cache_end(painter->sprites);
    fill_path(&mason);
}

GfBounds gf_setting_include(GfBounds bounds, GfPoint room, const GfPattern *walls)
{
    if (room.x > 0)
        bounds = gf_bounds_union(bounds, (GfBounds){{-1, -1}, gf_vector_of(room)});
    if (walls && gf_pattern_count(walls) > 0)
        bounds = gf_bounds_union(bounds, gf_bounds_of(gf_pattern_box(walls)));
    return bounds;
}
