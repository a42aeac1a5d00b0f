#include "ui/render/scenes/visited.h"

#include <math.h>

#define EARLIER_LAPS_TINT 0.0625
/* In pixels. Smaller points are tinted in blocks, so a single row stays in sight and a file stays small. */
#define SMALLEST_BLOCK 3.0

enum {
    /* TeX cannot hold a path of any length. */
    STRIPS_IN_A_PATH = 250,
};

/* The part of the grid in the picture, in square blocks of points. */
typedef struct {
    GfBox box;
    int shift; /* a block's side is 2 to this power */
    int columns, rows;
    guint8 *is_visited;
} Blocks;

static void add_rectangle(const GfPainter *painter, GfBox points)
{
    GfBounds shown = gf_camera_project_bounds(painter->camera, gf_bounds_grow(gf_bounds_of(points), 0.5));
    GfVector low = gf_painter_bring_near(painter, (GfVector){round(shown.low.x), round(shown.low.y)});
    GfVector high = gf_painter_bring_near(painter, (GfVector){round(shown.high.x), round(shown.high.y)});
    cairo_rectangle(painter->cr, low.x, low.y, high.x - low.x, high.y - low.y);
}

static Blocks cut_into_blocks(const GfCamera *camera, GfBox reach)
{
    GfPoint corner = gf_camera_nearest_point(camera, (GfVector){0, 0});
    GfBox shown = gf_box_include((GfBox){corner, corner},
                                 gf_camera_nearest_point(camera, (GfVector){camera->width, camera->height}));
    int shift = (int)fmax(ceil(log2(SMALLEST_BLOCK / camera->scale)), 0);
    /* Blocks keep their places on the grid, so that they do not flicker as the camera moves. */
    int mask = ~((1 << shift) - 1);
    Blocks blocks = {{{MAX(shown.low.x, reach.low.x) & mask, MAX(shown.low.y, reach.low.y) & mask},
                      {MIN(shown.high.x, reach.high.x), MIN(shown.high.y, reach.high.y)}},
                     shift};
    GfPoint span = gf_box_span(blocks.box);
    blocks.columns = span.x < 0 ? 0 : (span.x >> shift) + 1;
    blocks.rows = span.y < 0 ? 0 : (span.y >> shift) + 1;
    blocks.is_visited = g_new0(guint8, (gsize)blocks.columns * (gsize)blocks.rows + 1);
    return blocks;
}

/* One rectangle for each unbroken stretch of a row. */
static void fill_blocks(const GfPainter *painter, const Blocks *blocks)
{
    int side = 1 << blocks->shift;
    guint strips = 0;
    for (int row = 0; row < blocks->rows; row++) {
        const guint8 *cells = blocks->is_visited + (gsize)row * (gsize)blocks->columns;
        for (int first = 0, end = 0; first < blocks->columns; first = end) {
            while (end < blocks->columns && cells[end] == cells[first])
                end++;
            if (!cells[first])
                continue;
            GfPoint low = gf_point_add(blocks->box.low, (GfPoint){first * side, row * side});
            add_rectangle(painter, (GfBox){low, {low.x + (end - first) * side - 1, low.y + side - 1}});
            if (++strips % STRIPS_IN_A_PATH == 0)
                gf_pen_fill(painter->cr);
        }
    }
    if (strips % STRIPS_IN_A_PATH != 0)
        gf_pen_fill(painter->cr);
}

void gf_visited_draw(const GfRunScene *scene, const GfPainter *painter)
{
    const GfTimeline *timeline = scene->timeline;
    double passed = scene->part * (double)(scene->to->tick - scene->from->tick);
    GfLap lap = gf_timeline_lap(timeline, scene->from->tick + (guint64)round(passed));
    if (lap.count == 0)
        return;
    if (lap.laps_before > 0) {
        gf_set_colour(painter->cr, painter->theme->target, EARLIER_LAPS_TINT);
        add_rectangle(painter, gf_scenario_room_box(timeline->scenario));
        gf_pen_fill(painter->cr);
    }

    Blocks blocks = cut_into_blocks(painter->camera, timeline->reach);
    for (const GfVisit *visit = lap.visits; visit < lap.visits + lap.count; visit++) {
        GfPoint at = gf_point_subtract(visit->at, blocks.box.low);
        if (gf_box_contains(blocks.box, visit->at))
            blocks.is_visited[(at.y >> blocks.shift) * blocks.columns + (at.x >> blocks.shift)] = TRUE;
    }
    /* A thin line needs more colour than a floor does. */
    gf_set_colour(painter->cr, painter->theme->target, GF_VISITED_TINT * (blocks.shift > 0 ? 2 : 1));
    fill_blocks(painter, &blocks);
    g_free(blocks.is_visited);
}
