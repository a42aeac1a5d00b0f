#include "ui/render/scenes/design-scene.h"

#include "ui/render/paint/pen.h"
#include "ui/render/scenes/setting.h"
#include "ui/render/scenes/stacks.h"

#include <math.h>

enum {
    /* More would be slow, and tell no more. */
    MOST_RINGS = 2000,
};

static void draw_mirror_line(const GfPainter *painter, GfVector through, GfVector along)
{
    static const double dashes[] = {10, 6};
    const GfCamera *camera = painter->camera;
    /* Centred on the line's point nearest to the middle of the picture, however far `through` is. */
    double slide = (camera->width / 2 - through.x) * along.x + (camera->height / 2 - through.y) * along.y;
    GfVector middle = {through.x + slide * along.x, through.y + slide * along.y};
    double half = hypot(camera->width, camera->height);
    if (hypot(middle.x - camera->width / 2, middle.y - camera->height / 2) > half)
        return;
    cairo_save(painter->cr);
    cairo_set_line_width(painter->cr, 2);
    cairo_set_dash(painter->cr, dashes, G_N_ELEMENTS(dashes), 0);
    cairo_move_to(painter->cr, middle.x - half * along.x, middle.y - half * along.y);
    cairo_line_to(painter->cr, middle.x + half * along.x, middle.y + half * along.y);
    gf_pen_stroke(painter->cr);
    cairo_restore(painter->cr);
}

static void draw_centre_of_rotation(const GfPainter *painter, GfVector centre, int arrows)
{
    cairo_t *cr = painter->cr;
    double radius = CLAMP(painter->camera->scale * 0.75, 20, 44);
    GfVector at = gf_painter_bring_near(painter, centre);
    gf_painter_draw_circle(painter, at, 2);
    for (int i = 0; i < arrows; i++) {
        double start = 2 * G_PI * i / arrows;
        double end = 2 * G_PI * (i + 1) / arrows - 0.3;
        double neck = end - 9 / radius;
        cairo_arc(cr, at.x, at.y, radius, start, neck);
        gf_pen_stroke(cr);
        gf_painter_draw_arrow(painter, (GfVector){at.x + radius * cos(neck), at.y + radius * sin(neck)},
                              (GfVector){at.x + radius * cos(end), at.y + radius * sin(end)});
    }
}

static void draw_symmetry(const GfDesignScene *scene, const GfPainter *painter)
{
    GfBounds bounds = gf_bounds_of(gf_pattern_box(scene->pattern));
    GfVector centre = gf_camera_project(painter->camera, gf_vector_mix(bounds.low, bounds.high, 0.5));
    gf_set_colour(painter->cr, painter->theme->warning, 0.9);
    switch (scene->symmetry) {
    case GF_FLIP_X:
        draw_mirror_line(painter, centre, (GfVector){0, 1});
        break;
    case GF_FLIP_Y:
        draw_mirror_line(painter, centre, (GfVector){1, 0});
        break;
    case GF_SWAP_AXES:
        draw_mirror_line(painter, centre, (GfVector){M_SQRT1_2, -M_SQRT1_2});
        break;
    case GF_SWAP_AXES | GF_FLIP_X | GF_FLIP_Y:
        draw_mirror_line(painter, centre, (GfVector){M_SQRT1_2, M_SQRT1_2});
        break;
    default:
        draw_centre_of_rotation(painter, centre, scene->symmetry & GF_SWAP_AXES ? 4 : 2);
    }
}

static double marker_radius(const GfPainter *painter)
{
    return MAX(gf_robot_radius(painter->camera) * 1.22 + 1.5, 5);
}

static void draw_proposed_move(const GfPainter *painter, const GfPoint *move)
{
    GfVector from = gf_painter_bring_near(painter, gf_camera_project(painter->camera, gf_vector_of(move[0])));
    GfVector to = gf_painter_bring_near(painter, gf_camera_project(painter->camera, gf_vector_of(move[1])));
    gf_set_colour(painter->cr, painter->theme->accent, 1);
    gf_painter_draw_circle(painter, to, marker_radius(painter));
    gf_painter_draw_arrow(painter, gf_vector_mix(from, to, 0.36), gf_vector_mix(from, to, 1.12));
}

static void draw_hint(const GfPainter *painter, const char *hint)
{
    GfLabelStyle style = {.size = 15, .anchor = 0.5};
    GfVector centre = {painter->camera->width / 2, painter->camera->height / 2};
    double width = gf_label_width(painter->cr, hint, style) + 28;
    gf_set_colour(painter->cr, painter->theme->paper, 0.92);
    cairo_rectangle(painter->cr, centre.x - width / 2, centre.y - 20, width, 40);
    gf_pen_fill(painter->cr);
    gf_set_colour(painter->cr, painter->theme->faint_ink, 1);
    gf_label_draw(painter->cr, hint, centre, style);
}

/* A light that the algorithm lacks is drawn as off. */
static void draw_robots(const GfDesignScene *scene, const GfPainter *painter)
{
    const GfPattern *robots = scene->pattern;
    if (!scene->algorithm ||
        (!gf_pattern_is_lit(robots) && (!scene->algorithm->table || scene->glyph != GF_GLYPH_ROBOT))) {
        gf_painter_draw_pattern(painter, robots, scene->glyph);
        return;
    }
    gf_sprite_cache_begin(painter->sprites, painter->cr, painter->camera, painter->theme);
    for (guint i = 0; i < gf_pattern_count(robots); i++) {
        int light = gf_algorithm_find_light(scene->algorithm, gf_pattern_light(robots, i));
        gf_sprite_cache_put_light(painter->sprites, scene->algorithm,
                                  light < 0 ? GF_LIGHT_OFF : (GfLight)light,
                                  gf_vector_of(gf_pattern_points(robots)[i]));
    }
    gf_sprite_cache_end(painter->sprites);
}

static void draw_faults(const GfPainter *painter, const GfPattern *faults)
{
    const GfCamera *camera = painter->camera;
    gf_set_colour(painter->cr, painter->theme->warning, 1);
    for (guint i = 0, rings = 0; i < gf_pattern_count(faults) && rings < MOST_RINGS; i++) {
        GfVector point = gf_vector_of(gf_pattern_points(faults)[i]);
        if (!gf_camera_has_in_picture(camera, point))
            continue;
        gf_painter_draw_circle(painter, gf_camera_project(camera, point), marker_radius(painter));
        rings++;
    }
}

void gf_design_scene_draw(const GfDesignScene *scene, const GfPainter *painter)
{
    gf_painter_draw_grid(painter);
    gf_setting_draw(painter, scene->room, scene->walls);
    if (scene->hint && gf_pattern_count(scene->pattern) == 0 && !scene->highlighted)
        draw_hint(painter, scene->hint);
    if (scene->selection) {
        GfBox box = *scene->selection;
        GfBounds around = {{box.low.x - 0.5, box.low.y - 0.5}, {box.high.x + 0.5, box.high.y + 0.5}};
        gf_painter_draw_box(painter, around, painter->theme->accent, 1);
    }
    if (scene->spare)
        gf_painter_draw_pattern(painter, scene->spare, GF_GLYPH_SPARE);
    draw_robots(scene, painter);
    if (scene->proposed) {
        g_autoptr(GfPattern) added = gf_pattern_combine(scene->pattern, scene->proposed, GF_ONLY_SECOND);
        g_autoptr(GfPattern) removed = gf_pattern_combine(scene->pattern, scene->proposed, GF_ONLY_FIRST);
        gf_painter_draw_pattern(painter, added, GF_GLYPH_TO_ADD);
        gf_painter_draw_pattern(painter, removed, GF_GLYPH_TO_REMOVE);
    }
    if (scene->highlighted)
        gf_painter_draw_pattern(painter, scene->highlighted, GF_GLYPH_SELECTED);
    if (scene->symmetry != GF_IDENTITY)
        draw_symmetry(scene, painter);
    if (scene->proposed_move)
        draw_proposed_move(painter, scene->proposed_move);
    if (scene->cursor) {
        gf_set_colour(painter->cr, painter->theme->accent, 0.55);
        gf_painter_draw_circle(painter, gf_camera_project(painter->camera, gf_vector_of(*scene->cursor)),
                               marker_radius(painter));
    }
    if (scene->faults)
        draw_faults(painter, scene->faults);
    gf_stacks_draw_counts(painter, scene->pattern);
    if (scene->highlighted && !scene->selection)
        gf_stacks_draw_counts(painter, scene->highlighted);
}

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

static GfCamera thumbnail_camera(GfBounds area, GfBounds points)
{
    GfBounds bounds = gf_bounds_grow(points, 0.5);
    GfVector size = gf_bounds_span(area);
    GfVector span = gf_bounds_span(bounds);
    return (GfCamera){size.x, size.y, GF_IDENTITY, gf_vector_mix(bounds.low, bounds.high, 0.5),
                      fmin(fmin((size.x - 2 * RIM) / span.x, (size.y - 2 * RIM) / span.y), LARGEST_SCALE)};
}

void gf_start_thumbnail_draw(cairo_t *cr, const GfTheme *theme, GfBounds area, const GfScenario *scenario)
{
    const GfPattern *start = scenario->initial;
    GfCamera camera = thumbnail_camera(
        area, gf_setting_include(gf_bounds_of(gf_pattern_box(start)), scenario->room, scenario->walls));
    g_autoptr(GfSpriteCache) sprites = gf_sprite_cache_new();
    GfPainter painter = {cr, &camera, theme, sprites};
    gf_pen_enter(cr, area);
    gf_setting_draw(&painter, scenario->room, scenario->walls);
    if (gf_pattern_is_lit(start))
        draw_robots(&(GfDesignScene){start, GF_GLYPH_ROBOT, .algorithm = scenario->algorithm}, &painter);
    else
        fill_points(cr, &camera, start, theme->robot);
    gf_stacks_draw_counts(&painter, start);
    gf_pen_leave(cr);
}

void gf_thumbnail_draw(cairo_t *cr, const GfTheme *theme, GfBounds area, const GfPattern *pattern,
                       const GfPattern *spare, GfColour colour)
{
    GfCamera camera = thumbnail_camera(area, gf_bounds_of(gf_pattern_box(pattern)));
    g_autoptr(GfPattern) drawing = spare ? gf_pattern_combine(pattern, spare, GF_ONLY_FIRST) : NULL;
    gf_pen_enter(cr, area);
    if (spare)
        fill_points(cr, &camera, spare, gf_colour_mix(theme->paper, colour, GF_SPARE_STRENGTH));
    fill_points(cr, &camera, drawing ? drawing : pattern, colour);
    gf_pen_leave(cr);
}
