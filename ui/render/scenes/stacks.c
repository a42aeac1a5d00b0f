#include "ui/render/scenes/stacks.h"

#include "core/base/number-text.h"
#include "ui/render/paint/pen.h"

#include <math.h>

#define SMALLEST_COUNT_SIZE 11.0
#define SMALLEST_TAG_SIZE 9.0
#define SMALLEST_LIGHT_RADIUS 3.5

enum {
    /* More in one picture could not be read, and would take too long. */
    MOST_STACKS = 600,
    LIGHTS_IN_A_ROW = 4,
};

typedef struct {
    GfVector at;
    guint count, lights;
} Stack;

static int compare_places(gconstpointer first, gconstpointer second)
{
    GfVector a = ((const Stack *)first)->at;
    GfVector b = ((const Stack *)second)->at;
    return a.y != b.y ? (a.y > b.y) - (a.y < b.y) : (a.x > b.x) - (a.x < b.x);
}

static void add_if_shown(GArray *robots, const GfCamera *camera, GfVector at, GfLight light)
{
    if (gf_camera_has_in_picture(camera, at))
        g_array_append_vals(robots, &(Stack){at, 1, 1U << light}, 1);
}

/* Turns a sorted list of single robots into that of their stacks, which is empty if they are too many. */
static void pile_up(GArray *robots)
{
    guint kept = 0;
    for (guint i = 0; i < robots->len;) {
        Stack stack = g_array_index(robots, Stack, i++);
        for (; i < robots->len && compare_places(&stack, &g_array_index(robots, Stack, i)) == 0; i++) {
            stack.count++;
            stack.lights |= g_array_index(robots, Stack, i).lights;
        }
        if (stack.count > 1)
            g_array_index(robots, Stack, kept++) = stack;
    }
    g_array_set_size(robots, kept <= MOST_STACKS ? kept : 0);
}

/* A pattern's points are sorted already. */
static GArray *stacks_of(const GfPattern *pattern, const GfCamera *camera)
{
    GArray *stacks = g_array_new(FALSE, FALSE, sizeof(Stack));
    for (guint i = 0; gf_pattern_has_stacks(pattern) && i < gf_pattern_count(pattern); i++)
        add_if_shown(stacks, camera, gf_vector_of(gf_pattern_points(pattern)[i]), GF_LIGHT_OFF);
    pile_up(stacks);
    return stacks;
}

static void fill_pill(cairo_t *cr, GfVector centre, double half_straight, double radius, GfColour colour)
{
    cairo_new_path(cr);
    cairo_arc(cr, centre.x - half_straight, centre.y, radius, G_PI / 2, 3 * G_PI / 2);
    cairo_arc(cr, centre.x + half_straight, centre.y, radius, -G_PI / 2, G_PI / 2);
    gf_set_colour(cr, colour, 1);
    gf_pen_fill(cr);
}

void gf_stack_draw_count(const GfPainter *painter, GfVector world, guint count)
{
    if (count < 2 || !gf_camera_has_in_picture(painter->camera, world))
        return;
    char text[16];
    g_snprintf(text, sizeof text, "%u", count);
    double robot = gf_robot_radius(painter->camera);
    /* As large as the picture's other words, where that does not cover the neighbours. */
    double readable = fmin(gf_painter_text_size(painter), robot * 1.5);
    GfLabelStyle style = {fmax(fmax(robot * 0.9, readable), SMALLEST_COUNT_SIZE), TRUE, 0.5};
    double radius = style.size * 0.62;
    double half_straight = fmax(gf_label_width(painter->cr, text, style) / 2 - style.size * 0.36, 0);
    /* Off the centre, which leaves the robot's light and its letter in view. */
    double offset = 0.6 * robot + 0.55 * radius;
    GfVector at = gf_camera_project(painter->camera, world);
    GfVector centre = {at.x + offset + half_straight, at.y - offset};
    fill_pill(painter->cr, centre, half_straight, radius + style.size * 0.1, painter->theme->ink);
    fill_pill(painter->cr, centre, half_straight, radius, painter->theme->paper);
    gf_set_colour(painter->cr, painter->theme->ink, 1);
    gf_label_draw(painter->cr, text, centre, style);
}

void gf_stacks_draw_counts(const GfPainter *painter, const GfPattern *pattern)
{
    g_autoptr(GArray) stacks = stacks_of(pattern, painter->camera);
    for (guint i = 0; i < stacks->len; i++) {
        Stack stack = g_array_index(stacks, Stack, i);
        gf_stack_draw_count(painter, stack.at, stack.count);
    }
}

void gf_stack_draw_lights(const GfPainter *painter, const GfAlgorithm *algorithm, GfVector world,
                          guint lights)
{
    int count = __builtin_popcount(lights);
    double robot = gf_robot_radius(painter->camera);
    double radius = fmax(0.36 * robot, SMALLEST_LIGHT_RADIUS);
    if (count < 2 || radius > robot)
        return;
    GfVector centre = gf_painter_bring_near(painter, gf_camera_project(painter->camera, world));
    for (int light = 0, place = 0; place < count; light++) {
        if (!(lights >> light & 1))
            continue;
        int row = place / LIGHTS_IN_A_ROW;
        int in_row = MIN(count - row * LIGHTS_IN_A_ROW, LIGHTS_IN_A_ROW);
        GfVector at = {centre.x + (place % LIGHTS_IN_A_ROW - (in_row - 1) / 2.0) * 2.7 * radius,
                       centre.y + robot + row * 2.7 * radius};
        gf_set_colour(painter->cr, painter->theme->paper, 1);
        cairo_arc(painter->cr, at.x, at.y, 1.5 * radius, 0, 2 * G_PI);
        gf_pen_fill(painter->cr);
        gf_glyph_draw_robot(painter->cr, painter->theme, NULL, gf_lit_kind(algorithm, (GfLight)light), at,
                            radius);
        place++;
    }
}

void gf_run_stacks_draw(const GfRunScene *scene, const GfPainter *painter)
{
    if (!gf_model_has_sharing(&scene->timeline->problem.model))
        return;
    g_autoptr(GArray) stacks = g_array_new(FALSE, FALSE, sizeof(Stack));
    for (guint robot = 0; robot < scene->from->count; robot++)
        add_if_shown(stacks, painter->camera, gf_run_scene_point(scene, robot),
                     gf_run_scene_nearer_moment(scene)->poses[robot].light);
    g_array_sort(stacks, compare_places);
    pile_up(stacks);
    for (guint i = 0; i < stacks->len; i++) {
        Stack stack = g_array_index(stacks, Stack, i);
        gf_stack_draw_lights(painter, gf_run_scene_algorithm(scene), stack.at, stack.lights);
        gf_stack_draw_count(painter, stack.at, stack.count);
    }
}

/* `side` is 1 for below and −1 for above. */
static void draw_small_tag(GfPainter painter, const char *text, GfHue hue, GfVector world, double side)
{
    double radius = gf_robot_radius(painter.camera);
    painter.text_size = fmax(0.6 * radius, SMALLEST_TAG_SIZE);
    gf_painter_draw_tag(&painter, text, hue, gf_camera_project(painter.camera, world), 0.8 * radius,
                        (GfVector){0, side});
}

void gf_ring_stacks_draw(const GfPainter *painter, const GfPattern *rings)
{
    g_autoptr(GArray) stacks = stacks_of(rings, painter->camera);
    for (guint i = 0; i < stacks->len; i++) {
        Stack stack = g_array_index(stacks, Stack, i);
        if (!gf_camera_is_in_plain_rim(painter->camera, stack.at))
            draw_small_tag(*painter, gf_count_text(stack.count).text, GF_HUE_GREEN, stack.at, 1);
    }
}

void gf_stack_draw_many(const GfPainter *painter, GfVector world)
{
    draw_small_tag(*painter, "2+", GF_HUE_GREY, world, -1);
}
