#include "ui/render/glyph.h"

/* Below this radius, marks inside a glyph would only blur it. */
#define SMALLEST_DETAILED 3.0

/* All shapes are drawn about the origin, for a radius of 1. */
static void fill_disc(cairo_t *cr, double radius, GfColour colour, double alpha)
{
    gf_set_colour(cr, colour, alpha);
    cairo_arc(cr, 0, 0, radius, 0, 2 * G_PI);
    gf_pen_fill(cr);
}

static void draw_ring(cairo_t *cr, const GfTheme *theme, double radius, double alpha)
{
    gf_set_colour(cr, theme->target, alpha);
    cairo_set_line_width(cr, MAX(0.15, 1.1 / MAX(radius, 3)));
    cairo_arc(cr, 0, 0, 1.14, 0, 2 * G_PI);
    gf_pen_stroke(cr);
}

static void draw_glow(cairo_t *cr, GfColour colour, double reach)
{
    fill_disc(cr, reach, colour, 0.16);
    fill_disc(cr, reach * 0.84, colour, 0.26);
}

static void fill_rounded_square(cairo_t *cr, double half_side, double angle, GfColour colour)
{
    double corner = 0.28;
    double inset = half_side - corner;
    cairo_save(cr);
    cairo_rotate(cr, angle);
    for (int quarter = 0; quarter < 4; quarter++) {
        cairo_arc(cr, inset, inset, corner, 0, G_PI / 2);
        cairo_rotate(cr, G_PI / 2);
    }
    gf_set_colour(cr, colour, 1);
    gf_pen_fill(cr);
    cairo_restore(cr);
}

/* Letters are strokes, so that they need no font and stay centred at any size. */
static void stroke_lines(cairo_t *cr, const double (*lines)[4], int count, GfColour colour, double width)
{
    for (int i = 0; i < count; i++) {
        cairo_move_to(cr, lines[i][0], lines[i][1]);
        cairo_line_to(cr, lines[i][2], lines[i][3]);
    }
    gf_set_colour(cr, colour, 1);
    cairo_set_line_width(cr, width);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    gf_pen_stroke(cr);
}

static void draw_head(cairo_t *cr, const GfTheme *theme, gboolean is_lit)
{
    static const double letter[][4] = {
        {-0.36, -0.46, -0.36, 0.46}, {0.36, -0.46, 0.36, 0.46}, {-0.36, 0, 0.36, 0}};
    if (is_lit)
        draw_glow(cr, theme->head, GF_GLYPH_REACH);
    fill_rounded_square(cr, 1.02, G_PI / 4, theme->head);
    stroke_lines(cr, letter, 3, theme->paper, 0.24);
}

static void draw_tail(cairo_t *cr, const GfTheme *theme, gboolean is_lit)
{
    static const double letter[][4] = {{-0.46, -0.46, 0.46, -0.46}, {0, -0.46, 0, 0.52}};
    if (is_lit) {
        draw_glow(cr, theme->line_light, GF_GLYPH_REACH);
        fill_rounded_square(cr, 1.22, 0, theme->line_light);
    }
    fill_rounded_square(cr, 1, 0, theme->tail);
    stroke_lines(cr, letter, 2, theme->paper, 0.26);
}

static void draw_line_light(cairo_t *cr, const GfTheme *theme, gboolean is_detailed)
{
    static const double bar[][4] = {{0, -0.5, 0, 0.5}};
    if (is_detailed)
        draw_glow(cr, theme->line_light, gf_glyph_reach(GF_GLYPH_LINE));
    fill_disc(cr, 1, theme->line_light, 1);
    if (is_detailed)
        stroke_lines(cr, bar, 1, gf_light_theme.ink, 0.3);
}

static void draw_at_origin(cairo_t *cr, const GfTheme *theme, GfGlyph glyph, double radius)
{
    switch (glyph) {
    case GF_GLYPH_RING:
        draw_ring(cr, theme, radius, radius < SMALLEST_DETAILED ? 0.35 : 0.6);
        break;
    case GF_GLYPH_ROBOT:
        fill_disc(cr, 1, theme->robot, 1);
        break;
    case GF_GLYPH_PLACED:
        fill_disc(cr, radius < SMALLEST_DETAILED ? 1.1 : 1.22, theme->target, 1);
        break;
    case GF_GLYPH_LINE:
        draw_line_light(cr, theme, radius >= SMALLEST_DETAILED);
        break;
    case GF_GLYPH_SELECTED:
        fill_disc(cr, 1.22, theme->accent, 1);
        fill_disc(cr, radius < SMALLEST_DETAILED ? 0 : 0.36, theme->paper, 1);
        break;
    case GF_GLYPH_HEAD:
    case GF_GLYPH_HEAD_LIT:
        draw_head(cr, theme, glyph == GF_GLYPH_HEAD_LIT);
        break;
    default:
        draw_tail(cr, theme, glyph == GF_GLYPH_TAIL_LIT);
    }
}

void gf_glyph_draw(cairo_t *cr, const GfTheme *theme, GfGlyph glyph, GfVector at, double radius)
{
    cairo_save(cr);
    cairo_new_path(cr);
    cairo_translate(cr, at.x, at.y);
    cairo_scale(cr, radius, radius);
    draw_at_origin(cr, theme, glyph, radius);
    cairo_restore(cr);
}

double gf_glyph_reach(GfGlyph glyph)
{
    if (glyph >= GF_GLYPH_HEAD)
        return GF_GLYPH_REACH;
    return glyph == GF_GLYPH_LINE ? 1.5 : 1.35;
}
