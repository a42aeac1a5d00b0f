#include "ui/render/paint/glyph.h"

#include <math.h>

/* Below this radius, marks inside a glyph would only blur it. */
#define SMALLEST_DETAILED 3.0
#define SMALLEST_LETTERED 4.0

/* All shapes are drawn about the origin, for a radius of 1. */
static void fill_disc(cairo_t *cr, double radius, GfColour colour, double alpha)
{
    gf_set_colour(cr, colour, alpha);
    cairo_arc(cr, 0, 0, radius, 0, 2 * G_PI);
    gf_pen_fill(cr);
}

/* Too small for a ring, it is a pale dot, which nobody takes for the strong green of a filled one. */
static void draw_ring(cairo_t *cr, const GfTheme *theme, double radius, double strength)
{
    if (radius < SMALLEST_DETAILED) {
        fill_disc(cr, 1.1, gf_colour_mix(theme->paper, theme->faint_ink, 0.48 * strength), 1);
        return;
    }
    gf_set_colour(cr, gf_colour_mix(theme->paper, theme->target, strength), 1);
    cairo_set_line_width(cr, MAX(0.26, 1.5 / radius));
    cairo_arc(cr, 0, 0, 1.12, 0, 2 * G_PI);
    gf_pen_stroke(cr);
}

static void draw_glow(cairo_t *cr, GfColour colour, double reach)
{
    fill_disc(cr, reach, colour, 0.16);
    fill_disc(cr, reach * 0.84, colour, 0.26);
}

/* `inradius` is the distance from the centre to each side. With no turn, one side is at the top. */
static void fill_rounded_polygon(cairo_t *cr, int sides, double inradius, double turn)
{
    double corner = 0.28;
    double half_angle = G_PI / sides;
    double to_corner = (inradius - corner) / cos(half_angle);
    for (int i = 0; i < sides; i++) {
        double angle = turn - G_PI / 2 + (2 * i + 1) * half_angle;
        cairo_arc(cr, to_corner * cos(angle), to_corner * sin(angle), corner, angle - half_angle,
                  angle + half_angle);
    }
    gf_pen_fill(cr);
}

static void fill_outline(cairo_t *cr, GfOutline outline, double size, GfColour colour)
{
    gf_set_colour(cr, colour, 1);
    if (outline == GF_OUTLINE_DISC)
        fill_disc(cr, size, colour, 1);
    else if (outline == GF_OUTLINE_HEXAGON)
        fill_rounded_polygon(cr, 6, size * 1.1, G_PI / 6);
    else
        fill_rounded_polygon(cr, 4, size, outline == GF_OUTLINE_DIAMOND ? G_PI / 4 : 0);
}

static void add_line(cairo_t *cr, double x0, double y0, double x1, double y1)
{
    cairo_move_to(cr, x0, y0);
    cairo_line_to(cr, x1, y1);
}

/* Marks are strokes, so that they need no font and stay centred at any size. */
static void add_mark(cairo_t *cr, char mark)
{
    switch (mark) {
    case 'H':
        add_line(cr, -0.36, -0.46, -0.36, 0.46);
        add_line(cr, 0.36, -0.46, 0.36, 0.46);
        add_line(cr, -0.36, 0, 0.36, 0);
        break;
    case 'T':
        add_line(cr, -0.46, -0.46, 0.46, -0.46);
        add_line(cr, 0, -0.46, 0, 0.52);
        break;
    case 'R':
        add_line(cr, -0.32, 0.52, -0.32, -0.52);
        cairo_arc(cr, 0.06, -0.24, 0.28, -G_PI / 2, G_PI / 2);
        cairo_line_to(cr, -0.32, 0.04);
        add_line(cr, 0.02, 0.04, 0.38, 0.52);
        break;
    case 'C':
        cairo_arc(cr, 0.06, 0, 0.5, 0.27 * G_PI, 1.73 * G_PI);
        break;
    case 'G':
        cairo_arc_negative(cr, 0.02, 0, 0.5, 1.7 * G_PI, 0.03 * G_PI);
        cairo_line_to(cr, 0.08, 0.05);
        break;
    case '!':
        add_line(cr, 0, -0.58, 0, 0.14);
        add_line(cr, 0, 0.56, 0, 0.58);
        break;
    case '?':
        cairo_arc(cr, 0, -0.28, 0.3, G_PI, 2.3 * G_PI);
        cairo_line_to(cr, 0, 0.16);
        add_line(cr, 0, 0.56, 0, 0.58);
        break;
    case 'x':
        add_line(cr, -0.38, -0.38, 0.38, 0.38);
        add_line(cr, -0.38, 0.38, 0.38, -0.38);
        break;
    case '@': /* an arrow that comes round */
        cairo_arc(cr, 0, 0, 0.48, 0.12 * G_PI, 1.8 * G_PI);
        add_line(cr, 0.48, -0.58, 0.48, -0.2);
        cairo_line_to(cr, 0.12, -0.2);
        break;
    case '+':
        add_line(cr, -0.5, 0, 0.5, 0);
        add_line(cr, 0, -0.5, 0, 0.5);
        break;
    case '|':
        add_line(cr, 0, -0.5, 0, 0.5);
        break;
    default:
        break;
    }
}

static void stroke_mark(cairo_t *cr, char mark, GfColour colour)
{
    if (!mark)
        return;
    add_mark(cr, mark);
    gf_set_colour(cr, colour, 1);
    cairo_set_line_width(cr, 0.26);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    gf_pen_stroke(cr);
}

static void enter_glyph(cairo_t *cr, GfVector at, double radius)
{
    cairo_save(cr);
    cairo_new_path(cr);
    cairo_translate(cr, at.x, at.y);
    cairo_scale(cr, radius, radius);
}

void gf_glyph_draw(cairo_t *cr, const GfTheme *theme, GfGlyph glyph, GfVector at, double radius)
{
    enter_glyph(cr, at, radius);
    if (glyph == GF_GLYPH_RING) {
        draw_ring(cr, theme, radius, 1);
    } else if (glyph == GF_GLYPH_ROBOT) {
        fill_disc(cr, 1, theme->robot, 1);
    } else if (glyph == GF_GLYPH_PLACED || glyph == GF_GLYPH_IN_RING) {
        fill_disc(cr, radius < SMALLEST_DETAILED ? 1.1 : 1.22, theme->target, 1);
        if (glyph == GF_GLYPH_IN_RING && radius >= SMALLEST_DETAILED)
            fill_disc(cr, 0.56, theme->robot, 1);
    } else if (glyph == GF_GLYPH_SPARE_RING) {
        draw_ring(cr, theme, radius, GF_SPARE_STRENGTH);
    } else if (glyph == GF_GLYPH_SPARE) {
        fill_disc(cr, 0.8, gf_colour_mix(theme->paper, theme->target, GF_SPARE_STRENGTH), 1);
    } else if (glyph == GF_GLYPH_VISITED) {
        fill_outline(cr, GF_OUTLINE_SQUARE, 1.3,
                     gf_colour_mix(theme->paper, theme->target, 1.5 * GF_VISITED_TINT));
    } else if (glyph == GF_GLYPH_TO_ADD) {
        fill_disc(cr, 1, gf_colour_mix(theme->paper, theme->accent, 0.35), 1);
        if (radius >= SMALLEST_DETAILED)
            stroke_mark(cr, '+', theme->paper);
    } else if (glyph == GF_GLYPH_TO_REMOVE) {
        fill_disc(cr, 1.04, theme->warning, 1);
        if (radius >= SMALLEST_DETAILED)
            stroke_mark(cr, 'x', theme->paper);
    } else {
        fill_disc(cr, 1.22, theme->accent, 1);
        fill_disc(cr, radius < SMALLEST_DETAILED ? 0 : 0.36, theme->paper, 1);
    }
    cairo_restore(cr);
}

double gf_glyph_reach_of_light(const GfLightKind *light)
{
    return light->symbol.outline == GF_OUTLINE_DISC ? 1.5 : GF_GLYPH_REACH;
}

static void draw_lettered(cairo_t *cr, const GfTheme *theme, GfSymbol symbol, GfVector at, double radius)
{
    enter_glyph(cr, at, radius);
    fill_disc(cr, 1, gf_theme_colour_of(theme, symbol), 1);
    cairo_restore(cr);
    gf_set_colour(cr, gf_theme_ink_on(theme, symbol), 1);
    if (radius >= SMALLEST_LETTERED)
        gf_label_draw(cr, (char[]){(char)symbol.letter, '\0'}, at, (GfLabelStyle){1.3 * radius, TRUE, 0.5});
}

void gf_glyph_draw_robot(cairo_t *cr, const GfTheme *theme, const GfRole *role, const GfLightKind *light,
                         GfVector at, double radius)
{
    gboolean is_detailed = radius >= SMALLEST_DETAILED;
    GfSymbol symbol = light ? light->symbol : (GfSymbol){0};
    if (symbol.letter) {
        draw_lettered(cr, theme, symbol, at, radius);
        return;
    }
    if (role && symbol.outline == GF_OUTLINE_DISC)
        symbol = (GfSymbol){role->outline, role->mark, symbol.hue};
    enter_glyph(cr, at, radius);
    if (light && is_detailed)
        draw_glow(cr, theme->hues[symbol.hue], role ? GF_GLYPH_REACH : gf_glyph_reach_of_light(light));
    else if (role)
        fill_outline(cr, symbol.outline, 1.25,
                     theme->paper); /* sets it off from a crowd of the same colour */
    fill_outline(cr, symbol.outline, 1, theme->hues[symbol.hue]);
    if (is_detailed)
        stroke_mark(cr, symbol.mark, gf_theme_ink_on(theme, symbol));
    cairo_restore(cr);
}
